package recipe

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
)

var makefileNames = []string{"GNUmakefile", "makefile", "Makefile"}

// Artifacts stands for the folder that a Makefile fills for "sam build".
const Artifacts = "/artifacts"

var makeAssignment = regexp.MustCompile(`^\s*(?:export\s+|override\s+)?([\w.-]+)\s*([:?+]*)=\s*(.*)$`)

type makefile struct {
	variables map[string]string
	rules     []*rule
}

type rule struct {
	targets, prerequisites []string
	pattern                string // of a static pattern rule
	assignment             []string
	lines                  []string
}

// ForSAM gives the recipe by which "sam build" makes a function's code, if the Makefile in dir has one.
func ForSAM(tree *source.Tree, dir, logicalID string) Recipe {
	s := newShell(tree, dir)
	s.set("ARTIFACTS_DIR", Artifacts)
	s.runMake([]string{"build-" + logicalID})
	return s.log.commands
}

// readMakefile reads the Makefile in a shell's folder.
func readMakefile(s *shell) *makefile {
	tree, dir := s.tree, s.dir
	m := &makefile{variables: map[string]string{"MAKE": "make", "CURDIR": Absolute(dir), "PWD": Absolute(dir)}}
	at := slices.IndexFunc(makefileNames, func(name string) bool { return tree.IsFile(path.Join(dir, name)) })
	if at < 0 || tree.Size(path.Join(dir, makefileNames[at])) > maxScriptSize {
		return m
	}
	text, _ := tree.ReadText(path.Join(dir, makefileNames[at]))
	current := &rule{}
	for line := range strings.SplitSeq(strings.ReplaceAll(text, "\\\n", " "), "\n") {
		if strings.HasPrefix(line, "\t") {
			current.lines = append(current.lines, line)
			continue
		}
		line, _, _ = strings.Cut(line, "#")
		if assignment := makeAssignment.FindStringSubmatch(line); assignment != nil {
			assignMake(m.variables, assignment)
		} else if strings.Contains(line, ":") {
			current = m.readRule(line, expander{s, m.variables})
		}
	}
	return m
}

func assignMake(variables map[string]string, assignment []string) {
	name, operator, value := assignment[1], assignment[2], strings.TrimSpace(assignment[3])
	if old, set := variables[name]; operator == "+" {
		variables[name] = old + " " + value
	} else if operator != "?" || !set {
		variables[name] = value
	}
}

func (m *makefile) readRule(line string, e expander) *rule {
	r := &rule{}
	if targets, rest, _ := strings.Cut(line, ":"); makeAssignment.MatchString(rest) {
		r.targets, r.assignment = strings.Fields(e.expand(targets, 0)), makeAssignment.FindStringSubmatch(rest)
	} else {
		head, command, _ := strings.Cut(line, ";")
		parts := splitOutside(head, ':')
		r.targets, r.lines = strings.Fields(e.expand(parts[0], 0)), []string{command}
		if len(parts) > 1 {
			r.prerequisites = strings.Fields(e.expand(parts[len(parts)-1], 0))
		}
		if len(parts) == 3 {
			r.pattern = strings.TrimSpace(e.expand(parts[1], 0))
		}
	}
	m.rules = append(m.rules, r)
	return r
}

// allTargets gives a recipe for each target of a folder's Makefile. Together they have the budget of one.
func allTargets(tree *source.Tree, dir string) []Recipe {
	var recipes []Recipe
	s := newShell(tree, dir)
	m := readMakefile(s)
	for _, r := range m.rules {
		for _, target := range r.targets {
			if r.assignment == nil && target != ".PHONY" && !strings.Contains(target, "%") {
				m.build(s, target, m.variables, nil, map[string]bool{})
				recipes, s.log.commands = append(recipes, s.log.commands), nil
			}
		}
	}
	return recipes
}

func (s *shell) runMake(arguments []string) {
	inner, given := s.fork(), map[string]string{}
	var targets []string
	for i, argument := range arguments {
		if name, value, ok := strings.Cut(argument, "="); i > 0 && arguments[i-1] == "-C" {
			inner.dir = Join(s.dir, argument)
		} else if ok {
			given[name] = value
		} else if !isFlag(argument) {
			targets = append(targets, argument)
		}
	}
	const work = 50 // of reading a Makefile
	if s.spent(work) {
		return
	}
	m := readMakefile(inner)
	for _, target := range targets {
		m.build(inner, target, m.variables, given, map[string]bool{})
	}
}

// build reads the commands for a target after those for its prerequisites. Variables that are given
// on the command line win over the file's.
func (m *makefile) build(s *shell, target string, variables, given map[string]string, done map[string]bool) {
	if done[target] || s.spent(1+len(m.rules)/64) {
		return
	}
	done[target], variables = true, maps.Clone(variables)
	var prerequisites, lines []string
	for _, patterns := range []bool{false, true} {
		for _, r := range m.rules {
			stem, ok := r.stem(target, patterns)
			switch {
			case !ok:
			case r.assignment != nil:
				assignMake(variables, r.assignment)
			case !patterns || len(lines) == 0:
				for _, prerequisite := range r.prerequisites {
					prerequisites = append(prerequisites, strings.Replace(prerequisite, "%", stem, 1))
				}
				if strings.TrimSpace(strings.Join(r.lines, "")) != "" {
					lines, variables["*"] = r.lines, stem
				}
			}
		}
	}
	maps.Copy(variables, given)
	inner := s.fork()
	if inner.depth++; inner.depth < maxDepth {
		for _, prerequisite := range prerequisites {
			m.build(inner, prerequisite, variables, given, done)
		}
	}
	variables["@"], variables["@D"], variables["@F"] = target, path.Dir(target), path.Base(target)
	variables["^"] = strings.Join(prerequisites, " ")
	variables["<"], _, _ = strings.Cut(variables["^"], " ")
	for _, line := range lines { // Each has a shell of its own.
		s.fork().run(strings.TrimLeft(expander{s, variables}.expand(line, 0), "\t @-+"))
	}
}

// stem reports whether the rule names the target, outright or else by a pattern, and what % stands for.
func (r *rule) stem(target string, byPattern bool) (string, bool) {
	if !byPattern {
		stem, _ := matchStem(r.pattern, target)
		return stem, slices.Contains(r.targets, target)
	}
	for _, pattern := range r.targets {
		if stem, ok := matchStem(pattern, target); ok {
			return stem, true
		}
	}
	return "", false
}

func matchStem(pattern, word string) (string, bool) {
	prefix, suffix, isPattern := strings.Cut(pattern, "%")
	rest, starts := strings.CutPrefix(word, prefix)
	stem, ends := strings.CutSuffix(rest, suffix)
	return stem, isPattern && starts && ends
}
