package resolve

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/facts"
)

// Library is what is known of a package that may call AWS or a database itself. It has either a
// File or a Cause. Any other package gives the zero Library.
type Library struct {
	Name   string
	File   string     // the installed module that is to be read
	Asked  bool       // --read-package names it
	Cause  facts.Name // why it is not read, as unread_package has it
	Client string     // the client that it depends on, if that is known
}

// Library decides what to do about a specifier for which Import gave Package.
func (r *Resolver) Library(from, specifier string, layerDirs []string) Library {
	dir := path.Dir(from)
	if at := strings.LastIndex(specifier, "node_modules/"); at >= 0 {
		if isRelative(specifier) {
			dir = path.Join(dir, specifier[:at])
		}
		specifier = specifier[at+len("node_modules/"):]
	}
	name, subpath := SplitPackage(specifier)
	asked := r.asked(name)
	if !isPackageName(name) || strings.ContainsAny(name, ":#") || slices.Contains(builtins, name) || isSDK(name) || isKnown(name) && !asked {
		return Library{}
	}
	folder := r.installed(dir, name, layerDirs)
	if folder == "" {
		return r.absent(dir, name)
	}

	library := Library{Name: name, Asked: asked}
	if asked {
		r.readOnRequest.Store(name, true)
	} else if library.Client = cmp.Or(r.clients(folder), r.undeclaredClient(dir, name, folder)); library.Client == "" {
		return Library{}
	}
	switch file := r.loadPackage(folder, subpath); {
	case file == "" && r.tree.IsFile(path.Join(folder, subpath)): // an asset
		return Library{}
	case file == "" || isDeclaration(file):
		library.Cause = "/no_entry"
	case !asked && r.contents(folder).tooLarge:
		library.Cause = "/large"
	default:
		library.File = r.tree.Real(file)
	}
	return library
}

// absent judges a package that is not installed by what the project says of it.
func (r *Resolver) absent(dir, name string) Library {
	if _, version := r.dependency(dir, name); strings.HasPrefix(version, "workspace:") {
		return Library{Name: name, Cause: "/workspace"}
	}
	lock := r.lockFor(dir, name)
	client := findClient(name, func(name string) []string { return lock[name] }, func(_, name string) string { return name })
	switch private := r.isPrivate(dir, name); {
	case client != "":
		return Library{Name: name, Cause: "/locked", Client: client}
	case lock == nil && private:
		return Library{Name: name, Cause: "/private"}
	case lock == nil || private: // A company's package often leaves it to Lambda to supply the SDK.
		return Library{Name: name, Cause: "/absent"}
	}
	return Library{}
}

// findClient gives the nearest client that a package depends on, directly or through others.
// locate gives the key of a dependency, or nothing if it cannot be found.
func findClient(start string, dependencies func(key string) []string, locate func(key, name string) string) string {
	seen := map[string]bool{start: true, "": true}
	for queue := []string{start}; len(queue) > 0; queue = queue[1:] {
		for _, name := range dependencies(queue[0]) {
			if isClient(name) {
				return name
			}
			if isSDK(name) {
				continue
			}
			if key := locate(queue[0], name); !seen[key] {
				seen[key] = true
				queue = append(queue, key)
			}
		}
	}
	return ""
}

// isPrivate reports whether the project shows a package to be its owner's: it has the project's own
// scope, or comes from somewhere other than the public registry.
func (r *Resolver) isPrivate(dir, name string) bool {
	if _, version := r.dependency(dir, name); !strings.HasPrefix(version, "npm:") && strings.Contains(version, "/") {
		return true
	}
	scope, _, scoped := strings.Cut(name, "/")
	return scoped && slices.ContainsFunc(r.parents(dir), func(parent string) bool {
		return !inNodeModules(parent) && slices.Contains(r.ownScopes(parent), scope)
	})
}

// readOwnScopes lists the scope of a folder's package, and those that it gives a registry of their own.
func (r *Resolver) readOwnScopes(dir string) (scopes []string) {
	if scope, _, scoped := strings.Cut(r.manifest(dir).Get("name").Text(), "/"); scoped {
		scopes = append(scopes, scope)
	}
	for _, file := range []string{".npmrc", ".yarnrc"} {
		text, _ := r.tree.ReadText(path.Join(dir, file)) // Most projects have neither.
		for line := range strings.Lines(text) {
			if scope, _, ok := strings.Cut(strings.TrimLeft(line, ` "`), ":registry"); ok {
				scopes = append(scopes, scope)
			}
		}
	}
	if file := path.Join(dir, ".yarnrc.yml"); r.tree.IsFile(file) {
		for _, entry := range r.parse(file, nil).Get("npmScopes").Pairs() {
			scopes = append(scopes, "@"+entry.Key)
		}
	}
	return scopes
}

func (r *Resolver) asked(name string) bool {
	return slices.ContainsFunc(r.readPackages, func(pattern string) bool { return matchesName(pattern, name) })
}

// matchesName lets a "*" cross the slash of a scope, which is no folder to the user.
func matchesName(pattern, name string) bool {
	matched, _ := doublestar.Match(strings.ReplaceAll(pattern, "/", " "), strings.ReplaceAll(name, "/", " "))
	return matched
}

// ReportIdlePatterns reports each --read-package that has changed nothing, at the manifest of the
// file from. Call it when all imports are resolved. Only the first call counts.
func (r *Resolver) ReportIdlePatterns(from string) {
	r.idlePatterns.Do(func() {
		if folder := r.enclosingPackage(path.Dir(from)); folder != "" {
			from = path.Join(folder, "package.json")
		}
		for _, pattern := range r.readPackages {
			if reason := r.whyIdle(pattern); reason != "" {
				r.tree.Report("unread-library", fmt.Sprintf("--read-package %q %s", pattern, reason), from, 1)
			}
		}
	})
}

func (r *Resolver) whyIdle(pattern string) string {
	for name := range r.readOnRequest.Range {
		if matchesName(pattern, name.(string)) {
			return ""
		}
	}
	switch {
	case !doublestar.ValidatePattern(pattern):
		return "is not a valid pattern"
	case isSDK(pattern):
		return "names the AWS SDK, whose calls are known without reading it"
	}
	return "matches no installed package that the code imports; check the name, and install the dependencies first"
}
