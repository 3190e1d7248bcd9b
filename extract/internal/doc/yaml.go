package doc

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// yamlReader converts the library's nodes. Aliases are copied, so no Node has two parents.
type yamlReader struct {
	file       string
	expanding  map[*yaml.Node]bool // the anchors whose aliases are being copied
	aliasNodes int
	repeated   []Entry
}

// longSlash stands in for the escape \/, which YAML 1.2 and CloudFormation have but the library lacks.
const longSlash = `\U0000002F`

// restoreSlashes undoes that where a backslash is no escape.
func restoreSlashes(node *yaml.Node) {
	if node.Style&yaml.DoubleQuotedStyle == 0 {
		node.Value = strings.ReplaceAll(node.Value, longSlash, `\/`)
	}
	for _, child := range node.Content {
		restoreSlashes(child)
	}
}

func parseYAML(file, text string) (*Node, []Entry, error) {
	var document yaml.Node
	spelled := strings.NewReplacer(`\\`, `\\`, `\/`, longSlash).Replace(text)
	if err := yaml.Unmarshal([]byte(spelled), &document); err != nil {
		return nil, nil, explainYAML(file, spelled, err)
	}
	if len(spelled) != len(text) {
		restoreSlashes(&document)
	}
	if len(document.Content) == 0 {
		return &Node{Pos: Pos{file, 1}}, nil, nil
	}
	reader := yamlReader{file: file, expanding: map[*yaml.Node]bool{}}
	root, err := reader.value(document.Content[0], 0)
	return root, reader.repeated, err
}

// explainYAML takes the line out of the library's message and rewords the commonest causes.
func explainYAML(file, text string, err error) error {
	message, line := strings.TrimPrefix(err.Error(), "yaml: "), 1
	if rest, ok := strings.CutPrefix(message, "line "); ok {
		number, cause, _ := strings.Cut(rest, ": ")
		line, _ = strconv.Atoi(number)
		message = cause
	} else if _, rest, ok := strings.Cut(message, "unknown anchor '"); ok {
		anchor, _, _ := strings.Cut(rest, "'")
		line += strings.Count(text[:max(strings.Index(text, "*"+anchor), 0)], "\n")
	}
	lines := strings.Split(text, "\n")
	line = min(max(line, 1), len(lines))
	content := strings.TrimLeft(lines[line-1], " ")
	pasted := slices.IndexFunc(lines[:line], func(text string) bool {
		return strings.Contains(text, ":\u00a0") || strings.HasPrefix(strings.TrimLeft(text, " "), "\u00a0")
	})
	switch {
	case strings.HasPrefix(content, "\t"):
		message = "a tab is used for indentation, where only spaces are allowed"
	case strings.HasPrefix(content, "```"):
		message = "this line is a Markdown code fence"
	case pasted >= 0:
		line, message = pasted+1, "a no-break space stands where a plain space belongs"
	case strings.Contains(message, "did not find expected key"), strings.Contains(message, "expected '-' indicator"):
		// The library gives the line where the block starts, so look for the first that breaks it.
		line = 1 + sort.Search(len(lines)-1, func(last int) bool {
			problem := yaml.Unmarshal([]byte(strings.Join(lines[:last+1], "\n")), new(yaml.Node))
			return problem != nil && problem.Error() == err.Error()
		})
		message = "this line is indented wrongly, or has text after its value"
	case strings.Contains(message, "mapping values are not allowed"):
		message = "a key is indented wrongly, or a value that holds \": \" lacks quotes"
	}
	return &Error{Pos{file, line}, "not valid YAML: " + message}
}

func (r *yamlReader) value(from *yaml.Node, depth int) (*Node, error) {
	pos := Pos{r.file, from.Line}
	if depth > MaxDepth {
		return nil, tooDeep(pos)
	}
	if len(r.expanding) > 0 {
		if r.aliasNodes++; r.aliasNodes > maxAliasNodes {
			return nil, &Error{pos, fmt.Sprintf("aliases expand to more than %d values", maxAliasNodes)}
		}
	}
	var node *Node
	var err error
	switch from.Kind {
	case yaml.AliasNode:
		return r.alias(from, depth)
	case yaml.MappingNode:
		node, err = r.mapping(from, depth)
	case yaml.SequenceNode:
		node, err = r.sequence(from, depth)
	default:
		node = scalar(from, pos)
	}
	if err != nil {
		return nil, err
	}
	return longForm(from.Tag, node), nil
}

func (r *yamlReader) alias(from *yaml.Node, depth int) (*Node, error) {
	if r.expanding[from.Alias] {
		return nil, &Error{Pos{r.file, from.Line}, fmt.Sprintf("the alias *%s is inside its own anchor", from.Value)}
	}
	r.expanding[from.Alias] = true
	defer delete(r.expanding, from.Alias)
	return r.value(from.Alias, depth)
}

func (r *yamlReader) sequence(from *yaml.Node, depth int) (*Node, error) {
	list := Pos{r.file, from.Line}.List()
	for _, child := range from.Content {
		item, err := r.value(child, depth+1)
		if err != nil {
			return nil, err
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}

func (r *yamlReader) mapping(from *yaml.Node, depth int) (*Node, error) {
	mapping := Builder{Map: Pos{r.file, from.Line}.Map()}
	var merged []*Node
	for i := 0; i+1 < len(from.Content); i += 2 {
		key := from.Content[i]
		if key.Tag == "!!merge" && from.Content[i+1].Alias == from { // The Serverless Framework lets a map merge itself.
			continue
		}
		value, err := r.value(from.Content[i+1], depth+1)
		if err != nil {
			return nil, err
		}
		value.Pos.Line = key.Line
		if key.Kind == yaml.AliasNode {
			key = key.Alias
		}
		if key.Tag == "!!merge" {
			merged = append(merged, value.Each()...)
		} else if mapping.Put(key.Value, value) && len(r.expanding) == 0 {
			r.repeated = append(r.repeated, Entry{key.Value, value})
		}
	}
	for _, defaults := range merged {
		for _, entry := range defaults.Pairs() {
			if mapping.find(entry.Key) < 0 {
				mapping.Put(entry.Key, entry.Value)
			}
		}
	}
	return mapping.Map, nil
}

// scalar keeps a number's spelling, since account ids may begin with a zero.
func scalar(from *yaml.Node, pos Pos) *Node {
	switch from.Tag {
	case "!!null":
		return &Node{Pos: pos}
	case "!!bool":
		return &Node{Kind: Bool, Scalar: strings.ToLower(from.Value), Pos: pos}
	case "!!int", "!!float":
		return &Node{Kind: Number, Scalar: from.Value, Pos: pos}
	}
	return pos.Text(from.Value)
}

// longForm turns CloudFormation's short tags into the maps that they stand for.
func longForm(tag string, node *Node) *Node {
	name, ok := strings.CutPrefix(tag, "!")
	if !ok || name == "" || name[0] == '!' {
		return node
	}
	if resource, attribute, ok := strings.Cut(node.Scalar, "."); ok && name == "GetAtt" && !strings.Contains(resource, "${") {
		node = node.Pos.List(node.Pos.Text(resource), node.Pos.Text(attribute))
	}
	if name != "Ref" && name != "Condition" {
		name = "Fn::" + name
	}
	return node.Pos.Map().Set(name, node)
}
