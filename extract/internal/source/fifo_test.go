//go:build unix

package source

import (
	"errors"
	"syscall"
	"testing"
)

func TestFIFOIsRefusedWithoutBlocking(t *testing.T) {
	top := plant(t)
	must(t, syscall.Mkfifo(top+"/template.yml", 0o600))
	tree := open(t, top, top)
	if _, err := tree.ReadText("template.yml"); !errors.Is(err, ErrNotRegular) {
		t.Errorf("got %v", err)
	}
	same(t, nil, tree.Files())
}
