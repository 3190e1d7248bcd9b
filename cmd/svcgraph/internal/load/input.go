package load

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/facts"
)

// An Input is one set of facts to be had: from source, or from a folder of fact files.
type Input struct {
	Path string
	// Label tells it apart from other inputs, and is usable as a folder's name.
	Label   string
	IsFacts bool
	folder  string // absolute: what the paths in its facts are relative to

	unusedCode func(function string, reason error) error // shared by the inputs of one command
}

// Inputs resolves PATH arguments. One that does not exist is left for Facts to refuse.
func Inputs(paths []string) []Input {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	var inputs []Input
	seen := map[string]bool{}
	for _, path := range paths {
		if folder := absolute(path); !seen[folder] {
			seen[folder] = true
			if info, err := os.Stat(path); err == nil && !info.IsDir() {
				folder = filepath.Dir(folder)
			}
			inputs = append(inputs, Input{Path: path, IsFacts: facts.IsFolder(path), folder: folder})
		}
	}
	label(inputs)
	unusedCode := SharedCode(len(slices.DeleteFunc(slices.Clone(inputs), func(in Input) bool { return in.IsFacts })))
	for i := range inputs {
		inputs[i].unusedCode = unusedCode
	}
	return inputs
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return filepath.Clean(path)
}

// label names each input after its folder, with as many enclosing folders as tell it from the others.
func label(inputs []Input) {
	name := func(folder string, depth int) string {
		parts := strings.FieldsFunc(folder[len(filepath.VolumeName(folder)):], func(r rune) bool { return r == filepath.Separator })
		if joined := strings.TrimLeft(strings.Join(parts[max(0, len(parts)-depth):], "-"), "."); joined != "" {
			return strings.ToValidUTF8(joined, "\uFFFD") // as a manifest must hold it
		}
		return "root"
	}
	taken := map[string]bool{}
	for i, input := range inputs {
		depth := 1
		clashes := func(other Input) bool {
			return other.folder != input.folder && strings.EqualFold(name(other.folder, depth), name(input.folder, depth))
		}
		for depth < strings.Count(input.folder, string(filepath.Separator)) && slices.ContainsFunc(inputs, clashes) {
			depth++
		}
		unique := name(input.folder, depth)
		for n := 2; taken[strings.ToLower(unique)]; n++ {
			unique = fmt.Sprintf("%s-%d", name(input.folder, depth), n)
		}
		inputs[i].Label, taken[strings.ToLower(unique)] = unique, true
	}
}

// Facts extracts or reads the input's facts.
func (in Input) Facts(ctx context.Context, options Options) (set *facts.Set, err error) {
	if _, err := os.Stat(in.Path); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such file or folder", in.Path)
	}
	if in.IsFacts {
		done := options.Stats.Phase("read " + in.Path)
		set, err = facts.Read(in.Path)
		done(set)
	} else {
		if options.Extract.UnusedCode == nil {
			options.Extract.UnusedCode = in.unusedCode
		}
		done := options.Stats.Phase("extract " + in.Path)
		set, err = extract.Extract(ctx, in.Path, options.Extract)
		done(set)
	}
	return set, err
}

// WarnOfIdleFlags says which flags come too late for inputs that are already facts.
func (o Options) WarnOfIdleFlags(inputs []Input) {
	first := slices.IndexFunc(inputs, func(in Input) bool { return in.IsFacts })
	var flags []string
	for flag, given := range map[string]bool{
		"--stage": o.Extract.Stage != "", "--region": o.Extract.Region != "", "--param": len(o.Extract.Params) > 0,
		"--env": len(o.Extract.Env) > 0, "--exclude": len(o.Extract.Exclude) > 0,
		"--code": len(o.Extract.Code) > 0, "--read-package": len(o.Extract.ReadPackages) > 0,
	} {
		if given {
			flags = append(flags, flag)
		}
	}
	if slices.Sort(flags); first >= 0 && len(flags) > 0 {
		o.Warn(fmt.Sprintf("%s cannot change fact folders such as %s; give such flags to \"svcgraph extract\"",
			strings.Join(flags, ", "), inputs[first].Path))
	}
}
