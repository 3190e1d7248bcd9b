package text

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/svcgraph/svcgraph/facts"
)

const (
	// maxNameLength is above any ARN or URL, and maxStatementLength above the part of a statement that names tables.
	maxNameLength      = 512
	maxStatementLength = 64 << 10
	// maxGaps is how many parts of a text may be unknown, as an ARN's region and account often are.
	maxGaps = 4
	// unknownTable ends a statement that is too long to hold the tables that follow.
	unknownTable = " join " + unknown + " "
)

// isProse holds of a text that no name, URL, JSON or part of a statement begins with. Leading
// blanks say nothing, since code may trim them and a statement may be indented.
func isProse(in []string, emit emitter) {
	if text, _ := mask(strings.TrimLeftFunc(in[0], unicode.IsSpace)); strings.Contains(text, " ") && !isStatement(text) && !compiled(`(?i)\b(select|insert|update|delete|with|from|join|into)\b|^\s*(create|alter|drop)\s+(table|index)\b|^\s*(set|add)\s.*:\w|^\s*[{[]"`).MatchString(text) {
		emit()
	}
}

// join concatenates, but keeps only what can matter. Prose is built of many optional parts, whose
// combinations would be endless, and names nothing; a statement's conditions name no table.
func join(left, right string) string {
	switch {
	case left == "" || right == "":
		return left + right
	case isStatement(left):
		switch {
		case !mayNameTable(left, right):
			return strings.TrimRight(left, " ") + " "
		case len(left) > maxStatementLength:
			return strings.TrimSuffix(left, unknownTable) + unknownTable
		}
		return left + right
	case strings.Contains(left, "?"): // a URL's query
		return left
	case (right == unknown || right == maybe) && (strings.HasSuffix(left, unknown) || strings.HasSuffix(left, maybe)):
		return left
	}
	text := left + right
	masked, _ := mask(text)
	tooVague := strings.Count(text, unknown)+strings.Count(text, maybe) > maxGaps
	switch {
	case isStatement(text):
	case len(masked) > maxNameLength || strings.Count(masked, " ") > 2 || strings.ContainsAny(masked, "\n;<"):
		return unknown
	case tooVague: // its beginning still decides a bucket's prefix filter
		known, _, _ := strings.Cut(strings.ReplaceAll(text, maybe, unknown), unknown)
		return known + unknown
	}
	return text
}

// edited applies an operation on strings. An argument that is not given is "".
func edited(in []string, emit emitter) {
	operation, text, first, second := in[0], in[1], in[2], in[3]
	masked, unmask := mask(text)
	symbolic := masked != text
	switch operation {
	case "/lower":
		emit(unmask(strings.ToLower(masked)))
	case "/upper":
		emit(unmask(strings.ToUpper(masked)))
	case "/snake_case":
		emit(unmask(strings.ToLower(compiled(`([a-z\d])([A-Z])`).ReplaceAllString(masked, "${1}_${2}"))))
	case "/camel_case":
		emit(unmask(camelCase(masked)))
	case "/length":
		if symbolic {
			emit(unknown)
		} else {
			emit(strconv.Itoa(utf8.RuneCountInString(text)))
		}
	case "/trim":
		emit(strings.TrimSpace(text))
	case "/trim_start":
		emit(strings.TrimLeftFunc(text, unicode.IsSpace))
	case "/trim_end":
		emit(strings.TrimRightFunc(text, unicode.IsSpace))
	case "/replace", "/replace_all":
		// A pattern that is not found may be inside a symbol.
		if changed := replace(masked, first, second, operation == "/replace_all"); changed != masked || !symbolic || trimsAddress(first) {
			emit(unmask(changed))
		} else {
			emit(unknown)
		}
	case "/fill":
		if span := compiled(placeholder).FindStringIndex(masked); span != nil {
			text = unmask(masked[:span[0]]) + first + unmask(masked[span[1]:])
		}
		emit(text)
	case "/fill_rest":
		emit(unmask(compiled(placeholder).ReplaceAllLiteralString(masked, unknown)))
	case "/split":
		split(text, first, second, emit)
	case "/resolve":
		if strings.HasPrefix(first, "/") {
			text = unmask(compiled(`^(?:\w+://)?[^/]*`).FindString(masked))
		}
		emit(join(text, first))
	case "/url_whole":
		emit(text)
	case "/url_host":
		emit(unmask(compiled(urlParts).FindStringSubmatch(masked)[1]))
	case "/url_path":
		emit(unmask(compiled(urlParts).FindStringSubmatch(masked)[2]))
	default:
		if part, ok := slice(operation, []rune(text), first, second); ok && !symbolic {
			emit(part)
		} else {
			emit(unknown)
		}
	}
}

const (
	placeholder = `%[sdij]`
	urlParts    = `^(?:\w+://)?([^/?#]*)(.*)`
)

func camelCase(text string) string {
	words := compiled(`[A-Z]?[a-z]+|[A-Z]+|[0-9]+|[^\x00-\x7f]`).FindAllString(text, -1)
	for i, word := range words {
		if words[i] = strings.ToLower(word); i > 0 && word[0] < utf8.RuneSelf {
			words[i] = strings.ToUpper(word[:1]) + words[i][1:]
		}
	}
	return strings.Join(words, "")
}

