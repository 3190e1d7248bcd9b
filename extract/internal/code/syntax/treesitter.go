package syntax

// This is the only file that calls the tree-sitter runtime. The binding's own node API costs several
// cgo calls for each node, more than the parse itself, so the tree is copied out in one call to the
// C API that the binding links in. Its header cannot be included from here, so the structs are
// declared again, and a test compares them with the binding's.

/*
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct { uint32_t row, column; } TSPoint;
typedef struct { uint32_t context[4]; const void *id, *tree; } TSNode;
typedef struct { const void *tree, *id; uint32_t context[3]; } TSTreeCursor;

uint32_t ts_language_symbol_count(const void *);
uint32_t ts_language_field_count(const void *);
const char *ts_language_symbol_name(const void *, uint16_t);
const char *ts_language_field_name_for_id(const void *, uint16_t);
void *ts_parser_new(void);
void ts_parser_delete(void *);
bool ts_parser_set_language(void *, const void *);
void ts_parser_set_timeout_micros(void *, uint64_t);
void *ts_parser_parse_string(void *, const void *, const char *, uint32_t);
void ts_tree_delete(void *);
TSNode ts_tree_root_node(const void *);
uint16_t ts_node_symbol(TSNode);
uint32_t ts_node_start_byte(TSNode);
uint32_t ts_node_end_byte(TSNode);
uint32_t ts_node_descendant_count(TSNode);
TSPoint ts_node_start_point(TSNode);
bool ts_node_is_named(TSNode);
bool ts_node_is_extra(TSNode);
bool ts_node_is_error(TSNode);
bool ts_node_is_missing(TSNode);
TSTreeCursor ts_tree_cursor_new(TSNode);
void ts_tree_cursor_delete(TSTreeCursor *);
TSNode ts_tree_cursor_current_node(const TSTreeCursor *);
uint16_t ts_tree_cursor_current_field_id(const TSTreeCursor *);
bool ts_tree_cursor_goto_first_child(TSTreeCursor *);
bool ts_tree_cursor_goto_next_sibling(TSTreeCursor *);
bool ts_tree_cursor_goto_parent(TSTreeCursor *);

typedef struct { uint32_t start, end, line, column, depth; uint16_t symbol, field; bool named; } Flat;
typedef struct { Flat *nodes; uint32_t count, error_line; } FlatTree;

static void *parse(const void *language, _GoString_ text, uint64_t micros) {
	void *parser = ts_parser_new();
	ts_parser_set_language(parser, language);
	ts_parser_set_timeout_micros(parser, micros);
	void *tree = ts_parser_parse_string(parser, NULL, _GoStringPtr(text), _GoStringLen(text));
	ts_parser_delete(parser);
	return tree;
}

// release gives freed memory back to the system, where Go's heap can have it.
static void release(void) {
#ifdef __GLIBC__
	malloc_trim(0);
#endif
}

// flatten lists the nodes that Node keeps, in preorder.
static FlatTree flatten(void *tree, _GoString_ source) {
	const char *text = _GoStringPtr(source);
	TSNode root = ts_tree_root_node(tree);
	FlatTree out = {malloc(sizeof(Flat) * (ts_node_descendant_count(root) + 1)), 0, 0};
	TSTreeCursor cursor = ts_tree_cursor_new(root);
	uint32_t depth = 0;
	char last_token = 0;
	while (out.nodes) {
		TSNode node = ts_tree_cursor_current_node(&cursor);
		TSPoint start = ts_node_start_point(node);
		Flat flat = {ts_node_start_byte(node), ts_node_end_byte(node), start.row + 1, start.column, depth};
		flat.named = ts_node_is_named(node);
		bool broken = ts_node_is_error(node) || ts_node_is_missing(node);
		if (broken && !out.error_line) out.error_line = flat.line;

		bool keep = false;
		if (flat.named) {
			keep = broken || !ts_node_is_extra(node);
			if (keep) last_token = 0;
		} else if (flat.end > flat.start) {
			char token = text[flat.start];
			if (token == ',') keep = last_token == ',' || last_token == '[';
			else keep = token != '(' && token != ')' && token != '{' && token != '}' && token != '[' &&
				token != ']' && token != ';' && token != '.' && token != ':' && token != '"' && token != '\'';
			last_token = token;
		}
		if (keep) {
			flat.symbol = ts_node_symbol(node);
			flat.field = ts_tree_cursor_current_field_id(&cursor);
			out.nodes[out.count++] = flat;
			if (ts_tree_cursor_goto_first_child(&cursor)) {
				depth++;
				continue;
			}
		}
		while (depth > 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
			ts_tree_cursor_goto_parent(&cursor);
			depth--;
		}
		if (depth == 0) break;
	}
	ts_tree_cursor_delete(&cursor);
	return out;
}
*/
import "C"

