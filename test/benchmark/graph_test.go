// Package benchmark measures the whole graph command against tree-sitter alone.
package benchmark

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	sitter "github.com/smacker/go-tree-sitter"
	"github.com/smacker/go-tree-sitter/javascript"
	"github.com/smacker/go-tree-sitter/typescript/typescript"
)

// BenchmarkGraph runs "svcgraph graph" on applications of several shapes, or on the one in
// $SVCGRAPH_APP. It reports the time that one core needs just to parse the same files, and logs
// the last run's phases, fact counts and peak memory.
func BenchmarkGraph(b *testing.B) {
	program := filepath.Join(b.TempDir(), "svcgraph")
	if printed, err := exec.CommandContext(b.Context(), "go", "build", "-o", program, "../../cmd/svcgraph").CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, printed)
	}
	if app := os.Getenv("SVCGRAPH_APP"); app != "" {
		b.Run(filepath.Base(app), func(b *testing.B) { measure(b, program, app) })
		return
	}
	for _, s := range []shape{
		{100, 4, 10}, {1000, 4, 10}, {10_000, 4, 10},
		{100, 100, 10}, {100, 1000, 10},
		{1, 4, 1000}, {1, 4, 10_000},
	} {
		b.Run(fmt.Sprintf("functions=%d,depth=%d,steps=%d", s.functions, s.depth, s.steps), func(b *testing.B) {
			measure(b, program, s.write(b))
		})
	}
	for _, g := range growths {
		for _, size := range []int{g.size, 10 * g.size} {
			b.Run(fmt.Sprintf("%s,size=%d", g.name, size), func(b *testing.B) { measure(b, program, g.write(b, size)) })
		}
	}
}

func measure(b *testing.B, program, app string) {
	parsing, lines := parseOnly(b, app)
	for b.Loop() {
		graph := exec.CommandContext(b.Context(), program, "graph", "--format", "json", app)
		if err := graph.Run(); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(lines), "lines")
	b.ReportMetric(parsing.Seconds(), "parse-s")
	b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/parsing.Seconds(), "x-parse")

	// Timing each rule slows them, so the phases come from a run of their own.
	graph := exec.CommandContext(b.Context(), program, "graph", "--format", "json", "--stats", app)
	var stats bytes.Buffer
	graph.Stderr = &stats
	if err := graph.Run(); err != nil {
		b.Fatal(err)
	}
	phases, _, _ := strings.Cut(stats.String(), "\n\n")
	b.Logf("\n%s", phases)
}

func parseOnly(b *testing.B, app string) (elapsed time.Duration, lines int) {
	languages := map[string]*sitter.Language{
		".js": javascript.GetLanguage(), ".mjs": javascript.GetLanguage(), ".cjs": javascript.GetLanguage(), ".ts": typescript.GetLanguage(),
	}
	parser := sitter.NewParser()
	err := filepath.WalkDir(app, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "node_modules" {
			return filepath.SkipDir
		}
		language := languages[filepath.Ext(path)]
		if err != nil || language == nil || entry.IsDir() {
			return err
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		parser.SetLanguage(language)
		start := time.Now()
		tree, err := parser.ParseCtx(context.Background(), nil, text)
		elapsed += time.Since(start)
		if err != nil {
			return err
		}
		tree.Close()
		lines += bytes.Count(text, []byte("\n"))
		return nil
	})
	if err != nil {
		b.Fatal(err)
	}
	return elapsed, lines
}
