package snapshot

import (
	"reflect"
	"testing"

	"github.com/sunder/sunder/absint/result"
)

func TestEitherValue(t *testing.T) {
	for _, test := range [][3]string{
		{"1", "2", "1 or 2"}, {"1 or 2 or 3 or 4", "-9", "[-9, 4]"}, {"[0, +inf] 2Z", "-1", "[-1, +inf]"},
		{"top", "1", "top"}, {"[0, 1]", "2.5", "2.5 or [0, 1]"}, {"", "+", "+"},
	} {
		if got := eitherValue(test[0], test[1]); got != test[2] {
			t.Errorf("%s with %s gave %s, want %s", test[0], test[1], got, test[2])
		}
	}
}

func TestJoinClaimsNothingThatOnlyOneEntryKnows(t *testing.T) {
	point := func(freed result.Certainty, cells ...result.Cell) result.Point {
		return result.Point{Reachable: true, Objects: []result.Object{{Name: "b", Freed: freed, Cells: cells}}}
	}
	to := func(offset string) []result.Target { return []result.Target{{Object: "b", Offset: offset}} }
	got := JoinPoints([]result.Point{
		{}, point(result.Always),
		point(result.Never, result.Cell{Path: "+0", Targets: to("")}, result.Cell{Path: "+8", Value: "5"}),
		point(result.Never, result.Cell{Path: "+0", Targets: to("4")}, result.Cell{Path: "+16", Null: result.Always}),
	})
	want := point(result.Maybe,
		result.Cell{Path: "+0", Targets: to("0 or 4")}, result.Cell{Path: "+8", Value: "top"}, result.Cell{Path: "+16", Null: result.Maybe, Unknown: true})
	if !reflect.DeepEqual(got, []result.Point{want}) {
		t.Errorf("got %+v", got)
	}
}
