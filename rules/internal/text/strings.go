package text

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
)

const (
	// maxNameLength is above any ARN or URL, and maxStatementLength above the part of a statement that names tables.
	maxNameLength      = 512
	maxStatementLength = 4096
	// maxGaps is how many parts of a text may be unknown, as an ARN's region and account often are.
	maxGaps = 4
)

// isProse holds of a text that no name, URL, JSON or part of a statement begins with.
func isProse(in []string, emit emitter) {
	if text, _ := mask(in[0]); strings.Contains(text, " ") && !compiled(`(?i)\b(select|insert|update|delete|with|from|join|into)\b|^\s*(create|alter|drop)\s+(table|index)\b|^\s*(set|add)\s.*:\w|^\s*[{[]"`).MatchString(text) {
		emit()
	}
}

// join concatenates, but keeps only what can matter. Prose is built of many optional parts, whose
// combinations would be endless, and names nothing; a statement's conditions name no table.
func join(left, right string) string {
	switch {
	case strings.HasSuffix(right, blank):
		return left
	case left == "" || right == "":
		return left + right
	case isStatement(left):
		if len(left) > maxStatementLength || !mayNameTable(left, right) {
			return strings.TrimRight(left, " ") + " "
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

// edited applies a method of JavaScript's strings. An argument that is not given is "".
func edited(in []string, emit emitter) {
	method, text, first, second := in[0], in[1], in[2], in[3]
	masked, unmask := mask(text)
	symbolic := masked != text
	switch method {
	case "toLowerCase":
		emit(unmask(strings.ToLower(masked)))
	case "toUpperCase":
		emit(unmask(strings.ToUpper(masked)))
	case "snakeCase":
		emit(unmask(strings.ToLower(compiled(`([a-z\d])([A-Z])`).ReplaceAllString(masked, "${1}_${2}"))))
	case "replace", "replaceAll":
		// A pattern that is not found may be inside a symbol.
		if changed := replace(masked, first, second, method == "replaceAll"); changed != masked || !symbolic || trimsAddress(first) {
			emit(unmask(changed))
		} else {
			emit(unknown)
		}
	case "format":
		for _, value := range []string{first, second} {
			text = strings.Replace(text, "%s", value, 1)
		}
		emit(strings.ReplaceAll(text, "%s", unknown))
	case "split":
		split(text, first, second, emit)
	case "resolve":
		if strings.HasPrefix(first, "/") {
			text = unmask(compiled(`^(?:\w+://)?[^/]*`).FindString(masked))
		}
		emit(join(text, first))
	case "member":
		emit(urlPart(text, first))
	default:
		if part, ok := slice(method, []rune(text), first, second); ok && !symbolic {
			emit(part)
		} else {
			emit(unknown)
		}
	}
}

// trimsAddress recognises the removal of a scheme or a last slash, after which a URL means the same.
func trimsAddress(pattern string) bool {
	return strings.Contains(pattern, "http") || strings.HasSuffix(pattern, `/$/`)
}

func replace(text, pattern, with string, all bool) string {
	literal := compiled(`^/(.+)/([a-z]*)$`).FindStringSubmatch(pattern)
	if literal == nil {
		if all {
			return strings.ReplaceAll(text, pattern, with)
		}
		return strings.Replace(text, pattern, with, 1)
	}
	if strings.Contains(literal[2], "i") {
		literal[1] = "(?i)" + literal[1]
	}
	expression, err := regexp.Compile(literal[1])
	if err != nil || len(text)*len(with) > maxStatementLength*maxNameLength {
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

func slice(method string, chars []rune, first, second string) (string, bool) {
	start, err := strconv.Atoi(first)
	end := len(chars)
	if second != "" && err == nil {
		end, err = strconv.Atoi(second)
	}
	if start < 0 && method != "substring" {
		start += len(chars)
	}
	switch {
	case method == "charAt":
		end = start + 1
	case method == "substr" && second != "":
		end += start
	case end < 0 && method == "slice":
		end += len(chars)
	}
	start = min(max(start, 0), len(chars))
	return string(chars[start:min(max(end, start), len(chars))]), err == nil
}

// split gives the piece at a place, which counts from the end if negative, or every piece.
func split(text, separator, place string, emit emitter) {
	if kind, name, alone := parseSymbol(text); alone {
		// Code takes an ARN or URL apart to get at the name, which stands for the same resource.
		isAddress := kind != "input" && kind != "response" || compiled(`(?i)(arn|url)$`).MatchString(name)
		if !isAddress || compiled(`\w`).MatchString(separator) && kind == "ref" && !strings.ContainsAny(separator, ":/") {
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
			emit(unmask(strings.TrimSpace(piece))) // trim itself is transparent
		}
	}
	if err == nil && (index < 0 || index >= len(pieces)) {
		emit(maybe)
	}
}

func urlPart(url, key string) string {
	masked, unmask := mask(url)
	match := compiled(`^(?:\w+://)?([^/?#]*)(.*)`).FindStringSubmatch(masked)
	switch key {
	case "host", "hostname":
		return unmask(match[1])
	case "path", "pathname":
		return unmask(match[2])
	}
	return url
}

// member reads a key of a text that is JSON or a URL. Anything else gives /unknown.
func member(in []string, emit emitter) {
	text, key := in[0], in[1]
	switch {
	case jsonMembers(text, key, func(part string) { emit(part) }):
	case slices.Contains([]string{"href", "host", "hostname", "path", "pathname"}, key) && (strings.Contains(text, "://") || hasSymbol(text)):
		emit(urlPart(text, key))
	case key == "length" || key == anyKey || strings.Trim(key, "0123456789") == "" || hasSymbol(text):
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
