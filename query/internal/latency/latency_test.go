package latency

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding/unicode"
)

func TestReadsWhatSpreadsheetsSave(t *testing.T) {
	const plain = "function,cold,warm\ncafé,2.5,1.25\n"
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(plain, ",", "\t"))
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"plain":           plain,
		"byte-order mark": "\ufeff" + plain,
		"UTF-16 and tabs": wide,
		"code page":       "function,cold,warm\ncaf\xe9,2.5,1.25",
		"semicolons":      "sep=;\r\nFunction;COLD; Warm \r\n;;\r\n\r\ncafé;2,5;1,25;\r\n",
		"quoted commas":   "function,cold,warm\rcafé, \"2,5\",\"1,25\"\r",
		"title and order": "Start times, May\nwarm,note,function,cold\n1.25,x,café,2.5\n",
		"units":           "function,cold (ms),warm\ncafé,2500,1.25 s\n",
	} {
		rows, err := Read(strings.NewReader(text))
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if diff := cmp.Diff([]Row{{Function: "café", Cold: 2.5, Warm: 1.25}}, rows, cmpopts.IgnoreFields(Row{}, "Line")); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestRefusesWithTheCause(t *testing.T) {
	const header = "function,cold,warm\n"
	for text, want := range map[string]string{
		"":                                    "no row names the columns",
		"name,cold,warm\na,1,1":               "no row names the columns",
		"PK\x03\x04":                          "save it as CSV",
		"f\x00u\x00":                          "byte-order mark",
		header:                                "no rows below",
		header + "a,2,5,1,25":                 "line 2: 5 cells under a header of 3",
		header + "\na,1":                      "line 3: the warm column is empty",
		header + "a,slow,1":                   `"slow" is not a time`,
		header + "a,NaN,1":                    `"NaN" is not a time`,
		header + "a,-1,1":                     `"-1" is not a time`,
		header + "a,2 min,1":                  `"2 min" is not a time`,
		header + "a,2562,1":                   "write (ms) in the header",
		"function;cold ms;warm ms\na;2.562;1": "thousands separator",
	} {
		if _, err := Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Read(%q) gives %v, want %q", text, err, want)
		}
	}
}
