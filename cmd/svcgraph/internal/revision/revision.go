// Package revision copies a git revision to a temporary folder.
//
// It uses only commands that read objects, so neither the work tree nor the index changes, and
// none of the repository's hooks, filters or remotes is run.
package revision

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Limits on what is copied.
const (
	maxFiles      = 500_000
	maxTotalBytes = 4 << 30
	maxFileBytes  = 32 << 20 // extraction refuses a larger file by its size alone
)

// ErrUnknown means that the text names no revision.
var ErrUnknown = errors.New("no such revision")

// A Copy is a revision's files. The caller removes it.
type Copy struct {
	Root       string   // the top of the copy
	Path       string   // the folder or file that was asked for
	Submodules []string // which are not copied
	workTree   string
}

// Counterpart is the copy of a folder of the work tree, and the copy's top for "" or any other folder.
func (c *Copy) Counterpart(folder string) string {
	path, err := filepath.Abs(folder)
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if err == nil {
		path, err = filepath.Rel(c.workTree, path)
	}
	if folder == "" || err != nil || !filepath.IsLocal(path) {
		return c.Root
	}
	return filepath.Join(c.Root, path)
}

// Remove deletes the copy.
func (c *Copy) Remove() { _ = os.RemoveAll(c.Root) }

// Fetch copies a revision of the repository that holds dir. The text is REVISION, which stands
// for dir as it was then, or REVISION:PATH, where as in git PATH starts at the top unless it
// begins with ./ or ../ .
func Fetch(ctx context.Context, dir, text string) (*Copy, error) {
	where, err := output(git(ctx, dir, "rev-parse", "--show-toplevel", "--show-prefix"))
	if err != nil {
		return nil, err
	}
	workTree, prefix, _ := strings.Cut(where, "\n")
	name, inside, hasPath := strings.Cut(text, ":")
	if first, _, _ := strings.Cut(inside, "/"); !hasPath || first == "." || first == ".." {
		inside = path.Join(prefix, inside)
	}
	if inside = path.Clean(inside); !filepath.IsLocal(inside) {
		return nil, fmt.Errorf("%s is outside the repository", inside)
	}
	tree, err := output(git(ctx, dir, "rev-parse", "--verify", "--quiet", "--end-of-options", name+"^{tree}"))
	if err != nil {
		return nil, ErrUnknown
	}
	root, err := os.MkdirTemp("", "svcgraph-")
	if err != nil {
		return nil, err
	}
	c := &Copy{Root: root, Path: filepath.Join(root, inside), workTree: filepath.FromSlash(workTree)}
	if err = c.fill(ctx, dir, tree); err == nil {
		if _, err = os.Lstat(c.Path); err == nil {
			return c, nil
		}
		err = fmt.Errorf("the revision has no %s", inside)
	}
	c.Remove()
	return nil, err
}

func git(ctx context.Context, dir string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "git", append([]string{"-c", "core.fsmonitor=false"}, args...)...) //nolint:gosec // No shell, and options end before a user's text.
	cmd.Dir = dir
	// A partial clone would fetch a missing object, by whatever command its configuration names.
	cmd.Env = append(os.Environ(), "GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", "GIT_OPTIONAL_LOCKS=0")
	return cmd
}

func output(cmd *exec.Cmd) (string, error) {
	out, err := cmd.Output()
	if exit := (*exec.ExitError)(nil); errors.As(err, &exit) {
		err = fmt.Errorf("git: %s", bytes.TrimPrefix(bytes.TrimSpace(exit.Stderr), []byte("fatal: ")))
	}
	return strings.TrimSuffix(string(out), "\n"), err
}

// stream runs a command while read takes its output, and stops it if read gives up early.
func stream(cmd *exec.Cmd, read func(*bufio.Reader) error) error {
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	pipe, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err = cmd.Start(); err != nil {
		return err
	}
	if err = read(bufio.NewReader(pipe)); err != nil {
		_ = cmd.Process.Kill()
	}
	if err = errors.Join(err, cmd.Wait()); err != nil && complaint.Len() > 0 {
		return fmt.Errorf("git: %s", bytes.TrimSpace(complaint.Bytes()))
	}
	return err
}

type entry struct{ mode, object, path string }

const (
	linkMode      = "120000"
	submoduleMode = "160000"
)

func (c *Copy) fill(ctx context.Context, dir, tree string) error {
	var entries []entry
	err := stream(git(ctx, dir, "ls-tree", "-r", "-z", "--full-tree", tree), func(listing *bufio.Reader) (err error) {
		entries, err = c.list(listing)
		return err
	})
	if err != nil {
		return err
	}
	root, err := os.OpenRoot(c.Root)
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }()
	var wanted strings.Builder
	for _, e := range entries {
		wanted.WriteString(e.object + "\n")
	}
	cmd := git(ctx, dir, "cat-file", "--batch")
	cmd.Stdin = strings.NewReader(wanted.String())
	return stream(cmd, func(objects *bufio.Reader) error {
		total := int64(0)
		for _, e := range entries {
			size, err := e.write(root, objects)
			if err != nil {
				return fmt.Errorf("%s: %w", e.path, err)
			}
			if total += size; total > maxTotalBytes {
				return fmt.Errorf("the revision is larger than the limit of %d GiB", maxTotalBytes>>30)
			}
		}
		return nil
	})
}

func (c *Copy) list(listing *bufio.Reader) ([]entry, error) {
	var entries []entry
	for range maxFiles + 1 {
		record, err := listing.ReadString(0)
		if errors.Is(err, io.EOF) {
			return entries, nil
		}
		about, name, _ := strings.Cut(strings.TrimSuffix(record, "\x00"), "\t")
		switch fields := strings.Fields(about); {
		case err != nil:
			return nil, err
		case len(fields) != 3 || slices.Contains(strings.Split(name, "/"), ".git"):
		case fields[0] == submoduleMode:
			c.Submodules = append(c.Submodules, name)
		default:
			entries = append(entries, entry{fields[0], fields[2], name})
		}
	}
	return nil, fmt.Errorf("the revision has more than the limit of %d files", maxFiles)
}

// write takes one object from the output of cat-file, and returns its size.
func (e entry) write(root *os.Root, objects *bufio.Reader) (int64, error) {
	header, err := objects.ReadString('\n')
	if err != nil {
		return 0, err
	}
	size, err := strconv.ParseInt(strings.TrimSpace(header[strings.LastIndex(header, " ")+1:]), 10, 64)
	if err != nil {
		return 0, errors.New("its content is not in this clone")
	}
	content := make([]byte, min(size, maxFileBytes+1))
	if _, err = io.ReadFull(objects, content); err != nil {
		return 0, err
	}
	if _, err = io.CopyN(io.Discard, objects, size-int64(len(content))+1); err != nil {
		return 0, err
	}
	if err = root.MkdirAll(path.Dir(e.path), 0o700); err != nil {
		return 0, err
	}
	if e.mode == linkMode {
		return size, root.Symlink(string(content), e.path)
	}
	return size, root.WriteFile(e.path, content, 0o600)
}
