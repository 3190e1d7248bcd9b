package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// plant makes files that hold their own names, and links written "NAME -> TARGET", where $ stands
// for the folder that it returns.
func plant(t *testing.T, entries ...string) string {
	t.Helper()
	top, err := filepath.EvalSymlinks(t.TempDir())
	must(t, err)
	for _, entry := range entries {
		name, target, isLink := strings.Cut(entry, " -> ")
		file := filepath.Join(top, name)
		must(t, os.MkdirAll(filepath.Dir(file), 0o750))
		if isLink {
			must(t, os.Symlink(strings.ReplaceAll(target, "$", top), file))
		} else {
			must(t, os.WriteFile(file, []byte(name), 0o600))
		}
	}
	return top
}

func open(t *testing.T, target, root string, exclude ...string) *Tree {
	t.Helper()
	tree, err := Open(target, root, exclude)
	must(t, err)
	t.Cleanup(func() { must(t, tree.Close()) })
	return tree
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T any](t *testing.T, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestReadsStayInsideTheRoot(t *testing.T) {
	top := plant(t, "private", "repo/.git/HEAD", "repo/shared/a", "repo/app/b",
		"repo/app/relative -> ../shared", "repo/app/absolute -> $/repo/shared/a",
		"repo/app/up -> ../..", "repo/app/out -> $/private", "repo/app/ping -> pong", "repo/app/pong -> ping")
	tree := open(t, top+"/repo/app", "")
	for _, name := range []string{"../shared/a", "relative/a", "absolute", "../app/../shared/a"} {
		text, err := tree.ReadText(name)
		must(t, err)
		same(t, "repo/shared/a", text)
		same(t, "../shared/a", tree.Real(name))
	}
	for name, want := range map[string]error{
		"../../private": ErrOutsideRoot, top + "/private": ErrOutsideRoot, "up/private": ErrOutsideRoot, "out": ErrOutsideRoot,
		strings.Repeat("x/", 200): ErrTooDeep, "ping": ErrLinkCycle, "absent": fs.ErrNotExist, "b/below": fs.ErrNotExist, "relative": ErrNotRegular,
	} {
		if _, err := tree.ReadText(name); !errors.Is(err, want) || tree.IsFile(name) {
			t.Errorf("%s: got %v, want %v", name, err, want)
		}
	}
	same(t, nil, tree.List("up"))
	same(t, []string{"x", ".", ".."}, tree.Parents("x"))
	same(t, []string{"../shared/a", "absolute", "relative/a"}, tree.Opened())
}

func TestRoot(t *testing.T) {
	top := plant(t, "repo/.git", "repo/shared", "repo/app/template.yml", "repo/app/other.yml")
	same(t, false, open(t, top+"/repo/app", top+"/repo/app").IsFile("../shared"))

	single := open(t, top+"/repo/app/template.yml", "")
	same(t, []string{"template.yml"}, single.Files())
	same(t, true, single.IsFile("../shared"))

	for want, args := range map[string][3]string{
		"is not inside --root":   {top + "/repo", top + "/repo/app", "x"},
		"no such file":           {top + "/absent", "", "x"},
		"is not a valid pattern": {top, "", "[x"},
	} {
		if _, err := Open(args[0], args[1], args[2:]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFiles(t *testing.T) {
	top := plant(t, "private", "repo/shared/a", "repo/app/b", "repo/app/sub dir/ü", "repo/app/.hidden/c",
		"repo/app/node_modules/x/d", "repo/app/.git/e", "repo/app/deep/fixtures/f", "repo/app/old/v1/g", "repo/app/deep/old/h",
		"repo/app/again -> deep", "repo/app/alias -> b", "repo/app/deep/b -> ../b", "repo/app/dangling -> absent",
		"repo/app/linked -> ../shared", "repo/app/deep/loop -> ..", "repo/app/out -> $/private")
	tree := open(t, top+"/repo/app", top+"/repo", "fixtures/", "./old/**")
	same(t, []string{".hidden/c", "b", "deep/b", "deep/old/h", "linked/a", "sub dir/ü"}, tree.Files())
	same(t, true, tree.Excluded("deep/fixtures/f"))

	var reported []string
	for _, d := range tree.Diagnostics() {
		reported = append(reported, fmt.Sprint(d.Code, " ", d.File))
	}
	same(t, []string{"link-cycle deep/loop", "outside-root out"}, reported)
	same(t, true, tree.IsFile("node_modules/x/d"))
	same(t, false, tree.IsDir("node_modules/y"))
	if _, listed := tree.listings.Load("app/node_modules"); listed {
		t.Error("node_modules was listed")
	}
}

func TestLetterCase(t *testing.T) {
	top := plant(t, "machines/order.json", "twin", "TWIN")
	tree := open(t, top, top)
	if len(tree.List(".")) < 3 {
		t.Skip("this file system ignores letter case")
	}
	text, err := tree.ReadText("Machines/Order.json")
	must(t, err)
	same(t, "machines/order.json", text)
	same(t, "Twin", tree.Respell("Twin"))
	same(t, "Machines/absent", tree.Respell("Machines/absent"))
	same(t, 1, len(tree.Diagnostics()))
}

func TestSizeLimit(t *testing.T) {
	top := plant(t, "huge")
	must(t, os.Truncate(top+"/huge", MaxFileSize+1))
	if _, err := open(t, top, top).ReadText("huge"); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":             "a\né",
		"UTF-8 with mark":   "\xef\xbb\xbfa\né",
		"CRLF":              "a\r\né",
		"CR":                "a\ré",
		"Windows-1252":      "a\n\xe9",
		"UTF-16LE":          "\xff\xfea\x00\r\x00\n\x00\xe9\x00",
		"UTF-16BE":          "\xfe\xff\x00a\x00\n\x00\xe9",
		"UTF-16LE, no mark": "a\x00\n\x00\xe9\x00",
		"UTF-16BE, no mark": "\x00a\x00\n\x00\xe9",
		"UTF-32LE":          "\xff\xfe\x00\x00a\x00\x00\x00\n\x00\x00\x00\xe9\x00\x00\x00",
	} {
		if got := decode([]byte(data)); got != "a\né" {
			t.Errorf("%s: got %q", name, got)
		}
	}
	same(t, "ü€", decode([]byte("ü\x80")))
}
