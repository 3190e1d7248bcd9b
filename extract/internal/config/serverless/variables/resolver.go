// Package variables resolves the Serverless Framework's ${source:address, fallback} variables.
//
// Resolution is lazy: a string is evaluated when it is asked for, once, and an address steps
// through unresolved blocks without touching their other keys. What cannot be known offline
// becomes a symbol.
package variables

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

const (
	maxDepth     = 500       // levels of blocks, includes and variables that lead to variables
	maxNodes     = 1_000_000 // values in the resolved configuration
	maxTextBytes = 64 << 20  // all the text that variables put together
)

// Scope is what variables are resolved against.
type Scope struct {
	File          string    // the configuration file; includes are relative to its folder
	Root          *doc.Node // its content
	Stage, Region string    // in effect
	// Options are the command line's, and Params the parameters that precede the file's own.
	Options, Params, Env map[string]string
	// Assumed replaces symbols by the values that they are taken to have.
	Assumed map[string]string
	// Include reads a file. A script evaluates the address itself, so Include returns the keys
	// that are left to follow. The error is fs.ErrNotExist if there is no such file.
	Include func(r *Resolver, file string, address []string) (content *doc.Node, rest []string, err error)
	// Plugin resolves a source that a plugin adds, or returns nil.
	Plugin func(source, address string, at doc.Pos) *doc.Node
	Report func(code, message string, at doc.Pos)
}

// Resolver resolves the variables of one configuration.
type Resolver struct {
	Scope
	syntax       syntax
	evaluated    map[*doc.Node]result
	active       map[*doc.Node]bool // strings being evaluated and blocks being copied
	reported     map[string]bool    // a missing file is worth one diagnostic, however often it is used
	indexes      map[*doc.Node]map[string]*doc.Node
	nodes, bytes int
	exhausted    bool
}

// A result is a value whose own variables are resolved, though not yet those of its children.
type result struct {
	node *doc.Node
	// absent means that the Framework would find nothing here and go on to a fallback.
	// The node then stands in for the value, in case there is none.
	absent bool
	// code and problem are the diagnostic to give if that stand-in is used.
	code, problem string
}

// New makes a resolver.
func New(scope Scope) *Resolver {
	return &Resolver{
		Scope:     scope,
		syntax:    syntaxOf(scope.Root.Get("provider", "variableSyntax").Text()),
		evaluated: map[*doc.Node]result{},
		active:    map[*doc.Node]bool{},
		indexes:   map[*doc.Node]map[string]*doc.Node{},
		reported:  map[string]bool{},
	}
}

// Get gives a resolved copy of a part of the configuration, or nil if it is not there.
func (r *Resolver) Get(keys ...string) *doc.Node {
	return r.Resolve(r.find(keys))
}

// Keys lists the keys of a map in the configuration without resolving its values.
func (r *Resolver) Keys(keys ...string) (names []string, isMap bool) {
	block := r.evaluate(r.find(keys)).node
	for _, entry := range block.Pairs() {
		names = append(names, entry.Key)
	}
	return names, block.Is(doc.Map)
}

// Variable resolves what would be written between a variable's delimiters.
func (r *Resolver) Variable(text string) *doc.Node {
	return r.Resolve(r.Root.Pos.Text(r.syntax.open + text + r.syntax.close))
}

func (r *Resolver) find(keys []string) *doc.Node {
	node := r.Root
	for _, key := range keys {
		node = r.child(r.evaluate(node).node, key)
	}
	return node
}

// Resolve gives a copy of a node in which no variable is left.
func (r *Resolver) Resolve(node *doc.Node) *doc.Node {
	if node == nil {
		return nil
	}
	value := r.evaluate(node).node
	resolved := &doc.Node{Kind: value.Kind, Scalar: value.Scalar, Pos: node.Pos}
	if value.Kind != doc.List && value.Kind != doc.Map {
		return resolved
	}
	if r.nodes += len(value.Items) + len(value.Entries); r.nodes > maxNodes {
		return r.exceeded(fmt.Sprintf("variables expand to more than %d values", maxNodes), node.Pos)
	}
	if !r.enter(value, node) {
		return node.Pos.Text(symbol.Unknown)
	}
	defer delete(r.active, value)
	for _, item := range value.Items {
		resolved.Items = append(resolved.Items, r.Resolve(item))
	}
	for _, entry := range value.Entries {
		resolved.Entries = append(resolved.Entries, doc.Entry{Key: entry.Key, Value: r.Resolve(entry.Value)})
	}
	return resolved
}

// enter marks a node as in progress, unless that would close a cycle or go too deep.
func (r *Resolver) enter(node, use *doc.Node) bool {
	switch {
	case r.active[node]:
		r.Report("variable-cycle", fmt.Sprintf("the value %s depends on itself", excerpt(use.Scalar)), use.Pos)
	case len(r.active) >= maxDepth:
		r.exceeded(fmt.Sprintf("variables and includes go more than %d levels deep", maxDepth), use.Pos)
	default:
		r.active[node] = true
		return true
	}
	return false
}

func (r *Resolver) exceeded(message string, at doc.Pos) *doc.Node {
	if !r.exhausted {
		r.Report("limit", message, at)
	}
	r.exhausted = true
	return at.Text(symbol.Unknown)
}

