package lower_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/frontend/mull/concrete"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/mullgen"
)

func lowerMull(t testing.TB, text string, keepVariables bool) (*mull.Program, []*ir.Value) {
	t.Helper()
	parsed, err := mull.Parse("t.mull", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	program, err := lower.Mull(parsed, lower.Options{KeepVariables: keepVariables})
	if err == nil {
		err = ir.Verify(program)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	var instructions []*ir.Value
	for _, block := range program.Functions[0].Blocks {
		instructions = append(instructions, block.Instrs...)
	}
	return parsed, instructions
}

func TestEachMullFaultHasAnInstructionAtItsPosition(t *testing.T) {
	seen := map[check.Rule]bool{}
	for seed := range uint64(300) {
		text := mullgen.Program(seed, 30)
		parsed, instructions := lowerMull(t, text, seed%2 == 0)
		_, stop := concrete.Run(t.Context(), parsed, concrete.Options{Seed: seed, MaxSteps: 1000})
		if stop == nil || stop.Cause != concrete.Fault {
			continue
		}
		seen[stop.Rule] = true
		found := false
		for _, v := range instructions {
			found = found || v.Pos == stop.Pos
		}
		if !found {
			t.Fatalf("no instruction for %v in\n%s", stop, text)
		}
	}
	if len(seen) != 6 {
		t.Errorf("the runs met only %v", seen)
	}
}

func TestEveryMullLineKeepsAnInstruction(t *testing.T) {
	const text = "x = 1;\nskip;\nwhile nd {\ny = x;\n}\nif nd {\nx = 2;\n} else {\nskip;\n}\nassume true;"
	_, instructions := lowerMull(t, text, true)
	lines := map[int32]bool{}
	for _, v := range instructions {
		lines[v.Pos.Line] = true
	}
	for line := int32(1); line <= 11; line++ {
		if !lines[line] {
			t.Errorf("line %d has no instruction", line)
		}
	}
}

func FuzzMull(f *testing.F) {
	for _, text := range []string{"", "x = &x; y = **x;", `k="a";o={a:&k};p=o[k];o.i.j=o;q=new p;*q=*q`, mullgen.Program(1, 10)} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := mull.Parse("t.mull", []byte(text)); err == nil {
			lowerMull(t, text, len(text)%2 == 0)
		}
	})
}

func BenchmarkMull(b *testing.B) {
	for _, statements := range []int{10_000, 100_000} {
		var variables strings.Builder
		for i := range statements / 2 {
			fmt.Fprintf(&variables, "p%d = &p%d;\no.f%d = %d;\n", i+1, i, i, i)
		}
		for name, text := range map[string]string{"mixed": mullgen.Program(1, statements), "variables": variables.String()} {
			b.Run(fmt.Sprint(name, "/", statements), func(b *testing.B) {
				for b.Loop() {
					parsed, err := mull.Parse("t.mull", []byte(text))
					if err == nil {
						_, err = lower.Mull(parsed, lower.Options{})
					}
					if err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
