package resolve

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Limits on reading one build script. What lies beyond them is unknown.
const (
	maxScriptSteps = 500000
	maxScriptDepth = 200
	maxScriptText  = 4096
	maxScriptFiles = 16
)

// buildScript works out the strings, lists and objects in a bundler's configuration. Such a file
// needs its plugins to run, so it is only read: every branch is taken, no filter drops anything, and
// nil stands for a value that is not known.
type buildScript struct {
	tree *source.Tree
	dir  string // where it starts
	file string // the one that is being read

	objects  []*doc.Node // all that it makes
	named    *doc.Node   // the first value of each variable
	commands []string    // what it gives to a shell

	functions map[*doc.Node]closure
	uncalled  []*doc.Node
	active    map[*syntax.Node]bool // the functions that are being read
	called    map[*syntax.Node]bool
	modules   map[string]*doc.Node
	result    *doc.Node // of the function that is being read
	steps     int
	depth     int
}

type closure struct {
	node  *syntax.Node
	scope *scope
}

type scope struct {
	values map[string]*doc.Node
	outer  *scope
}

func (s *scope) inner() *scope { return &scope{map[string]*doc.Node{}, s} }

// holder finds the scope that declares a name, or else the outermost.
func (s *scope) holder(name string) *scope {
	for ; s.outer != nil; s = s.outer {
		if _, ok := s.values[name]; ok {
			break
		}
	}
	return s
}

func str(text string) *doc.Node {
	if len(text) > maxScriptText {
		return nil
	}
	return doc.Pos{}.Text(text)
}

func readBuildScript(tree *source.Tree, dir, file, text string) (*buildScript, error) {
	b := &buildScript{
		tree: tree, dir: dir, named: doc.Pos{}.Map(), functions: map[*doc.Node]closure{},
		active: map[*syntax.Node]bool{}, called: map[*syntax.Node]bool{}, modules: map[string]*doc.Node{},
	}
	_, err := b.module(file, text)
	for i := 0; i < len(b.uncalled); i++ { // The bundler, or a library, calls these.
		if function := b.uncalled[i]; !b.called[b.functions[function].node] {
			b.apply(function)
		}
	}
	return b, err
}

// module reads a file and gives its exports.
func (b *buildScript) module(file, text string) (*doc.Node, error) {
	if !isCode(file) { // JSON, whose braces would be a block
		text = "module.exports = (" + text + "\n)"
	}
	tree, err := grammar.Parse(file, text)
	exports := doc.Pos{}.Map()
	module := doc.Pos{}.Map().Set("exports", exports)
	b.modules[file] = exports
	outer := b.file
	b.file = file
	b.block(tree.Root, &scope{values: map[string]*doc.Node{
		"module": module, "exports": exports,
		"__filename": str(recipe.Absolute(file)), "__dirname": str(recipe.Absolute(path.Dir(file))),
	}})
	b.file, b.modules[file] = outer, module.Get("exports")
	return b.modules[file], err
}

// require reads a file beside the script, which may hold its list of functions or shared options.
func (b *buildScript) require(specifier string) *doc.Node {
	if !isRelative(specifier) || b.tree == nil {
		return nil
	}
	name := path.Join(path.Dir(b.file), specifier)
	for _, file := range []string{name, name + ".js", stem(name) + ".ts", name + ".json"} {
		if exports, known := b.modules[file]; known {
			return exports
		}
		if (isCode(file) || path.Ext(file) == ".json") && b.tree.IsFile(file) && b.tree.Size(file) < maxScriptSize && len(b.modules) < maxScriptFiles {
			text, _ := b.tree.ReadText(file)
			exports, _ := b.module(file, text)
			return exports
		}
	}
	return nil
}

func (b *buildScript) block(n *syntax.Node, s *scope) {
	for statement := range n.Children {
		if statement.Is("function_declaration") {
			b.eval(statement, s)
		}
	}
	for statement := range n.Children {
		if !statement.Is("function_declaration") {
			b.eval(statement, s)
		}
	}
}

func (b *buildScript) spend(steps int) bool {
	b.steps += steps
	return b.steps <= maxScriptSteps
}

