package source

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Files lists, sorted, every file under the analysed folder that is not excluded and not in
// node_modules or .git. If a single file is analysed, it lists that one.
func (t *Tree) Files() []string { return slices.Clone(t.files()) }

// Excluded reports whether an --exclude pattern matches the path or a folder that holds it.
func (t *Tree) Excluded(name string) bool {
	if len(t.exclude) == 0 {
		return false
	}
	for name = path.Clean(name); name != "." && name != "/"; name = path.Dir(name) {
		if t.matchesExclude(name) {
			return true
		}
	}
	return false
}

// matchesExclude follows .gitignore in that a pattern without a slash applies at any depth.
func (t *Tree) matchesExclude(name string) bool {
	return slices.ContainsFunc(t.exclude, func(pattern string) bool {
		if !strings.Contains(pattern, "/") {
			return doublestar.MatchUnvalidated(pattern, path.Base(name))
		}
		return doublestar.MatchUnvalidated(pattern, name)
	})
}

type walker struct {
	tree  *Tree
	seen  map[string]bool
	files []string
}

func (t *Tree) walk() []string {
	if t.only != "" {
		return []string{t.only}
	}
	w := walker{tree: t, seen: map[string]bool{}}
	w.folder(".", t.base)
	slices.Sort(w.files)
	return w.files
}

func (w *walker) folder(dir, realDir string) {
	if w.seen[realDir] {
		return
	}
	w.seen[realDir] = true
	content := w.tree.list(realDir)
	if content.err != nil {
		w.skip("unreadable", dir, content.err)
	}
	for _, base := range content.names {
		name, mode := path.Join(dir, base), content.modes[base]
		switch {
		case base == "node_modules" || base == ".git" || w.tree.matchesExclude(name):
		case mode.IsDir():
			w.folder(name, path.Join(realDir, base))
		case mode.IsRegular():
			w.files = append(w.files, name)
		case mode&fs.ModeSymlink != 0:
			w.link(name, realDir)
		}
	}
}

// link follows a symbolic link, unless it only gives a second name to what the walk finds anyway.
func (w *walker) link(name, realDir string) {
	target := w.tree.find(name)
	switch {
	case errors.Is(target.err, ErrOutsideRoot):
		w.skip("outside-root", name, target.err)
	case errors.Is(target.err, ErrLinkCycle), target.mode.IsDir() && within(realDir, target.real):
		w.skip("link-cycle", name, ErrLinkCycle)
	case target.err != nil: // A dangling link hides nothing.
	case target.mode.IsDir() && !within(target.real, w.tree.base):
		w.folder(name, target.real)
	case target.mode.IsRegular() && path.Dir(target.real) != realDir:
		w.files = append(w.files, name)
	}
}

func (w *walker) skip(code, name string, reason error) {
	w.tree.Report(code, fmt.Sprintf("%s is not read: %v", name, reason), name, 1)
}
