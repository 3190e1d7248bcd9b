package cloudformation

import (
	"errors"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// locate finds the file that a path, a URL or an S3 location names, or reports why there is none.
func (s *scope) locate(location *doc.Node, pos doc.Pos, code string) (file string, found bool) {
	if choices := location.Alternatives(); len(choices) > 1 {
		location = choices[0] // Usually they are one file, in a bucket for each region.
		if slices.ContainsFunc(choices, func(other *doc.Node) bool { return path.Base(other.Text()) != path.Base(location.Text()) }) {
			s.report(code, pos, "deployment chooses among several files, and only %s is read; --param may decide it", readable(location.Text()))
		}
	}
	text := location.Text()
	if key := location.Get("Key"); key != nil {
		text = "s3://" + location.Get("Bucket").Text() + "/" + key.Text()
	}
	if text == "" {
		s.report(code, pos, "no file is named here")
		return "", false
	}
	if strings.Contains(text, "://") || symbol.In(text) {
		if kind, name, _ := symbol.Parse(lastPiece(text)); kind == "param" {
			s.report(code, pos, "the parameter %s names this file and has no value, so what it declares is missing; --param can give it one", symbol.Unscoped(name))
			return "", false
		}
		if file = s.localCopy(text); file == "" {
			s.report(code, pos, "%s is not a local file, so what it declares is missing; it is read if the analysed folder has exactly one file of that name", readable(text))
			return "", false
		}
		s.report("local-copy", pos, "%s is read in place of %s", file, readable(text))
		return file, true
	}
	if file = strings.ReplaceAll(text, `\`, "/"); !path.IsAbs(file) {
		folder := path.Dir(pos.File)
		if s.parent == nil && s.options.Folder != "" && !s.tree.IsFile(path.Join(folder, file)) {
			folder = s.options.Folder
		}
		file = path.Join(folder, file)
	}
	file = s.tree.Respell(file)
	if err := s.tree.Check(file); err != nil {
		remedy := ""
		if errors.Is(err, fs.ErrNotExist) {
			remedy = "; correct the path, or run the build that writes it"
		}
		s.report(code, pos, "cannot read %s: %v%s", file, err, remedy)
		return "", false
	}
	return s.tree.Real(file), true
}

// readable writes the symbols of a text as {name}.
func readable(text string) string {
	_, flat, _ := symbol.Parse(symbol.Of("text", text))
	return flat
}

// versionSuffix is what a release adds to a template's name, as in apiV5.yaml, api-1.2.0.yaml or
// api-${Version}.yaml.
var versionSuffix = regexp.MustCompile(`(?:(?:[-_.]?[vV]|[-_.])\d+(?:[-_.]\d+)*|(?:[-_.][vV]?)?«param:[^»]*(?i:version|release)»)(\.(?:template|ya?ml|json))$`)

// localCopy is the file that would be uploaded to a URL, perhaps with a version added to its name.
func (s *scope) localCopy(url string) string {
	file, ambiguous := s.closestFile(url)
	if plain := versionSuffix.ReplaceAllString(url, "$1"); file == "" && !ambiguous && plain != url {
		file, _ = s.closestFile(plain)
	}
	return file
}

// closestFile is the only file whose path ends most like a URL. Files below the template's folder
// come first.
func (s *scope) closestFile(url string) (closest string, ambiguous bool) {
	wanted := symbol.Split(url, "/")
	best, bestScore, ties := "", 0, 0
	files := s.tree.Files()
	if !s.spend(len(files), doc.Pos{File: s.stack.File, Line: 1}) {
		return "", false
	}
	name := lastPiece(wanted[len(wanted)-1]) // In ${Base}api.yaml, the parameter ends in a slash.
	if strings.HasPrefix(name, ".") {
		return "", false
	}
	for _, file := range files {
		if file == s.stack.File || withoutDataExtension(path.Base(file)) != withoutDataExtension(name) {
			continue
		}
		score := 2 + 2*commonEnd(wanted, strings.Split(file, "/"))
		if s.stack.Folder == "." || strings.HasPrefix(file, s.stack.Folder+"/") {
			score++
		}
		if score > bestScore {
			best, bestScore, ties = file, score, 0
		} else if score == bestScore {
			ties++
		}
	}
	if ties > 0 {
		return "", true
	}
	return best, false
}

// lastPiece is the symbol that a text ends in, or else what follows its last symbol.
func lastPiece(text string) (last string) {
	for piece := range symbol.Pieces(text) {
		last = piece
	}
	return last
}

// withoutDataExtension allows for builds that publish stack.yaml as stack.template.
func withoutDataExtension(name string) string {
	if extension := path.Ext(name); slices.Contains([]string{".template", ".yaml", ".yml", ".json"}, extension) {
		return strings.TrimSuffix(name, extension) + "."
	}
	return name
}

func commonEnd(a, b []string) int {
	count := 0
	for count < len(a) && count < len(b) && a[len(a)-1-count] == b[len(b)-1-count] {
		count++
	}
	return count
}

// read parses a part of the template that is named at pos. It is nil after a diagnostic.
func (s *scope) read(file string, pos doc.Pos) *doc.Node {
	content, err := doc.Read(s.compilation, file)
	if err != nil {
		doc.Report(s, err, pos)
		return nil
	}
	return content
}
