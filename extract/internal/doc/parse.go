package doc

import (
	"errors"
	"fmt"
	"strings"
)

// Limits on one document.
const (
	// MaxDepth bounds the nesting of lists and maps.
	MaxDepth = 200
	// maxValues bounds the memory that parsing takes. Values are estimated from the punctuation.
	maxValues = 1_000_000
	// maxAliasNodes bounds the values that YAML aliases may add to a document.
	maxAliasNodes = 500_000
)

// Error says why a file is not YAML or JSON, and where.
type Error struct {
	Pos     Pos
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %s", e.Pos.File, e.Pos.Line, e.Message) }

// Files is what Read needs of a source tree.
type Files interface {
	ReadText(path string) (string, error)
	Report(code, message, file string, line int)
}

// Read parses a file. The error is an *Error, unless the file could not be read at all.
// A repeated key is reported: CloudFormation takes its last value, and so do we, but the
// Serverless Framework refuses the file.
func Read(files Files, file string) (*Node, error) {
	text, err := files.ReadText(file)
	if err != nil {
		return nil, err
	}
	root, repeated, err := parse(file, text)
	for _, entry := range repeated {
		message := fmt.Sprintf("the key %q is repeated; its last value is used", entry.Key)
		files.Report("duplicate-key", message, file, entry.Value.Pos.Line)
	}
	return root, err
}

// Parse reads YAML or JSON. An empty text is a Null node, and the error is an *Error.
func Parse(file, text string) (*Node, error) {
	root, _, err := parse(file, text)
	return root, err
}

// Embedded parses a string that holds a document, as if its lines followed the string's key.
// A map is returned as it is.
func (n *Node) Embedded() (*Node, error) {
	if !n.Is(String) {
		return n, nil
	}
	root, err := Parse(n.Pos.File, n.Scalar)
	oneLine := !strings.Contains(n.Scalar, "\n")
	place := func(pos *Pos) {
		if pos.Line += n.Pos.Line; oneLine {
			pos.Line = n.Pos.Line
		}
	}
	if problem, ok := errors.AsType[*Error](err); ok {
		place(&problem.Pos)
	}
	root.Walk(func(node *Node) { place(&node.Pos) })
	return root, err
}

// parse tries JSON and then YAML, as the AWS tools do, whatever the file is called.
func parse(file, text string) (root *Node, repeated []Entry, err error) {
	text = strings.TrimPrefix(text, "\ufeff")
	if len(text) > maxValues && estimateValues(text) > maxValues {
		return nil, nil, &Error{Pos{file, 1}, fmt.Sprintf("the file has more than %d values", maxValues)}
	}
	var jsonErr error
	if start := strings.TrimLeft(text, " \t\r\n"); start != "" && strings.ContainsAny(start[:1], "{[/") {
		if root, repeated, jsonErr = parseJSON(file, text); jsonErr == nil {
			return root, repeated, nil
		}
	}
	root, repeated, err = parseYAML(file, text)
	if err != nil && jsonErr != nil {
		err = jsonErr
	}
	return root, repeated, err
}

func estimateValues(text string) (count int) {
	for _, separator := range []string{"\n", ",", "[", "{", "- ", "? "} {
		count += strings.Count(text, separator)
	}
	return count
}

func tooDeep(pos Pos) error {
	return &Error{pos, fmt.Sprintf("lists and maps are nested more than %d deep", MaxDepth)}
}

// Builder fills a map in time proportional to its size, which repeated calls of Set do not.
type Builder struct {
	Map   *Node
	index map[string]int
}

// smallMap is the size up to which scanning the entries beats an index.
const smallMap = 16

// Put adds or replaces a key, and reports whether it was there already.
func (b *Builder) Put(key string, value *Node) (replaced bool) {
	if i := b.find(key); i >= 0 {
		b.Map.Entries[i].Value = value
		return true
	}
	if b.index != nil {
		b.index[key] = len(b.Map.Entries)
	}
	b.Map.Entries = append(b.Map.Entries, Entry{key, value})
	return false
}

func (b *Builder) find(key string) int {
	entries := b.Map.Entries
	if b.index == nil && len(entries) > smallMap {
		b.index = make(map[string]int, 2*len(entries))
		for i, entry := range entries {
			b.index[entry.Key] = i
		}
	}
	if b.index != nil {
		if i, ok := b.index[key]; ok {
			return i
		}
		return -1
	}
	for i, entry := range entries {
		if entry.Key == key {
			return i
		}
	}
	return -1
}
