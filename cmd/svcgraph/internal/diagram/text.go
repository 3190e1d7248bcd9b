package diagram

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const (
	wrapAt   = 24 // characters
	maxLines = 4
)

// advances has the widths of Helvetica's characters from space to tilde, in 1/1000 of its size.
var advances = [...]int{
	278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
	556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
	1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
	667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
	333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
	556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
}

// A font is a size and weight of the one typeface.
type font struct {
	size int
	bold bool
}

var (
	nameFont    = font{14, true}
	titleFont   = font{13, true}
	captionFont = font{10, false}
	labelFont   = font{11, false}
)

// measure estimates a text's width. The SVG then asks for exactly that width, so a reader with
// other fonts still sees each text inside its shape.
func (f font) measure(text string) int {
	total := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case ' ' <= r && r <= '~':
			total += advances[r-' ']
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			total += 1000
		case !unicode.In(r, unicode.Mn, unicode.Cf):
			total += 600
		}
	}
	if f.bold {
		total += total / 14
	}
	return (total*f.size + 999) / 1000
}

// wrap breaks a long name into lines of about equal length, where its words meet.
func wrap(text string) []string {
	rest := []rune(text)
	var lines []string
	for len(rest) > wrapAt {
		if len(lines) == maxLines-1 {
			return append(lines, "…"+string(rest[len(rest)-wrapAt+1:]))
		}
		at := breakNear(rest, len(rest)/min(len(rest)/wrapAt+1, maxLines-len(lines)))
		lines, rest = append(lines, strings.TrimRight(string(rest[:at]), " ")), rest[at:]
	}
	return append(lines, string(rest))
}

func breakNear(text []rune, ideal int) int {
	ideal = min(ideal, wrapAt)
	for _, suits := range []func(before, after rune) bool{
		func(before, after rune) bool { return before == ' ' || after == '/' },
		func(before, _ rune) bool { return strings.ContainsRune("-_.:", before) },
		func(before, after rune) bool { return unicode.IsLower(before) && unicode.IsUpper(after) },
	} {
		for distance := range wrapAt / 3 {
			for _, at := range []int{ideal + distance, ideal - distance} {
				if at <= wrapAt+2 && suits(text[at-1], text[at]) {
					return at
				}
			}
		}
	}
	return ideal
}

// shorten keeps the end of a long text, which tells paths apart.
func shorten(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		return "…" + string(runes[len(runes)-most+1:])
	}
	return text
}
