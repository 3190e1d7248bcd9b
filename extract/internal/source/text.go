package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// MaxFileSize is the largest file that is read. A bundle with all of SDK v2 in it has 15 MiB.
const MaxFileSize = 32 << 20

// Reasons why a file that exists is not read.
var (
	ErrNotRegular = errors.New("it is not a regular file")
	ErrTooLarge   = errors.New("it is larger than the limit of 32 MiB")
)

// ReadText gives a file's content as UTF-8, with "\n" line ends and no byte-order mark.
// An error names the file and wraps fs.ErrNotExist or one of this package's reasons.
func (t *Tree) ReadText(name string) (string, error) {
	name = t.Respell(name)
	data, err := t.read(name)
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", name, cause(err))
	}
	t.opened.Store(path.Clean(name), true)
	return decode(data), nil
}

// Opened lists, sorted, the files that ReadText has served, but for the many manifests of installed
// packages.
func (t *Tree) Opened() []string {
	var names []string
	for name := range t.opened.Range {
		if name := name.(string); path.Base(name) != "package.json" || !strings.Contains("/"+name, "/node_modules/") {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func (t *Tree) read(name string) ([]byte, error) {
	at := t.find(name)
	if at.err != nil {
		return nil, at.err
	}
	if !at.mode.IsRegular() { // Even opening a FIFO would block.
		return nil, ErrNotRegular
	}
	file, err := t.root.Open(filepath.FromSlash(at.real))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() > MaxFileSize {
		return nil, ErrTooLarge
	}
	data := make([]byte, info.Size())
	_, err = io.ReadFull(file, data)
	return data, err
}

func decode(data []byte) string {
	if wide := wideEncoding(data); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if !utf8.Valid(data) {
		data = fromLegacy(data)
	}
	text := string(data)
	if strings.Contains(text, "\r") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return text
}

// wideEncoding knows UTF-16 and UTF-32 as YAML does: by the byte-order mark, or by the zero bytes
// in a first character that is ASCII.
func wideEncoding(data []byte) encoding.Encoding {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case len(data) < 2:
		return nil
	case starts("\xff\xfe\x00\x00"), bytes.HasPrefix(data[1:], []byte{0, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), data[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromLegacy reads each byte that is not part of a UTF-8 character as Windows-1252, so that one
// stray byte does not garble the rest of a file.
func fromLegacy(data []byte) []byte {
	decoded := make([]byte, 0, len(data))
	for len(data) > 0 {
		character, size := utf8.DecodeRune(data)
		if character == utf8.RuneError && size == 1 {
			character = charmap.Windows1252.DecodeByte(data[0])
		}
		decoded, data = utf8.AppendRune(decoded, character), data[size:]
	}
	return decoded
}
