package engine

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// Random programs are typed, so that no built-in fails, and bounded, so that they end.
const (
	numberType = iota
	textType
	compoundType
)

var literals = [...][]string{
	numberType:   {"0", "1", "2", "3"},
	textType:     {`"a"`, `"ab"`, `"/a"`, "/a "},
	compoundType: {"[]", "[1, 2]", "fn:pair(0, 1)", "{/x: 1, /y: 2}"},
}

type randomRelation struct {
	name  string
	types []int
	layer int // Negation and aggregation read only lower layers.
}

type randomProgram struct {
	relations         []randomRelation
	ordered, shuffled string
}

func (r randomRelation) open() string {
	return "(" + strings.Join([]string{"A", "B", "C"}[:len(r.types)], ", ") + ")"
}

func (p randomProgram) withSummaries() string {
	source := "analysed(0). analysed(1). analysed(2).\n" + p.shuffled
	for _, r := range p.relations {
		source += fmt.Sprintf("Decl all_%s%s descr [summary()]. all_%[1]s%[2]s :- %[1]s%[2]s.\n", r.name, r.open())
	}
	return source
}

func drawProgram(t *rapid.T, perActor bool) (p randomProgram) {
	columnTypes := rapid.SliceOfN(rapid.SampledFrom([]int{numberType, numberType, numberType, textType, compoundType}), 1, 3)
	for i := range 6 {
		p.relations = append(p.relations, randomRelation{fmt.Sprint("r", i), columnTypes.Draw(t, "types"), i / 2})
	}
	for _, relation := range p.relations {
		for range rapid.IntRange(1, 3).Draw(t, "facts") * (3 - relation.layer) {
			fact := (&randomRule{T: t}).atom(relation, false) + ".\n"
			p.ordered, p.shuffled = p.ordered+fact, p.shuffled+fact
		}
		for range rapid.IntRange(0, 3).Draw(t, "rules") {
			rule := &randomRule{T: t}
			if perActor && rule.chance(3) {
				rule.add("subject(%s)", rule.fresh(numberType))
			}
			head, transform := rule.draw(relation, p.relations)
			if transform != "" {
				// Mangle aggregates after a stratum's fixpoint, so that the stratum's recursive rules never
				// see the result. In a relation of its own, the result comes first.
				own := fmt.Sprint("total", len(p.ordered))
				head = own + strings.TrimPrefix(head, relation.name)
				copyRule := relation.name + relation.open() + " :- " + own + relation.open() + ".\n"
				p.ordered, p.shuffled = p.ordered+copyRule, p.shuffled+copyRule
			}
			write := func(premises []string) string {
				return head + " :- " + strings.Join(premises, ", ") + transform + " .\n"
			}
			p.ordered += write(rule.premises)
			p.shuffled += write(rapid.Permutation(rule.premises).Draw(t, "order"))
		}
	}
	return p
}

type randomRule struct {
	*rapid.T
	premises  []string
	variables [3][]string
}

func (r *randomRule) chance(oneIn int) bool {
	return rapid.IntRange(1, oneIn).Draw(r.T, "chance") == oneIn
}

func (r *randomRule) add(format string, args ...any) {
	r.premises = append(r.premises, fmt.Sprintf(format, args...))
}

func (r *randomRule) fresh(typ int) string {
	r.variables[typ] = append(r.variables[typ], fmt.Sprint("V", len(slices.Concat(r.variables[:]...))))
	return r.variables[typ][len(r.variables[typ])-1]
}

// known returns a variable that has a value, or else a constant.
func (r *randomRule) known(typ int) string {
	if len(r.variables[typ]) == 0 || r.chance(8) {
		return rapid.SampledFrom(literals[typ]).Draw(r.T, "literal")
	}
	return rapid.SampledFrom(r.variables[typ]).Draw(r.T, "variable")
}

func (r *randomRule) atom(relation randomRelation, binds bool) string {
	var args []string
	for _, typ := range relation.types {
		switch {
		case binds && r.chance(6):
			args = append(args, "_")
		case binds && (len(r.variables[typ]) == 0 || r.chance(2)):
			args = append(args, r.fresh(typ))
		default:
			args = append(args, r.known(typ))
		}
	}
	return relation.name + "(" + strings.Join(args, ", ") + ")"
}

