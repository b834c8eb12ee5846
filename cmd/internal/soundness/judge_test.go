package soundness

import (
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/testdata/spelled"
)

// A violation is a native run that contradicts the analysis.
type violation struct {
	// kind is "value", "invariant", "false error", "crash" or that of a missed fault.
	kind    string
	line    int
	detail  string
	setting setting
	// value is the one that is said to be impossible.
	value int64
}

func (v violation) String() string {
	return fmt.Sprintf("line %d: %s: %s (%s)", v.line, v.kind, v.detail, v.setting)
}

// rulesFor returns the rules under which a native fault may be reported. Any
// fault of an access is covered if its pointer is reported as not known.
func rulesFor(kind string) []check.Rule {
	ofAccess := func(rules ...check.Rule) []check.Rule { return append(rules, check.InvalidPointer) }
	switch {
	case kind == "leak":
		return []check.Rule{check.MemoryLeak}
	case kind == "bad-free":
		return []check.Rule{check.DoubleFree, check.InvalidFree}
	case kind == "signed-integer-overflow":
		return []check.Rule{check.SignedOverflow}
	case kind == "integer-divide-by-zero":
		return []check.Rule{check.DivisionByZero}
	case strings.HasPrefix(kind, "invalid-shift"):
		return []check.Rule{check.InvalidShift, check.SignedOverflow}
	case kind == "unset":
		return ofAccess(check.UninitializedRead)
	case kind == "null":
		return ofAccess(check.NullDereference)
	case kind == "heap-use-after-free":
		return ofAccess(check.UseAfterFree)
	case kind == "invalid-text":
		return ofAccess(check.OutOfBounds, check.UninitializedRead)
	case strings.HasSuffix(kind, "-overflow") || kind == "out-of-bounds-index":
		return ofAccess(check.OutOfBounds)
	}
	return ofAccess(check.OutOfBounds, check.UseAfterFree, check.UseAfterScope)
}

// Evidence is what the native runs of a program showed.
type evidence struct {
	lines  []string
	runs   []run
	values map[int][]int64
	faults map[fault]bool
}

func evidenceOf(source string, runs []run) *evidence {
	const mostValues = 8
	e := &evidence{lines: strings.Split("\n"+source, "\n"), runs: runs, values: map[int][]int64{}, faults: map[fault]bool{}}
	for _, r := range runs {
		for line, values := range r.values {
			e.values[line] = append(e.values[line], values...)
		}
		for _, f := range r.faults {
			e.faults[f] = true
		}
	}
	for line, all := range e.values {
		slices.Sort(all)
		if all = slices.Compact(all); len(all) > mostValues {
			for i := range mostValues {
				all[i] = all[i*(len(all)-1)/(mostValues-1)]
			}
		}
		e.values[line] = all[:min(len(all), mostValues)]
	}
	return e
}

// clean returns the values of the runs that an optimiser must preserve: it may remove a fault, or an allocation that fails.
func (e *evidence) clean() *evidence {
	runs := slices.DeleteFunc(slices.Clone(e.runs), func(r run) bool { return r.refused || !r.returned })
	return &evidence{lines: e.lines, values: evidenceOf("", runs).values}
}

func (e *evidence) judge(found *result.Result, s setting) []violation {
	var all []violation
	report := func(kind string, line int, format string, args ...any) {
		all = append(all, violation{kind: kind, line: line, detail: fmt.Sprintf(format, args...), setting: s})
	}
	probed, rules := map[ir.Pos]bool{}, map[int][]check.Rule{}
	for _, f := range found.Findings {
		if line := int(f.Pos.Line); f.Pos.File == probeAt(0, 0).File {
			probed[f.Pos] = true
		} else if rules[line] = append(rules[line], f.Rule); f.Level == check.Error && e.refutes(f) {
			report("false error", line, "%s", f.Message)
		}
	}
	for f := range e.faults {
		if !slices.ContainsFunc(rulesFor(f.kind), func(r check.Rule) bool { return slices.Contains(rules[f.line], r) }) {
			report(f.kind, f.line, "the fault is missed, and the line has %v", rules[f.line])
		}
	}
	for _, line := range slices.Sorted(maps.Keys(e.values)) {
		for i, n := range e.values[line] {
			if !probed[probeAt(line, i)] {
				report("value", line, "%d is said to be impossible", n)
				all[len(all)-1].value = n
				break
			}
		}
	}
	for _, p := range found.Points {
		if n, spelling, outside := e.outside(p); outside {
			report("invariant", int(p.Pos.Line), "%d is not in %q", n, spelling)
		}
	}
	slices.SortStableFunc(all, func(a, b violation) int { return a.line - b.line })
	return all
}

// refutes reports whether a run got past the operation that an error says always fails under its calls.
func (e *evidence) refutes(f result.Finding) bool {
	at := place{line: int(f.Pos.Line)}
	for _, call := range slices.Backward(f.Calls) {
		at.calls = at.calls*8191 + uint32(call.Pos.Line)
	}
	return slices.ContainsFunc(e.runs, func(r run) bool {
		if f.Rule == check.MemoryLeak {
			return r.returned && r.blocks[at] && !slices.Contains(r.faults, fault{at.line, "leak"})
		}
		// A statement with a condition in it may run without the operation.
		_, statement, _ := strings.Cut(e.lines[at.line], "AT ")
		return r.returned && r.ran[at] && !conditional.MatchString(statement)
	})
}

var (
	conditional   = regexp.MustCompile(`\?|&&|\|\|`)
	shownVariable = regexp.MustCompile(`^ *AT SHOW\((?:GET\()?(\w+)((?:\.\w+|\[\d+\])*)\)+;$`)
)

// outside returns a value that a line showed of a variable, and that its invariant lacks.
func (e *evidence) outside(p result.Point) (n int64, spelling string, found bool) {
	values, shown := e.values[int(p.Pos.Line)], shownVariable.FindStringSubmatch(e.lines[min(int(p.Pos.Line), len(e.lines)-1)])
	if len(values) == 0 || shown == nil {
		return 0, "", false
	}
	if !p.Reachable {
		return values[0], "unreachable", true
	}
	for _, o := range p.Objects {
		for _, cell := range o.Cells {
			if o.Name != shown[1] || cell.Path != shown[2] || cell.Targets != nil || cell.Unknown {
				continue
			}
			for _, n := range values {
				// SHOW makes a large u64 negative.
				if !spelled.Allows(cell.Value, big.NewInt(n)) && !spelled.Allows(cell.Value, new(big.Int).SetUint64(uint64(n))) {
					return n, cell.Value, true
				}
			}
		}
	}
	return 0, "", false
}
