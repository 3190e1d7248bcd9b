package load

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func enter(t *testing.T, files map[string]string) {
	t.Helper()
	tree := fstest.MapFS{}
	for name, text := range files {
		tree[name] = &fstest.MapFile{Data: []byte(text)}
	}
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", tree); err != nil {
		t.Fatal(err)
	}
}

func TestLabels(t *testing.T) {
	enter(t, map[string]string{"x/api/a.yml": "", "x/api/b.yml": "", "y/API/a.yml": "", ".web/a.yml": ""})
	for paths, want := range map[string]string{
		"x/api .web":              "api web",
		"x/api y/API .web/a.yml":  "x-api y-API web",
		"x/api/a.yml x/api/b.yml": "api api-2",
		"x/api ./x/api/":          "api",
	} {
		var labels []string
		for _, input := range Inputs(strings.Fields(paths)) {
			labels = append(labels, input.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("%s: got %s, want %s", paths, got, want)
		}
	}
}

func TestSource(t *testing.T) {
	enter(t, map[string]string{
		"repository/.git":         "",
		"repository/shared.js":    "one\r\n  two\r\n",
		"repository/app/wide.js":  "\xff\xfeh\x00i\x00",
		"repository/app/small.js": strings.Repeat("x", maxQuoted+1),
		"secret":                  "secret",
	})
	if err := os.Symlink(filepath.FromSlash("../../secret"), "repository/app/link.js"); err != nil {
		t.Skip(err)
	}
	for _, test := range []struct {
		root, file string
		line       int
		want       string
	}{
		{"", "../shared.js", 2, "two"},
		{"", "../shared.js", 9, ""},
		{"", "wide.js", 1, "hi"},
		{"", "small.js", 1, ""},
		{"", "link.js", 1, ""},
		{"", "../../secret", 1, ""},
		{"repository/app", "../shared.js", 2, ""},
	} {
		a := &Analysis{inputs: Inputs([]string{"repository/app"}), root: test.root}
		if got, ok := a.Source(test.file, test.line); got != test.want || ok != (test.want != "") {
			t.Errorf("%+v: got %q", test, got)
		}
	}
}
