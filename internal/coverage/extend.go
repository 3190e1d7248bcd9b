package coverage

// LoadWithInternal returns a *rules.Program that has one more built-in rule file. Unlike a user's
// rules, that file can name internal relations, so a test can reach rules that no application does.
// Package rules sets it, and so keeps it out of its own API.
var LoadWithInternal func(name, text string) (any, error)
