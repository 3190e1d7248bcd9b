package text

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
)

var verbs = []string{"select", "insert", "update", "delete", "replace", "merge", "with", "truncate"}

func isStatement(text string) bool {
	text = strings.TrimLeft(text, " \t\r\n(")
	end := strings.IndexAny(text, " \t\r\n")
	return end > 0 && slices.ContainsFunc(verbs, func(verb string) bool { return strings.EqualFold(verb, text[:end]) })
}

// mayNameTable reports whether adding to a statement can change which tables it names.
func mayNameTable(statement, added string) bool {
	const keywords = `\b(from|join|into|update|table|using)\b`
	return compiled(`(?i)`+keywords).MatchString(added) || compiled(`(?i)`+keywords+`\s*\S*$`).MatchString(statement)
}

// sqlTokens finds comments and strings, to skip them, and then dotted names and single characters.
const sqlTokens = `(?s)--[^\n]*|/\*.*?\*/|'(?:[^']|'')*'|` +
	`(?:"[^"]*"|` + "`[^`]*`" + `|\[[^\]]*\]|[\pL\d_$\x{F0000}-\x{FFFFD}]+(?:-[\pL\d_\x{F0000}-\x{FFFFD}]+)*|\.)+|\S`

// sqlTable gives the operation and name of each table in an SQL or PartiQL statement.
func sqlTable(in []string, emit emitter) {
	masked, unmask := mask(in[0])
	tokens := slices.DeleteFunc(compiled(sqlTokens).FindAllString(masked, -1), func(token string) bool {
		return strings.HasPrefix(token, "--") || strings.HasPrefix(token, "/*")
	})
	if !isStatement(strings.Join(tokens, " ")) {
		return
	}
	word := func(i int) string {
		if i < 0 || i >= len(tokens) {
			return ""
		}
		return strings.ToLower(tokens[i])
	}
	var common []string // the names that WITH gives
	for i := range tokens {
		if word(i+1) == "as" && word(i+2) == "(" {
			common = append(common, tableName(tokens[i]))
		}
	}
	table := func(op string, i int) {
		if word(i) == "only" || word(i) == "table" {
			i++
		}
		if word(i) == "" || op == "/select" && word(i+1) == "(" { // a function
			return
		}
		if name := tableName(tokens[i]); name != "" && !slices.Contains(common, name) {
			emit(facts.Name(op), unmask(name))
		}
	}

	queries := []bool{true} // for each open bracket, whether FROM there names tables, unlike in EXTRACT(x FROM y)
	for i := range tokens {
		switch word(i) {
		case "(":
			queries = append(queries, false)
		case ")":
			queries = queries[:max(len(queries)-1, 1)]
		case "select", "delete":
			queries[len(queries)-1] = true
		case "into":
			if slices.Contains([]string{"insert", "ignore", "replace", "merge"}, word(i-1)) {
				table("/insert", i+1)
			}
		case "update":
			if !slices.Contains([]string{"for", "do", "key", "then"}, word(i-1)) {
				table("/update", i+1)
			}
		case "truncate":
			table("/delete", i+1)
		case "join", "using":
			table("/select", i+1)
		case "from":
			if word(i-1) == "delete" {
				table("/delete", i+1)
			} else if queries[len(queries)-1] && word(i-1) != "distinct" {
				for next := i + 1; next > 0; next = nextInList(word, next) {
					table("/select", next)
				}
			}
		}
	}
}

// nextInList finds the table after the one at i in FROM a x, b AS y, or gives 0.
func nextInList(word func(int) string, i int) int {
	for _, gap := range []int{1, 2, 3} {
		if word(i+gap) == "," && word(i) != "(" && (gap < 3 || word(i+1) == "as") {
			return i + gap + 1
		}
	}
	return 0
}

// tableName takes the quotes and the schema off a name. PartiQL quotes "Table"."Index" instead.
func tableName(token string) string {
	parts := compiled(`"[^"]*"|`+"`[^`]*`"+`|\[[^\]]*\]|[^.]+`).FindAllString(token, -1)
	if len(parts) == 0 || !compiled(`^["\[`+"`"+`\pL_\x{F0000}-\x{FFFFD}]`).MatchString(token) {
		return ""
	}
	name := parts[len(parts)-1]
	if len(parts) == 2 && parts[0][0] == '"' && !strings.EqualFold(parts[0], `"public"`) {
		name = parts[0]
	}
	return strings.Trim(name, "\"`[]")
}
