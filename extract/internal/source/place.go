package source

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// Limits on one path.
const (
	// maxPathDepth bounds its folders.
	maxPathDepth = 128
	// maxLinks bounds the symbolic links that it passes through, as on Linux.
	maxLinks = 40
)

// Reasons, besides fs.ErrNotExist, why a path cannot be reached.
var (
	ErrOutsideRoot = errors.New("it is outside the root (--root widens that)")
	ErrTooDeep     = errors.New("it is more than 128 folders deep")
	ErrLinkCycle   = errors.New("its symbolic links form a cycle")
)

// place is where a path leads once links are followed.
type place struct {
	real string // relative to the root
	mode fs.FileMode
	err  error
}

// listing is a folder's content. Module resolution asks about many files that do not exist, and
// one listing answers for all of them.
type listing struct {
	names  []string
	modes  map[string]fs.FileMode
	folded func() map[string][]string // the names by their lower case
	err    error
}

func (t *Tree) find(name string) place {
	if path.IsAbs(name) || filepath.IsAbs(name) {
		return place{err: ErrOutsideRoot}
	}
	if TooDeep(name) {
		return place{err: ErrTooDeep}
	}
	links := 0
	return t.locate(path.Join(t.base, name), &links)
}

// locate follows a clean path from the root. It resolves links itself, to learn the real path;
// os.Root still guards every access.
func (t *Tree) locate(name string, links *int) place {
	switch {
	case name == ".":
		return place{real: ".", mode: fs.ModeDir}
	case escapes(name):
		return place{err: ErrOutsideRoot}
	}
	if known, ok := t.places.Load(name); ok {
		return known.(place)
	}
	parent := t.locate(path.Dir(name), links)
	if parent.err != nil {
		return parent
	}
	if !parent.mode.IsDir() {
		return place{err: fs.ErrNotExist}
	}
	mode, err := t.entry(parent.real, path.Base(name))
	if err != nil {
		return place{err: err}
	}
	at := place{real: path.Join(parent.real, path.Base(name)), mode: mode}
	if mode&fs.ModeSymlink != 0 {
		at = t.follow(at.real, links)
	}
	if at.err == nil && at.mode.IsDir() {
		t.places.Store(name, at)
	}
	return at
}

// entry gives the type of a name in a real folder.
func (t *Tree) entry(dir, name string) (fs.FileMode, error) {
	if path.Base(dir) == "node_modules" || path.Base(path.Dir(dir)) == "node_modules" { // Large, and rarely asked about.
		info, err := t.root.Lstat(filepath.FromSlash(path.Join(dir, name)))
		if err != nil {
			return 0, cause(err)
		}
		return info.Mode().Type(), nil
	}
	siblings := t.list(dir)
	if mode, exists := siblings.modes[name]; exists {
		return mode, nil
	}
	return 0, cmp.Or(siblings.err, fs.ErrNotExist)
}

func (t *Tree) follow(link string, links *int) place {
	if *links++; *links > maxLinks {
		return place{err: ErrLinkCycle}
	}
	target, err := t.root.Readlink(filepath.FromSlash(link))
	if err != nil {
		return place{err: cause(err)}
	}
	if !filepath.IsAbs(target) {
		target = filepath.Join(t.rootPath, filepath.FromSlash(path.Dir(link)), target)
	}
	fromRoot, inside := t.underRoot(target)
	if !inside {
		return place{err: ErrOutsideRoot}
	}
	return t.locate(fromRoot, links)
}

func (t *Tree) list(dir string) *listing {
	load, ok := t.listings.Load(dir)
	if !ok {
		load, _ = t.listings.LoadOrStore(dir, sync.OnceValue(func() *listing { return t.readDir(dir) }))
	}
	return load.(func() *listing)()
}

func (t *Tree) readDir(dir string) *listing {
	result := &listing{}
	result.folded = sync.OnceValue(func() map[string][]string { return foldNames(result.names) })
	folder, err := t.root.Open(filepath.FromSlash(dir))
	if err != nil {
		result.err = cause(err)
		return result
	}
	defer func() { _ = folder.Close() }()
	entries, err := folder.ReadDir(-1)
	result.modes, result.err = make(map[string]fs.FileMode, len(entries)), cause(err)
	for _, entry := range entries {
		result.names = append(result.names, entry.Name())
		result.modes[entry.Name()] = entry.Type()
	}
	slices.Sort(result.names)
	return result
}

// TooDeep reports whether a path has more folders than any that is read.
func TooDeep(name string) bool { return strings.Count(name, "/") > maxPathDepth }

func escapes(name string) bool { return name == ".." || strings.HasPrefix(name, "../") }

func within(name, dir string) bool {
	return dir == "." || name == dir || strings.HasPrefix(name, dir+"/")
}
