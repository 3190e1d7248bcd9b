package dotenv

import (
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	text := strings.Join([]string{
		"# a comment",
		"export PLAIN = two words # why",
		"not an assignment",
		`QUOTED="a #b\nc"`,
		"LINES='one",
		"two'",
		"EMPTY=",
		"COLON: value",
		`JOINED=$COLON-${GIVEN}-${UNSET:-default}-${UNSET}-\$5`,
		"EMPTY=again",
	}, "\r\n")
	got := Parse(".env", text, map[string]string{"GIVEN": "given"})
	want := `{"PLAIN":"two words","QUOTED":"a #b\u000ac","LINES":"one\u000atwo","EMPTY":"again","COLON":"value",` +
		`"JOINED":"value-given-default-«env:UNSET»-$5"}`
	if got.JSON() != want {
		t.Errorf("got  %s\nwant %s", got.JSON(), want)
	}
	if line := got.Get("COLON").Pos.Line; line != 8 {
		t.Errorf("COLON is at line %d, want 8", line)
	}
}

func TestDoublingIsBounded(t *testing.T) {
	got := Parse(".env", "A=0123456789\n"+strings.Repeat("A=$A$A\n", 64), nil)
	if size := len(got.Get("A").Text()); size > 2*maxValueBytes {
		t.Errorf("the value has %d bytes", size)
	}
}
