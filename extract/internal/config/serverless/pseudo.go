package serverless

import (
	"regexp"
	"strings"
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

var pseudoParameter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`#\{((?:AWS::)?\w+)[\w.]*\}`) })

// substitutePseudoParameters turns #{AWS::Region} and #{Resource.Arn} into Fn::Sub, as
// serverless-pseudo-parameters and the step-functions plugin do.
func substitutePseudoParameters(template *doc.Node) *doc.Node {
	declared := map[string]bool{}
	for _, section := range []string{"Resources", "Parameters"} {
		for _, entry := range template.Get(section).Pairs() {
			declared[entry.Key] = true
		}
	}
	respell := func(text string) string {
		if !strings.Contains(text, "#{") {
			return text
		}
		return pseudoParameter().ReplaceAllStringFunc(text, func(written string) string {
			if name := pseudoParameter().FindStringSubmatch(written)[1]; !declared[name] && !strings.HasPrefix(name, "AWS::") {
				return written
			}
			return "$" + written[1:]
		})
	}
	var replace func(*doc.Node) *doc.Node
	replace = func(node *doc.Node) *doc.Node {
		if operands := node.Get("Fn::Sub").Each(); len(operands) > 0 && operands[0].Is(doc.String) {
			text := operands[0].Pos.Text(respell(operands[0].Scalar))
			if len(operands) == 1 {
				return build(node.Pos, object{"Fn::Sub": text})
			}
			return build(node.Pos, object{"Fn::Sub": array{text, rewrite(operands[1], replace)}})
		}
		if node.Get("svcgraph") != nil {
			return node
		}
		if text := respell(node.Scalar); text != node.Scalar {
			return build(node.Pos, object{"Fn::Sub": text})
		}
		return nil
	}
	return rewrite(template, replace)
}
