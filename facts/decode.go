package facts

import (
	"bytes"
	"strconv"
	"strings"
)

// decoder reads the lines of one relation's file: exactly what encode.go writes. Mangle's parser
// would take longer than extracting the facts again.
type decoder struct {
	set                    *Set
	table                  *table
	format                 Format
	before, between, after []byte
	row                    []uint32
	text                   []byte
}

func newDecoder(set *Set, t *table, format Format) *decoder {
	before, between, after := t.punctuation(format)
	return &decoder{set: set, table: t, format: format, before: []byte(before), between: []byte(between), after: []byte(after)}
}

// add adds the fact on a line, and reports whether it is well-formed.
func (d *decoder) add(line []byte) bool {
	d.row = d.row[:0]
	separator := d.before
	for _, column := range d.table.columns {
		var cell uint32
		var ok bool
		if line, ok = bytes.CutPrefix(line, separator); !ok {
			return false
		}
		switch column.kind {
		case numberKind:
			cell, line, ok = d.number(line)
		case nameKind:
			cell, line, ok = d.name(line)
		default:
			cell, line, ok = d.string(line)
		}
		if !ok {
			return false
		}
		d.row, separator = append(d.row, cell), d.between
	}
	if !bytes.Equal(line, d.after) {
		return false
	}
	d.table.add(d.row)
	return true
}

func (d *decoder) number(line []byte) (cell uint32, rest []byte, ok bool) {
	end := 0
	for end < len(line) && (line[end] == '-' || '0' <= line[end] && line[end] <= '9') {
		end++
	}
	number, err := strconv.Atoi(string(line[:end]))
	return d.set.internNumber(number), line[end:], err == nil
}

func (d *decoder) name(line []byte) (cell uint32, rest []byte, ok bool) {
	end := bytes.IndexAny(line, ",)\t")
	if end < 0 {
		end = len(line)
	}
	if cell, known := d.set.names[string(line[:end])]; known {
		return cell, line[end:], true
	}
	name := string(line[:end])
	if !validName(name) {
		return 0, nil, false
	}
	return internText[Name](d.set, d.set.names, name), line[end:], true
}

// validName follows Mangle's grammar.
func validName(name string) bool {
	return strings.HasPrefix(name, "/") && !strings.HasSuffix(name, "/") && !strings.Contains(name, "//") &&
		!strings.ContainsFunc(name, func(c rune) bool {
			return (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9') && !strings.ContainsRune("/.-_~%", c)
		})
}

func (d *decoder) string(line []byte) (cell uint32, rest []byte, ok bool) {
	end, quote := byte('\t'), []byte(nil)
	if d.format == Mangle {
		end, quote = '"', []byte{'"'}
	}
	if line, ok = bytes.CutPrefix(line, quote); !ok {
		return 0, nil, false
	}
	d.text = d.text[:0]
	for len(line) > 0 && line[0] != end {
		c, size := line[0], 1
		if c == '\\' {
			if c, size = unescape(line); size == 0 {
				return 0, nil, false
			}
		}
		d.text, line = append(d.text, c), line[size:]
	}
	cell, known := d.set.strings[string(d.text)] // Looked up first, to spare the copy.
	if !known {
		cell = internText[string](d.set, d.set.strings, string(d.text))
	}
	rest, ok = bytes.CutPrefix(line, quote)
	return cell, rest, ok
}

// unescape returns the byte that an escape stands for and the escape's length, 0 if it is malformed.
func unescape(escape []byte) (c byte, size int) {
	if len(escape) < 2 {
		return 0, 0
	}
	if i := strings.IndexByte(`\"ntr`, escape[1]); i >= 0 {
		return "\\\"\n\t\r"[i], 2
	}
	if len(escape) >= 4 && escape[1] == 'x' {
		if code, err := strconv.ParseUint(string(escape[2:4]), 16, 7); err == nil {
			return byte(code), 4
		}
	}
	return 0, 0
}