func (b *buildScript) eval(n *syntax.Node, s *scope) *doc.Node {
	if n = grammar.Unwrap(n); n == nil || !b.spend(1) || b.depth > maxScriptDepth {
		return nil
	}
	b.depth++
	defer func() { b.depth-- }()
	switch n.Kind {
	case "string":
		return str(unquote(n))
	case "number", "regex": // Both are kept as they are written.
		return &doc.Node{Kind: doc.Number, Scalar: n.Text}
	case "unary_expression":
		if n.Child().Is("number") {
			return &doc.Node{Kind: doc.Number, Scalar: n.Text}
		}
	case "template_string":
		return b.template(n, s)
	case "identifier", "shorthand_property_identifier":
		return s.holder(n.Text).values[n.Text]
	case "array", "arguments":
		return b.list(n, s)
	case "object":
		return b.object(n, s)
	case "member_expression", "subscript_expression":
		return b.member(n, s)
	case "call_expression", "new_expression":
		return b.call(n, s)
	case "await_expression":
		return b.eval(n.Child(), s)
	case "ternary_expression":
		return b.either(b.eval(n.Field("consequence"), s), b.eval(n.Field("alternative"), s))
	case "binary_expression":
		return b.binary(n, s)
	case "arrow_function", "function", "function_expression", "function_declaration", "method_definition":
		function := &doc.Node{}
		b.functions[function], b.uncalled = closure{n, s}, append(b.uncalled, function)
		if n.Is("function_declaration") {
			s.values[n.Field("name").Source()] = function
		}
		return function
	}
	b.statement(n, s)
	return nil
}

func (b *buildScript) statement(n *syntax.Node, s *scope) {
	switch n.Kind {
	case "variable_declarator":
		if value := b.eval(n.Field("value"), s); value != nil || !strings.HasPrefix(n.Field("name").Source(), "__") {
			b.bind(n.Field("name"), value, s)
		}
	case "assignment_expression":
		b.assign(n.Field("left"), b.eval(n.Field("right"), s), s)
	case "return_statement":
		value := b.eval(n.Child(), s)
		b.result = b.either(b.result, value)
	case "statement_block":
		b.block(n, s.inner())
	case "for_in_statement":
		items := b.eval(n.Field("right"), s)
		if n.Find("in") != nil {
			items = b.ofObject("keys", []*doc.Node{items})
		}
		for _, item := range elements(items) {
			inner := s.inner()
			b.bind(n.Field("left"), item, inner)
			b.eval(n.Field("body"), inner)
		}
	case "import_statement":
		b.imports(n, s)
	case "export_statement":
		exports := s.holder("exports").values["exports"]
		exports.Set("default", b.eval(n.Field("value"), s))
		b.eval(n.Field("declaration"), s)
		for declarator := range n.Field("declaration").Children {
			name := declarator.Field("name").Source()
			exports.Set(name, s.values[name])
		}
	default:
		for child := range n.Children {
			b.eval(child, s)
		}
	}
}

func (b *buildScript) imports(n *syntax.Node, s *scope) {
	exports := b.require(b.eval(n.Field("source"), s).Text())
	n.Find("import_clause").Walk(func(part *syntax.Node) bool {
		if part.Is("import_specifier") {
			s.values[cmp.Or(part.Field("alias"), part.Field("name")).Source()] = exports.Get(part.Field("name").Source())
		} else if part.Is("identifier") {
			s.values[part.Text] = cmp.Or(exports.Get("default"), exports)
		}
		return !part.Is("import_specifier")
	})
}

// elements lists a list's items. Anything else has one item that is not known.
func elements(list *doc.Node) []*doc.Node {
	if list.Is(doc.List) {
		return list.Items
	}
	return []*doc.Node{nil}
}

func at(items []*doc.Node, i int) *doc.Node {
	if i < 0 || i >= len(items) {
		return nil
	}
	return items[i]
}

// bind declares the names in a pattern.
func (b *buildScript) bind(pattern *syntax.Node, value *doc.Node, s *scope) {
	switch {
	case pattern.Is("identifier"), pattern.Is("shorthand_property_identifier_pattern"):
		if s.values[pattern.Text] = value; b.spend(len(b.named.Entries)/8) && b.named.Get(pattern.Text) == nil {
			b.named.Set(pattern.Text, value)
		}
	case pattern.Is("required_parameter"), pattern.Is("optional_parameter"):
		b.bind(pattern.Field("pattern"), cmp.Or(value, b.eval(pattern.Field("value"), s)), s)
	case pattern.Is("assignment_pattern"), pattern.Is("object_assignment_pattern"):
		b.bind(pattern.Field("left"), cmp.Or(value, b.eval(pattern.Field("right"), s)), s)
	case pattern.Is("array_pattern"), pattern.Is("formal_parameters"):
		for i, part := range slices.Collect(pattern.Children) {
			b.bind(part, at(elements(value), i), s)
		}
	case pattern.Is("object_pattern"):
		for part := range pattern.Children {
			key := cmp.Or(part.Field("key"), part.Field("left"), part)
			b.bind(cmp.Or(part.Field("value"), part), value.Get(unquote(key)), s)
		}
	}
}

func (b *buildScript) assign(target *syntax.Node, value *doc.Node, s *scope) {
	if target.Is("identifier") {
		holder := s.holder(target.Text)
		b.bind(target, cmp.Or(value, holder.values[target.Text]), holder)
		return
	}
	object := b.eval(target.Field("object"), s)
	if !object.Is(doc.Map) { // options that the bundler passed in
		object = b.newObject()
	}
	b.put(object, b.key(target, s), value)
}

