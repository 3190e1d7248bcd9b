package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// maxIndent keeps the lines of a deep proof readable. Below it, a line gives its depth as a number.
const maxIndent = 40

// A Story is a fact and how it comes about.
type Story struct {
	Fact  string
	Steps []query.WitnessStep
}

// Stories writes each fact with its steps below it.
func Stories(w io.Writer, stories []Story) error {
	out, style := bufio.NewWriter(w), terminal.Styles(w)
	for i, story := range stories {
		if i > 0 {
			fmt.Fprintln(out)
		}
		fmt.Fprintln(out, style.Bold(terminal.Safe(story.Fact)))
		var steps table
		for _, step := range story.Steps {
			steps.add(place(step.Position), step.Text)
		}
		steps.write(out, "  ", style.Dim)
	}
	return out.Flush()
}

// Proofs writes each fact above its premises, with the rule that derives it. A fact that is used
// again is not proved again.
func Proofs(w io.Writer, proofs []*rules.Proof) error {
	out, style := bufio.NewWriter(w), terminal.Styles(w)
	proved := map[*rules.Proof]bool{}
	var write func(p *rules.Proof, depth int)
	write = func(p *rules.Proof, depth int) {
		indent, source := strings.Repeat(" ", min(depth, maxIndent)), "extracted"
		if depth > maxIndent {
			indent += fmt.Sprintf("[%d] ", depth)
		}
		switch {
		case p.Negated:
			source = "no such fact"
		case proved[p] && len(p.Premises) > 0:
			source = "proved above"
		case p.Rule != nil:
			source = place(query.Position{File: p.Rule.File, Line: p.Rule.Line})
		}
		fmt.Fprintf(out, "%s%s  %s\n", indent, terminal.Safe(p.String()), style.Dim("# "+source))
		if !proved[p] {
			proved[p] = true
			for _, premise := range p.Premises {
				write(premise, depth+1)
			}
		}
	}
	for _, proof := range proofs {
		write(proof, 0)
	}
	return out.Flush()
}