import (
	"fmt"
	"time"
	"unsafe"

	_ "github.com/smacker/go-tree-sitter" // The runtime that the C code above calls.
)

const (
	// maxDepth is above any real nesting, long chains of + included.
	maxDepth = 10_000
	// maxParseTime ends tree-sitter's error recovery on text that is not code at all.
	maxParseTime = 20 * time.Second
	// largeText is the size from which a file's memory is worth minding.
	largeText = 1 << 20
)

// A test cannot use cgo, so it reaches the structs by these names.
type (
	cNode   = C.TSNode
	cCursor = C.TSTreeCursor
)

// Grammar parses one language.
type Grammar struct {
	language unsafe.Pointer
	repair   func(*Node)
	kinds    []string
	fields   []string
}

// NewGrammar wraps what a generated parser's tree_sitter_NAME function returns. If repair is not
// nil, it is given each node of a tree, to mend what the grammar is known to misread.
func NewGrammar(language unsafe.Pointer, repair func(*Node)) *Grammar {
	g := &Grammar{language: language, repair: repair}
	for symbol := range C.ts_language_symbol_count(language) {
		g.kinds = append(g.kinds, C.GoString(C.ts_language_symbol_name(language, C.uint16_t(symbol))))
	}
	for field := range C.ts_language_field_count(language) + 1 {
		g.fields = append(g.fields, C.GoString(C.ts_language_field_name_for_id(language, C.uint16_t(field))))
	}
	return g
}

// Tree is a parsed file. Around a syntax error it holds what could be recovered.
type Tree struct {
	Root      *Node
	ErrorLine int // of the first syntax error, or 0
}

// Parse fails only where a limit is passed.
func (g *Grammar) Parse(text string) (Tree, error) { return g.ParseCompiled(text, nil) }

// ParseCompiled is Parse for a compiler's output. Each node gets the line that sourceLine gives for
// its line and column, of which only the column counts from 0.
func (g *Grammar) ParseCompiled(text string, sourceLine func(line, column int) int) (Tree, error) {
	if err := checkSize(text); err != nil {
		return Tree{}, err
	}
	tree := C.parse(g.language, text, C.uint64_t(maxParseTime.Microseconds()))
	if tree == nil {
		return Tree{}, fmt.Errorf("parsing took longer than the limit of %v", maxParseTime)
	}
	flat := C.flatten(tree, text)
	C.ts_tree_delete(tree)
	if len(text) >= largeText {
		C.release()
	}
	if flat.nodes == nil {
		return Tree{}, fmt.Errorf("no memory for the syntax tree")
	}
	defer C.free(unsafe.Pointer(flat.nodes))
	flats := unsafe.Slice(flat.nodes, flat.count)
	if sourceLine != nil {
		for i, node := range flats {
			flats[i].line = C.uint32_t(sourceLine(int(node.line), int(node.column)))
		}
	}
	root, err := g.link(flats, text)
	return Tree{root, int(flat.error_line)}, err
}

func (g *Grammar) link(flats []C.Flat, text string) (*Node, error) {
	nodes := make([]Node, len(flats))
	var path []*Node // the latest node at each depth
	for i, flat := range flats {
		node, depth := &nodes[i], int(flat.depth)
		*node = Node{Kind: "ERROR", Text: text[flat.start:flat.end], Line: int32(flat.line), Named: bool(flat.named), field: &g.fields[flat.field]}
		if int(flat.symbol) < len(g.kinds) {
			node.Kind = g.kinds[flat.symbol]
		}
		switch {
		case depth > maxDepth:
			return nil, fmt.Errorf("line %d is nested deeper than the limit of %d", node.Line, maxDepth)
		case depth < len(path):
			path[depth].Next = node
		case depth > 0:
			path[depth-1].First = node
		}
		path = append(path[:depth], node)
	}
	if g.repair != nil {
		for i := range nodes {
			g.repair(&nodes[i])
		}
	}
	return &nodes[0], nil
}
