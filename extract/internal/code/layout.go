package code

import "github.com/svcgraph/svcgraph/extract/internal/code/recipe"

// Layout is what the search for a function's code asks of a language. A module is named by the path
// of its file without the extension.
type Layout interface {
	// Readings lists the ways to cut a handler into module and export, the likeliest first. There is
	// at least one.
	Readings(handler string) []Reading
	// Stem drops the extension from a file of the language, and leaves any other path as it is.
	Stem(file string) string
	// MayHoldHandler is true of the files that a search by name is to consider.
	MayHoldHandler(file string) bool
	// Source finds the file of a module, or the source from which the module is compiled.
	Source(module string) string
	// MayExport is false of a file that plainly lacks the export.
	MayExport(file, export string) bool
	// Package describes a folder that has a manifest, and is nil for any other.
	Package(dir string) *Package
	// Entry finds the file that a package's tools would build into the module unless told otherwise.
	Entry(dir, module string) string
	// Builds lists what the compilers and bundlers that are configured in a folder make.
	Builds(dir string) []recipe.Step
	// Steps tells what a command makes, if it starts one of the language's tools.
	Steps(recipe.Command) []recipe.Step
}

// Reading is a module, and the dotted path of a handler among its exports.
type Reading struct{ Module, Export string }

// Package is what a manifest says.
type Package struct {
	Name    string
	Scripts []string // in the shell's language
}