func (b *buildScript) newObject() *doc.Node {
	b.objects = append(b.objects, doc.Pos{}.Map())
	return b.objects[len(b.objects)-1]
}

// put keeps a key whose value is not known, as null.
func (b *buildScript) put(object *doc.Node, key string, value *doc.Node) {
	if key != "" && b.spend(1+len(object.Entries)/64) {
		object.Set(key, cmp.Or(value, object.Get(key), &doc.Node{}))
	}
}

// merge copies the keys of objects into the first.
func (b *buildScript) merge(object *doc.Node, others ...*doc.Node) *doc.Node {
	for _, other := range others {
		for _, entry := range other.Pairs() {
			b.put(object, entry.Key, entry.Value)
		}
	}
	return object
}

// either is the value of two branches.
func (b *buildScript) either(first, second *doc.Node) *doc.Node {
	if first.Is(doc.Map) && second.Is(doc.Map) {
		return b.merge(doc.Pos{}.Map(), second, first)
	}
	return cmp.Or(first, second)
}

func (b *buildScript) binary(n *syntax.Node, s *scope) *doc.Node {
	left, right := b.eval(n.Field("left"), s), b.eval(n.Field("right"), s)
	switch operator := n.Field("operator").Source(); {
	case operator == "+" && left.Is(doc.String) && right.Is(doc.String):
		return str(left.Text() + right.Text())
	case operator == "||", operator == "??":
		return cmp.Or(left, right)
	case operator == "&&":
		return right
	}
	return nil
}

func (b *buildScript) template(n *syntax.Node, s *scope) *doc.Node {
	text, rest := "", unquote(n)
	for part := range n.Children {
		if part.Is("template_substitution") {
			value := b.eval(part.Child(), s)
			if !value.Is(doc.String) || len(text) > maxScriptText {
				return nil
			}
			before, after, _ := strings.Cut(rest, part.Text)
			text, rest = text+before+value.Text(), after
		}
	}
	return str(text + rest)
}

func (b *buildScript) list(n *syntax.Node, s *scope) *doc.Node {
	list := doc.Pos{}.List()
	for item := range n.Children {
		if !item.Is("spread_element") {
			list.Items = append(list.Items, b.eval(item, s))
		} else if items := elements(b.eval(item.Child(), s)); b.spend(len(items)) {
			list.Items = append(list.Items, items...)
		}
	}
	return list
}

func (b *buildScript) object(n *syntax.Node, s *scope) *doc.Node {
	object := b.newObject()
	for entry := range n.Children {
		switch key := entry.Field("key"); {
		case entry.Is("spread_element"):
			b.merge(object, b.eval(entry.Child(), s))
		case key.Is("computed_property_name"):
			b.put(object, b.eval(key.Child(), s).Text(), b.eval(entry.Field("value"), s))
		case key != nil:
			b.put(object, unquote(key), b.eval(entry.Field("value"), s))
		default:
			b.put(object, cmp.Or(entry.Field("name"), entry).Text, b.eval(entry, s))
		}
	}
	return object
}

func (b *buildScript) key(member *syntax.Node, s *scope) string {
	return cmp.Or(member.Field("property").Source(), b.eval(member.Field("index"), s).Text())
}

func (b *buildScript) member(n *syntax.Node, s *scope) *doc.Node {
	switch n.Text {
	case "import.meta.url", "import.meta.filename":
		return s.holder("__filename").values["__filename"]
	case "import.meta.dirname":
		return str(recipe.Absolute(path.Dir(b.file)))
	case "path.sep":
		return str("/")
	}
	object, key := b.eval(n.Field("object"), s), b.key(n, s)
	if i, err := strconv.Atoi(key); err == nil {
		return at(elements(object), i)
	}
	if object.Is(doc.String) && (key == "name" || key == "pathname") { // of a folder's entry, or of a URL
		return object
	}
	return object.Get(key)
}

// apply gives what a function of the script returns. A value that is no function stands for itself.
func (b *buildScript) apply(function *doc.Node, arguments ...*doc.Node) *doc.Node {
	c, ok := b.functions[function]
	if !ok {
		return function
	}
	if b.active[c.node] {
		return nil
	}
	outer, inner := b.result, c.scope.inner()
	b.result, b.active[c.node], b.called[c.node] = nil, true, true
	b.bind(c.node.Field("parameter"), at(arguments, 0), inner)
	b.bind(c.node.Field("parameters"), doc.Pos{}.List(arguments...), inner)
	result := b.eval(c.node.Field("body"), inner)
	result = cmp.Or(result, b.result)
	b.result, b.active[c.node] = outer, false
	return result
}

func unquote(n *syntax.Node) string {
	if (n.Is("string") || n.Is("template_string")) && len(n.Text) >= 2 {
		return n.Text[1 : len(n.Text)-1]
	}
	return n.Text
}
