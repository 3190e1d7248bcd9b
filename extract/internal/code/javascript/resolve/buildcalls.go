package resolve

import (
	"cmp"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// globCost is what matching a pattern against the tree counts for, in steps.
const globCost = 1000

// call covers a build script's own functions, and those of Node with which it lists files and makes paths.
func (b *buildScript) call(n *syntax.Node, s *scope) *doc.Node {
	callee := cmp.Or(n.Field("function"), n.Field("constructor"))
	name, owner := callee.Source(), callee.Field("object")
	var receiver, function *doc.Node
	if owner == nil {
		function = b.eval(callee, s)
	} else {
		name, receiver = b.key(callee, s), b.eval(owner, s)
		function = receiver.Get(name)
	}
	arguments := b.eval(n.Field("arguments"), s).Each()
	_, isOwn := b.functions[function]
	switch {
	case isOwn:
		return b.apply(function, arguments...)
	case owner.Source() == "Object":
		return b.ofObject(name, arguments)
	case receiver.Is(doc.String) && b.spend(len(receiver.Text())/8):
		return ofString(name, receiver.Text(), arguments)
	case receiver.Is(doc.List), slices.Contains([]string{"map", "forEach", "reduce"}, name):
		return b.ofList(name, cmp.Or(receiver, doc.Pos{}.List(nil)), arguments)
	case name == "merge", name == "mergeConfig":
		return b.merge(b.newObject(), arguments...)
	case name == "defineConfig", name == "fileURLToPath":
		return at(arguments, 0)
	case name == "cwd":
		return str(recipe.Absolute(b.dir))
	case !at(arguments, 0).Is(doc.String):
		return nil
	case name == "require":
		return b.require(arguments[0].Text())
	case name == "execSync", name == "exec":
		b.commands = append(b.commands, "cd '"+recipe.Absolute(recipe.Join(b.dir, at(arguments, 1).Get("cwd").Text()))+"'\n"+arguments[0].Text())
		return nil
	case name == "resolve" && owner.Source() == "require":
		return arguments[0]
	}
	return cmp.Or(b.listing(name, arguments), b.ofPath(name, arguments))
}

func strs(texts []string) *doc.Node {
	list := doc.Pos{}.List()
	for _, text := range texts {
		list.Items = append(list.Items, str(text))
	}
	return list
}

func (b *buildScript) listing(name string, arguments []*doc.Node) *doc.Node {
	var names []string
	switch {
	case b.tree == nil:
		return nil
	case name == "readdirSync", name == "readdir":
		names = b.tree.List(recipe.Join(b.dir, arguments[0].Text()))
	case slices.Contains([]string{"glob", "globSync", "sync", "globby", "globbySync", "fg"}, name) && b.spend(globCost):
		names = recipe.Glob(b.tree, recipe.Join(b.dir, at(arguments, 1).Get("cwd").Text()), arguments[0].Text())
	default:
		return nil
	}
	b.spend(len(names))
	return strs(names)
}

func (b *buildScript) ofPath(name string, arguments []*doc.Node) *doc.Node {
	parts := texts(doc.Pos{}.List(arguments...))
	if len(parts) < len(arguments) || len(parts) > maxScriptDepth {
		return nil
	}
	resolve := func(parts ...string) string {
		resolved := recipe.Absolute(b.dir)
		for _, part := range parts {
			if resolved = path.Join(resolved, part); recipe.InTree(part) {
				resolved = part
			}
		}
		return resolved
	}
	switch first, base := parts[0], path.Base(parts[0]); {
	case name == "join", name == "normalize":
		return str(path.Join(parts...))
	case name == "resolve":
		return str(resolve(parts...))
	case name == "URL" && len(parts) == 2:
		return str(resolve(path.Dir(parts[1]), first))
	case name == "relative" && len(parts) == 2:
		relative, _ := filepath.Rel(resolve(first), resolve(parts[1]))
		return str(filepath.ToSlash(relative))
	case name == "dirname":
		return str(path.Dir(first))
	case name == "basename":
		return str(strings.TrimSuffix(base, at(arguments, 1).Text()))
	case name == "extname":
		return str(path.Ext(first))
	case name == "parse":
		return doc.Pos{}.Map().Set("dir", str(path.Dir(first))).Set("base", str(base)).Set("name", str(strings.TrimSuffix(base, path.Ext(base))))
	}
	return nil
}

func (b *buildScript) ofObject(name string, arguments []*doc.Node) *doc.Node {
	switch object := at(arguments, 0); {
	case name == "assign" && object.Is(doc.Map):
		return b.merge(object, arguments[1:]...)
	case name == "assign":
		return b.merge(b.newObject(), arguments...)
	case name == "freeze":
		return object
	case name == "fromEntries":
		made := b.newObject()
		for _, pair := range elements(object) {
			b.put(made, at(elements(pair), 0).Text(), at(elements(pair), 1))
		}
		return made
	case object.Is(doc.Map) && b.spend(len(object.Entries)):
		list := doc.Pos{}.List()
		for _, entry := range object.Entries {
			forms := map[string]*doc.Node{"keys": str(entry.Key), "values": entry.Value, "entries": doc.Pos{}.List(str(entry.Key), entry.Value)}
			list.Items = append(list.Items, forms[name])
		}
		return list
	}
	return nil
}

func (b *buildScript) ofList(name string, list *doc.Node, arguments []*doc.Node) *doc.Node {
	items := elements(list)
	if !b.spend(len(items)) {
		return nil
	}
	switch name {
	case "filter", "sort":
		return list
	case "push":
		list.Items = append(list.Items, arguments...)
	case "concat":
		return b.flat(append([]*doc.Node{list}, arguments...))
	case "flat":
		return b.flat(items)
	case "pop":
		return at(items, len(items)-1)
	case "shift":
		return at(items, 0)
	case "at":
		return at(items, index(at(arguments, 0), len(items), -1))
	case "slice":
		end := index(at(arguments, 1), len(items), len(items))
		return doc.Pos{}.List(slices.Clone(items[min(index(at(arguments, 0), len(items), 0), end):end])...)
	case "join":
		if parts := texts(list); len(parts) == len(items) && len(parts) < maxScriptDepth {
			return str(strings.Join(parts, cmp.Or(at(arguments, 0), str(",")).Text()))
		}
	case "reduce":
		sum := at(arguments, 1)
		for _, item := range items {
			sum = b.apply(at(arguments, 0), sum, item)
		}
		return sum
	case "map", "flatMap", "forEach":
		var results []*doc.Node
		for _, item := range items {
			results = append(results, b.apply(at(arguments, 0), item))
		}
		if name == "flatMap" {
			return b.flat(results)
		}
		return doc.Pos{}.List(results...)
	}
	return nil
}

func (b *buildScript) flat(items []*doc.Node) *doc.Node {
	list := doc.Pos{}.List()
	for _, item := range items {
		if b.spend(len(item.Each())) {
			list.Items = append(list.Items, item.Each()...)
		}
	}
	return list
}

// index reads a position that may count from the end.
func index(number *doc.Node, length, otherwise int) int {
	i, err := strconv.Atoi(number.Text())
	if err != nil {
		return otherwise
	}
	if i < 0 {
		i += length
	}
	return max(0, min(i, length))
}

func ofString(name, text string, arguments []*doc.Node) *doc.Node {
	switch first, second := at(arguments, 0), at(arguments, 1); {
	case name == "toString", name == "trim":
		return str(strings.TrimSpace(text))
	case name == "toLowerCase":
		return str(strings.ToLower(text))
	case name == "split" && first.Is(doc.String) && first.Text() != "":
		return strs(strings.Split(text, first.Text()))
	case name == "slice" && first.Is(doc.Number) && (len(arguments) == 1 || second.Is(doc.Number)):
		end := index(second, len(text), len(text))
		return str(text[min(index(first, len(text), 0), end):end])
	case !strings.HasPrefix(name, "replace") || !second.Is(doc.String) || len(text)*len(second.Text()) > 16*maxScriptText:
	case first.Is(doc.String) && name == "replace":
		return str(strings.Replace(text, first.Text(), second.Text(), 1))
	case first.Is(doc.String):
		return str(strings.ReplaceAll(text, first.Text(), second.Text()))
	case strings.Count(first.Text(), "/") > 1:
		return replaceMatches(text, first.Text(), second.Text())
	}
	return nil
}

func replaceMatches(text, literal, replacement string) *doc.Node {
	end := strings.LastIndex(literal, "/")
	pattern, err := regexp.Compile(literal[1:end])
	if err != nil {
		return nil
	}
	if strings.Contains(literal[end:], "g") {
		return str(pattern.ReplaceAllString(text, replacement))
	}
	match := pattern.FindStringSubmatchIndex(text)
	if match == nil {
		return str(text)
	}
	return str(text[:match[0]] + string(pattern.ExpandString(nil, replacement, text, match)) + text[match[1]:])
}
