package facts

import "slices"

// Format 1 wrote process.env.STAGE !== "prod" as a test that the variable is falsy, and no rule
// failed that test on a text. So each such test of the environment gets a second way to pass.
func (s *Set) loosenEnvironmentTests() {
	copies := map[any][]any{}
	var pending []any
	for load := range s.Rows("load") {
		copies[load[1]] = append(copies[load[1]], load[0])
		if load[2] == "env" {
			pending = append(pending, load[0])
		}
	}
	for relation, columns := range map[string][2]int{
		"load_computed": {1, 0}, "assign": {1, 0}, "assign_in": {1, 0}, "fallback": {1, 0}, "capture": {2, 3},
	} {
		for row := range s.Rows(relation) {
			copies[row[columns[0]]] = append(copies[row[columns[0]]], row[columns[1]])
		}
	}
	fromEnvironment := map[any]bool{}
	for ; len(pending) > 0; pending = pending[1:] {
		if variable := pending[0]; !fromEnvironment[variable] {
			fromEnvironment[variable] = true
			pending = append(pending, copies[variable]...)
		}
	}
	for _, test := range slices.Collect(s.Rows("region_test")) {
		if test[2] == Name("/falsy") && fromEnvironment[test[1]] {
			s.Add("region_test", test[0], test[1], Name("/truthy"))
		}
	}
}
