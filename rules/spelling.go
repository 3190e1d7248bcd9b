package rules

import (
	"maps"
	"slices"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// A misspelt constant is no error in Datalog: it just never matches. This file finds them.

func mayBeNodeID(p *program.Program) func(program.Mention) bool {
	return func(m program.Mention) bool {
		relation := &p.Relations[m.Relation]
		return m.Constant.Type == ast.StringType && relation.Public && !relation.Extracted
	}
}

// checkNodeIDs refuses a string that is no node's id where the other rows have ids. A rule file may
// serve several applications, so with nearOnly it must also look like a slip.
func checkNodeIDs(e *evaluation, mentions []program.Mention, nearOnly bool) error {
	node, ok := e.Program.Lookup("node")
	if !ok || e.Table(node) == nil {
		return nil
	}
	nodes := e.Table(node)
	for _, m := range mentions {
		if !mayBeNodeID(e.Program)(m) || e.Table(m.Relation) == nil {
			continue
		}
		ids := nodes.Index([]int{0})
		isID := func(v value.Value) bool { return ids.First([]value.Value{v}) >= 0 }
		if isID(e.Values.OfConstant(m.Constant)) || !anyCell(e.Table(m.Relation), m.Column, isID) {
			continue
		}
		at := m.Atom.Argument(m.Column)
		if nearest, ok := nearestNode(e, nodes, m.Constant.Symbol); ok {
			return at.Errorf("there is no node %q; did you mean %q?", m.Constant.Symbol, nearest)
		}
		if !nearOnly && !m.InHead {
			return at.Errorf("there is no node %q; the query node(Id, Kind, Name) lists them", m.Constant.Symbol)
		}
	}
	return nil
}

func anyCell(t *store.Table, column int, test func(value.Value) bool) bool {
	for row := range t.Len() {
		if test(t.Cell(row, column)) {
			return true
		}
	}
	return false
}

// nearestNode goes by the part after the kind, so that it also mends a wrong or missing kind.
func nearestNode(e *evaluation, nodes *store.Table, wrong string) (string, bool) {
	kind, name, hasKind := strings.Cut(wrong, ":")
	if !hasKind {
		name = wrong
	}
	byName := map[string]string{}
	for _, id := range slices.Sorted(maps.Keys(texts(e, nodes, 0, value.String))) {
		idKind, idName, _ := strings.Cut(id, ":")
		for _, name := range []string{idName, idName[strings.LastIndex(idName, "/")+1:]} {
			if byName[name] == "" || idKind == kind {
				byName[name] = id
			}
		}
	}
	nearest, ok := program.Nearest(name, maps.Keys(byName))
	return byName[nearest], ok
}

func texts(e *evaluation, t *store.Table, column int, kind value.Kind) map[string]bool {
	found := map[string]bool{}
	for row := range t.Len() {
		if text, ok := e.Values.Text(t.Cell(row, column), kind); ok {
			found[text] = true
		}
	}
	return found
}

// hints explains an empty answer.
func hints(e *evaluation) (hints []string) {
	for _, m := range e.Program.Mentions {
		t, v := e.Table(m.Relation), e.Values.OfConstant(m.Constant)
		if t == nil || m.InHead || m.Constant.Symbol == "" || anyCell(t, m.Column, func(cell value.Value) bool { return cell == v }) {
			continue
		}
		kind := e.Values.Kind(v)
		if nearest, ok := program.Nearest(m.Constant.Symbol, maps.Keys(texts(e, t, m.Column, kind))); ok {
			hints = append(hints, m.Atom.Argument(m.Column).Errorf("no %s fact has %s here; did you mean %s?",
				e.Program.Relations[m.Relation].Name, Format(e.Values.Scalar(v)), Format(e.Values.Scalar(e.Values.OfText(kind, nearest)))).Error())
		}
	}
	for _, relation := range e.Program.Relations {
		for _, rule := range relation.Rules {
			if rule.User && e.undefined(rule) {
				hints = append(hints, rule.Clause.At.Errorf("a built-in function or comparison here was given values that it does not apply to").Error())
			}
		}
	}
	slices.Sort(hints)
	return hints
}
