package choice

import "testing"

func TestDecide(t *testing.T) {
	start, err := NewData(`{"n": 2, "name": "a*b.log", "list": [{"ok": true}], "at": "2024-01-01T01:00:00+02:00", "none": null}`)
	if err != nil {
		t.Fatal(err)
	}
	rearranged := start.After(Move{"$": "{}", "$.count": "$.n", "$.fixed": "7", "$saved": "$.list"})
	afterTask := rearranged.After(Move{"$": ""})
	is := func(left, test, right string) *Condition { return &Condition{Test: test, Left: left, Right: right} }
	join := func(test string, operands ...*Condition) *Condition {
		return &Condition{Test: test, Operands: operands}
	}
	yes, no, maybe := is("$.n", "=", "2"), is("$.n", ">", "2"), is("$.missing", "=", "1")

	for _, test := range []struct {
		condition *Condition
		data      *Data
		want      Verdict
	}{
		{yes, nil, Undecided},
		{yes, start, True},
		{no, start, False},
		{maybe, start, Undecided},
		{is("$.n", "=", `"2"`), start, False},
		{is("$.n", "<=", "$.n"), start, True},
		{is("$.missing", "exists", ""), start, False},
		{is("$.none", "is null", ""), start, True},
		{is("$.list.0.ok", "=", "true"), start, True},
		{is("$.name", "matches", `"a\\**.log"`), start, True},
		{is("$.name", "matches", `"*.txt"`), start, False},
		{is("$.name", "=", `"«param:t#Name»"`), start, Undecided},
		{is("$.at", "<", `"2024-01-01T00:00:00Z"`), start, True},
		{join("and", maybe, no), start, False},
		{join("or", maybe, no), start, Undecided},
		{join("not", no), start, True},
		{is("$.count", "=", "2"), rearranged, True},
		{is("$.fixed", "=", "7"), rearranged, True},
		{is("$.n", "exists", ""), rearranged, False},
		{is("$saved.0.ok", "=", "true"), afterTask, True},
		{is("$$.Execution.Input.n", "=", "2"), afterTask, True},
		{is("$.count", "exists", ""), afterTask, Undecided},
		{yes, afterTask, True},
	} {
		if got := test.condition.Decide(test.data); got != test.want {
			t.Errorf("%s: verdict %d, want %d", test.condition, got, test.want)
		}
	}
}
