package syntax

import (
	"fmt"
	"runtime/debug"
)

const (
	// maxTokens bounds the memory that one file takes. A bundle with all of SDK v2 has 4.5 million.
	maxTokens = 5_000_000
	// bytesPerToken is what parsing and lowering take at their peak, as measured on bundles.
	bytesPerToken = 300
)

// checkSize refuses a text that would take too much memory, since tree-sitter cannot survive a
// failed allocation. A process that has been given little memory reads only smaller files.
func checkSize(text string) error {
	if len(text) < largeText {
		return nil
	}
	switch tokens, memory := countTokens(text), debug.SetMemoryLimit(-1); {
	case tokens > maxTokens:
		return fmt.Errorf("the file has more than the limit of %d tokens", maxTokens)
	case tokens*bytesPerToken > memory:
		return fmt.Errorf("the file needs about %d MiB of memory, and this process is allowed %d", tokens*bytesPerToken>>20, memory>>20)
	}
	return nil
}

// countTokens counts words and punctuation marks, those in strings and comments too.
func countTokens(text string) (count int64) {
	inWord := false
	for _, c := range []byte(text) {
		word := c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '_' || c >= 0x80
		if c > ' ' && (!word || !inWord) {
			count++
		}
		inWord = word
	}
	return count
}
