// Package serverless compiles a Serverless Framework service to plain CloudFormation.
package serverless

import (
	"path"
	"strings"
)

// Options are the values that a deployment would be given.
type Options struct {
	Stage, Region string
	Params, Env   map[string]string
}

// Recognises reports whether the file's name is one that the Framework looks for. A YAML or JSON
// file of any other name can be compiled too, if IsService holds for its content.
func Recognises(file string) bool {
	extension, found := strings.CutPrefix(path.Base(file), "serverless.")
	if !found {
		return false
	}
	switch extension {
	case "yml", "yaml", "json", "js", "cjs", "mjs", "ts", "cts", "mts":
		return true
	}
	return false
}
