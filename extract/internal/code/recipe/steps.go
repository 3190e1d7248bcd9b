package recipe

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Step says that a build makes the file or folder To from From. An archive counts as a folder.
type Step struct {
	From, To string
	// Only is a pattern, if the step takes just those names in From that fit it.
	Only string
	// Bundle is set where From is a bundler's entry, and To its output without an extension.
	Bundle bool
}

// Origin gives what the step makes a path from. The path may lack its extension.
func (s Step) Origin(made string) (string, bool) {
	if made == s.To || made+path.Ext(s.To) == s.To && !s.Bundle && !IsArchive(s.To) {
		return s.From, s.Only == ""
	}
	rest, inside := strings.CutPrefix(made, s.To+"/")
	if !inside || s.Bundle {
		return "", false
	}
	name, _, _ := strings.Cut(rest, "/")
	exact, _ := path.Match(s.Only, name)
	extended, _ := path.Match(s.Only, name+path.Ext(s.Only))
	return path.Join(s.From, rest), s.Only == "" || exact || extended
}

// IsArchive reports whether a file is named as a packed folder.
func IsArchive(name string) bool {
	return slices.Contains([]string{".zip", ".tgz", ".gz"}, strings.ToLower(path.Ext(name)))
}

// Steps tells what a command copies, packs or uploads. An object in S3 has the path /s3/BUCKET/KEY.
func (c Command) Steps(tree *source.Tree) []Step {
	words := c.Words
	for len(words) > 1 && slices.Contains([]string{"npx", "yarn", "pnpm", "exec", "shx", "sudo", "aws", "s3"}, words[0]) {
		words = words[1:]
	}
	switch program, arguments := path.Base(words[0]), words[1:]; program {
	case "zip", "bestzip":
		return c.pack(arguments)
	case "7z", "7za":
		return c.pack(arguments[min(1, len(arguments)):])
	case "cp", "mv", "rsync", "sync":
		return c.copy(tree, program, arguments)
	}
	return nil
}

func (c Command) pack(arguments []string) []Step {
	if excluded := slices.IndexFunc(arguments, func(word string) bool { return word == "-x" || word == "--exclude" }); excluded > 0 {
		arguments = arguments[:excluded]
	}
	flat := slices.ContainsFunc(arguments, func(word string) bool {
		return word == "--junk-paths" || isFlag(word) && word[1] != '-' && strings.Contains(word, "j")
	})
	operands := slices.DeleteFunc(slices.Clone(arguments), isFlag)
	if len(operands) == 0 {
		return nil
	}
	archive := c.Path(operands[0])
	if !IsArchive(archive) {
		archive += ".zip"
	}
	var steps []Step
	for _, operand := range operands[1:] {
		step := c.taking(operand)
		switch {
		case !flat && step.Only != "":
			step.To = path.Join(archive, path.Dir(operand))
		case !flat:
			step.To = path.Join(archive, operand)
		case step.Only == "" && path.Ext(step.From) != "":
			step.To = path.Join(archive, path.Base(operand))
		default:
			step.To = archive
		}
		steps = append(steps, step)
	}
	return steps
}

// taking starts a step from an operand, whose last part may be a pattern.
func (c Command) taking(operand string) Step {
	if name := path.Base(operand); isPattern(name) {
		return Step{From: c.Path(path.Dir(operand)), Only: name}
	}
	return Step{From: c.Path(operand)}
}

func (c Command) copy(tree *source.Tree, program string, arguments []string) []Step {
	var operands []string
	for i, word := range arguments {
		valued := i > 0 && slices.Contains([]string{"--exclude", "--include", "--profile", "--region", "--acl", "--sse"}, arguments[i-1])
		if !isFlag(word) && !valued {
			operands = append(operands, strings.Replace(word, "s3://", "/s3/", 1))
		}
	}
	if len(operands) < 2 {
		return nil
	}
	sources, target := operands[:len(operands)-1], operands[len(operands)-1]
	var steps []Step
	for _, operand := range sources {
		step := c.taking(operand)
		step.To = c.Path(target)
		content := step.Only != "" || path.Base(operand) == "." || program == "sync" || program == "rsync" && strings.HasSuffix(operand, "/")
		if content || path.Ext(path.Base(target)) != "" && path.Ext(target) == path.Ext(operand) {
			steps = append(steps, step)
			continue
		}
		// A folder is copied into a target that exists, and else becomes the target. A build may have made it.
		if exists := step.To == Artifacts || tree.IsDir(step.To); !exists && len(sources) == 1 && path.Ext(operand) == "" {
			steps = append(steps, step)
		}
		step.To = path.Join(step.To, path.Base(step.From))
		steps = append(steps, step)
	}
	return steps
}
