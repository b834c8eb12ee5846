package ledger

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// Merge returns the sorted union of ledgers, as that of an unsharded run with the
// setup of the first.
func Merge(parts ...*Ledger) *Ledger {
	all := &Ledger{Setup: parts[0].Setup, Spots: map[string]Spot{}}
	all.Setup.Shards = 0
	var results []*result.Result
	for _, part := range parts {
		results = append(results, part.Result)
		all.Files = append(all.Files, part.Files...)
		all.Failures = append(all.Failures, part.Failures...)
		all.Problems = append(all.Problems, part.Problems...)
		for key, spot := range part.Spots {
			// A place that has a finding in one part may have only a note in another.
			if old := all.Spots[key]; old.Line == "" && (old.GitHub == "" || spot.GitHub != "") {
				all.Spots[key] = spot
			}
		}
	}
	all.Result = result.Merge(results...)
	all.Sort()
	return all
}

// Sort orders the files, failures and problems, and drops repeats.
func (l *Ledger) Sort() {
	slices.Sort(l.Files)
	l.Files = slices.Compact(l.Files)
	l.Failures, l.Problems = distinct(l.Failures), distinct(l.Problems)
}

func distinct(notes []result.Note) []result.Note {
	slices.SortFunc(notes, func(a, b result.Note) int {
		return cmp.Or(result.ComparePos(a.Pos, b.Pos), strings.Compare(a.Message, b.Message))
	})
	return slices.Compact(notes)
}