func (r *randomRule) draw(head randomRelation, relations []randomRelation) (atom, transform string) {
	lower, readable := relations[:2*head.layer], relations[:2*head.layer+2]
	aggregates := len(lower) > 0 && head.types[0] == numberType && r.chance(4)
	if aggregates {
		readable = lower
	}
	for range rapid.IntRange(1, 3).Draw(r.T, "atoms") {
		r.add("%s", r.atom(rapid.SampledFrom(readable).Draw(r.T, "relation"), true))
	}
	for range rapid.IntRange(0, 2).Draw(r.T, "calls") {
		r.call()
	}
	if r.chance(2) { // To join on what the calls gave.
		r.add("%s", r.atom(rapid.SampledFrom(readable).Draw(r.T, "relation"), true))
	}
	if len(lower) > 0 && r.chance(3) {
		r.add("!%s", r.atom(rapid.SampledFrom(lower).Draw(r.T, "negated"), false))
	}
	if !aggregates || len(r.variables[numberType]) == 0 {
		return r.atom(head, false), ""
	}
	args, keys := []string{"Total"}, []string(nil)
	for _, typ := range head.types[1:] {
		arg := r.known(typ)
		if arg[0] != 'V' {
			arg = map[int]string{numberType: "0", textType: `"a"`, compoundType: "Whole"}[typ]
		} else if !slices.Contains(keys, arg) {
			keys = append(keys, arg)
		}
		args = append(args, arg)
	}
	reducer := rapid.SampledFrom([]string{"fn:count()", "fn:sum(V)", "fn:max(V)", "fn:min(V)"}).Draw(r.T, "reducer")
	return head.name + "(" + strings.Join(args, ", ") + ")", fmt.Sprintf(" |> do fn:group_by(%s), let Total = %s, let Whole = fn:list(Total)",
		strings.Join(keys, ", "), strings.ReplaceAll(reducer, "V", r.variables[numberType][0]))
}

func (r *randomRule) call() {
	a, b, text, compound := r.known(numberType), r.known(numberType), r.known(textType), r.known(compoundType)
	choose := func(forms ...string) string { return rapid.SampledFrom(forms).Draw(r.T, "form") }
	switch rapid.IntRange(0, 7).Draw(r.T, "call") {
	case 0:
		r.add(choose("%s < %s", "%s <= %s", "%s > %s", "%s >= %s", "%s != %s", "%s = %s", "!:lt(%s, %s)", ":within_distance(%s, %s, 2)"), a, b)
	case 1:
		r.add(choose("%s = fn:mod(fn:plus(%s, %s), 4)", "%s = fn:mod(fn:minus(%s, %s), 3)", "fn:list:len([%[2]s, %[3]s]) = %[1]s"), r.fresh(numberType), a, b)
	case 2:
		r.add(choose("%s = fn:pair(%s, %s)", "%s = {/y: %s, /x: %s}", "%s = [%s, %s]", "%s = fn:list:cons(%s, [%s])",
			"%s = fn:list:append([%s], %s)", "%s = [%s : %s]"), r.fresh(compoundType), a, b)
	case 3:
		r.add(choose("%s = fn:pair(%s, %s)", "%s != [%s, %s]", "%s = {/x: %s, /y: %s}", "%s = fn:list:cons(%s, [%s])"), compound, a, b)
	case 4:
		r.add(choose(":match_field(%s, /x , %s)", ":match_entry(%s, 1, %s)", ":list:member(%[2]s, %[1]s)"), compound, r.fresh(numberType))
	case 5:
		if r.chance(2) {
			r.add(":match_pair(%s, %s, %s)", compound, r.fresh(numberType), r.fresh(numberType))
		} else {
			r.add(":match_cons(%s, %s, %s)", compound, r.fresh(numberType), r.fresh(compoundType))
		}
	case 6:
		text = strings.Replace(text, "/a ", `"b"`, 1) // We refuse a name that is written there.
		r.add(choose(`:string:starts_with(%s, "a")`, `!:string:ends_with(%s, "b")`, `:string:contains(%s, "/")`, `:string:matches(%s, "^a.")`), text)
	default:
		r.add(choose(`%s = fn:string:concat("a", %s, %s)`, `%s = fn:list:contains([%s, 1], %s)`,
			`%s = fn:string:replace(fn:string:concat(%s, %s), "1", "a", 1)`), r.fresh(textType), a, b)
	}
}
