package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// shortfalls are the values of graph's --fail-on.
var shortfalls = []string{"incomplete", "unread", "unresolved", "unreached"}

func checkShortfalls(names []string) error {
	for _, name := range names {
		if !slices.Contains(shortfalls, name) {
			return fmt.Errorf("--fail-on %q: want one of %s", name, strings.Join(shortfalls, ", "))
		}
	}
	return nil
}

// fallsShort reports whether the analysis has any of the named shortfalls.
func fallsShort(c query.Completeness, names []string) bool {
	has := map[string]bool{
		"incomplete": !c.Complete,
		"unread":     len(c.UnreadFunctions)+len(c.PartlyReadFunctions)+len(c.UnreadConfiguration) > 0,
		"unresolved": len(c.UnresolvedNames) > 0,
		"unreached":  len(c.UnreachedCalls) > 0,
	}
	return slices.ContainsFunc(names, func(name string) bool { return has[name] })
}

// completenessLine is the last line that graph prints.
func completenessLine(c query.Completeness) string {
	line := "Incomplete"
	if c.Complete {
		line = "Complete"
	}
	line += fmt.Sprintf(": %d of %s read", c.FunctionsRead, terminal.Count(c.Functions, "function"))
	if n := len(c.PartlyReadFunctions); n > 0 {
		line += fmt.Sprintf(" (%d only in part)", n)
	}
	line += fmt.Sprintf(", %s unresolved, %s not reached",
		terminal.Count(len(c.UnresolvedNames), "name"), terminal.Count(len(c.UnreachedCalls), "call"))
	if n := len(c.UnreadConfiguration); n > 0 {
		line += fmt.Sprintf(", %s of the configuration not read", terminal.Count(n, "part"))
	}
	return line
}
