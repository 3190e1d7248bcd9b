package rules

import (
	"errors"
	"maps"
	"slices"
	"strings"
)

// Relation describes a relation that queries and users' rules can read.
type Relation struct {
	Name      string     `json:"name"`
	Arguments []Argument `json:"arguments"`
	Doc       string     `json:"doc"`
	Example   string     `json:"example"`
	// Extracted is whether fact sets hold it.
	Extracted bool `json:"extracted"`
	// Extensible is whether users' rules may add to it.
	Extensible bool `json:"extensible"`
	// BuiltIn is whether it is ours, and not a user's.
	BuiltIn bool `json:"built_in"`
	// File is where it is declared or, failing that, first defined.
	File string `json:"-"`
}

// Argument is a column of a relation. Its Type is "string", "name", "number", or "" for any.
type Argument struct {
	Name string `json:"name"`
	Type string `json:"type"`
}

// String returns the relation as an atom, such as edge(From, Op, To).
func (r Relation) String() string {
	names := make([]string, len(r.Arguments))
	for i, argument := range r.Arguments {
		names[i] = argument.Name
	}
	return r.Name + "(" + strings.Join(names, ", ") + ")"
}

// Relations returns the public relations and the user's own, sorted by name.
func (p *Program) Relations() []Relation {
	var relations []Relation
	visible := p.checked.Visible()
	for _, name := range slices.Sorted(maps.Keys(visible)) {
		relations = append(relations, p.describe(visible[name]))
	}
	return relations
}

// Relation returns one of Relations, or an error that suggests the nearest name.
func (p *Program) Relation(name string) (Relation, error) {
	visible := p.checked.Visible()
	id, ok := visible[name]
	if !ok {
		return Relation{}, errors.New(p.checked.NoSuchRelation(name, visible))
	}
	return p.describe(id), nil
}

func (p *Program) describe(id int) Relation {
	r := &p.checked.Relations[id]
	relation := Relation{
		Name: r.Name, Arguments: make([]Argument, r.Arity), Extracted: r.Extracted, Extensible: r.Extensible, BuiltIn: !r.User,
		Doc: strings.Join(r.Describe("doc"), " "), Example: strings.Join(r.Describe("example"), "\n"),
	}
	for column := range relation.Arguments {
		relation.Arguments[column] = Argument{r.Argument(column), r.Type(column)}
	}
	if r.Decl != nil {
		relation.File = r.Decl.At.File.Name
	} else {
		relation.File = r.Rules[0].Clause.At.File.Name
	}
	return relation
}
