package facts

import (
	"slices"
	"strings"
)

// migrate gives a set that was read from an older format the facts that extraction now writes in
// place of the old ones. What the old format did not record, such as throw, stays empty.
func (s *Set) migrate(version int) {
	if version < 2 {
		s.addLanguages()
		s.addMissingCode()
		s.replaceForEach()
		s.loosenEnvironmentTests()
	}
}

// Format 1 knew one language.
func (s *Set) addLanguages() {
	for module := range s.Rows("module") {
		s.Add("language", module[0], Name("/javascript"))
	}
}

// Format 1 had only a diagnostic, which is in the function's file and ends with its logical id.
func (s *Set) addMissingCode() {
	type function struct{ file, name string }
	lines := map[function][]any{}
	for d := range s.Rows("diagnostic") {
		if d[0] == "missing-handler" {
			missing := function{d[2].(string), afterLast(d[1].(string), " of ")}
			lines[missing] = append(lines[missing], d[3])
		}
	}
	hasCode := s.values("handler", 0)
	for item := range s.Rows("declared_at") {
		for _, line := range lines[function{item[1].(string), afterLast(item[0].(string), "#")}] {
			if !hasCode[item[0]] {
				s.Add("missing_code", item[0], item[1], line)
			}
		}
	}
}

func afterLast(text, separator string) string {
	parts := strings.Split(text, separator)
	return parts[len(parts)-1]
}

// Format 1 wrote a loop as a call of forEach on a new collection. Unlike [...items].forEach(f) in
// the source, that call has no result_use, and its callback has no return.
func (s *Set) replaceForEach() {
	used, returning := s.values("result_use", 0), s.values("return", 0)
	collections, bodies, callbacks := map[any]bool{}, map[any]bool{}, map[any]any{}
	for array := range s.Rows("allocate_array") {
		collections[array[1]] = array[2] == -1
	}
	for closure := range s.Rows("closure") {
		bodies[closure[1]] = !returning[closure[2]]
	}
	for arg := range s.Rows("arg") {
		if arg[1] == 0 && bodies[arg[2]] {
			callbacks[arg[0]] = arg[2]
		}
	}
	for call := range s.Rows("call_method") {
		procedure, site, receiver := call[0], call[1], call[2]
		if call[3] == "forEach" && collections[receiver] && callbacks[site] != nil && !used[site] {
			s.Add("iterate", procedure, site, receiver, callbacks[site])
		}
	}
	loops := s.values("iterate", 1)
	s.remove("call_method", 1, loops)
	s.remove("arg", 0, loops)
	s.remove("arg_count", 0, loops)
}

// values collects one column of a relation.
func (s *Set) values(relation string, column int) map[any]bool {
	values := map[any]bool{}
	for row := range s.Rows(relation) {
		values[row[column]] = true
	}
	return values
}

// remove drops the rows that have one of the values in a column. Nothing may be reading the set.
func (s *Set) remove(relation string, column int, values map[any]bool) {
	t := s.tables[relation]
	kept := t.cells[:0]
	for row := range slices.Chunk(t.cells, len(t.columns)) {
		if !values[decode(row[column], s.constants)] {
			kept = append(kept, row...)
		}
	}
	t.cells = kept
}
