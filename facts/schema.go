package facts

import (
	"embed"
	"io/fs"
	"strings"
	"sync"
)

//go:embed schema/*.mg
var schemaFiles embed.FS

// Schema returns the Mangle files, schema/*.mg, that declare the relations of a Set.
func Schema() fs.FS { return schemaFiles }

// kind is the type of a column, as a declaration's bound writes it.
type kind string

const (
	stringKind kind = "/string"
	nameKind   kind = "/name"
	numberKind kind = "/number"
)

type column struct {
	name string
	kind kind
}

type declaration struct {
	name    string
	columns []column
}

var declarations = sync.OnceValue(func() []declaration {
	var all []declaration
	files, _ := fs.Glob(schemaFiles, "schema/*.mg") // The pattern is well-formed.
	for _, file := range files {
		text, _ := schemaFiles.ReadFile(file) // Embedded, and just listed.
		for _, source := range strings.Split("\n"+string(text), "\nDecl ")[1:] {
			all = append(all, readDeclaration(source))
		}
	}
	return all
})

// readDeclaration takes the columns from "name(A, B) ... bound [/a, /b]". The schema is ours and
// regular, and Mangle's parser would cost every command more than the rest of its start-up.
func readDeclaration(source string) declaration {
	name, rest, _ := strings.Cut(source, "(")
	arguments, rest, _ := strings.Cut(rest, ")")
	_, rest, _ = strings.Cut(rest, " bound [/")
	bounds, _, _ := strings.Cut(rest, "]")
	names, kinds := strings.Split(arguments, ","), strings.Split("/"+bounds, ",")
	if len(names) != len(kinds) || bounds == "" {
		panic("facts: the declaration of " + name + " needs one bound for each argument")
	}
	declared := declaration{name: name}
	for i := range names {
		declared.columns = append(declared.columns, column{strings.TrimSpace(names[i]), kind(strings.TrimSpace(kinds[i]))})
	}
	return declared
}
