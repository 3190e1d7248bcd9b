package text

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jinzhu/inflection"

	"github.com/svcgraph/svcgraph/facts"
)

const (
	sqlComment = `--[^\n]*|/\*(?s:.*?)\*/`
	// sqlOpening is how a statement begins. Where a verb is also plain English, the next word counts too.
	sqlOpening = `(?i)^(?:[\s(;]|` + sqlComment + `)*(?:` +
		`(?:select|insert|update|upsert|delete|replace|merge|with|truncate)\s|` +
		`(?:create|alter|drop)\s+(?:or\s+replace\s+|unique\s+|temp\w*\s+|materialized\s+)?` +
		`(?:table|index|view|schema|database|extension|function|procedure|trigger|type|sequence|user|role)\b|` +
		`set\s+(?:@|(?:session|local|global|transaction|role|search_path|names|time.zone|\w+_(?:timeout|checks|mode))\b)|` +
		`(?:begin|commit|rollback|vacuum|analyze)\s*(?:$|;|(?:transaction|work|isolation|to)\b)|` +
		`(?:start\s+transaction|(?:release\s+)?savepoint|pragma|(?:un)?lock\s+tables?|refresh\s+materialized|` +
		`show\s+(?:tables|databases|columns|variables|status))\b)`
	sqlName = `(?:"[^"]*"|` + "`[^`]*`" + `|\[[^\]]*\]|[\pL\d_$\x{F0000}-\x{FFFFD}]+(?:-[\pL\d_\x{F0000}-\x{FFFFD}]+)*|\.)+`
	// sqlPlaceholder covers ? and ??, :name:, %I and %2$I, $1~ and $1:name, and ${name:name}.
	sqlPlaceholder = `\?\??|:\pL\w*:?|%(?:\d+\$)?[ILs]|\$\d+(?:[~^]|:\w+)?|\$[{(</]\s*\w+(?:[~^]|:\w+)?\s*[})>/]`
	// sqlTokens finds comments and strings, to skip them, and then placeholders, dotted names and single characters.
	sqlTokens = sqlComment + `|'(?:[^']|'')*'|::|(?:\w+\.)?(?:` + sqlPlaceholder + `)(?:\.(?:` + sqlPlaceholder + `|\w+))?|` + sqlName + `|\S`
)

func isStatement(text string) bool { return compiled(sqlOpening).MatchString(text) }

func isSQL(in []string, emit emitter) {
	if isStatement(in[0]) {
		emit()
	}
}

// mayNameTable reports whether adding to a statement can change which tables it names.
func mayNameTable(statement, added string) bool {
	const keywords = `(?i)\b(from|join|into|update|table|truncate|using)\b`
	named := compiled(keywords)
	return named.MatchString(added) || compiled(keywords+`\s*\S*$`).MatchString(statement) ||
		compiled(`(?i)\bfrom\s+(\S+(\s+(as\s+)?\w+)?\s*,\s*)+\S*$`).MatchString(statement) ||
		endsList(statement, added) ||
		hasSymbol(added) && !hasSymbol(statement) && !named.MatchString(statement) ||
		// What is left out must not be the end of a comment or of a string.
		compiled(`--[^\n]*$`).MatchString(statement) || strings.Contains(added, "*/") ||
		strings.Count(added, "'")%2 == 1 && strings.Count(statement, "'")%2 == 1
}

// endsList reports whether the addition has the first clause after a list of tables. Without it, a
// later comma would seem to go on with the list.
func endsList(statement, added string) bool {
	clause := compiled(`(?i)\b(where|group|order|limit)\b`)
	return clause.MatchString(added) && !clause.MatchString(statement)
}

// sqlStatement is the tokens of one statement. Each span is where its token is in the masked text.
type sqlStatement struct {
	tokens []string
	spans  [][]int
}

func sqlStatements(masked string) []sqlStatement {
	all := []sqlStatement{{}}
	for _, span := range compiled(sqlTokens).FindAllStringIndex(masked, -1) {
		last := &all[len(all)-1]
		switch token := masked[span[0]:span[1]]; {
		case token == ";":
			all = append(all, sqlStatement{})
		case !strings.HasPrefix(token, "--") && !strings.HasPrefix(token, "/*"):
			last.tokens, last.spans = append(last.tokens, token), append(last.spans, span)
		}
	}
	return all
}

func (s sqlStatement) word(i int) string {
	if i < 0 || i >= len(s.tokens) {
		return ""
	}
	return strings.ToLower(s.tokens[i])
}

func (s sqlStatement) is(i int, words ...string) bool { return slices.Contains(words, s.word(i)) }

