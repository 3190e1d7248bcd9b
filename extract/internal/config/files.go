package config

// This file holds what front ends ask of a file before they parse it.

import (
	"path"
	"slices"
	"strings"
)

// HasDataExtension reports whether a file is named as YAML, JSON or a template.
func HasDataExtension(file string) bool {
	switch strings.ToLower(path.Ext(file)) {
	case ".yml", ".yaml", ".json", ".template":
		return true
	}
	return false
}

// MayBeData is false of code, prose, media and backups, which are not worth opening.
func MayBeData(file string) bool {
	const others = " js mjs cjs jsx ts mts cts tsx map vue svelte py pyc java kt scala class jar go rs rb php cs csproj fs swift c h cpp" +
		" sh ps1 bat tf tfstate sql graphql vtl html htm css scss md mdx rst adoc ipynb csv tsv xml toml lock log snap txtar diff patch" +
		" png jpg jpeg gif svg ico webp pdf mp3 mp4 mov wav woff woff2 ttf eot zip gz tgz tar whl so dll exe bin wasm node parquet" +
		" drawio docx pptx xlsx bak orig old swp j2 jinja ejs hbs erb example sample dist "
	extension := strings.ToLower(strings.TrimPrefix(path.Ext(file), "."))
	return !strings.HasSuffix(file, "~") && !strings.HasSuffix(file, "-lock.json") && !strings.HasPrefix(path.Base(file), "._") &&
		(extension == "" || !strings.Contains(others, " "+extension+" "))
}

// HasKey is a cheap test of whether a text has a key of YAML or JSON, at any depth.
func HasKey(text, key string) bool {
	for {
		_, after, found := strings.Cut(text, key)
		if !found || strings.HasPrefix(strings.TrimLeft(after, "\"' \t"), ":") {
			return found
		}
		text = after
	}
}

// IsNear reports whether one file may have been packaged from another. It allows for a build
// folder beside the source's, but not for the next project.
func IsNear(packaged, source string) bool {
	folder, sourceFolder := path.Dir(packaged), path.Dir(source)
	if slices.Contains([]string{"build", "dist", "out", "output", "packaged", "target"}, strings.TrimPrefix(path.Base(folder), ".")) {
		folder = path.Dir(folder)
	}
	return Holds(folder, sourceFolder) || Holds(sourceFolder, folder)
}

// Holds reports whether a folder is a path or lies above it.
func Holds(outer, inner string) bool { return outer == "." || strings.HasPrefix(inner+"/", outer+"/") }
