package repl

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"

	"github.com/chzyer/readline"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
)

const (
	firstPrompt  = "?- "
	nextPrompt   = "   "
	maxLineBytes = 1 << 20
)

// RunScript runs the statements of a pipe or file. One that fails does not stop the rest.
func (s *Session) RunScript(ctx context.Context, in io.Reader) error {
	if err := s.reload(ctx); err != nil {
		return err
	}
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, maxLineBytes)
	next := func(bool) (string, error) {
		if !lines.Scan() {
			return "", io.EOF
		}
		return strings.TrimPrefix(lines.Text(), "\uFEFF"), nil
	}
	failures := 0
	for line := 1; ; {
		text, err := readStatement(next)
		if err == nil {
			err = s.execute(ctx, text, line)
		}
		switch line += 1 + strings.Count(text, "\n"); {
		case ctx.Err() != nil:
			return ctx.Err()
		case errors.Is(err, io.EOF), errors.Is(err, errQuit):
			if failures > 0 {
				return errors.Join(lines.Err(), fmt.Errorf("%s failed", terminal.Count(failures, "statement")))
			}
			return lines.Err()
		case err != nil:
			failures++
			s.complain(err)
		}
	}
}

// readStatement reads lines until they make a statement. An empty line, or the end, ends one too.
func readStatement(next func(first bool) (string, error)) (string, error) {
	text, err := next(true)
	for err == nil && inspect(text).goesOn() {
		var line string
		if line, err = next(false); errors.Is(err, io.EOF) {
			return text, nil
		}
		if text += "\n" + line; strings.TrimSpace(line) == "" {
			break
		}
	}
	return text, err
}

// RunPrompt runs what is typed at the terminal, until Ctrl-D or :quit.
func (s *Session) RunPrompt(ctx context.Context) error {
	if err := interruptible(ctx, s.reload); err != nil {
		return err
	}
	// Without a listener, a Ctrl-C between a query and the next prompt would end the program.
	stray := make(chan os.Signal, 1)
	signal.Notify(stray, os.Interrupt)
	defer signal.Stop(stray)

	editor, err := readline.NewEx(&readline.Config{
		HistoryFile: historyFile(), DisableAutoSaveHistory: true, AutoComplete: completer{s}, InterruptPrompt: "^C", EOFPrompt: "\n",
	})
	if err != nil {
		return err
	}
	defer editor.Close()
	defer context.AfterFunc(ctx, func() { _ = editor.Close() })()
	next := func(first bool) (string, error) {
		editor.SetPrompt(map[bool]string{true: firstPrompt, false: nextPrompt}[first])
		return editor.Readline()
	}
	fmt.Fprintf(s.Err, "%s. Try edge(From, Op, To), or :help.\n", terminal.Count(len(s.words.nodes), "node"))
	for {
		text, err := readStatement(next)
		if errors.Is(err, readline.ErrInterrupt) {
			continue
		}
		if err != nil {
			return ctx.Err() // The input has ended.
		}
		if strings.TrimSpace(text) != "" {
			_ = editor.SaveHistory(strings.ReplaceAll(text, "\n", " ")) // The session works without it.
		}
		switch err := interruptible(ctx, func(ctx context.Context) error { return s.execute(ctx, text, 1) }); {
		case errors.Is(err, errQuit), ctx.Err() != nil:
			return ctx.Err()
		case errors.Is(err, context.Canceled):
			fmt.Fprintln(s.Err, " stopped")
		case err != nil:
			s.complain(err)
		}
	}
}

// interruptible runs work, and gives context.Canceled if Ctrl-C stops it.
func interruptible(ctx context.Context, work func(context.Context) error) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	err := work(ctx)
	if err != nil && ctx.Err() != nil {
		return context.Canceled
	}
	return err
}

// historyFile returns "" if there is nowhere to keep one.
func historyFile() string {
	cache, err := os.UserCacheDir()
	if err != nil || os.MkdirAll(filepath.Join(cache, "svcgraph"), 0o700) != nil {
		return ""
	}
	return filepath.Join(cache, "svcgraph", "history")
}
