package terminal

import "testing"

func TestSafe(t *testing.T) {
	for text, want := range map[string]string{
		`plain "quoted" <b>`: `plain "quoted" <b>`,
		"写真 é":               "写真 é",
		"a\nb\r\tc":          `a\nb\r\tc`,
		"\x1b[31mred":        `\x1b[31mred`,
		"csi\u009b2J":        `csi\u009b2J`,
		"gpj\u202e.exe":      `gpj\u202e.exe`,
		"line\u2028break":    `line\u2028break`,
		"bad\xffbyte":        "bad\uFFFDbyte",
	} {
		if got := Safe(text); got != want {
			t.Errorf("Safe(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestSafeLinesKeepsLayout(t *testing.T) {
	if got, want := SafeLines("a\n\tb\x1b"), "a\n\tb\\x1b"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSafeJSON(t *testing.T) {
	if got, want := SafeJSON("[\n\"é\u009b\u202e\"]"), "[\n\"é\\u009b\\u202e\"]"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
