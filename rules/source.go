package rules

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

const (
	projectFolder  = ".svcgraph"
	maxSourceBytes = 16 << 20 // For all the files of a folder together.
)

// Source is Mangle text, and the name by which messages refer to it.
type Source struct{ Name, Text string }

func (s Source) file() *syntax.File { return &syntax.File{Name: s.Name, Text: s.Text} }

// Read reads rule files. A folder stands for the *.mg files directly in it.
func Read(paths ...string) ([]Source, error) {
	var sources []Source
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return nil, unreadable(path, err)
		}
		var found []Source
		if info.IsDir() {
			found, err = readFolder(os.DirFS(path), ".", path)
		} else {
			found = make([]Source, 1)
			found[0], err = readSource(os.DirFS(filepath.Dir(path)), filepath.Base(path), path, maxSourceBytes)
		}
		if err != nil {
			return nil, err
		}
		if len(found) == 0 {
			return nil, fmt.Errorf("%s holds no rule files (*.mg)", path)
		}
		sources = append(sources, found...)
	}
	return sources, nil
}

// ProjectRules reads a project's own rules, dir/.svcgraph/*.mg, if it has any. A project may be a
// stranger's, so no symbolic link is followed out of dir.
func ProjectRules(dir string) ([]Source, error) {
	_, err := os.Lstat(filepath.Join(dir, projectFolder))
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil, nil
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, unreadable(dir, err)
	}
	defer root.Close()
	return readFolder(root.FS(), projectFolder, filepath.Join(dir, projectFolder))
}

func readFolder(files fs.FS, folder, shown string) ([]Source, error) {
	if info, err := fs.Stat(files, folder); err == nil && !info.IsDir() {
		return nil, fmt.Errorf("%s is not a folder", shown)
	}
	entries, err := fs.ReadDir(files, folder)
	if err != nil {
		return nil, unreadable(shown, err)
	}
	var sources []Source
	room := maxSourceBytes
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".mg" || strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		name, path := filepath.ToSlash(filepath.Join(folder, entry.Name())), filepath.Join(shown, entry.Name())
		if info, err := fs.Stat(files, name); err == nil && !info.Mode().IsRegular() {
			return nil, fmt.Errorf("%s is not a file", path)
		}
		source, err := readSource(files, name, path, room)
		if err != nil {
			return nil, err
		}
		sources, room = append(sources, source), room-len(source.Text)
	}
	return sources, nil
}

func readSource(files fs.FS, name, shown string, room int) (Source, error) {
	file, err := files.Open(name)
	if err != nil {
		return Source{}, unreadable(shown, err)
	}
	defer file.Close()
	decoded := transform.NewReader(file, unicode.BOMOverride(transform.Nop))
	content, err := io.ReadAll(io.LimitReader(decoded, int64(room)+1))
	if err != nil {
		return Source{}, unreadable(shown, err)
	}
	if len(content) > room {
		return Source{}, fmt.Errorf("%s takes the rules past the limit of %d MB", shown, maxSourceBytes>>20)
	}
	if !utf8.Valid(content) {
		content, _ = charmap.Windows1252.NewDecoder().Bytes(content) // Every byte has a meaning there.
	}
	return Source{filepath.ToSlash(shown), strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(content))}, nil
}

func unreadable(path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot read %s: %w", path, err)
}
