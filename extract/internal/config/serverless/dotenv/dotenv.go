// Package dotenv reads .env files as Node's dotenv and dotenv-expand do: lines that are no
// assignment are skipped, and references never reach the machine's environment.
package dotenv

import (
	"regexp"
	"strings"
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// maxValueBytes is all the room that Lambda has for a function's environment, 16 times over.
const maxValueBytes = 64 << 10

var (
	assignment = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?m)^[ \t]*(?:export[ \t]+)?([\w.-]+)(?:[ \t]*=|:[ \t])[ \t]*` +
			`('(?:\\'|[^'])*'|"(?:\\"|[^"])*"|` + "`[^`]*`" + `|[^#\n]*)`)
	})
	reference = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\\\$|\$\{(\w+)(?::?-([^}]*))?\}|\$([A-Za-z_]\w*)`)
	})
)

// Parse gives a file's variables as a map. References to other variables are looked up in env,
// then in the lines above.
func Parse(file, text string, env map[string]string) *doc.Node {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	at := doc.Pos{File: file, Line: 1}
	variables, byName := at.Map(), map[string]*doc.Node{}
	counted := 0
	for _, match := range assignment().FindAllStringSubmatchIndex(text, -1) {
		at.Line += strings.Count(text[counted:match[2]], "\n")
		counted = match[2]
		name := text[match[2]:match[3]]
		value := at.Text(expand(unquote(text[match[4]:match[5]]), env, byName))
		if earlier := byName[name]; earlier != nil {
			*earlier = *value
			continue
		}
		byName[name] = value
		variables.Entries = append(variables.Entries, doc.Entry{Key: name, Value: value})
	}
	return variables
}

func unquote(value string) string {
	value = strings.TrimSpace(value)
	if len(value) < 2 || value[0] != value[len(value)-1] || !strings.Contains("'\"`", value[:1]) {
		return value
	}
	if value[0] == '"' {
		value = strings.NewReplacer(`\n`, "\n", `\r`, "\r").Replace(value)
	}
	return value[1 : len(value)-1]
}

func expand(value string, env map[string]string, above map[string]*doc.Node) string {
	room := maxValueBytes
	return reference().ReplaceAllStringFunc(value, func(written string) string {
		match := reference().FindStringSubmatch(written)
		name, fallback := match[1]+match[3], match[2]
		text, known := env[name]
		switch {
		case name == "":
			return "$"
		case known:
		case above[name] != nil:
			text = above[name].Scalar
		case strings.Contains(written, "-"):
			text = fallback
		default:
			text = symbol.Of("env", name)
		}
		if room -= len(text); room < 0 {
			return symbol.Unknown
		}
		return text
	})
}
