package pending

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/ir"
)

// Barriers has the checks that fail for certain in some state, each with all chains under which an execution may get past it.
type Barriers map[verdict.Site][]verdict.Chain

// Stops reports whether it is proved that no execution gets past a check under a chain of calls.
func (b Barriers) Stops(site verdict.Site, calls verdict.Chain) bool {
	gaps, found := b[site]
	return found && !slices.ContainsFunc(gaps, calls.Overlaps)
}

func barriersOf(used []*Notes) Barriers {
	all, sitesAt := Barriers{}, map[ir.Pos][]verdict.Site{}
	for _, n := range used {
		for _, b := range n.Barriers {
			if _, found := all[b.Site]; !found {
				sitesAt[b.Instr.Pos] = append(sitesAt[b.Instr.Pos], b.Site)
			}
			all[b.Site] = append(all[b.Site], b.Gaps...)
		}
	}
	// An analysis lists no gaps of a check that is no barrier to it.
	for _, n := range used {
		for _, c := range n.Result.Checks {
			for _, site := range sitesAt[c.Pos] {
				if !slices.ContainsFunc(n.Barriers, func(b verdict.Barrier) bool { return b.Site == site }) {
					delete(all, site)
				}
			}
		}
	}
	return all
}
