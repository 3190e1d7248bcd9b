package resolve

import (
	"encoding/json"
	"errors"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
)

// lock gives the names that each package in a lock file depends on, in any of its versions.
type lock map[string][]string

// lockFor gives the nearest lock file, from dir upwards, that has a package.
func (r *Resolver) lockFor(dir, name string) lock {
	for _, parent := range r.parents(dir) {
		if _, has := r.locks(parent)[name]; has {
			return r.locks(parent)
		}
	}
	return nil
}

// readLocks merges the lock files of a folder. They are large, so none is parsed into a doc.Node.
func (r *Resolver) readLocks(dir string) lock {
	all := lock{}
	for _, name := range []string{"package-lock.json", "npm-shrinkwrap.json", "yarn.lock", "pnpm-lock.yaml"} {
		file := path.Join(dir, name)
		if !r.tree.IsFile(file) {
			continue
		}
		switch text, err := r.tree.ReadText(file); {
		case err != nil:
			r.tree.Report("unreadable", err.Error(), file, 1)
		case name == "yarn.lock":
			all.addIndented(text, 0)
		case name == "pnpm-lock.yaml":
			all.addIndented(text, 2)
		default:
			r.readNpmLock(all, file, text)
		}
	}
	for name, dependencies := range all {
		slices.Sort(dependencies)
		all[name] = slices.Compact(dependencies)
	}
	return all
}

func (r *Resolver) readNpmLock(into lock, file, text string) {
	var parsed struct {
		Packages map[string]struct {
			Dependencies, OptionalDependencies, PeerDependencies map[string]string
			PeerDependenciesMeta                                 map[string]struct{ Optional bool }
		}
		Dependencies oldNpmEntries
	}
	// A field of another type than expected costs only that field.
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(text), &parsed)); ok {
		message := "this lock file is not read, so it is not known which packages call AWS: " + syntax.Error()
		r.tree.Report("syntax-error", message, file, 1+strings.Count(text[:max(syntax.Offset-1, 0)], "\n"))
	}
	for folder, entry := range parsed.Packages {
		if at := strings.LastIndex(folder, "node_modules/"); at >= 0 {
			maps.DeleteFunc(entry.PeerDependencies, func(name, _ string) bool { return entry.PeerDependenciesMeta[name].Optional })
			into.add(folder[at+len("node_modules/"):], entry.Dependencies, entry.OptionalDependencies, entry.PeerDependencies)
		}
	}
	into.addOld(parsed.Dependencies)
}

// oldNpmEntries are the packages of a lock file of version 1.
type oldNpmEntries map[string]struct {
	Requires     map[string]string
	Dependencies oldNpmEntries
}

func (l lock) addOld(entries oldNpmEntries) {
	for name, entry := range entries {
		l.add(name, entry.Requires)
		l.addOld(entry.Dependencies)
	}
}

func (l lock) add(name string, groups ...map[string]string) {
	for _, group := range groups {
		l[name] = slices.AppendSeq(l[name], maps.Keys(group))
	}
}

// lockedName finds the name that a line starts with, as in "@scope/name@^1": and /name/1.0.0:.
var lockedName = regexp.MustCompile(`^["']?/?((?:@[^/]+/)?[^@/"':\s]+)`)

// addIndented reads the files of Yarn and pnpm, which have the same outline in all their versions,
// though Yarn's first is not YAML. A package starts at a margin, its groups are indented by two more
// columns, and their entries by four.
func (l lock) addIndented(text string, margin int) {
	var name, group string
	var optional [][2]string
	inPackages := margin == 0
	for line := range strings.Lines(text) {
		content := strings.TrimLeft(line, " ")
		indent := len(line) - len(content) - margin
		content = strings.TrimSpace(content)
		switch {
		case content == "" || content[0] == '#':
		case indent < 0:
			inPackages = content == "packages:" || content == "snapshots:"
		case !inPackages:
		case indent == 0:
			name, group = leadingName(content), ""
			l.add(name, nil)
		case indent == 2:
			if group = strings.TrimSuffix(content, ":"); strings.HasPrefix(group, "name: ") { // pnpm, for a package from git
				name = leadingName(strings.TrimPrefix(group, "name: "))
				l.add(name, nil)
			}
		case indent == 4 && slices.Contains(dependencyGroups, group):
			l[name] = append(l[name], leadingName(content))
		case indent == 4 && group == "peerDependenciesMeta":
			optional = append(optional, [2]string{name, leadingName(content)})
		}
	}
	for _, peer := range optional {
		l[peer[0]] = slices.DeleteFunc(l[peer[0]], func(name string) bool { return name == peer[1] })
	}
}

func leadingName(text string) string {
	if match := lockedName.FindStringSubmatch(text); match != nil {
		return match[1]
	}
	return ""
}