func (r *Resolver) evaluate(node *doc.Node) result {
	reference := r.child(node, "$ref").Text()
	if reference == "" && (!node.Is(doc.String) || !strings.Contains(node.Scalar, r.syntax.open)) {
		return result{node: node}
	}
	if known, ok := r.evaluated[node]; ok {
		return known
	}
	if !r.enter(node, node) {
		return result{node: node.Pos.Text(symbol.Unknown), absent: true}
	}
	defer delete(r.active, node)
	value := result{node: node}
	if reference != "" {
		value = r.jsonReference(node, reference)
	} else if parts, err := parse(node.Scalar, r.syntax); err != nil {
		r.Report("invalid-variable", fmt.Sprintf("%v in %s", err, excerpt(node.Scalar)), node.Pos)
	} else {
		value = r.expand(parts, node.Pos)
	}
	r.evaluated[node] = value
	return value
}

// expand gives the value of a lone variable as it is, and joins anything else into a string.
func (r *Resolver) expand(parts template, at doc.Pos) result {
	if len(parts) == 1 && parts[0].choices != nil {
		return r.choose(parts[0], at)
	}
	var text strings.Builder
	var pieces []*doc.Node
	for _, part := range parts {
		piece := part.text
		if part.choices != nil {
			value := r.choose(part, at).node
			if IsIntrinsic(value) {
				pieces = append(pieces, at.Text(text.String()), value)
				text.Reset()
				continue
			}
			if piece = value.Scalar; value.Is(doc.Map) || value.Is(doc.List) {
				r.Report("invalid-variable", excerpt(part.text)+" is a block, so it cannot be part of a string", at)
				piece = symbol.Unknown
			}
		}
		if r.bytes += len(piece); r.bytes > maxTextBytes {
			return result{node: r.exceeded(fmt.Sprintf("variables expand to more than %d MB of text", maxTextBytes>>20), at)}
		}
		text.WriteString(piece)
	}
	if pieces == nil {
		return result{node: at.Text(text.String())}
	}
	return result{node: at.Map().Set("Fn::Join", at.List(at.Text(""), at.List(append(pieces, at.Text(text.String()))...)))}
}

// choose takes the first choice that is present. Failing that it takes a stand-in, and prefers
// a default such as the stage's to a symbol.
func (r *Resolver) choose(variable part, at doc.Pos) result {
	var best result
	for _, choice := range variable.choices {
		value := r.read(choice, variable.text, at)
		if assumed, ok := r.Assumed[value.node.Scalar]; ok {
			value = result{node: at.Text(assumed), absent: value.absent}
		}
		if !value.absent {
			return value
		}
		if best.node == nil || (symbol.In(best.node.Scalar) && !symbol.In(value.node.Scalar)) {
			best = value
		}
	}
	if best.problem != "" && !r.reported[best.problem] {
		r.reported[best.problem] = true
		r.Report(best.code, best.problem, at)
	}
	return result{node: best.node, absent: true}
}

// follow steps from a node along keys. The result's node is nil if a key is not there.
func (r *Resolver) follow(node *doc.Node, keys []string) result {
	value := r.evaluate(node)
	for i, key := range keys {
		if kind, name, ok := symbol.Parse(value.node.Text()); ok {
			return result{node: value.node.Pos.Text(memberSymbol(kind, name, keys[i:])), absent: value.absent}
		}
		value = r.evaluate(r.child(value.node, key))
	}
	value.absent = value.absent || value.node.Is(doc.Null)
	return value
}

// memberSymbol names a part of a block that is itself unknown.
func memberSymbol(kind, name string, keys []string) string {
	if kind == "unknown" {
		return symbol.Unknown
	}
	if !strings.HasSuffix(name, "#") {
		name += "."
	}
	return symbol.Of(kind, name+strings.Join(keys, "."))
}

func (r *Resolver) child(node *doc.Node, key string) *doc.Node {
	const worthIndexing = 64
	if len(node.Pairs()) >= worthIndexing {
		if r.indexes[node] == nil {
			r.indexes[node] = map[string]*doc.Node{}
			for _, entry := range node.Entries {
				r.indexes[node][entry.Key] = entry.Value
			}
		}
		return r.indexes[node][key]
	}
	if !node.Is(doc.List) {
		return node.Get(key)
	}
	if index, err := strconv.Atoi(key); err == nil && index >= 0 && index < len(node.Items) {
		return node.Items[index]
	}
	return nil
}

// IsIntrinsic reports whether a node is a call of a CloudFormation function that gives a value.
// Fn::Transform and Fn::ForEach give keys of the map that they are in.
func IsIntrinsic(node *doc.Node) bool {
	if len(node.Pairs()) != 1 {
		return false
	}
	name := node.Entries[0].Key
	return name == "Ref" || strings.HasPrefix(name, "Fn::") && name != "Fn::Transform" && !strings.HasPrefix(name, "Fn::ForEach")
}

// excerpt shortens a text for a message.
func excerpt(text string) string { return fmt.Sprintf("%.120q", text) }

// Plain writes each symbol in a text as {name}, for people to read.
func Plain(text string) string {
	if !symbol.In(text) {
		return text
	}
	_, flat, _ := symbol.Parse(symbol.Of("plain", text))
	return flat
}
