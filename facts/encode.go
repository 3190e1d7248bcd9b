package facts

import (
	"fmt"
	"strconv"
	"strings"
)

// heading is a file's first line. Its declaration lets Mangle load a relation that has no facts.
func (d declaration) heading(format Format) string {
	var names, kinds []string
	for _, column := range d.columns {
		names, kinds = append(names, column.name), append(kinds, string(column.kind))
	}
	if format == TSV {
		return strings.Join(names, "\t")
	}
	return fmt.Sprintf("Decl %s(%s) bound [%s].", d.name, strings.Join(names, ", "), strings.Join(kinds, ", "))
}

// punctuation returns what comes before, between and after the values of a fact.
func (d declaration) punctuation(format Format) (before, between, after string) {
	if format == TSV {
		return "", "\t", ""
	}
	return d.name + "(", ", ", ")."
}

func (d declaration) appendRow(line []byte, format Format, row []uint32, constants []any) []byte {
	before, between, after := d.punctuation(format)
	line = append(line, before...)
	for i, cell := range row {
		if i > 0 {
			line = append(line, between...)
		}
		if cell >= firstNumber {
			line = strconv.AppendUint(line, uint64(cell-firstNumber), 10)
			continue
		}
		switch constant := constants[cell].(type) {
		case int:
			line = strconv.AppendInt(line, int64(constant), 10)
		case Name:
			line = append(line, constant...)
		case string:
			line = appendString(line, format, constant)
		}
	}
	return append(append(line, after...), '\n')
}

func appendString(line []byte, format Format, text string) []byte {
	if format == Mangle {
		line = append(line, '"')
	}
	for _, c := range []byte(text) {
		switch {
		case c == '\\', c == '"' && format == Mangle:
			line = append(line, '\\', c)
		case c == '\n':
			line = append(line, `\n`...)
		case c == '\t':
			line = append(line, `\t`...)
		case c == '\r' && format == TSV:
			line = append(line, `\r`...)
		case c < ' ', c == 0x7f:
			line = fmt.Appendf(line, `\x%02x`, c)
		default:
			line = append(line, c)
		}
	}
	if format == Mangle {
		line = append(line, '"')
	}
	return line
}
