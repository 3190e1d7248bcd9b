package wiring

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

func (w *wirer) rule() {
	if expression := w.Get("ScheduleExpression"); expression != nil {
		w.ruleTargets(w.timer(expression), nil)
	}
	if pattern := w.Get("EventPattern"); pattern != nil {
		w.ruleTargets(w.bus(w.Get("EventBusName"), w.Pos), w.patterns("", pattern.Alternatives()))
	}
}

func (w *wirer) timer(expression *doc.Node) []end {
	if text := expression.Text(); text != "" && !symbol.In(text) {
		return w.entryPoint("/schedule", text, w.Pos)
	}
	return w.entryPoint("/schedule", w.Name, w.Pos)
}

func (w *wirer) ruleTargets(source []end, filter []alternative) {
	for _, target := range w.Get("Targets").Each() {
		v := w.connect(source, w.end(target.Get("Arn"), anyKind), target.Pos).filter(filter).
			optionIf(w.Get("State").Text() == "DISABLED", "/disabled").
			template(target.Get("Input"), nil).
			template(target.Get("InputTransformer", "InputTemplate"), target.Get("InputTransformer", "InputPathsMap"))
		if path := target.Get("InputPath"); path != nil && path.Text() != "$" {
			v.input(path.Pos.Text(inputSymbol(path.Text())))
		}
		w.destination(source, "/on_failure", target.Get("DeadLetterConfig", "Arn"), queue)
	}
}

func (w *wirer) schedule() {
	source, target := w.timer(w.Get("ScheduleExpression")), w.Get("Target")
	var v event
	if _, action, universal := strings.Cut(target.Get("Arn").Text(), ":aws-sdk:"); universal {
		name, method, _ := strings.Cut(action, ":")
		w.reportOtherService(name, target.Pos)
		c := call{serviceNamed(name), method, target.Get("Input").Text(), target.Pos}
		v = w.connect(source, w.callTargets(c), w.Pos).calling(c.name, c.method)
	} else {
		v = w.connect(source, w.end(target.Get("Arn"), anyKind), w.Pos).template(target.Get("Input"), nil)
	}
	v.optionIf(w.Get("State").Text() == "DISABLED", "/disabled")
	w.destination(source, "/on_failure", target.Get("DeadLetterConfig", "Arn"), queue)
}

// template records an input that replaces the event. Its <placeholders> are JSON paths into the
// event, or keys of paths.
func (v event) template(written, paths *doc.Node) event {
	for _, alternative := range written.Alternatives() {
		if alternative.Is(doc.String) {
			text := fillPlaceholders(alternative.Text(), paths)
			var err error
			// YAML takes the symbols that now stand without quotes.
			if alternative, err = doc.Parse("", text); err != nil {
				alternative = written.Pos.Text(symbol.Unknown)
			}
		}
		v.input(alternative)
	}
	return v
}

func (v event) input(value *doc.Node) {
	v.optionIf(true, "/reshaped")
	for path, scalar := range value.Scalars() {
		v.add("event_input", path, strings.ReplaceAll(scalar.Text(), listStep, "[]"))
	}
}

// listStep stands for [] while a template is parsed, where brackets would start a list.
const listStep = "⟦⟧"

func fillPlaceholders(template string, paths *doc.Node) string {
	var filled strings.Builder
	for {
		before, rest, opened := strings.Cut(template, "<")
		name, after, closed := strings.Cut(rest, ">")
		if !opened || !closed {
			return filled.String() + template
		}
		switch {
		case paths.Get(name) != nil:
			name = inputSymbol(paths.Get(name).Text())
		case strings.HasPrefix(name, "$"):
			name = inputSymbol(name)
		case strings.HasPrefix(name, "aws.") && strings.HasSuffix(strings.TrimSuffix(name, ".json"), ".event"):
			name = inputSymbol("$")
		case strings.HasPrefix(name, "aws."):
			name = symbol.Unknown
		default:
			name = "<" + name + ">"
		}
		filled.WriteString(before + strings.ReplaceAll(name, "[]", listStep))
		template = after
	}
}

// inputSymbol turns the JSON path $.a[0].b into «input:a[].b».
func inputSymbol(jsonPath string) string {
	var path strings.Builder
	for i, part := range strings.Split(strings.TrimPrefix(jsonPath, "$"), "[") {
		if index, rest, closed := strings.Cut(part, "]"); i > 0 && closed {
			if part = "[]" + rest; strings.ContainsAny(index, `'"`) {
				part = "." + strings.Trim(index, `'"`) + rest
			}
		}
		path.WriteString(part)
	}
	return symbol.Of("input", strings.TrimPrefix(path.String(), "."))
}
