package script

import (
	_ "embed"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

var (
	//go:embed runtime.js
	runtimeSource string
	//go:embed modules.js
	modulesSource string

	runtimeProgram = sync.OnceValue(func() *goja.Program { return goja.MustCompile("runtime", runtimeSource, true) })
	modulesProgram = sync.OnceValue(func() *goja.Program { return goja.MustCompile("modules", modulesSource, true) })
)

// A run is one job, in a JavaScript realm of its own.
type run struct {
	*interpreter
	job
	outcome
	vm       *goja.Runtime
	written  map[*goja.Object]literal
	standIns map[*goja.Object]goja.Callable // each gives its symbol
	values   int
}

// finish does the job and fills in the outcome.
func (r *run) finish() {
	defer func() {
		if cause := recover(); cause != nil {
			r.Err = r.locate(cause)
		}
	}()
	r.Value, r.Err = r.execute()
}

func (r *run) execute() (*doc.Node, *doc.Error) {
	r.vm, r.written, r.standIns = goja.New(), map[*goja.Object]literal{}, map[*goja.Object]goja.Callable{}
	r.vm.SetParserOptions(parser.WithDisableSourceMaps) // for eval
	r.vm.SetMaxCallStackSize(maxCallDepth)
	// The same source must always give the same graph.
	r.vm.SetTimeSource(func() time.Time { return time.Unix(0, 0) })
	r.vm.SetRandSource(func() float64 { return 0.5 })

	main, _ := goja.AssertFunction(must(r.vm.RunProgram(runtimeProgram())))
	pending := must(main(goja.Undefined(), r.vm.ToValue(r.host()), must(r.vm.RunProgram(modulesProgram()))))
	promise, _ := pending.Export().(*goja.Promise)
	switch {
	case promise == nil || promise.State() == goja.PromiseStatePending:
		return nil, fault(r.File, "the script waits for something that never happens offline")
	case promise.State() == goja.PromiseStateRejected:
		return nil, r.thrown(promise.Result())
	}
	return r.node(promise.Result().ToObject(r.vm).Get("value"), doc.Pos{File: r.File, Line: 1}, 0), nil
}

// must hands an error to the recovery in finish, where the interpreter's own panics arrive too.
func must(value goja.Value, err error) goja.Value {
	if err != nil {
		panic(err)
	}
	return value
}

// locate turns the cause of a failed run into an error with a position.
func (r *run) locate(cause any) *doc.Error {
	var located *doc.Error
	var overflow *goja.StackOverflowError
	var exception *goja.Exception
	switch err, _ := cause.(error); {
	case errors.As(err, &located):
		return located
	case errors.As(err, &overflow):
		return &doc.Error{Pos: r.position(overflow.Stack()), Message: fmt.Sprintf("the script's calls go more than %d deep", maxCallDepth)}
	case errors.As(err, &exception):
		return &doc.Error{Pos: r.position(exception.Stack()), Message: "the script failed while its result was read"}
	}
	return fault(r.File, fmt.Sprintf("the script failed: %.300v", cause))
}

// thrown describes what a script threw, at the innermost line of the user's that its stack names.
func (r *run) thrown(value goja.Value) *doc.Error {
	problem := fault(r.File, fmt.Sprintf("the script failed: %.300s", value.String()))
	object, ok := value.(*goja.Object)
	if !ok {
		return problem
	}
	if cause := object.Get("value"); cause != nil {
		if located, ok := cause.Export().(*doc.Error); ok {
			return located
		}
	}
	if stack := object.Get("stack"); stack != nil {
		for frame := range strings.SplitSeq(stack.String(), "\n\tat ") {
			if at, ok := r.framePosition(frame); ok {
				problem.Pos = at
				break
			}
		}
	}
	return problem
}

// framePosition reads "name (file:line:column(pc))" or "file:line:column(pc)".
func (r *run) framePosition(frame string) (doc.Pos, bool) {
	for file, m := range r.modules {
		for _, start := range []string{"\n" + file + ":", "(" + file + ":"} {
			var line, column int
			if _, rest, ok := strings.Cut("\n"+frame, start); ok {
				if _, err := fmt.Sscanf(rest, "%d:%d", &line, &column); err == nil {
					return m.original(file, line, column), true
				}
			}
		}
	}
	return doc.Pos{}, false
}

// position gives the innermost frame that is in one of the user's files.
func (r *run) position(stack []goja.StackFrame) doc.Pos {
	for _, frame := range stack {
		if m, at := r.modules[frame.SrcName()], frame.Position(); m != nil {
			return m.original(frame.SrcName(), at.Line, at.Column)
		}
	}
	return doc.Pos{File: r.File, Line: 1}
}

// node converts a result. A value with no position of its own takes that of the key that holds it.
func (r *run) node(value goja.Value, at doc.Pos, depth int) *doc.Node {
	if r.values++; r.values > maxValues || depth > doc.MaxDepth {
		message := fmt.Sprintf("the script's result refers to itself, or has more than %d values or %d levels", maxValues, doc.MaxDepth)
		panic(&doc.Error{Pos: at, Message: message})
	}
	object, isObject := value.(*goja.Object)
	if !isObject {
		return r.scalar(value, at)
	}
	if text := r.standIns[object]; text != nil {
		return at.Text(must(text(goja.Undefined())).String())
	}
	if _, isFunction := goja.AssertFunction(object); isFunction {
		return &doc.Node{Kind: doc.Null, Pos: at}
	}
	if object.ClassName() == "Array" {
		list := at.List()
		for i := range object.Get("length").ToInteger() {
			item := object.Get(strconv.FormatInt(i, 10))
			list.Items = append(list.Items, r.node(item, r.placeOf(item, at), depth+1))
		}
		return list
	}
	block, place := at.Map(), r.written[object]
	for _, key := range object.Keys() {
		member := object.Get(key)
		r.values += len(key) / bytesPerValue
		keyAt, ok := place.keys[key]
		if !ok {
			keyAt = r.placeOf(member, r.placeOf(object, at))
		}
		block.Entries = append(block.Entries, doc.Entry{Key: key, Value: r.node(member, keyAt, depth+1)})
	}
	return block
}

func (r *run) placeOf(value goja.Value, otherwise doc.Pos) doc.Pos {
	object, _ := value.(*goja.Object)
	if place, ok := r.written[object]; ok {
		return place.at
	}
	return otherwise
}

func (r *run) scalar(value goja.Value, at doc.Pos) *doc.Node {
	if value == nil || goja.IsUndefined(value) || goja.IsNull(value) {
		return &doc.Node{Kind: doc.Null, Pos: at}
	}
	switch value.Export().(type) {
	case bool:
		return &doc.Node{Kind: doc.Bool, Scalar: value.String(), Pos: at}
	case int64, float64:
		return &doc.Node{Kind: doc.Number, Scalar: value.String(), Pos: at}
	}
	text := value.String()
	r.values += len(text) / bytesPerValue
	return at.Text(r.withoutMount(text))
}

// value converts a node for the script, and remembers where its maps are written.
func (r *run) value(node *doc.Node) goja.Value {
	switch {
	case node == nil:
		return goja.Undefined()
	case node.Kind == doc.Null:
		return goja.Null()
	case node.Kind == doc.Bool:
		return r.vm.ToValue(node.Scalar == "true")
	case node.Kind == doc.Number:
		return r.vm.ToValue(node.Scalar).ToNumber()
	case node.Kind == doc.String:
		return r.vm.ToValue(node.Scalar)
	case node.Kind == doc.List:
		items := make([]any, len(node.Items))
		for i, item := range node.Items {
			items[i] = r.value(item)
		}
		return r.vm.NewArray(items...)
	}
	object, place := r.vm.NewObject(), literal{at: node.Pos, keys: map[string]doc.Pos{}}
	for _, entry := range node.Entries {
		// Defining a property of a fresh object cannot fail.
		_ = object.DefineDataProperty(entry.Key, r.value(entry.Value), goja.FLAG_TRUE, goja.FLAG_TRUE, goja.FLAG_TRUE)
		place.keys[entry.Key] = entry.Value.Pos
	}
	r.written[object] = place
	return object
}