// tables gives each operation with the index of the token that names its table.
func (s sqlStatement) tables(yield func(op string, i int)) {
	if !s.is(0, "(", "select", "insert", "update", "upsert", "delete", "replace", "merge", "with", "truncate") {
		return
	}
	table := func(op string, i int) {
		for s.is(i, "only", "table", "ignore", "low_priority", "lateral") {
			i++
		}
		switch {
		case op == "/select" && s.is(i, "history") && s.is(i+1, "("): // QLDB's revisions of a table
			yield(op, i+2)
		case op == "/select" && s.is(i+1, "("): // a function
		case !s.is(i, "", "dual", "where", "set"):
			yield(op, i)
		}
	}
	// Each open bracket has a level. FROM names tables only in a query, unlike in EXTRACT(x FROM y).
	type level struct {
		query bool
		list  string // the operation on the table after a comma, while a list of tables lasts
	}
	levels, merged := []level{{query: true}}, 0
	for i := range s.tokens {
		here := &levels[len(levels)-1]
		switch s.word(i) {
		case "(":
			levels = append(levels, level{})
		case ")":
			levels = levels[:max(len(levels)-1, 1)]
		case ",":
			if here.list != "" {
				table(here.list, i+1)
			}
		case "where", "group", "order", "having", "limit", "offset", "window", "set", "returning", "for", "conflict", "duplicate":
			here.list = ""
		case "select":
			*here = level{query: true}
		case "into":
			if here.list = ""; s.is(i-1, "merge") {
				merged = i + 1
			} else if s.is(i-1, "insert", "ignore", "replace", "upsert") {
				table("/insert", i+1)
			}
		case "insert", "update", "delete":
			switch {
			case s.is(i-1, "then") && merged > 0:
				table("/"+s.word(i), merged)
			case s.is(i, "update") && !s.is(i-1, "for", "do", "key", "then"):
				table("/update", i+1)
				here.query = true
			case s.is(i, "delete"):
				here.query = true
			}
		case "truncate":
			if i == 0 {
				table("/delete", i+1)
				here.list = "/delete"
			}
		case "join", "straight_join", "using":
			table("/select", i+1)
		case "from":
			if s.is(i-1, "delete") || s.is(i-2, "delete") {
				table("/delete", i+1)
			} else if here.query && !s.is(i-1, "distinct") {
				table("/select", i+1)
				here.list = "/select"
			}
		}
	}
}

// commonTables lists the names that WITH gives: name AS (, or name (columns) AS MATERIALIZED (.
func (s sqlStatement) commonTables() (names []string) {
	for i := range s.tokens {
		if !s.is(i, "as") || !s.is(i+1, "(", "materialized", "not") {
			continue
		}
		name := i - 1
		if s.is(name, ")") {
			for name > 0 && !s.is(name+1, "(") {
				name--
			}
		}
		names = append(names, tableName(s.word(name)))
	}
	return names
}

// sqlTable gives the operation and name of each table in SQL or PartiQL statements.
func sqlTable(in []string, emit emitter) {
	if !isStatement(in[0]) {
		return
	}
	masked, unmask := mask(in[0])
	for _, s := range sqlStatements(masked) {
		common, found := s.commonTables(), false
		s.tables(func(op string, i int) {
			found = true
			if name := tableName(s.tokens[i]); lastPlaceholder(s.tokens[i]) != "" {
				emit(facts.Name(op), maybe)
			} else if name != "" && !slices.Contains(common, strings.ToLower(name)) {
				emit(facts.Name(op), unmask(name))
			}
		})
		// In SELECT * ${rest}, the FROM is in the part that is not known.
		if !found && s.is(0, "select") && !slices.Contains(s.tokens, "(") && unmask(s.tokens[len(s.tokens)-1]) == unknown {
			emit(facts.Name("/select"), unknown)
		}
	}
}

func lastPlaceholder(token string) string {
	if match := compiled(`(?:^|\.)(` + sqlPlaceholder + `)$`).FindStringSubmatch(token); match != nil {
		return match[1]
	}
	return ""
}

// sqlMarked replaces each placeholder that stands for a table with «bound:KEY», where KEY is the
// name or the position, from 0, of the value that fills it.
func sqlMarked(in []string, emit emitter) {
	masked, unmask := mask(in[0])
	var marked strings.Builder
	done := 0
	for _, s := range sqlStatements(masked) {
		s.tables(func(_ string, i int) {
			if placeholder, span := lastPlaceholder(s.tokens[i]), s.spans[i]; placeholder != "" && span[0] >= done {
				key := placeholderKey(placeholder, masked[:span[1]])
				marked.WriteString(unmask(masked[done:span[0]]) + symbol("bound", key))
				done = span[1]
			}
		})
	}
	emit(marked.String() + unmask(masked[done:]))
}

// placeholderKey is given the statement as far as the end of the placeholder.
func placeholderKey(placeholder, upTo string) string {
	const unnumbered = `\?\??|%[ILs]`
	if compiled(unnumbered).MatchString(placeholder) {
		return strconv.Itoa(len(compiled(unnumbered).FindAllString(upTo, -1)) - 1)
	}
	key := compiled(`\w+`).FindString(placeholder)
	if position, err := strconv.Atoi(key); err == nil {
		return strconv.Itoa(position - 1)
	}
	return key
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

// plural is the English plural, from which some ORMs make a table's name.
func plural(in []string, emit emitter) { emit(inflection.Plural(in[0])) }
