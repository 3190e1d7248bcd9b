package wiring

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// end is the source or the target of an event: a resource, a reference or an entry point.
// There are several ends where a value has alternatives.
type end struct {
	id   string
	kind facts.Name
	pos  doc.Pos
	// The fact that declares a reference or an entry point. It is written once the end is used.
	relation string
	args     []any
}

func (w *wirer) write(e end) {
	if e.relation != "" {
		w.set.Add(e.relation, append(append([]any{e.id}, e.args...), w.Stack.ID)...)
		w.declare(e.id, e.pos)
	}
}

func (w *wirer) self() []end {
	if w.Hidden {
		return nil
	}
	return []end{{id: w.ID, kind: kindOfType(w.Type)}}
}

// end finds what a name, ARN or URL identifies. kind is what its place tells, or anyKind.
func (w *wirer) end(value *doc.Node, kind facts.Name) []end {
	var ends []end
	for _, alternative := range value.Each() {
		text := alternative.Text()
		switch resource := w.identified(text); {
		case text == "":
		case resource == nil:
			ends = append(ends, w.reference(text, kind, alternative.Pos))
		case resource.IsCustom(): // What it returns could be anything.
			ends = append(ends, w.reference(symbol.Unknown, kind, alternative.Pos))
		case !resource.Hidden:
			ends = append(ends, end{id: resource.ID, kind: kindOfType(resource.Type)})
		}
	}
	return ends
}

func (w *wirer) reference(text string, kind facts.Name, pos doc.Pos) end {
	if kind == anyKind {
		kind = kindOfARN(text)
	}
	if kind == bus && strings.HasSuffix(text, ":event-bus/default") {
		text = "default"
	}
	w.references++
	return end{w.ID + "/reference" + strconv.Itoa(w.references), kind, pos, "reference", []any{kind, text}}
}

func (w *wirer) bus(name *doc.Node, pos doc.Pos) []end {
	if name.Text() == "" {
		name = pos.Text("default")
	}
	return w.end(name, bus)
}

func (w *wirer) entryPoint(kind facts.Name, name string, pos doc.Pos) []end {
	name = strings.TrimSpace(name)
	return []end{{w.ID + "/" + name, entry, pos, "entry_point", []any{kind, name}}}
}

// external connects a source that has no kind of its own to what a value names.
func (w *wirer) external(label string, target *doc.Node, kind facts.Name) event {
	if target == nil {
		return event{wirer: w}
	}
	return w.connect(w.entryPoint("/external", label, target.Pos), w.end(target, kind), target.Pos)
}

// identified is the declared resource that a text is a reference to, alone or as a whole part of
// an ARN or a path.
func (a *application) identified(text string) *model.Resource {
	if resource := a.Referent(text); resource != nil {
		return resource
	}
	said := kindOfARN(text)
	for _, resource := range a.Mentioned(text) {
		before, after, _ := strings.Cut(text, symbol.Ref(resource.ID))
		isPart := (before == "" || strings.ContainsAny(before[len(before)-1:], ":/")) && (after == "" || strings.ContainsAny(after[:1], ":/"))
		if kind := kindOfType(resource.Type); isPart && kind != anyKind && (said == anyKind || said == kind) {
			return resource
		}
	}
	return nil
}

// readable writes a text for people: a resource by its name, and another symbol as {name}.
func (a *application) readable(text string) string {
	var written strings.Builder
	for piece, isSymbol := range symbol.Pieces(text) {
		if resource := a.Referent(piece); resource != nil {
			piece = resource.Name
		} else if isSymbol {
			_, name, _ := symbol.Parse(piece)
			piece = "{" + cmp.Or(name[strings.LastIndex(name, "#")+1:], "?") + "}"
		}
		written.WriteString(piece)
	}
	return written.String()
}

// kindOfType and kindOfARN only choose how an event is wired. Rules decide the kinds of nodes.
func kindOfType(resourceType string) facts.Name { return cmp.Or(typeKinds[resourceType], anyKind) }

func kindOfARN(text string) facts.Name {
	service, resource := parseARN(text)
	if service == "events" && !strings.HasPrefix(resource, "event-bus/") {
		return anyKind
	}
	return cmp.Or(arnKinds[service], anyKind)
}

// isOutside is true of a parameter, import or the like whose value no stack here gives.
func (a *application) isOutside(text string) bool {
	kind, _, isSymbol := symbol.Parse(text)
	return isSymbol && kind != "ref" && !a.provided[text]
}

// parseARN gives nothing for a text that is no ARN.
func parseARN(text string) (service, resource string) {
	const serviceField, resourceField = 2, 5
	fields := symbol.Split(text, ":")
	if len(fields) <= serviceField || fields[0] != "arn" {
		return "", ""
	}
	return fields[serviceField], strings.Join(fields[min(resourceField, len(fields)):], ":")
}
