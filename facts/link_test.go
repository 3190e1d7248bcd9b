package facts

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestLink(t *testing.T) {
	set := New()
	set.Add("stack", "t.yml", ".", "«stack:t.yml#StackName»")
	set.Add("environment", "t.yml#F", "t.yml#F", "«ref:t.yml#B»/«export:B»«param:../u.yml#P»«")
	set.Add("route", "t.yml#Api/GET /", "t.yml#Api", "GET", "/")
	set.Add("diagnostic", "code", "message", "", 0)
	set.Add("arg", 7, 1, 2)
	want := New()
	for i, label := range []string{"a", "b"} {
		stack := label + "/t.yml"
		want.Add("stack", stack, label, "«stack:"+stack+"#StackName»")
		want.Add("environment", stack+"#F", "t.yml#F", "«ref:"+stack+"#B»/«export:B»«param:u.yml#P»«")
		want.Add("route", stack+"#Api/GET /", stack+"#Api", "GET", "/")
		want.Add("diagnostic", "code", "message", "", 0)
		want.Add("arg", 7+7*i, 1, 2+7*i)
	}
	if diff := cmp.Diff(contents(want), contents(Link(map[string]*Set{"a": set, "b": set}))); diff != "" {
		t.Error(diff)
	}
}

// An id under a name that Link does not know would silently stop joining.
func TestEveryIDInTheSchemaIsRelocated(t *testing.T) {
	for _, declared := range declarations() {
		for i, value := range exampleOf(t, declared) {
			text, _ := value.(string)
			looksLikeID := strings.Contains(text, ".yml#") && !strings.Contains(text, "«")
			if column := declared.columns[i]; looksLikeID && column.role() != location {
				t.Errorf("%s of %s holds an id, but Link would not prefix it", column.name, declared.name)
			}
		}
	}
}

// exampleOf returns the row in a declaration's example.
func exampleOf(t testing.TB, declared declaration) []any {
	t.Helper()
	files, _ := schemaFiles.ReadDir("schema")
	for _, file := range files {
		text, _ := schemaFiles.ReadFile("schema/" + file.Name())
		if _, rest, found := strings.Cut(string(text), "example('"+declared.name+"("); found {
			arguments, _, _ := strings.Cut(rest, ")')")
			arguments = strings.NewReplacer(`\'`, `'`, `\\`, `\`).Replace(arguments)
			set := New()
			if !newDecoder(set, set.tables[declared.name], Mangle).add([]byte(declared.name + "(" + arguments + ").")) {
				t.Fatalf("the example of %s is not one of its facts", declared.name)
			}
			return slices.Collect(set.Rows(declared.name))[0]
		}
	}
	t.Fatalf("%s has no example", declared.name)
	return nil
}