// trimsAddress recognises the removal of a scheme or a last slash, after which a URL means the same.
func trimsAddress(pattern string) bool {
	return strings.Contains(pattern, "http") || strings.HasSuffix(pattern, `/$/`)
}

func replace(text, pattern, with string, all bool) string {
	// The facts spell a regular expression and a string alike. One that the text has as it is, such
	// as the "/app/" of a parameter's path, is a string.
	literal := compiled(`^/(.+)/([dgimsuvy]*)$`).FindStringSubmatch(pattern)
	if literal == nil || strings.Contains(text, pattern) {
		if all {
			return strings.ReplaceAll(text, pattern, with)
		}
		return strings.Replace(text, pattern, with, 1)
	}
	if strings.Contains(literal[2], "i") {
		literal[1] = "(?i)" + literal[1]
	}
	expression, err := regexp.Compile(literal[1])
	if err != nil || len(text)*len(with) > maxStatementLength*32 {
		return unknown
	}
	with = compiled(`\$(\d)`).ReplaceAllString(with, "$${$1}")
	if strings.Contains(literal[2], "g") {
		return expression.ReplaceAllString(text, with)
	}
	span := expression.FindStringSubmatchIndex(text)
	if span == nil {
		return text
	}
	return text[:span[0]] + string(expression.ExpandString(nil, with, text, span)) + text[span[1]:]
}

func slice(operation string, chars []rune, first, second string) (string, bool) {
	start, err := strconv.Atoi(first)
	end := len(chars)
	if second != "" && err == nil {
		end, err = strconv.Atoi(second)
	}
	if start < 0 && operation != "/substring" {
		start += len(chars)
	}
	switch {
	case operation == "/char_at":
		end = start + 1
	case operation == "/substr" && second != "":
		end += start
	case end < 0 && operation == "/slice":
		end += len(chars)
	}
	start = min(max(start, 0), len(chars))
	return string(chars[start:min(max(end, start), len(chars))]), err == nil
}

// split gives the piece at a place, which counts from the end if negative, or every piece.
func split(text, separator, place string, emit emitter) {
	if kind, _, alone := parseSymbol(text); alone {
		// Code takes a configured value apart to get at the name, which stands for the same resource.
		if kind == "input" || kind == "response" || compiled(`\w`).MatchString(separator) && kind == "ref" && !strings.ContainsAny(separator, ":/") {
			text = unknown
		}
		emit(text)
		return
	}
	masked, unmask := mask(text)
	if separator == "" || hasSymbol(separator) {
		emit(unknown)
		return
	}
	pieces := strings.Split(masked, separator)
	index, err := strconv.Atoi(place)
	if index < 0 {
		index += len(pieces)
	}
	for i, piece := range pieces {
		if err != nil || i == index {
			emit(unmask(piece))
		}
	}
	if err == nil && (index < 0 || index >= len(pieces)) {
		emit(maybe)
	}
}

// member reads a key of a text that is JSON. Anything else gives /unknown or /undefined.
func member(in []string, emit emitter) {
	text, key := in[0], in[1]
	switch {
	case jsonMembers(text, key, func(part string) { emit(part) }):
	case key == anyKey || strings.Trim(key, "0123456789") == "" || hasSymbol(text):
		emit(facts.Name("/unknown"))
	default:
		emit(facts.Name("/undefined"))
	}
}

// jsonMembers reports whether the text is JSON with this key.
func jsonMembers(text, key string, yield func(string)) bool {
	var object map[string]json.RawMessage
	var items []json.RawMessage
	switch trimmed := strings.TrimSpace(text); {
	case strings.HasPrefix(trimmed, "{") && json.Unmarshal([]byte(text), &object) == nil:
	case strings.HasPrefix(trimmed, "[") && json.Unmarshal([]byte(text), &items) == nil:
		object = map[string]json.RawMessage{}
		for index, item := range items {
			object[strconv.Itoa(index)] = item
		}
	}
	found := false
	for _, name := range slices.Sorted(maps.Keys(object)) {
		value := string(object[name])
		_ = json.Unmarshal(object[name], &value) // what is not a string stays JSON
		switch key {
		case "{}":
			yield(name)
		case name, anyKey:
			yield(value)
		default:
			continue
		}
		found = true
	}
	return found
}

// at gives what a text has at a path. For run-time data that is the symbol of the longer path.
func at(text, path string, yield func(string)) {
	steps := keys(path)
	kind, name, _ := parseSymbol(text)
	switch {
	case len(steps) == 0 || text == unknown:
		yield(text)
	case (kind == "input" || kind == "response") && !strings.ContainsAny(path, "«»{"):
		longer := append(keys(name), keys(untyped(path))...)
		if bounded(longer) {
			yield(symbol(kind, pathOf(longer)))
		} else {
			yield(maybe)
		}
	case !jsonMembers(text, steps[0], func(part string) { at(part, pathOf(steps[1:]), yield) }):
		yield(maybe)
	}
}
