// Command accuracy scores svcgraph against labelled applications, which it takes from a folder of
// git clones. docs/accuracy.md has the method and the format of the labels.
//
//	go run ./test/accuracy -bin ./svcgraph -clones CLONES test/accuracy/labels/production/*.truth
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query"
)

type scorer struct {
	bin, clones string
	verbose     bool
}

func main() {
	var s scorer
	flag.StringVar(&s.bin, "bin", "svcgraph", "the `PROGRAM` to score")
	flag.StringVar(&s.clones, "clones", ".", "the `FOLDER` that has a clone of each repository, named OWNER+NAME")
	flag.BoolVar(&s.verbose, "v", false, "list each missed, false and vague edge")
	flag.Parse()
	if flag.NArg() == 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := s.scoreAll(os.Stdout, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// scoreAll counts every edge of an application that cannot be analysed as missed.
func (s scorer) scoreAll(out io.Writer, files []string) (failures error) {
	var report strings.Builder
	var required, missed, wrong, vague, exact int
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		l, err := parseLabels(file, string(text))
		if err != nil {
			return err
		}
		graph, err := s.analyse(l)
		if err != nil {
			graph, failures = &query.Graph{}, errors.Join(failures, fmt.Errorf("%s: %w", file, err))
		}
		v := compare(l, graph)
		s.describe(&report, strings.TrimSuffix(filepath.Base(file), ".truth"), l, v)
		required, missed, wrong, vague = required+len(l.required), missed+len(v.missed), wrong+len(v.wrong), vague+len(v.vague)
		if len(v.missed)+len(v.wrong)+len(v.vague) == 0 {
			exact++
		}
	}
	found := required - missed
	fmt.Fprintf(&report, "recall %.1f%% (%d of %d), precision %.1f%% (%d false), %d vague, %d of %d exact\n",
		percent(found, required), found, required, percent(found, found+wrong), wrong, vague, exact, len(files))
	_, err := io.WriteString(out, report.String())
	return errors.Join(failures, err)
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(whole, 1)) }

func (s scorer) describe(report *strings.Builder, name string, l *labels, v verdict) {
	fmt.Fprintf(report, "%-40s %4d edges %4d missed %4d false %4d vague\n", name, len(l.required), len(v.missed), len(v.wrong), len(v.vague))
	if !s.verbose {
		return
	}
	for i, edges := range [][]edge{v.missed, v.wrong, v.vague} {
		for _, e := range edges {
			fmt.Fprintf(report, "    %-6s %s\n", []string{"missed", "false", "vague"}[i], e)
		}
	}
}

func (s scorer) analyse(l *labels) (*query.Graph, error) {
	scratch, err := os.MkdirTemp("", "svcgraph-accuracy")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // What is left is in the folder of temporary files.
	root, err := s.checkOut(l, scratch)
	if err != nil {
		return nil, err
	}
	output, err := run(exec.Command(s.bin, slices.Concat([]string{"graph", "--format", "json", "--root", root}, l.args, []string{filepath.Join(root, l.dir)})...))
	if err != nil {
		return nil, err
	}
	var graph query.Graph
	return &graph, json.Unmarshal(output, &graph)
}

// checkOut writes the commit's files under scratch, and leaves the clone as it is.
func (s scorer) checkOut(l *labels, scratch string) (root string, err error) {
	name := strings.ReplaceAll(l.repo, "/", "+")
	root = filepath.Join(scratch, name)
	git := func(args ...string) error {
		command := exec.Command("git", slices.Concat([]string{"-C", filepath.Join(s.clones, name), "--work-tree", root}, args)...)
		command.Env = append(os.Environ(), "GIT_INDEX_FILE="+filepath.Join(scratch, "index"), "GIT_LFS_SKIP_SMUDGE=1")
		_, err := run(command)
		return err
	}
	if err := errors.Join(os.Mkdir(root, 0o750), git("read-tree", l.commit)); err != nil {
		return "", err
	}
	if err := git("checkout-index", "--all"); err != nil { // A clone may lack its largest files.
		fmt.Fprintf(os.Stderr, "%s: some files are left out: %.200v\n", l.repo, err)
	}
	return root, nil
}

func run(command *exec.Cmd) ([]byte, error) {
	output, err := command.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s: %s", filepath.Base(command.Path), strings.TrimSpace(string(exit.Stderr)))
	}
	return output, err
}
