package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```$")

// TestDocs runs the commands in every console block of the documentation, from the top of the
// repository, and compares what they print with what the page shows. UPDATE=1 rewrites the pages.
func TestDocs(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("no pages: %v", err)
	}
	for _, page := range append(pages, "../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			shown, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			current := consoleBlock.ReplaceAllStringFunc(string(shown), func(block string) string {
				return "```console\n" + transcript(t, block) + "```"
			})
			if os.Getenv("UPDATE") != "" {
				if err := os.WriteFile(page, []byte(current), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if diff := cmp.Diff(string(shown), current); diff != "" {
				t.Errorf("the page is out of date (-shown +printed):\n%s", diff)
			}
		})
	}
}

func transcript(t *testing.T, block string) string {
	var out strings.Builder
	for line := range strings.Lines(block) {
		command, ok := strings.CutPrefix(line, "$ ")
		if !ok {
			continue
		}
		// TestMain has put svcgraph on the PATH. A page may show a command that fails.
		shell := exec.CommandContext(t.Context(), "sh", "-c", command)
		shell.Dir = "../.."
		printed, err := shell.CombinedOutput()
		if shell.ProcessState == nil || shell.ProcessState.ExitCode() > exitUnusable {
			t.Fatalf("%s: %v\n%s", command, err, printed)
		}
		out.WriteString(line + string(printed))
	}
	return out.String()
}
