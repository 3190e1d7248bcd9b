package facts

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Write makes dir a folder of fact files, one for each relation. It replaces an earlier such folder
// in one step, leaves it whole on failure, and refuses a folder that holds anything else.
func Write(ctx context.Context, dir string, set *Set, format Format) error {
	return replaceFolder(ctx, dir, func(staging string) error { return writeSet(ctx, staging, set, format) })
}

// WriteBatch is Write for several sets, each in a subfolder named by its label. It takes them one
// at a time, so only one need be in memory. If there is none, dir is left as it was.
func WriteBatch(ctx context.Context, dir string, format Format, sets iter.Seq2[string, *Set]) error {
	errEmpty := errors.New("no sets")
	err := replaceFolder(ctx, dir, func(staging string) error {
		m := manifest{Version: formatVersion, Format: format}
		for label, set := range sets {
			if !validLabel(label) {
				return fmt.Errorf("%q cannot name a subfolder", label)
			}
			if err := os.Mkdir(filepath.Join(staging, label), folderMode); err != nil {
				return err
			}
			if err := writeSet(ctx, filepath.Join(staging, label), set, format); err != nil {
				return err
			}
			m.Sets = append(m.Sets, label)
		}
		if slices.Sort(m.Sets); len(m.Sets) == 0 {
			return errEmpty
		}
		return m.write(staging)
	})
	if errors.Is(err, errEmpty) {
		return nil
	}
	return err
}

func writeSet(ctx context.Context, dir string, set *Set, format Format) error {
	if format.extension() == "" {
		return fmt.Errorf("there is no format %q for fact files", format)
	}
	m := manifest{Version: formatVersion, Format: format, Relations: map[string]int{}}
	constants := set.Constants()
	ranks := rank(constants)
	for _, declared := range declarations() {
		if err := context.Cause(ctx); err != nil {
			return err
		}
		cells, width := set.Cells(declared.name), len(declared.columns)
		m.Relations[declared.name] = len(cells) / width
		err := writeFile(filepath.Join(dir, declared.name+format.extension()), func(w *bufio.Writer) {
			_, _ = w.WriteString(declared.heading(format) + "\n") // The writer keeps its first error for Flush.
			for _, start := range sortedRows(cells, width, ranks) {
				_, _ = w.Write(declared.appendRow(w.AvailableBuffer(), format, cells[start:][:width], constants))
			}
		})
		if err != nil {
			return err
		}
	}
	return m.write(dir)
}

func (m *manifest) write(dir string) error {
	text, err := json.MarshalIndent(m, "", "  ")
	if err != nil {
		return err
	}
	return writeFile(filepath.Join(dir, manifestName), func(w *bufio.Writer) { _, _ = w.Write(append(text, '\n')) })
}

func writeFile(path string, fill func(*bufio.Writer)) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(file, 64<<10)
	fill(w)
	return errors.Join(w.Flush(), file.Close())
}

// rank maps each constant to an integer that sorts as it does. A column has one type, so texts need
// only be in order among themselves.
func rank(constants []any) []int {
	type text struct {
		string
		cell int
	}
	var texts []text
	ranks := make([]int, len(constants))
	for cell, constant := range constants {
		switch constant := constant.(type) {
		case int:
			ranks[cell] = constant
		case string:
			texts = append(texts, text{constant, cell})
		case Name:
			texts = append(texts, text{string(constant), cell})
		}
	}
	slices.SortFunc(texts, func(a, b text) int { return strings.Compare(a.string, b.string) })
	for position, text := range texts {
		ranks[text.cell] = position
	}
	return ranks
}

// sortedRows returns where each row starts, in the order of the rows.
func sortedRows(cells []uint32, width int, ranks []int) []int {
	key := func(cell uint32) int {
		if cell >= firstNumber {
			return int(cell - firstNumber)
		}
		return ranks[cell]
	}
	starts := make([]int, len(cells)/width)
	for i := range starts {
		starts[i] = i * width
	}
	slices.SortFunc(starts, func(a, b int) int {
		for i := range width {
			if cells[a+i] != cells[b+i] {
				return cmp.Compare(key(cells[a+i]), key(cells[b+i]))
			}
		}
		return 0
	})
	return starts
}
