package terminal

import (
	"fmt"
	"io"
	"strings"
)

const (
	barWidth     = 20
	maxNameWidth = 40
)

// Progress shows which of several jobs is running. It prints nothing except on a terminal.
type Progress struct {
	w           io.Writer
	done, total int
}

// NewProgress makes a display for a number of jobs.
func NewProgress(w io.Writer, total int) *Progress {
	if !Is(w) || total < 2 {
		w = io.Discard
	}
	return &Progress{w: w, total: total}
}

// Start shows the next job. The function that it returns clears the line.
func (p *Progress) Start(name string) func() {
	filled := barWidth * p.done / p.total
	p.done++
	tail := []rune(Safe(name))
	tail = tail[max(0, len(tail)-maxNameWidth):]
	_, _ = fmt.Fprintf(p.w, "[%s%s] %d/%d %s", strings.Repeat("#", filled), strings.Repeat(".", barWidth-filled), p.done, p.total, string(tail))
	return func() { _, _ = io.WriteString(p.w, "\r\x1b[K") }
}
