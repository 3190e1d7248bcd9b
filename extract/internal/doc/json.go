package doc

import (
	"encoding/json"
	"errors"
	"strconv"
	"strings"
)

// jsonReader walks a text that encoding/json has found valid, keeping order and lines.
type jsonReader struct {
	text     string
	offset   int
	pos      Pos
	repeated []Entry
}

func parseJSON(file, text string) (*Node, []Entry, error) {
	var syntax *json.SyntaxError
	if err := json.Unmarshal([]byte(text), new(json.RawMessage)); errors.As(err, &syntax) {
		line := 1 + strings.Count(text[:max(syntax.Offset-1, 0)], "\n")
		cause := syntax.Error()
		if strings.HasPrefix(cause, "invalid character '/'") {
			cause = "comments are not allowed"
		}
		return nil, nil, &Error{Pos{file, line}, "not valid JSON: " + cause}
	}
	reader := jsonReader{text: text, pos: Pos{file, 1}}
	root, err := reader.value(0)
	return root, reader.repeated, err
}

// peek skips spaces and separators.
func (r *jsonReader) peek() byte {
	for ; ; r.offset++ {
		switch c := r.text[r.offset]; c {
		case '\n':
			r.pos.Line++
		case ' ', '\t', '\r', ',', ':':
		default:
			return c
		}
	}
}

func (r *jsonReader) value(depth int) (*Node, error) {
	if depth > MaxDepth {
		return nil, tooDeep(r.pos)
	}
	switch r.peek() {
	case '{':
		return r.object(depth)
	case '[':
		return r.array(depth)
	case '"':
		return r.pos.Text(r.quoted()), nil
	}
	rest := r.text[r.offset:]
	word := rest[:strings.IndexAny(rest, ",]} \t\r\n")]
	r.offset += len(word)
	switch word {
	case "null":
		return &Node{Pos: r.pos}, nil
	case "true", "false":
		return &Node{Kind: Bool, Scalar: word, Pos: r.pos}, nil
	}
	return &Node{Kind: Number, Scalar: word, Pos: r.pos}, nil
}

func (r *jsonReader) object(depth int) (*Node, error) {
	object := Builder{Map: r.pos.Map()}
	for r.offset++; r.peek() != '}'; {
		pos, key := r.pos, r.quoted()
		value, err := r.value(depth + 1)
		if err != nil {
			return nil, err
		}
		value.Pos = pos
		if object.Put(key, value) {
			r.repeated = append(r.repeated, Entry{key, value})
		}
	}
	r.offset++
	return object.Map, nil
}

func (r *jsonReader) array(depth int) (*Node, error) {
	list := r.pos.List()
	for r.offset++; r.peek() != ']'; {
		item, err := r.value(depth + 1)
		if err != nil {
			return nil, err
		}
		list.Items = append(list.Items, item)
	}
	r.offset++
	return list, nil
}

func (r *jsonReader) quoted() string {
	start, escaped := r.offset, false
	for r.offset++; r.text[r.offset] != '"'; r.offset++ {
		if r.text[r.offset] == '\\' {
			escaped = true
			r.offset++
		}
	}
	r.offset++
	literal := r.text[start:r.offset]
	var decoded string
	if escaped && json.Unmarshal([]byte(literal), &decoded) == nil {
		return decoded
	}
	return literal[1 : len(literal)-1]
}

// JSON writes the node as compact JSON.
func (n *Node) JSON() string { return string(n.appendJSON(nil)) }

func (n *Node) appendJSON(out []byte) []byte {
	switch {
	case n == nil || n.Kind == Null:
		return append(out, "null"...)
	case n.Kind == List:
		out = append(out, '[')
		for i, item := range n.Items {
			if i > 0 {
				out = append(out, ',')
			}
			out = item.appendJSON(out)
		}
		return append(out, ']')
	case n.Kind == Map:
		out = append(out, '{')
		for i, entry := range n.Entries {
			if i > 0 {
				out = append(out, ',')
			}
			out = entry.Value.appendJSON(append(appendQuoted(out, entry.Key), ':'))
		}
		return append(out, '}')
	case n.Kind != String && json.Valid([]byte(n.Scalar)):
		return append(out, n.Scalar...)
	}
	return appendQuoted(out, n.Scalar)
}

func appendQuoted(out []byte, text string) []byte {
	out = append(out, '"')
	for _, c := range []byte(text) {
		switch {
		case c == '"' || c == '\\':
			out = append(out, '\\', c)
		case c < ' ':
			out = append(append(out, `\u00`...), strconv.FormatInt(0x100+int64(c), 16)[1:]...)
		default:
			out = append(out, c)
		}
	}
	return append(out, '"')
}
