package extract_test

import (
	"cmp"
	"os"
	"testing"

	"github.com/svcgraph/svcgraph/extract"
)

// BenchmarkExtract reads the application in $SVCGRAPH_APP, or a small one.
func BenchmarkExtract(b *testing.B) {
	app := cmp.Or(os.Getenv("SVCGRAPH_APP"), "../examples/orders")
	for b.Loop() {
		if _, err := extract.Extract(b.Context(), app, extract.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
