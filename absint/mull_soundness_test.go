package absint_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/frontend/mull/concrete"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/testdata/mullgen"
)

var (
	mullPrograms  = flag.Uint64("mull.programs", 10, "generated μLL programs for each pair of domains")
	mullFirstSeed = flag.Uint64("mull.seed", 0, "seed of the first generated μLL program")
)

const runsPerProgram = 8

func generatedMull(seed uint64) string { return mullgen.Program(seed, 4+int(seed%25)) }

func TestGeneratedMullRunsStayInsideTheAnalysis(t *testing.T) {
	seed := *mullFirstSeed
	for _, memory := range domains.MemoryNames() {
		for _, values := range append(domains.ValueNames(), "", "interval,congruence", strings.Join(domains.ValueNames(), ",")) {
			first := seed
			seed += *mullPrograms
			t.Run(memory+"/"+values, func(t *testing.T) {
				for seed := first; seed < first+*mullPrograms; seed++ {
					text := generatedMull(seed)
					if err := compareWithRuns(t, text, domainPair(t, values, memory)); err != nil {
						t.Fatalf("seed %d: %v\n%s", seed, err, text)
					}
				}
			})
		}
	}
}

func TestGeneratedMullCatchesABrokenWeakUpdate(t *testing.T) {
	for _, memory := range domains.MemoryNames() {
		intact := domainPair(t, "interval", memory)
		broken := absint.Options{Values: alwaysStrong{intact.Values}, Memory: intact.Memory}
		caught := false
		for seed := uint64(0); !caught && seed < 100; seed++ {
			text := generatedMull(seed)
			caught = compareWithRuns(t, text, broken) != nil && compareWithRuns(t, text, intact) == nil
		}
		if !caught {
			t.Errorf("%s: no program showed that weak updates overwrite", memory)
		}
	}
}

func TestARecordThatKeepsGainingFieldsIsNotForgotten(t *testing.T) {
	const text = `s = "a";
		m = new { a: 12 };
		while nd {
			while nd {
				m[s] = true;
			}
			turn = 0;
			while turn < 4 {
				s = concat("b", s);
				turn = turn + 1;
			}
		}
		x = m.a + 1;`
	for _, memory := range domains.MemoryNames() {
		if err := compareWithRuns(t, text, domainPair(t, "zone", memory)); err != nil {
			t.Errorf("%s: %v", memory, err)
		}
	}
}

// compareWithRuns returns the first way in which a run of the program refutes its analysis.
func compareWithRuns(t *testing.T, text string, o absint.Options) error {
	t.Helper()
	// Findings alone come from other code, which keeps no variables. Both must be right.
	results := []*result.Result{analyzeMull(t, text, o)}
	o.Observe.Lines = true
	results = append(results, analyzeMull(t, text, o))
	points := map[int32]result.Point{}
	for _, point := range results[1].Points {
		points[point.Pos.Line] = point
	}
	program, _ := compileMull(t, text, false)
	for seed := range uint64(runsPerProgram) {
		var err error
		passed, sites := passes{at: map[ir.Pos]bool{}}, map[concrete.Address]ir.Pos{}
		_, stop := concrete.Run(t.Context(), program, concrete.Options{
			Seed: seed, MaxSteps: 300,
			Passed: passed.add,
			AfterStep: func(step concrete.Step) {
				passed.follow(step)
				if step.Stmt.Kind == mull.Assign && step.Stmt.X.Op == mull.New {
					sites[step.Written[0]] = step.Stmt.X.Pos
				}
				if line := step.Stmt.Pos.Line; err == nil {
					if err = stateInside(step.State, sites, points[line]); err != nil {
						err = fmt.Errorf("after line %d: %w", line, err)
					}
				}
			},
		})
		for _, found := range results {
			if err == nil {
				err = compareFindings(found.Findings, stop, passed.at)
			}
		}
		if err != nil {
			return fmt.Errorf("run with seed %d: %w", seed, err)
		}
	}
	return nil
}

// passes are the operations that a run has got past for good. One in a loop is not
// past until the loop is left, since a fault that always comes in a later turn is an error.
type passes struct {
	at      map[ir.Pos]bool
	loop    *mull.Stmt // the outermost that is running
	pending []ir.Pos
}

func (p *passes) add(pos ir.Pos) {
	if p.loop != nil {
		p.pending = append(p.pending, pos)
	} else {
		p.at[pos] = true
	}
}

func (p *passes) follow(step concrete.Step) {
	switch {
	case p.loop == nil && step.Stmt.Kind == mull.While && step.Taken:
		p.loop = step.Stmt
	case p.loop == step.Stmt && !step.Taken:
		for _, pos := range p.pending {
			p.at[pos] = true
		}
		p.loop, p.pending = nil, nil
	}
}

func compareFindings(findings []result.Finding, stop *concrete.Stop, passed map[ir.Pos]bool) error {
	missed := stop != nil && stop.Cause == concrete.Fault
	for _, finding := range findings {
		if finding.Level == check.Error && passed[finding.Pos] {
			return fmt.Errorf("%s passed, yet has the error %q", finding.Pos, finding.Message)
		}
		missed = missed && (finding.Pos != stop.Pos || finding.Rule != stop.Rule)
	}
	if missed {
		return fmt.Errorf("%s: no finding for %s: %s", stop.Pos, stop.Rule, stop.Message)
	}
	return nil
}

// alwaysStrong breaks a value domain: its weak updates lose the old value.
type alwaysStrong struct{ value.Domain }

func (d alwaysStrong) NewState() value.State { return strongState{d.Domain.NewState()} }

type strongState struct{ value.State }

func unwrap(s value.State) value.State { return s.(strongState).State }

func (s strongState) Assign(id ident.ID, e *value.Expr, _ bool) { s.State.Assign(id, e, true) }
func (s strongState) Expand(to, from ident.ID, _ bool)          { s.State.Expand(to, from, true) }

func (s strongState) Clone() value.State                      { return strongState{s.State.Clone()} }
func (s strongState) Leq(o value.State) bool                  { return s.State.Leq(unwrap(o)) }
func (s strongState) Join(o value.State)                      { s.State.Join(unwrap(o)) }
func (s strongState) JoinRelating(o value.State)              { s.State.JoinRelating(unwrap(o)) }
func (s strongState) Widen(o value.State, l value.Thresholds) { s.State.Widen(unwrap(o), l) }
func (s strongState) LeqAt(id ident.ID, o value.State) bool   { return s.State.LeqAt(id, unwrap(o)) }
func (s strongState) CopyAt(id ident.ID, o value.State)       { s.State.CopyAt(id, unwrap(o)) }
