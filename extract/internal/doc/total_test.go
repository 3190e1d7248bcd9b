package doc

import (
	"slices"
	"strings"
	"testing"
)

type reportedFiles struct {
	Files
	names []string
}

func (r *reportedFiles) Report(_, _, file string, _ int) { r.names = append(r.names, file) }

func TestWithinTotal(t *testing.T) {
	files := strings.Fields("a b c d e f g h")
	for _, c := range []struct {
		weight, kept int
		reported     []string
	}{
		{maxTotal / 8, 8, nil},
		{maxTotal / 2, 3, []string{"d"}},
	} {
		var reporter reportedFiles
		if kept := WithinTotal(&reporter, files, func(int) int { return c.weight }); kept != c.kept || !slices.Equal(reporter.names, c.reported) {
			t.Errorf("%d each: kept %d and reported %v", c.weight, kept, reporter.names)
		}
	}
}
