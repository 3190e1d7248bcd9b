package choice

import (
	"cmp"
	"reflect"
	"regexp"
	"strings"
	"time"
)

// Condition is a tree of choice_test facts.
type Condition struct {
	Test        string
	Left, Right string
	Operands    []*Condition
}

// Verdict is what is known of a condition.
type Verdict uint8

// The verdicts, in the order that makes "and" their minimum and "or" their maximum.
const (
	False Verdict = iota
	Undecided
	True
)

func verdict(holds bool) Verdict {
	if holds {
		return True
	}
	return False
}

// Decide evaluates the condition. A comparison with a value that the input lacks is undecided.
func (c *Condition) Decide(data *Data) Verdict {
	if c == nil || data == nil {
		return Undecided
	}
	all, some := True, False
	for _, operand := range c.Operands {
		v := operand.Decide(data)
		all, some = min(all, v), max(some, v)
	}
	switch c.Test {
	case "and":
		return all
	case "or":
		return some
	case "not":
		return True - some
	}
	left, state := data.operand(c.Left)
	if c.Test == "exists" && state != computed {
		return verdict(state == present)
	}
	if state != present {
		return Undecided
	}
	if strings.HasPrefix(c.Test, "is ") {
		return verdict(hasType(left, c.Test))
	}
	right, state := data.operand(c.Right)
	if state != present {
		return Undecided
	}
	return verdict(compare(left, c.Test, right))
}

func hasType(value any, test string) bool {
	switch value := value.(type) {
	case nil:
		return test == "is null"
	case bool:
		return test == "is a boolean"
	case float64:
		return test == "is a number"
	case string:
		_, err := time.Parse(time.RFC3339, value)
		return test == "is a string" || test == "is a timestamp" && err == nil
	}
	return false
}

func compare(left any, test string, right any) bool {
	order, ordered := order(left, right)
	equal := ordered && order == 0 || reflect.DeepEqual(left, right)
	switch test {
	case "=":
		return equal
	case "!=":
		return !equal
	case "<":
		return ordered && order < 0
	case "<=":
		return ordered && order <= 0
	case ">":
		return ordered && order > 0
	case ">=":
		return ordered && order >= 0
	}
	text, isText := left.(string)
	pattern, _ := right.(string)
	pattern = strings.NewReplacer(`\\\*`, `\*`, `\\\\`, `\\`, `\*`, `.*`).Replace(regexp.QuoteMeta(pattern))
	matches, _ := regexp.MatchString(`(?s)^`+pattern+`$`, text)
	return isText && matches
}

func order(left, right any) (int, bool) {
	switch left := left.(type) {
	case float64:
		right, ok := right.(float64)
		return cmp.Compare(left, right), ok
	case string:
		right, ok := right.(string)
		leftTime, leftErr := time.Parse(time.RFC3339, left)
		rightTime, rightErr := time.Parse(time.RFC3339, right)
		if leftErr == nil && rightErr == nil {
			return leftTime.Compare(rightTime), true
		}
		return cmp.Compare(left, right), ok
	}
	return 0, false
}

// String writes the condition for a reader.
func (c *Condition) String() string {
	if c == nil {
		return "…"
	}
	var parts []string
	for _, operand := range c.Operands {
		if text := operand.String(); len(operand.Operands) > 1 || c.Test == "not" {
			parts = append(parts, "("+text+")")
		} else {
			parts = append(parts, text)
		}
	}
	switch {
	case c.Test == "not":
		return "not " + strings.Join(parts, "")
	case c.Test == "and" || c.Test == "or":
		return strings.Join(parts, " "+c.Test+" ")
	case c.Test == "exists" || strings.HasPrefix(c.Test, "is "):
		return cmp.Or(c.Left, "…") + " " + c.Test
	}
	return cmp.Or(c.Left, "…") + " " + c.Test + " " + cmp.Or(c.Right, "…")
}
