package facts

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

const folderMode = 0o777 // The umask decides.

// replaceFolder fills a new folder beside dir, and then puts it in dir's place.
func replaceFolder(ctx context.Context, dir string, fill func(staging string) error) error {
	if _, err := replaceable(dir); err != nil {
		return err
	}
	target, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	if resolved, err := filepath.EvalSymlinks(target); err == nil {
		target = resolved
	}
	if err := os.MkdirAll(filepath.Dir(target), folderMode); err != nil {
		return err
	}
	work, err := os.MkdirTemp(filepath.Dir(target), ".svcgraph-partial-")
	if err != nil {
		return fmt.Errorf("cannot write beside %s: %w", dir, errors.Unwrap(err))
	}
	defer os.RemoveAll(work)
	staging := filepath.Join(work, "new")
	if err := os.Mkdir(staging, folderMode); err != nil {
		return err
	}
	if err := fill(staging); err != nil {
		return err
	}
	if err := context.Cause(ctx); err != nil {
		return err
	}
	// Asked again, because a batch takes long enough for someone to have put a file there.
	exists, err := replaceable(dir)
	switch {
	case err != nil:
		return err
	case !exists:
		return os.Rename(staging, target)
	case exchange(staging, target) == nil:
		return nil
	}
	return exchangeInTwoSteps(staging, target, filepath.Join(work, "old"))
}

func replaceable(dir string) (exists bool, err error) {
	info, err := os.Stat(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return false, nil
	case err != nil:
		return false, err
	case !info.IsDir():
		return true, fmt.Errorf("%s is a file; facts are written to a folder", dir)
	}
	other, err := stranger(dir)
	if other != "" {
		err = fmt.Errorf("%s will not be overwritten: %s is not one of svcgraph's fact files; choose a new or empty folder", dir, other)
	}
	return true, err
}

// exchangeInTwoSteps is for file systems that cannot swap two folders.
func exchangeInTwoSteps(staging, target, aside string) error {
	if err := os.Rename(target, aside); err != nil {
		return err
	}
	if err := os.Rename(staging, target); err != nil {
		return errors.Join(err, os.Rename(aside, target))
	}
	return nil
}
