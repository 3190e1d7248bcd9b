package facts

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Format is the syntax of fact files.
type Format string

// The formats. Read takes either.
const (
	Mangle Format = "mangle" // Facts as Mangle's interpreter loads them.
	TSV    Format = "tsv"    // Tab-separated values under a heading.
)

func (f Format) extension() string {
	return map[Format]string{Mangle: ".mg", TSV: ".tsv"}[f]
}

const (
	manifestName     = "svcgraph-facts.json"
	maxManifestBytes = 16 << 20
	// formatVersion changes when an older release would misread a folder, or a folder of its
	// making would lack facts that rules rely on. migrate.go brings those up to date.
	formatVersion = 2
)

// manifest says what a folder holds: relations with their numbers of facts or, in a batch, subfolders.
type manifest struct {
	Version   int            `json:"version"`
	Format    Format         `json:"format"`
	Relations map[string]int `json:"relations,omitempty"`
	Sets      []string       `json:"sets,omitempty"`
}

// IsFolder reports whether dir holds fact files, even ones that Read would refuse.
func IsFolder(dir string) bool {
	exists := func(name string) bool {
		_, err := os.Lstat(filepath.Join(dir, name))
		return err == nil
	}
	if exists(manifestName) {
		return true
	}
	// One that has lost its manifest should be refused as such, not searched for an application.
	const telling = 5
	found := 0
	for _, declared := range declarations() {
		if exists(declared.name+Mangle.extension()) || exists(declared.name+TSV.extension()) {
			found++
		}
	}
	return found >= telling
}

func readManifest(files fs.FS) (*manifest, error) {
	file, size, err := openRegular(files, manifestName)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var m manifest
	if size > maxManifestBytes {
		return nil, fmt.Errorf("%s is too large", manifestName)
	}
	err = json.NewDecoder(file).Decode(&m) // A newer version may give a field another type.
	switch {
	case m.Version > formatVersion:
		return nil, fmt.Errorf("its facts are in format %d, and this svcgraph reads up to format %d: upgrade it, or extract again",
			m.Version, formatVersion)
	case err != nil, m.Version < 1, m.Format.extension() == "", (len(m.Relations) == 0) == (len(m.Sets) == 0):
		return nil, damaged("%s is not a valid manifest", manifestName)
	}
	return &m, nil
}

func damaged(format string, args ...any) error {
	return fmt.Errorf("the fact folder is truncated or damaged: %s; extract it again", fmt.Sprintf(format, args...))
}

// openRegular refuses pipes and devices, which might never end.
func openRegular(files fs.FS, name string) (fs.File, int64, error) {
	info, err := fs.Stat(files, name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, 0, damaged("%s is missing", name)
	case err != nil:
		return nil, 0, err
	case !info.Mode().IsRegular():
		return nil, 0, damaged("%s is not a file", name)
	}
	file, err := files.Open(name)
	return file, info.Size(), err
}

func validLabel(label string) bool {
	return filepath.IsLocal(label) && !strings.ContainsAny(label, `/\`) && label != "." && label != manifestName
}

// stranger returns something in dir that we did not write, or "" if all of it is ours to replace.
func stranger(dir string) (string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return "", err
	}
	entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool { return entry.Name() == ".DS_Store" })
	marked := slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return entry.Name() == manifestName })
	var listed manifest
	if m, err := readManifest(os.DirFS(dir)); err == nil { // A damaged folder may be replaced too.
		listed = *m
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		switch {
		case marked && entry.IsDir():
			if inner, err := stranger(path); inner != "" || err != nil {
				return inner, err
			}
		case !marked, !entry.Type().IsRegular(), !listed.mayHold(entry.Name()):
			return path, nil
		}
	}
	return "", nil
}

func (m *manifest) mayHold(file string) bool {
	extension := filepath.Ext(file)
	relation := strings.TrimSuffix(file, extension)
	_, known := m.Relations[relation]
	known = known || slices.ContainsFunc(declarations(), func(d declaration) bool { return d.name == relation })
	return file == manifestName || known && (extension == Mangle.extension() || extension == TSV.extension())
}
