package script

import (
	"encoding/gob"
	"os"
)

// interpreterName is the name under which the program starts itself as an interpreter.
const interpreterName = "svcgraph-script-interpreter"

// Taking over here, and not in main, serves every program that imports package extract.
func init() {
	if len(os.Args) == 1 && os.Args[0] == interpreterName {
		interpret()
	}
}

// An interpreter runs jobs in a process of its own. It opens no file: it asks the Evaluator.
type interpreter struct {
	orders  chan order
	replies *gob.Encoder
	modules map[string]*module
	places  []literal // the object literals of all modules
}

// interpret never returns. The process ends when its input does, even in the middle of a job.
func interpret() {
	limitMemory()
	in := &interpreter{orders: make(chan order), replies: gob.NewEncoder(os.Stdout), modules: map[string]*module{}}
	go func() {
		for {
			in.await()
		}
	}()
	for decoder := gob.NewDecoder(os.Stdin); ; {
		var next order
		if decoder.Decode(&next) != nil {
			os.Exit(1)
		}
		in.orders <- next
	}
}

func (in *interpreter) ask(q question) answer {
	in.send(reply{Question: q})
	return in.await()
}

// await gives the next answer, and does the jobs that come before it.
func (in *interpreter) await() answer {
	for {
		next := <-in.orders
		if next.Job == nil {
			return next.Answer
		}
		r := &run{interpreter: in, job: *next.Job}
		r.finish()
		in.send(reply{Outcome: &r.outcome})
	}
}

func (in *interpreter) send(message reply) {
	if in.replies.Encode(message) != nil {
		os.Exit(1)
	}
}
