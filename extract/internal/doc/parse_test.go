package doc

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for name, test := range map[string]struct{ text, want string }{
		"scalars":          {"a: 012\nb: True\nc: ~\nd: 2012-10-17\ne: '1'", `{"a":"012","b":true,"c":null,"d":"2012-10-17","e":"1"}`},
		"short tags":       {"- !Ref A\n- !GetAtt A.B.C\n- !Join ['', [!Sub x]]", `[{"Ref":"A"},{"Fn::GetAtt":["A","B.C"]},{"Fn::Join":["",[{"Fn::Sub":"x"}]]}]`},
		"merge keys":       {"a: &a {x: 1, y: 2}\nb: {y: 3, <<: [*a, {x: 4, z: 5}]}", `{"a":{"x":1,"y":2},"b":{"y":3,"x":1,"z":5}}`},
		"repeated key":     {"a: 1\nb: 2\na: 3", `{"a":3,"b":2}`},
		"JSON with tabs":   {"\ufeff{\r\n\t\"a\":\t[1, \"\\/\\ud83d\\ude00\\n\", null],\r\n\t\"b\": {}}", `{"a":[1,"/😀\u000a",null],"b":{}}`},
		"flow-style YAML":  {"{a: 1, # note\n b: [2,],}", `{"a":1,"b":[2]}`},
		"escaped slashes":  {`{a: "\/\\/", b: '\/', c: x\/}`, `{"a":"/\\/","b":"\\/","c":"x\\/"}`},
		"nothing but text": {"# empty", `null`},
	} {
		t.Run(name, func(t *testing.T) {
			root, err := Parse("f", test.text)
			if err != nil || root.JSON() != test.want {
				t.Errorf("got %s, %v; want %s", root.JSON(), err, test.want)
			}
		})
	}
}

func TestValuesAreAtTheirKey(t *testing.T) {
	for _, text := range []string{"a:\n\n  b:\n    - 1", "{\n\"a\": {\n\"b\":\n[1]}}"} {
		root, err := Parse("f", text)
		if err != nil || root.Get("a", "b").Pos != (Pos{"f", 3}) {
			t.Errorf("%q: got %v, %v", text, root.Get("a", "b"), err)
		}
	}
}

func TestErrors(t *testing.T) {
	bomb := "a0: &a0 [x, x]\n"
	for i := 1; i < 40; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
	}
	for name, test := range map[string]struct {
		text, cause string
		line        int
	}{
		"tab":             {"a:\n\tb: 1", "tab", 2},
		"indentation":     {"a:\n  b: 1\n  c:\n      d: 1\n    e: 2\nf: 3", "indented wrongly", 5},
		"missing anchor":  {"a: 1\nb: *gone", "unknown anchor", 2},
		"alias cycle":     {"a: &a\n  b: *a", "inside its own anchor", 2},
		"alias bomb":      {bomb, "aliases expand", 0},
		"deep JSON":       {strings.Repeat("[", 300) + strings.Repeat("]", 300), "nested more than", 1},
		"too many values": {strings.Repeat("- 1\n", maxValues), "more than 1000000 values", 1},
		"no-break space":  {"a:\u00a0b\nc: d", "no-break space", 1},
		"code fence":      {"```yaml\na: b", "code fence", 1},
		"comment":         {"// note\n{\n\"a\": 1}", "comments are not allowed", 1},
		"cut JSON":        {"{\n\"a\": [1", "not valid JSON", 2},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Parse("f", test.text)
			var got *Error
			if !errors.As(err, &got) || !strings.Contains(got.Message, test.cause) || test.line > 0 && got.Pos.Line != test.line {
				t.Errorf("got %v, want %q at line %d", err, test.cause, test.line)
			}
		})
	}
}
