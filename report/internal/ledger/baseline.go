package ledger

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
)

// Identity is what stays the same about a finding when lines move.
type Identity struct {
	File     string     `json:"file"`
	Function string     `json:"function"`
	Rule     check.Rule `json:"rule"`
	Line     string     `json:"line"` // as in Spot
}

// Known is a finding of a baseline.
type Known struct {
	Identity
	Level   check.Level `json:"level"`
	Context string      `json:"context"`
}

// Know returns f as a baseline records it.
func (l *Ledger) Know(f result.Finding) Known {
	spot := l.Spot(f.Pos)
	return Known{Identity{f.Pos.File, f.Function, f.Rule, spot.Line}, f.Level, spot.Context}
}

// Standing returns the findings that are neither suppressed nor in the baseline,
// and counts the others.
func (l *Ledger) Standing() (standing []result.Finding, suppressed, baselined int) {
	open := slices.DeleteFunc(slices.Clone(l.Result.Findings), func(f result.Finding) bool {
		spot := l.Spot(f.Pos)
		return spot.Excluded || slices.Contains(spot.Ignored, f.Rule) || slices.Contains(l.Setup.Disable, f.Rule)
	})
	standing = []result.Finding{}
	for i, excused := range l.excused(open) {
		if !excused {
			standing = append(standing, open[i])
		}
	}
	return standing, len(l.Result.Findings) - len(open), len(open) - len(standing)
}

// excused pairs findings with those of the baseline. Each known finding excuses
// one that is no more severe. Severe findings choose first, and those whose
// surroundings are unchanged go before their equals, so that the new one is left over.
func (l *Ledger) excused(findings []result.Finding) []bool {
	excused := make([]bool, len(findings))
	if len(l.Setup.Baseline) == 0 {
		return excused
	}
	unused := map[Identity][]Known{}
	for _, known := range l.Setup.Baseline {
		unused[known.Identity] = append(unused[known.Identity], known)
	}
	for level := check.Error; level >= check.Unproven; level-- {
		for _, anyContext := range []bool{false, true} {
			for i, f := range findings {
				if f.Level != level || excused[i] {
					continue
				}
				current := l.Know(f)
				equals := unused[current.Identity]
				if at := slices.IndexFunc(equals, func(k Known) bool {
					return k.Level >= level && (anyContext || k.Context == current.Context)
				}); at >= 0 {
					excused[i], unused[current.Identity] = true, slices.Delete(equals, at, at+1)
				}
			}
		}
	}
	return excused
}
