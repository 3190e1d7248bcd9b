// Package latency reads a table of start-up times, in the forms that spreadsheets save.
package latency

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	xunicode "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	maxBytes = 8 << 20
	// maxSeconds is Lambda's longest timeout. A larger time is in another unit.
	maxSeconds = 900
)

var columns = [3]string{"function", "cold", "warm"}

// Row is one function's start-up times in seconds.
type Row struct {
	Function   string
	Cold, Warm float64
	Line       int
}

// Read finds the header, under whatever title and with whatever separator, and reads the rows below it.
func Read(input io.Reader) ([]Row, error) {
	text, err := decode(input)
	if err != nil {
		return nil, err
	}
	for _, separator := range ",;\t|" {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, true
		reader.TrimLeadingSpace = separator != '\t'
		for {
			record, err := reader.Read()
			if err != nil {
				break
			}
			if h, ok := readHeader(record); ok {
				return h.rows(reader)
			}
		}
	}
	return nil, errors.New("no row names the columns function, cold and warm")
}

func decode(input io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(input, maxBytes+1))
	switch {
	case err != nil:
		return "", err
	case len(data) > maxBytes:
		return "", fmt.Errorf("the file is larger than %d MiB", maxBytes>>20)
	case strings.HasPrefix(string(data), "PK\x03\x04"):
		return "", errors.New("this is a workbook; save it as CSV")
	}
	fallback := transform.Transformer(transform.Nop)
	if !utf8.Valid(data) {
		fallback = charmap.Windows1252.NewDecoder()
	}
	if data, _, err = transform.Bytes(xunicode.BOMOverride(fallback), data); err != nil {
		return "", err
	}
	if slices.Contains(data, 0) {
		return "", errors.New("this is not text, or is UTF-16 without a byte-order mark; save it as UTF-8")
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), nil
}

// header knows where each of the columns is, and the unit that its title gives.
type header struct {
	index [3]int
	unit  [3]string
	width int
}

func readHeader(record []string) (h header, ok bool) {
	h.index, h.width = [3]int{-1, -1, -1}, len(record)
	for i, cell := range record {
		words := strings.FieldsFunc(strings.ToLower(cell), func(r rune) bool { return !unicode.IsLetter(r) })
		if len(words) == 0 {
			continue
		}
		// An exact title beats one that only begins alike, as "cold" does "cold p99".
		if column := slices.Index(columns[:], words[0]); column >= 0 && (h.index[column] < 0 || len(words) == 1) {
			h.index[column], h.unit[column] = i, words[len(words)-1]
		}
	}
	return h, !slices.Contains(h.index[:], -1)
}

func (h header) rows(reader *csv.Reader) ([]Row, error) {
	var rows []Row
	for {
		record, err := reader.Read()
		switch {
		case errors.Is(err, io.EOF) && rows == nil:
			return nil, errors.New("there are no rows below the header")
		case errors.Is(err, io.EOF):
			return rows, nil
		case err != nil:
			return nil, err
		}
		if _, repeated := readHeader(record); repeated || blank(record) {
			continue
		}
		line, _ := reader.FieldPos(0)
		row, err := h.row(record)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", line, err)
		}
		row.Line = line
		rows = append(rows, row)
	}
}

func blank(cells []string) bool { return strings.TrimSpace(strings.Join(cells, "")) == "" }

func (h header) row(record []string) (Row, error) {
	if len(record) > h.width && !blank(record[h.width:]) {
		return Row{}, fmt.Errorf("%d cells under a header of %d; with decimal commas, quote the numbers or separate cells with semicolons",
			len(record), h.width)
	}
	var cells [3]string
	for column, i := range h.index {
		if i < len(record) {
			cells[column] = strings.TrimSpace(record[i])
		}
		if cells[column] == "" {
			return Row{}, fmt.Errorf("the %s column is empty", columns[column])
		}
	}
	cold, err := seconds(cells[1], h.unit[1])
	if err != nil {
		return Row{}, err
	}
	warm, err := seconds(cells[2], h.unit[2])
	return Row{Function: cells[0], Cold: cold, Warm: warm}, err
}

func seconds(cell, unit string) (float64, error) {
	digits := strings.TrimRightFunc(cell, unicode.IsLetter)
	if written := strings.ToLower(cell[len(digits):]); written != "" {
		unit = written
		if !slices.Contains([]string{"s", "sec", "seconds", "ms"}, unit) {
			digits = ""
		}
	}
	digits = strings.TrimSpace(digits)
	number, err := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	if err != nil || number < 0 {
		return 0, fmt.Errorf("%q is not a time in seconds, such as 1.5", cell)
	}
	if unit == "ms" || unit == "milliseconds" {
		if mark := strings.LastIndexAny(digits, ".,"); mark >= 0 && mark == len(digits)-4 {
			return 0, fmt.Errorf("%q may or may not have a thousands separator; give times in seconds", cell)
		}
		number /= 1000
	}
	if number > maxSeconds {
		return 0, fmt.Errorf("%q is more than Lambda's %d seconds; for milliseconds, write (ms) in the header", cell, maxSeconds)
	}
	return number, nil
}
