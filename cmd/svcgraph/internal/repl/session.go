// Package repl answers one goal after another about an application that is analysed once.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/reference"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/rules"
)

// Help lists what can be typed.
const Help = `  edge(From, Op, To)              ask; a line that ends in a comma goes on
  used(Id) :- edge(_, _, Id).     define a rule or a fact, with a full stop
  :schema [RELATION]              list the relations, or explain one
  :rules                          list what you have defined
  :forget [RELATION]              drop all that you have defined, or one relation's rules
  :reload                         read the application and the rule files again
  :help  :quit

Tab completes relations, node ids and names. Ctrl-C stops a query; Ctrl-D leaves.`

var errQuit = errors.New("quit")

// Session is an analysis and the rules typed so far.
type Session struct {
	Out, Err io.Writer
	Analyse  func(context.Context) (*load.Analysis, error)
	Report   func(*load.Analysis) error // Prints diagnostics.
	Print    func(*rules.Answer) error

	analysis    *load.Analysis
	definitions []rules.Source
	words       vocabulary
}

// reload keeps the earlier analysis if the new one fails.
func (s *Session) reload(ctx context.Context) error {
	// The analysis outlives this statement, so ctx may stop it only while it is being made.
	lasting, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer context.AfterFunc(ctx, cancel)()
	a, err := s.Analyse(lasting)
	if err != nil {
		return err
	}
	// Between them these need all that is known of the code, so no query has to analyse it again.
	var warm []string
	for _, relation := range a.Program.Relations() {
		if relation.BuiltIn && slices.Contains([]string{"node", "edge", "calls", "diagnostic", "finding", "evidence"}, relation.Name) {
			warm = append(warm, relation.Name)
		}
	}
	if err := a.Result.Compute(warm...); err != nil {
		return err
	}
	if err := s.Report(a); err != nil {
		return err
	}
	s.analysis, s.words = a, readVocabulary(a)
	return nil
}

// execute runs a statement that begins on the given line of the input.
func (s *Session) execute(ctx context.Context, text string, line int) error {
	shape, source := inspect(text), rules.Source{Name: "input", Text: strings.Repeat("\n", line-1) + text}
	switch {
	case shape.code == "":
		return nil
	case shape.isCommand():
		return s.command(ctx, strings.Fields(shape.code))
	case shape.mayDefine():
		// Only a rule is surely a definition: "edge(A, B, C)." is a question with a habitual full stop.
		if err := s.define(source, shape); err == nil || shape.isRule {
			return err
		}
	}
	found, err := s.analysis.Result.Query(ctx, source, s.definitions...)
	if err != nil {
		return err
	}
	return s.Print(found)
}

func (s *Session) define(source rules.Source, shape statement) error {
	relation, unknown := s.analysis.Program.Relation(shape.relation())
	if unknown == nil && relation.BuiltIn && !relation.Extensible {
		return fmt.Errorf("the built-in %s cannot be added to; choose another name", relation.Name)
	}
	definitions := append(slices.Clip(s.definitions), source)
	if err := s.check(definitions); err != nil {
		return err
	}
	s.definitions = definitions
	if unknown == nil && !shape.isRule {
		fmt.Fprintf(s.Err, "Added a fact to %s. To ask instead, leave out the full stop.\n", relation.Name)
	}
	return nil
}

func (s *Session) check(definitions []rules.Source) error {
	return s.analysis.Program.Check(rules.Source{Text: "1 = 1"}, definitions...)
}

func (s *Session) command(ctx context.Context, words []string) error {
	switch name, args := words[0], words[1:]; name {
	case ":quit", ":q", "quit", "exit":
		return errQuit
	case ":help", "help":
		fmt.Fprintln(s.Out, Help)
	case ":reload":
		return s.reload(ctx)
	case ":schema":
		return s.schema(args)
	case ":forget":
		return s.forget(args)
	case ":rules":
		for _, definition := range s.definitions {
			fmt.Fprintln(s.Out, terminal.SafeLines(strings.TrimSpace(definition.Text)))
		}
	default:
		return fmt.Errorf("there is no command %s; :help lists them", name)
	}
	return nil
}

func (s *Session) schema(names []string) error {
	if len(names) == 0 {
		return reference.Text(s.Out, s.analysis.Program.Relations())
	}
	relation, err := s.analysis.Program.Relation(names[0])
	if err != nil {
		return err
	}
	return reference.Text(s.Out, []rules.Relation{relation})
}

func (s *Session) forget(relations []string) error {
	kept := slices.DeleteFunc(slices.Clone(s.definitions), func(definition rules.Source) bool {
		return len(relations) == 0 || slices.Contains(relations, inspect(definition.Text).relation())
	})
	if len(relations) > 0 && len(kept) == len(s.definitions) {
		return fmt.Errorf("you have not defined %s; :rules lists what you have", strings.Join(relations, " or "))
	}
	if err := s.check(kept); err != nil {
		return fmt.Errorf("nothing was forgotten, because another rule needs it: %w", err)
	}
	s.definitions = kept
	return nil
}

func (s *Session) complain(err error) {
	fmt.Fprintln(s.Err, terminal.Styles(s.Err).Red("error:"), terminal.SafeLines(err.Error()))
}
