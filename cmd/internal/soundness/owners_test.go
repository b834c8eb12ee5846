package soundness

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/testdata/cgen"
)

// TestCorrectOwnersAreProved makes sure that the family "owners" puts the prover of ownership to the test: one that gave up would miss no fault.
func TestCorrectOwnersAreProved(t *testing.T) {
	l, correct := newLab(t), 0
	for seed := *first; seed < *first+*programs; seed++ {
		source, path := l.generate(t, "owners", seed).source, filepath.Join(l.folder, "program.c")
		if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
		module, err := l.compile(t.Context(), path, false)
		if err != nil {
			t.Fatal(err)
		}
		found, err := analyse(t.Context(), module, setting{precision: 1, follow: byBudget}, nil)
		if err != nil {
			t.Fatal(err)
		}
		correct += strings.Count(source, cgen.Correct)
		lines := strings.Split(source, "\n")
		for _, f := range found.Findings {
			before := strings.Join(lines[:f.Pos.Line], "\n")
			isCorrect := strings.LastIndex(before, cgen.Correct) > strings.LastIndex(before, "// scenario")
			if isCorrect && slices.Contains([]check.Rule{check.MemoryLeak, check.UseAfterFree, check.DoubleFree}, f.Rule) {
				t.Errorf("seed %d, line %d: %s in '%s'\n%s", seed, f.Pos.Line, f.Rule, f.Function, lines[f.Pos.Line-1])
			}
		}
	}
	t.Logf("%d correct libraries", correct)
}
