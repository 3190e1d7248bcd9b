package code

import (
	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

// Language reads the code of one family of runtimes, in one tree. It must be safe for concurrent use.
type Language interface {
	// Names are those of the source languages, for messages.
	Names() []string
	// Runs reports whether a function's Runtime and Image, as far as they are known, allow the language.
	Runs(Function) bool
	// Handler finds a function's source file where its configuration says that it is, and the dotted
	// path of its handler among the file's exports. The file is empty if there is none, as for inline code.
	Handler(Function) (file, export string)
	// Layout serves the search for code that is not where configuration says.
	Layout() Layout
	// Lower reads a module. It fails only where a limit is passed.
	Lower(Source) (Module, error)
}

// Module is a lowered file. An index is that of one of its imports.
type Module interface {
	Code() *File
	// Resolve lists the application's files that an import may mean, given a function's layers. It
	// gives none for a library, and an error if the import is of own code that has no file.
	Resolve(index int, layerDirs []string) ([]Candidate, error)
	// Link adds what an import means in this language, beyond its import or import_package fact.
	// The imported modules are those of its candidates that could be read.
	Link(set *facts.Set, index int, imported []Module)
}

// Source is the text of a module.
type Source struct {
	File, Text   string
	Inline       bool // the code is written in File, which is a template
	SkippedLines int  // those of File that precede the text
}

// File is what the walk through imports needs of a module.
type File struct {
	Unit      *ir.Unit
	Procedure ir.Point // its top level
	Imports   []Import
	ErrorLine int // of the first syntax error, or 0
}

// Import is a request for another module.
type Import struct {
	Procedure ir.Point
	Variable  ir.Point // is to hold the module's exports
	Specifier string   // as import_package has it
	Computed  ir.Point // if the specifier is built at run time, the variable that holds it
	Line      int
}

// Candidate is a file, with the specifier that names it.
type Candidate struct{ Specifier, File string }

// Function is what configuration says about a function's code. Paths are as in facts.
type Function struct {
	ID          string
	Name        string // what --code calls it
	Given       string // the file or folder that --code names
	Handler     string
	Runtime     string    // empty if it is not known
	Image       string    // the base image of its container, if it is built from a Dockerfile
	StackDir    string    // the folder of the configuration file
	CodeDir     string    // CodeUri, already joined to StackDir; empty if it is unknown or remote
	Archive     string    // the key of remote code in S3; it may hold symbols
	Inline      *doc.Node // code written in the template
	EntryPoints []string  // those of its bundler, as written: relative to CodeDir
	LayerDirs   []string  // each layer's content, already joined to its stack's folder
	Pos         doc.Pos
}
