package query

// A Graph is an application's service call graph. Its lists are sorted, and its JSON form is
// that of "svcgraph graph --format json".
type Graph struct {
	Nodes       []Node       `json:"nodes"`
	Edges       []Edge       `json:"edges"`
	Diagnostics []Diagnostic `json:"diagnostics"`
	// Completeness is about the whole application, even in a graph that was cut down.
	Completeness Completeness `json:"completeness"`
}

// A Node is a function, a resource or an entry point. Users' rules may add kinds.
type Node struct {
	ID   string `json:"id"`
	Kind string `json:"kind"`
	// Name is "?" where the analysis could not tell which resource is meant.
	Name    string   `json:"name"`
	Aliases []string `json:"aliases"`
	// Stack is the folder of the configuration file that declares the node, or "" if none does.
	Stack string `json:"stack"`
	// Entry is whether the outside world can start here.
	Entry      bool         `json:"entry,omitempty"`
	At         []Position   `json:"at,omitempty"`
	Unresolved []Unresolved `json:"unresolved,omitempty"`
}

// Unresolved says why it is not known which resource a node stands for.
type Unresolved struct {
	Reason string `json:"reason"`
	// Hint is the flag that would resolve it, if there is one.
	Hint string `json:"hint,omitempty"`
}

// An Edge is an operation of one node on another. Users' rules may add operations.
type Edge struct {
	From string     `json:"from"`
	Op   string     `json:"op"`
	To   string     `json:"to"`
	At   []Position `json:"at"`
	// Fires lists the nodes that To triggers because of this edge: operation and filters match.
	Fires []string `json:"fires,omitempty"`
}

// A Position is a line of a file. File is slash-separated and relative to the analysed folder.
type Position struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

// A Diagnostic is something that could not be read or resolved. Line is 0 for a whole file.
type Diagnostic struct {
	Code    string `json:"code"`
	Message string `json:"message"`
	Position
}
