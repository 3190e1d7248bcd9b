package facts

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"slices"
)

const (
	maxFolderBytes = 1 << 30
	maxLineBytes   = 128 << 20
)

// Read loads a folder that Write made, or links the sets in one that WriteBatch made. It refuses,
// naming the file, a folder that is truncated, damaged or of a newer format.
func Read(dir string) (*Set, error) {
	root, err := os.OpenRoot(dir) // No symbolic link leads out of it.
	if err != nil {
		return nil, err
	}
	defer root.Close()
	set, err := (&reader{room: maxFolderBytes}).folder(root.FS(), true)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", dir, err)
	}
	return set, nil
}

type reader struct {
	room   int64
	buffer []byte
}

func (r *reader) folder(files fs.FS, mayBeBatch bool) (*Set, error) {
	m, err := readManifest(files)
	if err != nil {
		return nil, err
	}
	if len(m.Sets) > 0 {
		if !mayBeBatch {
			return nil, damaged("a batch holds a batch")
		}
		return r.batch(files, m.Sets)
	}
	set := New()
	for _, relation := range slices.Sorted(maps.Keys(m.Relations)) {
		t := set.tables[relation]
		if t == nil {
			return nil, fmt.Errorf("it holds the relation %q, which only a newer svcgraph knows: upgrade, or extract again", relation)
		}
		if err := r.relation(files, newDecoder(set, t, m.Format), m.Relations[relation]); err != nil {
			return nil, err
		}
	}
	set.migrate(m.Version)
	return set, nil
}

func (r *reader) batch(files fs.FS, labels []string) (*Set, error) {
	sets := map[string]*Set{}
	for _, label := range labels {
		inner, err := fs.Sub(files, label)
		if err != nil || !validLabel(label) {
			return nil, damaged("%s lists the subfolder %q", manifestName, label)
		}
		if sets[label], err = r.folder(inner, false); err != nil {
			return nil, fmt.Errorf("%s: %w", label, err)
		}
	}
	return Link(sets), nil
}

func (r *reader) relation(files fs.FS, d *decoder, want int) error {
	name := d.table.name + d.format.extension()
	file, size, err := openRegular(files, name)
	if err != nil {
		return err
	}
	defer file.Close()
	if r.room -= size; r.room < 0 {
		return fmt.Errorf("%s takes the folder past the limit of %d MB", name, maxFolderBytes>>20)
	}
	if r.buffer == nil {
		r.buffer = make([]byte, 64<<10)
	}
	lines := bufio.NewScanner(file)
	lines.Buffer(r.buffer, maxLineBytes)
	lines.Split(wholeLines)
	count := -1 // The heading is no fact.
	for ; lines.Scan(); count++ {
		if count < 0 && lines.Text() != d.table.heading(d.format) {
			return damaged("%s:1 is not the heading of %s", name, d.table.name)
		}
		if count >= 0 && !d.add(lines.Bytes()) {
			return damaged("%s:%d is not a fact of %s", name, count+2, d.table.name)
		}
	}
	switch err := lines.Err(); {
	case errors.Is(err, io.ErrUnexpectedEOF), err == nil && count < 0:
		return damaged("%s ends within line %d", name, count+2)
	case err != nil:
		return fmt.Errorf("%s:%d: %w", name, count+2, err)
	case count != want:
		return damaged("%s has %d facts, and the manifest says %d", name, count, want)
	}
	return nil
}

// wholeLines is bufio.ScanLines, except that a last line without its line break is an error.
func wholeLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	if atEOF && len(data) > 0 && bytes.IndexByte(data, '\n') < 0 {
		return 0, nil, io.ErrUnexpectedEOF
	}
	return bufio.ScanLines(data, atEOF)
}
