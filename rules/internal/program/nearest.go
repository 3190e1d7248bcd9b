package program

import (
	"iter"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// maxSlips is how many typing mistakes a long word may have and still be recognised.
const maxSlips = 3

// Nearest returns the candidate of which word is most likely a misspelling, if there is one.
func Nearest(word string, candidates iter.Seq[string]) (string, bool) {
	word = strings.ToLower(word)
	nearest, least := "", min(maxSlips, (len(word)+2)/3)+1
	for _, candidate := range slices.Sorted(candidates) {
		if max(len(candidate)-len(word), len(word)-len(candidate)) >= least {
			continue
		}
		if distance := levenshtein.ComputeDistance(word, strings.ToLower(candidate)); distance < least {
			nearest, least = candidate, distance
		}
	}
	return nearest, nearest != ""
}
