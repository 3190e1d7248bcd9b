package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

// TestExamplePictureIsCurrent keeps the README's picture true. UPDATE=1 redraws it.
func TestExamplePictureIsCurrent(t *testing.T) {
	const committed = "../../docs/image-pipeline.svg"
	drawn := filepath.Join(t.TempDir(), "drawn.svg")
	if os.Getenv("UPDATE") != "" {
		drawn = committed
	}
	if status := run([]string{"graph", "../../examples/image-pipeline", "-o", drawn}); status != 0 {
		t.Fatalf("exit status %d", status)
	}
	got, err := os.ReadFile(drawn)
	if err != nil {
		t.Fatal(err)
	}
	if want, err := os.ReadFile(committed); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%s is out of date (%v); run this test with UPDATE=1", committed, err)
	}
}
