package sam

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"go.yaml.in/yaml/v3"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Deployment is what a samconfig file tells `sam deploy`.
type Deployment struct {
	StackName, Region string
	Parameters        map[string]string
}

// ReadDeployment reads the samconfig file beside a template, if it is meant for that template.
// The environment that is named like the stage counts if there is one, else the default one.
func ReadDeployment(tree *source.Tree, template, stage string) Deployment {
	config := readConfig(tree, path.Dir(template))
	environment := child(config, stage)
	if environment == nil {
		environment = child(config, "default")
	}
	setting := func(key string) any {
		if value := child(environment, "deploy", "parameters", key); value != nil {
			return value
		}
		return child(environment, "global", "parameters", key)
	}
	text := func(value any) string {
		text, _ := value.(string)
		return text
	}
	meantFor := cmp.Or(text(setting("template_file")), text(setting("template")), text(child(environment, "build", "parameters", "template_file")))
	name := path.Base(template)
	if isDefault := strings.TrimSuffix(name, path.Ext(name)) == "template"; !isDefault && path.Base(meantFor) != name {
		return Deployment{}
	}
	return Deployment{text(setting("stack_name")), text(setting("region")), overrides(setting("parameter_overrides"))}
}

func child(value any, keys ...string) any {
	for _, key := range keys {
		table, _ := value.(map[string]any)
		value = table[key]
	}
	return value
}

func readConfig(tree *source.Tree, folder string) (config any) {
	for _, name := range []string{"samconfig.toml", "samconfig.yaml", "samconfig.yml"} {
		file := path.Join(folder, name)
		if !tree.IsFile(file) {
			continue
		}
		text, err := tree.ReadText(file)
		switch {
		case err != nil:
		case path.Ext(name) == ".toml":
			err = toml.Unmarshal([]byte(text), &config)
		default:
			if _, err = doc.Parse(file, text); err == nil { // for its limits and messages
				err = yaml.Unmarshal([]byte(text), &config)
			}
		}
		if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := syntax.Position()
			err = &doc.Error{Pos: doc.Pos{File: file, Line: line}, Message: "not valid TOML: " + strings.TrimPrefix(syntax.Error(), "toml: ")}
		}
		if err != nil {
			doc.Report(tree, err, doc.Pos{File: file, Line: 1})
		}
		break
	}
	return config
}

// overrides reads Key=Value and ParameterKey=Key,ParameterValue=Value, in a text or a list, or a table.
func overrides(written any) map[string]string {
	values := map[string]string{}
	var read func(any)
	read = func(written any) {
		switch written := written.(type) {
		case []any:
			for _, item := range written {
				read(item)
			}
		case map[string]any:
			for key, value := range written {
				values[key] = fmt.Sprint(value)
			}
		case string:
			for _, word := range words(written) {
				word = strings.Replace(strings.TrimPrefix(word, "ParameterKey="), ",ParameterValue=", "=", 1)
				if key, value, ok := strings.Cut(word, "="); ok {
					values[key] = value
				}
			}
		}
	}
	read(written)
	return values
}

// words splits a text as a shell would.
func words(text string) []string {
	var words []string
	var word strings.Builder
	var quote rune
	escaped := false
	for _, r := range text + " " {
		switch {
		case escaped:
			word.WriteRune(r)
			escaped = false
		case r == '\\':
			escaped = true
		case r == quote:
			quote = 0
		case quote == 0 && (r == '"' || r == '\''):
			quote = r
		case quote == 0 && (r == ' ' || r == '\t' || r == '\n'):
			words = append(words, word.String())
			word.Reset()
		default:
			word.WriteRune(r)
		}
	}
	return words
}
