package text

import (
	"slices"
	"strings"
)

// A path is written Records[].s3.bucket.name. It stops growing at these bounds, which end the walk
// of a recursive structure and are above any event inside a message inside a message.
const (
	maxPathKeys    = 16
	maxPathRepeats = 2
)

const anyKey = "[]"

// keys accepts a[0] for a.0, and * for [].
func keys(path string) []string {
	var found []string
	for part := range strings.SplitSeq(path, ".") {
		for i, key := range strings.Split(part, "[") {
			if i > 0 {
				key = strings.TrimSuffix(key, "]")
			}
			if key == "*" || key == "" && i > 0 {
				key = anyKey
			}
			if key != "" {
				found = append(found, key)
			}
		}
	}
	return found
}

func pathOf(keys []string) string {
	var path strings.Builder
	for _, key := range keys {
		if path.Len() > 0 && key != anyKey {
			path.WriteByte('.')
		}
		path.WriteString(key)
	}
	return path.String()
}

func bounded(keys []string) bool {
	repeats, items := 0, 0
	for i, key := range keys {
		if key == anyKey {
			items++
		} else if slices.Contains(keys[:i], key) {
			repeats++
		}
	}
	return len(keys) <= maxPathKeys && repeats <= maxPathRepeats && items <= maxPathKeys/3
}

func pathLast(in []string, emit emitter) {
	if all := keys(in[0]); len(all) > 0 {
		emit(pathOf(all[:len(all)-1]), all[len(all)-1])
	}
}

func pathJoined(in []string, emit emitter) {
	if all := append(keys(in[0]), keys(in[1])...); bounded(all) {
		emit(pathOf(all))
	}
}

// pathSplit gives every way to cut a path in two, the empty halves included.
func pathSplit(in []string, emit emitter) {
	all := keys(in[0])
	whole, end := pathOf(all), 0
	for _, key := range all {
		start := end
		if end > 0 && key != anyKey {
			start++ // Past the full stop.
		}
		emit(whole[:end], whole[start:])
		end = start + len(key)
	}
	emit(whole, "")
}

// untyped makes a path the same on both sides of a service that wraps values in their type, and
// forgets the places of items.
func untyped(path string) string {
	var plain []string
	for _, key := range keys(path) {
		switch {
		case key == "S" || key == "M" || key == "L" || key == "Value" || strings.EqualFold(key, "StringValue"):
		case strings.Trim(key, "0123456789") == "":
			plain = append(plain, anyKey)
		default:
			plain = append(plain, key)
		}
	}
	return pathOf(plain)
}

// accessPrefix gives each beginning of a way into a library, such as Store().save.
func accessPrefix(in []string, emit emitter) {
	path := in[0]
	emit("")
	for i := range path {
		if path[i] == '.' || path[i] == '(' {
			emit(path[:i])
		}
	}
	emit(path)
}
