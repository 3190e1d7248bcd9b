package script

import (
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"sync/atomic"
	"time"
)

// running has an item for each interpreter that runs.
var running = make(chan struct{}, maxInterpreters)

// A process is an interpreter as the Evaluator sees it.
type process struct {
	command *exec.Cmd
	orders  *gob.Encoder
	replies *gob.Decoder
	late    atomic.Bool
}

// start runs this program again, as an interpreter.
func start() (*process, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	// A fixed zone keeps the machine's out of dates.
	command := &exec.Cmd{Path: program, Args: []string{interpreterName}, Env: []string{"TZ=UTC", "GOMAXPROCS=2", "MALLOC_ARENA_MAX=1"}}
	input, inputErr := command.StdinPipe()
	output, outputErr := command.StdoutPipe()
	if err := errors.Join(inputErr, outputErr); err != nil {
		return nil, err
	}
	running <- struct{}{}
	if err := command.Start(); err != nil {
		<-running
		return nil, err
	}
	return &process{command: command, orders: gob.NewEncoder(input), replies: gob.NewDecoder(output)}, nil
}

// limit ends the process after a time, unless the timer is stopped.
func (p *process) limit(allowed time.Duration) *time.Timer {
	return time.AfterFunc(allowed, func() {
		p.late.Store(true)
		_ = p.command.Process.Kill() // It may have ended already.
	})
}

func (p *process) exchange(sent order) (received reply, err error) {
	if err = p.orders.Encode(sent); err == nil {
		err = p.replies.Decode(&received)
	}
	return received, err
}

// stop ends the process. If it had stopped answering, the result says why.
func (p *process) stop() string {
	_ = p.command.Process.Kill() // It may have ended already.
	_ = p.command.Wait()         // It never succeeds.
	<-running
	switch {
	case p.late.Load():
		return fmt.Sprintf("the service's scripts ran for more than the limit of %v", maxTime)
	case p.command.ProcessState.ExitCode() == exitOutOfMemory:
		return fmt.Sprintf("the script used more than the limit of %d MiB of memory", maxMemory>>20)
	}
	return fmt.Sprintf("the script ran out of memory, or of stack (the limit is %d MiB)", maxStack>>20)
}
