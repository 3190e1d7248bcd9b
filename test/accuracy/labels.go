package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// scored are the operations that a file of labels lists in full.
var scored = strings.Fields("trigger upload remove read insert update delete select enqueue dequeue notify invoke service")

// An edge is written as in a file of labels. In a label, a name may be "a|b" or "*".
type edge struct{ from, op, to string }

func (e edge) String() string { return fmt.Sprintf("%s -%s-> %s", e.from, e.op, e.to) }

// labels is the true graph of one application at one commit.
type labels struct {
	repo, commit, dir  string
	args               []string
	required, arguable []edge
}

var (
	comment     = regexp.MustCompile(`(^|\s)#.*`)
	edgePattern = regexp.MustCompile(`^(\?\s+)?(\w+:.+?)\s+-(\w+)->\s+(\w+:.+)$`)
)

func parseLabels(file, text string) (*labels, error) {
	l := &labels{dir: "."}
	headers := map[string]*string{"repo": &l.repo, "commit": &l.commit, "dir": &l.dir, "tags": new(string)}
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(comment.ReplaceAllString(line, ""))
		words, parts := strings.Fields(line), edgePattern.FindStringSubmatch(line)
		switch {
		case line == "":
		case words[0] == "args":
			l.args = append(l.args, words[1:]...)
		case headers[words[0]] != nil:
			*headers[words[0]] = strings.Join(words[1:], " ")
		case parts == nil || !slices.Contains(scored, parts[3]):
			return nil, fmt.Errorf("%s:%d: this is neither a header nor an edge of a scored operation", file, i+1)
		case parts[1] != "":
			l.arguable = append(l.arguable, edge{parts[2], parts[3], parts[4]})
		case !slices.Contains(l.required, edge{parts[2], parts[3], parts[4]}):
			l.required = append(l.required, edge{parts[2], parts[3], parts[4]})
		}
	}
	if l.repo == "" || l.commit == "" {
		return nil, fmt.Errorf("%s:1: the headers repo and commit are needed", file)
	}
	return l, nil
}
