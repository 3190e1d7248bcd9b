package source

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
)

// Respell gives the path that name means on macOS and Windows, where letter case does not count,
// and reports the difference. It gives name itself if that exists, or if no single path fits.
func (t *Tree) Respell(name string) string {
	if !errors.Is(t.Check(name), fs.ErrNotExist) {
		return name
	}
	spelled := "."
	for segment := range strings.SplitSeq(path.Clean(name), "/") {
		if t.Check(path.Join(spelled, segment)) != nil {
			if segment = t.otherCase(spelled, segment); segment == "" {
				return name
			}
		}
		spelled = path.Join(spelled, segment)
	}
	message := fmt.Sprintf("%s is taken to mean %s, which works on macOS and Windows but not on Linux", name, spelled)
	t.Report("letter-case", message, spelled, 1)
	return spelled
}

func (t *Tree) otherCase(dir, name string) string {
	if !t.IsDir(dir) {
		return ""
	}
	if names := t.list(t.find(dir).real).folded()[strings.ToLower(name)]; len(names) == 1 && names[0] != name {
		return names[0]
	}
	return ""
}

func foldNames(names []string) map[string][]string {
	folded := map[string][]string{}
	for _, name := range names {
		folded[strings.ToLower(name)] = append(folded[strings.ToLower(name)], name)
	}
	return folded
}
