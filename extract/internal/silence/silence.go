// Package silence finds the comments that silence a check.
package silence

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

const directive = "svcgraph-ignore"

// Emit adds an ignore_comment fact for each line that a comment in these files covers.
func Emit(tree *source.Tree, set *facts.Set, files []string) {
	for _, file := range files {
		text, err := tree.ReadText(file)
		if err != nil || !strings.Contains(text, directive) { // whoever needed the file has reported it
			continue
		}
		number := 0
		for line := range strings.Lines(text) {
			number++
			checks, alone, found := parse(line)
			if found && len(checks) == 0 {
				tree.Report("bad-comment", directive+" needs the name of a check, as in: "+directive+" loop", file, number)
			}
			for _, check := range checks {
				set.Add("ignore_comment", check, file, number)
				if alone {
					set.Add("ignore_comment", check, file, number+1)
				}
			}
		}
	}
}

// parse reads a line that ends in a comment such as "// svcgraph-ignore loop, dead-end: reason".
func parse(line string) (checks []string, alone, found bool) {
	before, after, found := strings.Cut(line, directive)
	if !found {
		return nil, false, false
	}
	before = strings.TrimSpace(before)
	if !strings.HasSuffix(before, "//") && !strings.HasSuffix(before, "#") && !strings.HasSuffix(before, "*") {
		return nil, false, false
	}
	alone = strings.Trim(before, "/#* \t") == ""
	if strings.TrimLeft(after, " \t") == after {
		return nil, alone, true
	}
	for part := range strings.SplitSeq(after, ",") {
		part = strings.TrimSpace(part)
		reason := strings.TrimLeftFunc(part, inName)
		if name := part[:len(part)-len(reason)]; strings.Trim(name, "-") != "" {
			checks = append(checks, name)
		}
		if reason != "" {
			break
		}
	}
	return checks, alone, true
}

func inName(r rune) bool {
	return r == '-' || r == '_' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}
