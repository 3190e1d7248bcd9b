package load

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/svcgraph/svcgraph/internal/worktree"
)

const (
	maxFileSize = 32 << 20
	// maxQuoted is the longest line that is quoted. A minified file is one line, and no explanation.
	maxQuoted = 240
)

// Source returns a line of an analysed file, without its indentation. There is none for a file
// outside the root, for a very long line, or for an input that was fact files.
func (a *Analysis) Source(file string, line int) (string, bool) {
	read, _ := a.lines.LoadOrStore(file, sync.OnceValue(func() []string { return a.readLines(file) }))
	lines := read.(func() []string)()
	if line < 1 || line > len(lines) {
		return "", false
	}
	if text := strings.TrimSpace(lines[line-1]); text != "" && len(text) <= maxQuoted {
		return strings.ToValidUTF8(text, "\uFFFD"), true
	}
	return "", false
}

func (a *Analysis) readLines(file string) []string {
	for _, input := range a.inputs {
		inside, ours := file, true
		if len(a.inputs) > 1 {
			inside, ours = strings.CutPrefix(file, input.Label+"/")
		}
		if !ours || input.IsFacts {
			continue
		}
		content, err := input.readFile(inside, a.root)
		if err != nil {
			return nil
		}
		if content, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), content); err == nil {
			return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(content)), "\n")
		}
	}
	return nil
}

// readFile reads a regular file that lies inside the root: --root, else the git work tree, else
// the input's folder.
func (in Input) readFile(name, root string) ([]byte, error) {
	folder, err := filepath.EvalSymlinks(in.folder)
	if err != nil {
		return nil, err
	}
	if root == "" {
		root = worktree.Of(folder)
	} else if root, err = filepath.EvalSymlinks(absolute(root)); err != nil {
		return nil, err
	}
	path, err := filepath.EvalSymlinks(filepath.Join(folder, name))
	if err != nil {
		return nil, err
	}
	if relative, err := filepath.Rel(root, path); err != nil || !filepath.IsLocal(relative) {
		return nil, fs.ErrPermission
	}
	if info, err := os.Stat(path); err == nil && (!info.Mode().IsRegular() || info.Size() > maxFileSize) {
		return nil, fs.ErrInvalid
	}
	return os.ReadFile(path) //nolint:gosec // It was just found to be inside the root.
}

// shownFolder is the input's folder as the user wrote it.
func (in Input) shownFolder() string {
	if absolute(in.Path) == in.folder {
		return in.Path
	}
	return filepath.Dir(in.Path)
}
