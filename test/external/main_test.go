//go:build external

// Package external compares svcgraph with the real tools and SDKs. Run ./install first.
package external

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

var buildDir string

func TestMain(m *testing.M) {
	var err error
	if buildDir, err = os.MkdirTemp("", "svcgraph-external"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer func() { _ = os.RemoveAll(buildDir) }()
	m.Run()
}

var buildSvcgraph = sync.OnceValues(func() ([]byte, error) {
	return exec.Command("go", "build", "-o", filepath.Join(buildDir, "svcgraph"), "../../cmd/svcgraph").CombinedOutput()
})

// runSvcgraph runs the program, which must succeed, and gives its standard output.
func runSvcgraph(t *testing.T, args ...string) []byte {
	t.Helper()
	if output, err := buildSvcgraph(); err != nil {
		t.Fatalf("go build: %v\n%s", err, output)
	}
	return outputOf(t, exec.CommandContext(t.Context(), filepath.Join(buildDir, "svcgraph"), args...))
}

// outputOf runs a command, which must succeed, and gives its standard output.
func outputOf(t *testing.T, command *exec.Cmd) []byte {
	t.Helper()
	var stderr bytes.Buffer
	command.Stderr = &stderr
	stdout, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", command, err, stdout, &stderr)
	}
	return stdout
}
