package split_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"reflect"
	"testing"

	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/frontend/mull/concrete"
	"github.com/sunder/sunder/frontend/mull/split"
	"github.com/sunder/sunder/testdata/mullgen"
)

func lastState(t *testing.T, text string) concrete.State {
	t.Helper()
	program, err := mull.Parse("t.mull", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	state, _ := concrete.Run(t.Context(), program, concrete.Options{MaxSteps: 1000})
	return state
}

func TestSplitStateExample(t *testing.T) {
	text, err := os.ReadFile("../../../testdata/paper/split_state.mull")
	if err != nil {
		t.Fatal(err)
	}
	state := lastState(t, string(text))
	if got := state.String(); got != "p = &heap#1\ntmp = 5\ny = 6\nheap#1 = 5\n" {
		t.Errorf("concrete state:\n%s", got)
	}
	if got := split.Alpha(state).String(); got != "values:\n  tmp = 5\n  y = 6\n  heap#1 = 5\nmemory:\n  p = &heap#1\n" {
		t.Errorf("split state:\n%s", got)
	}
}

func TestObjectsAreExplodedIntoBothHalves(t *testing.T) {
	const want = `values:
  e = {}
  o = {n: 1}
  nested#1 = {b: true}
  nested#2 = {}
memory:
  e = {}
  o = {in: nested#1, p: &e}
  nested#1 = {in: nested#2}
  nested#2 = {}
`
	if got := split.Alpha(lastState(t, "e = {}; o = {n: 1, p: &e, in: {b: true, in: e}}")).String(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestGammaUndoesAlpha(t *testing.T) {
	for seed := range uint64(200) {
		state := lastState(t, mullgen.Program(seed, 30))
		if back := split.Gamma(split.Alpha(state)); !reflect.DeepEqual(back, state) {
			t.Fatalf("seed %d: got\n%swant\n%s", seed, back, state)
		}
	}
}

func TestAlphaUndoesGamma(t *testing.T) {
	for seed := range uint64(500) {
		s := randomSplitState(rand.New(rand.NewPCG(seed, 0)))
		if back := split.Alpha(split.Gamma(s)); !reflect.DeepEqual(back, s) {
			t.Fatalf("seed %d: got\n%swant\n%s", seed, back, s)
		}
	}
}

// randomSplitState builds a well-formed state without the help of Alpha, and numbers
// its nested objects as Explode does.
func randomSplitState(random *rand.Rand) split.State {
	half := func() split.Half { return split.Half{Scalars: concrete.State{}, Fields: split.Objects{}} }
	s, nested := split.State{Values: half(), Memory: half()}, 0
	number := func() concrete.Value { return concrete.Int{Int: big.NewInt(random.Int64N(9))} }
	address := func() concrete.Value { return concrete.Address{Cell: 1 + random.IntN(3)} }
	var fill func(at split.Location)
	fill = func(at split.Location) {
		values, memory := concrete.Object{}, concrete.Object{}
		s.Values.Fields[at], s.Memory.Fields[at] = values, memory
		for _, name := range []string{"a", "b", "c"} {
			switch choice := random.IntN(4); {
			case choice == 0:
				values[name] = number()
			case choice == 1:
				memory[name] = address()
			case choice == 2 && at.Address.Cell == 0:
				nested++
				memory[name] = split.Location{Nested: nested}
				fill(split.Location{Nested: nested})
			}
		}
	}
	for i := range 7 {
		at := concrete.Address{Cell: i - 3}
		if i <= 3 {
			at = concrete.Address{Variable: fmt.Sprint("v", i)}
		}
		switch random.IntN(3) {
		case 0:
			s.Values.Scalars[at] = number()
		case 1:
			s.Memory.Scalars[at] = address()
		default:
			fill(split.Location{Address: at})
		}
	}
	return s
}
