package rules_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/svcgraph/svcgraph/rules"
)

func TestRuleFilesAreReadAsTheyAreSaved(t *testing.T) {
	for name, content := range map[string]string{
		"marked": "\xef\xbb\xbf#é\r\n",
		"UTF-16": "\xff\xfe#\x00\xe9\x00\n\x00",
		"legacy": "#\xe9\r",
	} {
		file := filepath.Join(t.TempDir(), "own.mg")
		if err := os.WriteFile(file, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		if sources, err := rules.Read(file); err != nil || sources[0].Text != "#é\n" {
			t.Errorf("%s: got %q, %v", name, sources, err)
		}
	}
}
