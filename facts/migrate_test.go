package facts

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"
)

// readSample opens a folder that a release wrote. The samples must never be regenerated.
func readSample(t *testing.T, name string) (set *Set, files int) {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/" + name + ".txtar")
	must(t, err)
	folder, err := txtar.FS(archive)
	must(t, err)
	set, err = (&reader{room: maxFolderBytes}).folder(folder, false)
	must(t, err)
	return set, len(archive.Files)
}

func TestEveryFormatStaysReadable(t *testing.T) {
	migrated := map[int]int{1: 1} // The sample's one module gets its language.
	for version := 1; version <= formatVersion; version++ {
		set, files := readSample(t, fmt.Sprint("format", version))
		if want := files + 1 + migrated[version]; set.Len() != want {
			t.Errorf("format %d: read %d facts, want %d", version, set.Len(), want)
		}
		if !set.values("declared_at", 0)[awkward] {
			t.Errorf("format %d: the string with escapes changed", version)
		}
	}
}

func TestFormat1IsMigrated(t *testing.T) {
	set, _ := readSample(t, "format1_application")
	lines := map[any]any{}
	for position := range set.Rows("position") {
		lines[position[0]] = position[2]
	}
	linesOf := func(relation string, column int) (found []any) {
		for row := range set.Rows(relation) {
			found = append(found, lines[row[column]])
		}
		return found
	}
	for name, c := range map[string]struct{ got, want any }{
		"language":     {slices.Collect(set.Rows("language")), [][]any{{1, Name("/javascript")}}},
		"missing_code": {slices.Collect(set.Rows("missing_code")), [][]any{{"template.yml#Gone", "template.yml", 4}}},
		"iterate":      {linesOf("iterate", 1), []any{2}},
		"call_method":  {linesOf("call_method", 1), []any{3, 4}},
		"arg":          {linesOf("arg", 0), []any{3, 4}},
		"arg_count":    {linesOf("arg_count", 0), []any{3, 4}},
	} {
		if diff := cmp.Diff(c.want, c.got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}
