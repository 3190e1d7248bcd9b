package rules

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/text"
)

func TestBuiltInRulesLoad(t *testing.T) {
	if _, err := Load(); err != nil {
		t.Fatal(err)
	}
}

func TestEveryRuleFileIsEmbedded(t *testing.T) {
	err := fs.WalkDir(os.DirFS("."), ".", func(name string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(name, ".mg") && !strings.Contains(name, "testdata/") {
			_, err = fs.Stat(ruleFiles, name)
		}
		return err
	})
	if err != nil {
		t.Error(err)
	}
}

// An example is what users copy, and the types are what their mistakes are caught by.
func TestPublicRelationsHaveTypesAndValidExamples(t *testing.T) {
	p, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	for _, relation := range p.Relations() {
		id, _ := p.checked.Lookup(relation.Name)
		if len(p.checked.Relations[id].Decl.Bounds) == 0 {
			t.Errorf("%s has no bound", relation)
		}
		for example := range strings.Lines(relation.Example) {
			if err := p.Check(Source{relation.File, example}); err != nil || !strings.Contains(example, relation.Name+"(") {
				t.Errorf("the example of %s: %v", relation, err)
			}
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		schema, _ := parse(embedded(facts.Schema(), "facts"))
		units, _ := parse(embedded(ruleFiles, "rules"))
		if _, err := program.New(schema, units, text.Primitives); err != nil {
			b.Fatal(err)
		}
	}
}
