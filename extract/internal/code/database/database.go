// Package database reads the files that code uses to reach a database and that are not code
// themselves: .sql files and Prisma's schemas.
package database

import (
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// maxSQLSize tells a statement from a dump of data.
const maxSQLSize = 64 << 10

// Emit adds the facts of the files that the code in the set may use.
func Emit(tree *source.Tree, set *facts.Set) {
	stems, mentionsSQL, usesPrisma := map[string]bool{}, false, false
	mention := func(text string) {
		mentionsSQL = mentionsSQL || strings.Contains(text, ".sql")
		stems[stem(text)] = true
	}
	for row := range set.Rows("literal") {
		mention(row[2].(string))
	}
	for row := range set.Rows("import_package") {
		mention(row[2].(string))
		usesPrisma = usesPrisma || strings.Contains(row[2].(string), "prisma")
	}
	if !mentionsSQL && !usesPrisma {
		return
	}
	var schemas []string
	for _, file := range candidates(tree, set) {
		switch path.Ext(file) {
		case ".prisma":
			if usesPrisma {
				schemas = append(schemas, file)
			}
		case ".sql": // Migrations and dumps that the code never names stay out of the facts.
			if mentionsSQL && stems[stem(file)] {
				emitSQL(tree, set, file)
			}
		}
	}
	emitPrisma(tree, set, schemas)
}

func stem(name string) string {
	before, _, _ := strings.Cut(path.Base(name), ".sql")
	return before
}

// candidates lists the files of the analysed folder and, since code may be outside it, those beside
// or near such code.
func candidates(tree *source.Tree, set *facts.Set) []string {
	files, seen := tree.Files(), map[string]bool{}
	dirs := tree.Parents(".")
	for row := range set.Rows("module") {
		if file := row[1].(string); strings.HasPrefix(file, "../") {
			dirs = append(dirs, tree.Parents(path.Dir(file))...)
		}
	}
	for _, dir := range dirs {
		if seen[dir] || !strings.HasPrefix(dir, "..") {
			continue
		}
		seen[dir] = true
		for _, near := range []string{".", "sql", "queries", "prisma", "prisma/schema"} {
			for _, name := range tree.List(path.Join(dir, near)) {
				if file := path.Join(dir, near, name); !tree.Excluded(file) {
					files = append(files, file)
				}
			}
		}
	}
	return files
}

func emitSQL(tree *source.Tree, set *facts.Set, file string) {
	if tree.Size(file) > maxSQLSize {
		tree.Report("limit", "this SQL file is larger than 64 KiB, so its tables are not known", file, 1)
	} else if text, ok := read(tree, file); ok {
		set.Add("sql_file", file, text)
	}
}

func read(tree *source.Tree, file string) (string, bool) {
	text, err := tree.ReadText(file)
	if err != nil {
		tree.Report("unreadable-file", err.Error(), file, 1)
	}
	return text, err == nil
}
