package facts

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestFormat1TestsOfTheEnvironmentStillPass(t *testing.T) {
	set := New()
	set.Add("load", 2, 1, "env")
	set.Add("load", 3, 2, "STAGE")
	set.Add("capture", 9, Name("/module"), 3, 4)
	set.Add("region_test", 20, 4, Name("/falsy"))
	set.Add("region_test", 21, 5, Name("/falsy"))
	set.migrate(1)
	want := [][]any{{20, 4, Name("/falsy")}, {21, 5, Name("/falsy")}, {20, 4, Name("/truthy")}}
	if diff := cmp.Diff(want, slices.Collect(set.Rows("region_test"))); diff != "" {
		t.Errorf("region_test (-want +got):\n%s", diff)
	}
}
