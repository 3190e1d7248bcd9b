package recipe

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Limits on reading one recipe. What lies beyond them is left to the search by name.
const (
	maxStatements = 20000
	maxDepth      = 8 // of scripts, functions and targets that start one another
	maxScriptSize = 64 << 10
	maxValueSize  = 16 << 10
	maxWords      = 2000
	globWork      = 20 // in statements
)

var workflowExpression = regexp.MustCompile(`\$\{\{.*?\}\}`)

// log is what a shell shares with those that it starts.
type log struct {
	commands   Recipe
	statements int
}

type shell struct {
	tree      *source.Tree // may be nil
	log       *log
	dir       string
	pushed    []string
	variables map[string][]string
	functions map[string]*syntax.Stmt
	depth     int
	output    []string // what the last command printed, if that is known
}

func newShell(tree *source.Tree, dir string) *shell {
	return &shell{tree: tree, log: &log{}, dir: dir, variables: map[string][]string{}, functions: map[string]*syntax.Stmt{}}
}

func (s *shell) fork() *shell {
	inner := *s
	inner.variables, inner.pushed, inner.output = maps.Clone(s.variables), nil, nil
	return &inner
}

func (s *shell) set(name string, values ...string) { s.variables[name] = values }

func (s *shell) setAll(table *doc.Node) {
	for _, entry := range table.Pairs() {
		s.set(entry.Key, workflowExpression.ReplaceAllLiteralString(entry.Value.Text(), unknown(entry.Key)))
	}
}

func (s *shell) setArguments(arguments []string) {
	s.set("@", arguments...)
	for i, argument := range arguments {
		s.set(strconv.Itoa(i+1), argument)
	}
}

func (s *shell) runFile(file string, arguments []string) {
	if s.tree.Size(file) > maxScriptSize {
		return
	}
	if text, err := s.tree.ReadText(file); err == nil {
		s.set("0", Absolute(file))
		s.set("BASH_SOURCE", Absolute(file))
		s.setArguments(arguments)
		s.run(text)
	}
}

// run reads a text as far as it can be parsed.
func (s *shell) run(text string) {
	if len(text) > maxScriptSize || s.depth >= maxDepth || s.spent(len(text)/256) {
		return
	}
	s.depth++
	if file, _ := syntax.NewParser().Parse(strings.NewReader(text), ""); file != nil {
		s.statements(file.Stmts...)
	}
	s.depth--
}

// spent adds work to the count, in statements, and reports whether the limit is passed.
func (s *shell) spent(work int) bool {
	s.log.statements += work
	return s.log.statements > maxStatements
}

func (s *shell) statements(list ...*syntax.Stmt) {
	for _, statement := range list {
		if statement == nil || s.spent(1) {
			return
		}
		s.command(statement.Cmd)
	}
}

func (s *shell) command(command syntax.Command) {
	switch c := command.(type) {
	case *syntax.CallExpr:
		s.assign(c.Assigns)
		if words := s.fields(c.Args...); len(words) > 0 && !s.spent(len(words)/16) {
			s.call(words)
		}
	case *syntax.DeclClause:
		s.assign(c.Args)
	case *syntax.BinaryCmd:
		if s.statements(c.X); c.Op != syntax.OrStmt { // What follows || deals with a failure.
			s.statements(c.Y)
		}
	case *syntax.Block:
		s.statements(c.Stmts...)
	case *syntax.Subshell:
		s.fork().statements(c.Stmts...)
	case *syntax.IfClause:
		for ; c != nil; c = c.Else {
			s.statements(c.Then...)
		}
	case *syntax.CaseClause:
		for _, item := range c.Items {
			s.fork().statements(item.Stmts...)
		}
	case *syntax.FuncDecl:
		if c.Name != nil {
			s.functions[c.Name.Value] = c.Body
		}
	case *syntax.ForClause:
		if loop, ok := c.Loop.(*syntax.WordIter); ok {
			for _, item := range s.matches(s.fields(loop.Items...)) {
				s.set(loop.Name.Value, item)
				s.statements(c.Do...)
			}
		}
	}
}

func (s *shell) assign(assignments []*syntax.Assign) {
	for _, a := range assignments {
		switch {
		case a.Name == nil:
		case a.Array != nil:
			var words []*syntax.Word
			for _, element := range a.Array.Elems {
				words = append(words, element.Value)
			}
			s.set(a.Name.Value, s.matches(s.fields(words...))...)
		case a.Value != nil && !a.Append:
			s.set(a.Name.Value, s.text(a.Value))
		}
	}
}

func (s *shell) call(words []string) {
	program, arguments := words[0], words[1:]
	operands := slices.DeleteFunc(slices.Clone(arguments), isFlag)
	s.output = s.printedBy(program, operands)
	switch body := s.functions[program]; {
	case body != nil && s.depth < maxDepth:
		inner := s.fork()
		inner.depth++
		inner.setArguments(arguments)
		inner.statements(body)
		s.dir = inner.dir
	case (program == "cd" || program == "pushd") && len(operands) > 0:
		if program == "pushd" {
			s.pushed = append(s.pushed, s.dir)
		}
		target := strings.Join(operands, " ")
		if target == "-" {
			target = s.variable("OLDPWD")[0]
		}
		s.set("OLDPWD", Absolute(s.dir))
		s.dir = Join(s.dir, target)
	case program == "popd" && len(s.pushed) > 0:
		s.dir, s.pushed = s.pushed[len(s.pushed)-1], s.pushed[:len(s.pushed)-1]
	case s.tree != nil && isShell(program):
		s.fork().runFile(Join(s.dir, program), arguments)
	case s.tree != nil && slices.Contains([]string{"sh", "bash", "source", "."}, program) && len(operands) > 0:
		inner := s
		if strings.HasSuffix(program, "sh") {
			inner = s.fork()
		}
		inner.runFile(Join(s.dir, operands[0]), operands[1:])
	case s.tree != nil && program == "make":
		s.runMake(arguments)
	default:
		s.log.commands = append(s.log.commands, Command{s.dir, words})
	}
}

// printedBy gives the output of the programs with which scripts work out paths.
func (s *shell) printedBy(program string, operands []string) []string {
	switch {
	case program == "pwd":
		return []string{Absolute(s.dir)}
	case program == "ls" && s.tree != nil && len(operands) <= 1:
		if folder := strings.Join(operands, ""); !isPattern(folder) {
			return s.tree.List(Join(s.dir, folder))
		}
		return s.matches(operands)
	case len(operands) == 0:
	case program == "echo":
		return operands
	case program == "dirname":
		return []string{path.Dir(strings.TrimSuffix(operands[0], "/"))}
	case program == "basename":
		return []string{strings.TrimSuffix(path.Base(operands[0]), strings.Join(operands[1:], ""))}
	case program == "realpath", program == "readlink":
		return []string{Absolute(Join(s.dir, operands[0]))}
	}
	return nil
}

func isFlag(word string) bool { return len(word) > 1 && word[0] == '-' }

func isPattern(word string) bool { return strings.ContainsAny(word, "*?") }

// matches expands the patterns among the words.
func (s *shell) matches(words []string) []string {
	var all []string
	for _, word := range words {
		if s.tree == nil || !isPattern(word) {
			all = append(all, word)
		} else if len(all) < maxWords && !s.spent(globWork) {
			all = append(all, Glob(s.tree, s.dir, word)...)
		}
	}
	return all
}
