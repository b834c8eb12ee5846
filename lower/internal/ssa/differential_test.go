package ssa

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/ir"
)

var functions = flag.Uint64("functions", 500, "how many random functions to try")

func program(f *ir.Function) *ir.Program { return &ir.Program{Functions: []*ir.Function{f}} }

func listing(t *testing.T, f *ir.Function) string {
	t.Helper()
	var text strings.Builder
	if err := ir.Print(&text, program(f)); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// buildVerified is Build with the verifier after each pass.
func buildVerified(t *testing.T, f *ir.Function, keepVariables bool) {
	t.Helper()
	work := &function{Function: f, keepVariables: keepVariables}
	for _, pass := range passes {
		pass.run(work)
		if err := ir.Verify(program(f)); err != nil {
			t.Fatalf("after pass %q: %v\n%s", pass.name, err, listing(t, f))
		}
	}
}

func TestBuildKeepsBehaviour(t *testing.T) {
	for seed := range *functions {
		naive := generate(seed)
		for _, keepVariables := range []bool{false, true} {
			built := generate(seed)
			buildVerified(t, built.Func, keepVariables)
			for inputs := range uint64(4) {
				want, wantVariables := observe(naive, inputs)
				got, gotVariables := observe(built, inputs)
				if !slices.Equal(got, want) {
					t.Fatalf("seed %d: events are\n%q\nwant\n%q\n%s", seed, got, want, listing(t, built.Func))
				}
				if keepVariables && !slices.Equal(gotVariables, wantVariables) {
					t.Fatalf("seed %d: variables are\n%v\nwant\n%v\n%s", seed, gotVariables, wantVariables, listing(t, built.Func))
				}
			}
		}
	}
}

type sighting struct {
	line  int32
	name  string
	value word
}

// observe runs a function, and returns its events and the variables in scope at its calls.
func observe(g *generator, inputs uint64) (events []string, variables []sighting) {
	m, tree := newMachine(inputs), g.Func.Dominators()
	m.onCall = func(call *ir.Value) {
		inScope, watched := g.inScope[call.Pos.Line]
		if !watched {
			return
		}
		bound := bindingsAt(call, tree)
		for _, o := range inScope {
			value := m.memory[m.get(address(o))]
			if bound[o] != nil {
				value = m.get(bound[o])
			}
			variables = append(variables, sighting{call.Pos.Line, o.Name, value})
		}
		for o, v := range bound {
			if v != nil && !slices.Contains(inScope, o) {
				variables = append(variables, sighting{call.Pos.Line, o.Name + " is bound outside its scope", word{}})
			}
		}
	}
	m.run(g.Func)
	return m.events, variables
}

func bindingsAt(v *ir.Value, tree *ir.DomTree) map[*ir.Object]*ir.Value {
	bound := map[*ir.Object]*ir.Value{}
	for b := v.Block; b != nil; b = tree.Idom(b) {
		before := b.Instrs
		if b == v.Block {
			before = before[:slices.Index(before, v)]
		}
		for _, bind := range slices.Backward(before) {
			if _, found := bound[bind.Object]; bind.Op == ir.OpBind && !found {
				if bound[bind.Object] = nil; len(bind.Args) > 0 {
					bound[bind.Object] = bind.Args[0]
				}
			}
		}
	}
	return bound
}

func lines(f *function) map[int32]bool {
	found := map[int32]bool{}
	for v := range f.instrs() {
		found[v.Pos.Line] = true
	}
	return found
}

func TestKeptLines(t *testing.T) {
	for seed := range *functions {
		f := &function{Function: generate(seed).Func}
		f.removeUnreachable()
		before := lines(f)
		Build(f.Function, true)
		after := lines(f)
		for line := range before {
			if line != 0 && !after[line] {
				t.Fatalf("seed %d: line %d has no instruction left\n%s", seed, line, listing(t, f.Function))
			}
		}
	}
}

func TestOutputIsDenseAndStable(t *testing.T) {
	for seed := range *functions / 5 {
		keepVariables := seed%2 == 0
		f, again := &function{Function: generate(seed).Func}, generate(seed).Func
		Build(f.Function, keepVariables)
		Build(again, keepVariables)
		if listing(t, f.Function) != listing(t, again) {
			t.Fatalf("seed %d: two builds differ", seed)
		}
		next := int32(len(f.Params))
		for v := range f.instrs() {
			if v.ID != next || !keepVariables && (v.Op == ir.OpBind || v.Op == ir.OpAssume) {
				t.Fatalf("seed %d: instruction %d is %s %%%d", seed, next, v.Op, v.ID)
			}
			next++
		}
		if f.NumValues != next {
			t.Fatalf("seed %d: NumValues is %d, want %d", seed, f.NumValues, next)
		}
	}
}
