package database

import (
	"regexp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// Prisma's schema language has one declaration on a line.
var (
	prismaBlock = regexp.MustCompile(`^(?:model|view)\s+(\w+)\s*\{`)
	prismaMap   = regexp.MustCompile(`^@@map\s*\(\s*(?:name\s*:\s*)?"([^"]*)"`)
	prismaField = regexp.MustCompile(`^(\w+)\s+(\w+)`)
)

type prismaModel struct {
	name, table string
	fields      [][]string // each field's name and type
}

func parsePrisma(text string) []*prismaModel {
	var models []*prismaModel
	var open *prismaModel
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if match := prismaBlock.FindStringSubmatch(line); match != nil {
			open = &prismaModel{name: match[1], table: match[1]}
			models = append(models, open)
		} else if open == nil || strings.HasPrefix(line, "}") {
			open = nil
		} else if match := prismaMap.FindStringSubmatch(line); match != nil {
			open.table = match[1]
		} else if match := prismaField.FindStringSubmatch(line); match != nil {
			open.fields = append(open.fields, match[1:])
		}
	}
	return models
}

// emitPrisma reads all the files first, since a schema may be split into several.
func emitPrisma(tree *source.Tree, set *facts.Set, files []string) {
	var models []*prismaModel
	declared := map[string]bool{}
	for _, file := range files {
		text, _ := read(tree, file)
		for _, model := range parsePrisma(text) {
			models, declared[model.name] = append(models, model), true
			set.Add("prisma_model", model.name, model.table)
		}
	}
	for _, model := range models {
		for _, field := range model.fields {
			if declared[field[1]] {
				set.Add("prisma_relation", model.name, field[0], field[1])
			}
		}
	}
	if len(models) == 0 {
		reportNoSchema(tree, set)
	}
}

func reportNoSchema(tree *source.Tree, set *facts.Set) {
	variable := any(nil)
	for row := range set.Rows("import_package") {
		if variable == nil && row[2] == "@prisma/client" {
			variable = row[1]
		}
	}
	if variable == nil {
		return
	}
	for row := range set.Rows("position") {
		if row[0] == variable {
			const message = "no .prisma file was found for this client, so its models' tables are not known; analyse a folder that has the schema"
			tree.Report("missing-import", message, row[1].(string), row[2].(int))
		}
	}
}
