package doc

import "errors"

// Report turns an error of Read or Parse into a diagnostic. One without a line counts as at pos.
func Report(files Files, err error, pos Pos) {
	if syntax, ok := errors.AsType[*Error](err); ok {
		files.Report("syntax-error", syntax.Message, syntax.Pos.File, syntax.Pos.Line)
	} else {
		files.Report("unreadable", err.Error(), pos.File, pos.Line)
	}
}
