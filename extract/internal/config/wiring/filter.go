package wiring

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Limits on one pattern. The first is EventBridge's own, on what $or may multiply out to.
const (
	maxFilterAlternatives = 1000
	maxFilterConditions   = 200
)

type (
	// alternative holds if all its conditions do. A filter holds if any alternative does.
	alternative []condition
	// condition holds if the value at path passes any test.
	condition struct {
		path  string
		tests []test
	}
	test struct {
		name facts.Name
		text string
	}
)

// filter records the alternatives, unless one of them lets everything through.
func (v event) filter(alternatives []alternative) event {
	if slices.ContainsFunc(alternatives, func(conditions alternative) bool { return len(conditions) == 0 }) {
		return v
	}
	for i, conditions := range alternatives {
		for j, condition := range conditions {
			for _, test := range condition.tests {
				v.add("event_filter", i, j, condition.path, test.name, test.text)
			}
		}
	}
	return v
}

// parse reads a value that may be written as a map or as a string of JSON.
func (w *wirer) parse(written *doc.Node) *doc.Node {
	parsed, err := written.Embedded()
	if err != nil && !symbol.In(written.Text()) {
		doc.Report(w.tree, err, written.Pos)
	}
	return parsed
}

// patterns reads the pattern language that EventBridge, Lambda, Pipes and SNS share.
func (w *wirer) patterns(root string, written []*doc.Node) []alternative {
	var alternatives []alternative
	for _, pattern := range written {
		alternatives = append(alternatives, w.readPattern(root, w.parse(pattern))...)
	}
	return alternatives
}

func (w *wirer) readPattern(path string, pattern *doc.Node) []alternative {
	product := []alternative{nil}
	for _, pair := range pattern.Pairs() {
		var factor []alternative
		switch inner := strings.TrimPrefix(path+"."+pair.Key, "."); {
		case pair.Key == "$or":
			for _, branch := range pair.Value.Each() {
				factor = append(factor, w.readPattern(path, branch)...)
			}
		case pair.Value.Is(doc.Map):
			factor = w.readPattern(inner, pair.Value)
		default:
			factor = []alternative{readMatchers(inner, pair.Value.Each())}
		}
		// Leaving a factor out only lets more events through, which is the safe side.
		switch {
		case len(factor) == 0:
		case len(factor)*len(product) > maxFilterAlternatives || len(product[0])+len(factor[0]) > maxFilterConditions:
			w.report("limit", w.Pos, "a pattern of %s has more than %d alternatives or %d conditions; the rest are taken to match",
				w.Name, maxFilterAlternatives, maxFilterConditions)
		default:
			product = multiply(product, factor)
		}
	}
	return product
}

func multiply(left, right []alternative) []alternative {
	var product []alternative
	for _, a := range left {
		for _, b := range right {
			product = append(product, slices.Concat(a, b))
		}
	}
	return product
}

func readMatchers(path string, matchers []*doc.Node) alternative {
	if len(matchers) == 0 {
		return nil
	}
	if excluded := matchers[0].Get("anything-but"); len(matchers) == 1 && excluded.Is(doc.List) && !excluded.IsEither() {
		var conditions alternative
		for _, value := range excluded.Items {
			conditions = append(conditions, condition{path, []test{{"/anything_but", value.Text()}}})
		}
		return conditions
	}
	tests := make([]test, len(matchers))
	for i, matcher := range matchers {
		tests[i] = readMatcher(matcher)
	}
	return alternative{{path, tests}}
}

func readMatcher(matcher *doc.Node) test {
	if matcher.IsScalar() {
		return test{"/equals", matcher.Text()}
	}
	for _, pair := range matcher.Pairs() {
		switch pair.Key {
		case "prefix", "suffix", "wildcard", "equals-ignore-case", "anything-but":
			if pair.Value.IsScalar() {
				return test{facts.Name("/" + strings.ReplaceAll(pair.Key, "-", "_")), pair.Value.Text()}
			}
		}
	}
	return test{"/other", matcher.JSON()}
}
