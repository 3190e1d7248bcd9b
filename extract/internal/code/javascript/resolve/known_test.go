package resolve

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

var (
	nameInRule = regexp.MustCompile(`"((?:@[a-z0-9-]+/)?[a-z][a-z0-9./_-]*)"`)
	// Some models only ask whether their package is there.
	packagesInRule = regexp.MustCompile(`\b(?:loads|imported)_package\("[^"]+"\)|:list:member\(Import, \[[^]]*]`)
)

// Extraction runs before any rule, so it has a copy of what they know of packages. To list that,
// the rules are given a module that imports every name in their text. UPDATE=1 rewrites the copy.
func TestKnownPackagesAreThoseOfTheRules(t *testing.T) {
	text := javaScriptRules(t)
	set := facts.New()
	set.Add("module", 1, "index.js", 2)
	set.Add("language", 1, facts.Name("/javascript"))
	for i, match := range nameInRule.FindAllStringSubmatch(text, -1) {
		set.Add("import_package", 1, 3+i, match[1])
		set.Add("position", 3+i, "index.js", 1)
	}
	program, err := rules.Load()
	if err != nil {
		t.Fatal(err)
	}
	result := program.Evaluate(t.Context(), set)
	rows := func(relation string) [][]any {
		found, err := result.Rows(relation)
		if err != nil || len(found) == 0 {
			t.Fatalf("%s has %d rows: %v", relation, len(found), err)
		}
		return found
	}

	var lines []string
	add := func(role string, specifier any) {
		name, _ := SplitPackage(specifier.(string))
		if !slices.ContainsFunc(lines, func(line string) bool { _, has := matchPattern(line, role+" "+name); return has }) {
			lines = append(lines, role+" "+name)
		}
	}
	for _, row := range rows("package_family") {
		add(fmt.Sprint(row[0])[1:], row[1])
	}
	for _, row := range rows("client_package") {
		add("client", row[0])
	}
	for _, row := range rows("has_model") {
		add("model", row[0])
	}
	for _, premise := range packagesInRule.FindAllString(text, -1) {
		for _, match := range nameInRule.FindAllStringSubmatch(premise, -1) {
			add("model", match[1])
		}
	}
	slices.Sort(lines)

	want := "# Generated from the built-in rules by \"UPDATE=1 go test\". DO NOT EDIT.\n" + strings.Join(lines, "\n") + "\n"
	if os.Getenv("UPDATE") != "" {
		if err := os.WriteFile("known.txt", []byte(want), 0o600); err != nil {
			t.Fatal(err)
		}
	} else if knownList != want {
		t.Error("known.txt differs from the rules; run this test with UPDATE=1")
	}
}

func javaScriptRules(t *testing.T) string {
	const folder = "../../../../../rules/javascript"
	sources, err := rules.Read(filepath.FromSlash(folder), filepath.FromSlash(folder+"/libraries"))
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	for _, source := range sources {
		text.WriteString(source.Text)
	}
	return text.String()
}
