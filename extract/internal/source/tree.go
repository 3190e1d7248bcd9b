// Package source is the only way in which extraction touches files. It keeps every read inside
// one root folder, decodes text as people save it, and collects the diagnostics of all extractors.
//
// Paths are slash-separated and relative to the analysed folder. They may start with "../".
package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"sync"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/internal/worktree"
)

// Tree is a read-only view of the files under a root. It is safe for concurrent use.
type Tree struct {
	root     *os.Root
	rootPath string // absolute, without links
	base     string // the analysed folder, relative to the root
	only     string // the analysed file's name, if a single file was given
	exclude  []string

	listings sync.Map // real folder -> func() *listing
	places   sync.Map // path from the root -> place
	opened   sync.Map // the paths that have been read
	files    func() []string

	mutex       sync.Mutex
	diagnostics map[Diagnostic]struct{}
}

// Open views target, a folder or a file. References may leave it but not the root, which, if
// empty, is the enclosing git work tree, else the target's folder.
func Open(target, root string, exclude []string) (*Tree, error) {
	tree := &Tree{diagnostics: map[Diagnostic]struct{}{}}
	tree.files = sync.OnceValue(tree.walk)
	for _, pattern := range exclude {
		if !doublestar.ValidatePattern(filepath.ToSlash(pattern)) {
			return nil, fmt.Errorf("--exclude %q is not a valid pattern", pattern)
		}
		tree.exclude = append(tree.exclude, path.Clean(filepath.ToSlash(pattern)))
	}

	info, err := os.Stat(target)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", target, cause(err))
	}
	folder := target
	if !info.IsDir() {
		folder, tree.only = filepath.Dir(target), filepath.Base(target)
	}
	if folder, err = realPath(folder); err != nil {
		return nil, fmt.Errorf("%s: %w", target, cause(err))
	}

	if root == "" {
		tree.rootPath = worktree.Of(folder)
	} else if tree.rootPath, err = realPath(root); err != nil {
		return nil, fmt.Errorf("--root %s: %w", root, cause(err))
	}
	var inside bool
	if tree.base, inside = tree.underRoot(folder); !inside {
		return nil, fmt.Errorf("%s is not inside --root %s", target, root)
	}
	if tree.root, err = os.OpenRoot(tree.rootPath); err != nil {
		return nil, fmt.Errorf("%s: %w", tree.rootPath, cause(err))
	}
	return tree, nil
}

// Close releases the root folder.
func (t *Tree) Close() error { return t.root.Close() }

// IsFile reports whether name is a regular file, or a link to one, inside the root.
func (t *Tree) IsFile(name string) bool {
	at := t.find(name)
	return at.err == nil && at.mode.IsRegular()
}

// IsDir reports whether name is a folder, or a link to one, inside the root.
func (t *Tree) IsDir(name string) bool {
	at := t.find(name)
	return at.err == nil && at.mode.IsDir()
}

// Size is a file's length in bytes, and 0 if it cannot be reached.
func (t *Tree) Size(name string) int64 {
	if at := t.find(name); at.err == nil {
		if info, err := t.root.Lstat(filepath.FromSlash(at.real)); err == nil {
			return info.Size()
		}
	}
	return 0
}

// IsLink reports whether name itself is a symbolic link.
func (t *Tree) IsLink(name string) bool {
	parent := t.find(path.Dir(name))
	return parent.err == nil && parent.mode.IsDir() && t.list(parent.real).modes[path.Base(name)]&fs.ModeSymlink != 0
}

// Check tells why name cannot be reached: fs.ErrNotExist or one of this package's reasons.
func (t *Tree) Check(name string) error { return t.find(name).err }

// List gives the sorted names in a folder, and nothing for any other path.
func (t *Tree) List(dir string) []string {
	if !t.IsDir(dir) {
		return nil
	}
	return slices.Clone(t.list(t.find(dir).real).names)
}

// Real gives the one path by which a file is known, with links and detours through ".." removed.
func (t *Tree) Real(name string) string {
	at := t.find(name)
	if at.err != nil {
		return path.Clean(name)
	}
	return t.fromBase(at.real)
}

// Parents lists dir and the folders that enclose it, nearest first, up to the root.
func (t *Tree) Parents(dir string) []string {
	if TooDeep(dir) {
		return nil
	}
	var parents []string
	for at := path.Join(t.base, dir); !escapes(at); at = path.Join(at, "..") {
		parents = append(parents, t.fromBase(at))
	}
	return parents
}

func (t *Tree) fromBase(fromRoot string) string {
	relative, err := filepath.Rel(filepath.FromSlash(t.base), filepath.FromSlash(fromRoot))
	if err != nil {
		return fromRoot
	}
	return filepath.ToSlash(relative)
}

func (t *Tree) underRoot(absolute string) (string, bool) {
	relative, err := filepath.Rel(t.rootPath, absolute)
	relative = filepath.ToSlash(relative)
	return relative, err == nil && !escapes(relative)
}

func realPath(name string) (string, error) {
	absolute, err := filepath.Abs(name)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}

// cause drops the system call and the machine's path from an error.
func cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}
