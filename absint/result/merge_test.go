package result

import (
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/ir"
)

// randomResult draws from so few values that most entries collide.
func randomResult(rng *rand.Rand) *Result {
	word := func() string { return []string{"a", "b"}[rng.IntN(2)] }
	pos := func() ir.Pos {
		return ir.Pos{File: []string{"", "x/b.c", "y/a.c", "z/a.c"}[rng.IntN(4)], Line: rng.Int32N(2)}
	}
	notes := func() (notes []Note) {
		for range rng.IntN(2) {
			notes = append(notes, Note{pos(), word()})
		}
		return notes
	}
	r := &Result{}
	for range rng.IntN(12) {
		r.Findings = append(r.Findings, Finding{
			Rule: check.Rule(word()), Level: check.Warning + check.Level(rng.IntN(2)), Pos: pos(), Function: word(), Message: word(),
			Notes: notes(), Calls: notes(), Related: notes(), Steps: []Step{{Pos: pos(), Key: rng.IntN(2) == 0}}, NeedsFailure: rng.IntN(2) == 0,
		})
		r.Checks = append(r.Checks, Check{pos(), check.Level(rng.IntN(5))})
		r.Assumptions = append(r.Assumptions, Assumption{word(), word(), word(), pos()})
		r.Functions = append(r.Functions, Function{word(), pos(), rng.IntN(2) == 0, rng.Int64N(9)})
		r.Points = append(r.Points, Point{Kind: pointOrder[rng.IntN(3)], Pos: pos(), Objects: []Object{{Name: word()}}})
	}
	return r
}

func TestMergeLaws(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		a, b, c := randomResult(rng), randomResult(rng), randomResult(rng)
		before, _ := json.Marshal(a)
		all := Merge(a, b, c)
		for law, other := range map[string]*Result{
			"commutative": Merge(c, a, b), "associative, left": Merge(Merge(a, b), c),
			"associative, right": Merge(a, Merge(c, b)), "neutral": Merge(nil, all, &Result{}),
		} {
			if !reflect.DeepEqual(all, other) {
				t.Fatalf("%s:\n%+v\n%+v", law, all, other)
			}
		}
		if after, _ := json.Marshal(a); string(before) != string(after) {
			t.Fatal("Merge changed its argument")
		}
	}
}

func TestMergeKeepsTheWorst(t *testing.T) {
	at, later := ir.Pos{File: "a.c", Line: 3}, ir.Pos{File: "a.c", Line: 10}
	direct := Finding{Rule: check.OutOfBounds, Level: check.Error, Pos: at, Message: "z"}
	other := Finding{Rule: check.NullDereference, Level: check.Unproven, Pos: at}
	got := Merge(&Result{
		Findings:    []Finding{{Rule: check.OutOfBounds, Level: check.Warning, Pos: at}, direct},
		Checks:      []Check{{later, check.Unreachable}, {at, check.Error}},
		Assumptions: []Assumption{{Kind: "threads"}, {Kind: "threads", Pos: later}},
		Functions:   []Function{{"f", at, true, 5}},
	}, &Result{
		Findings:    []Finding{{Rule: check.OutOfBounds, Level: check.Error, Pos: at, Calls: []Note{{Pos: later}}}, other},
		Checks:      []Check{{later, check.Proved}, {at, check.Proved}},
		Assumptions: []Assumption{{Kind: "threads", Pos: at}},
		Functions:   []Function{{"f", at, false, 2}, {"f", later, false, 0}},
	})
	want := &Result{
		Findings:    []Finding{other, direct},
		Checks:      []Check{{at, check.Error}, {later, check.Proved}},
		Assumptions: []Assumption{{Kind: "threads", Pos: at}},
		Functions:   []Function{{"f", at, true, 7}, {"f", later, false, 0}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}
