package summary

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir/num"
)

// Join returns a summary that covers two rounds of a recursive function, and whether old did not. Both must be
// coarse: their cases have no fresh blocks, name no inputs as targets, and only say which bytes of the inputs are set.
// With widen, what still grows goes as far as it can.
func Join(old, next *Summary, widen bool) (joined *Summary, grew bool) {
	s := *old
	s.Cases = slices.Clone(old.Cases)
	s.Exits, s.Jumps, s.TouchesLibrary = old.Exits || next.Exits, old.Jumps || next.Jumps, old.TouchesLibrary || next.TouchesLibrary
	s.Releases = slices.Concat(old.Releases, slices.DeleteFunc(slices.Clone(next.Releases), func(f Family) bool { return slices.Contains(old.Releases, f) }))
	s.Expires = slices.Compact(slices.Sorted(slices.Values(slices.Concat(old.Expires, next.Expires))))
	grew = s.Leaving.Absorb(next.Leaving, widen) || len(s.Releases) != len(old.Releases) || len(s.Expires) != len(old.Expires) || s.Exits != old.Exits || s.Jumps != old.Jumps || s.TouchesLibrary != old.TouchesLibrary
	s.Unseen, grew = old.Unseen.Union(next.Unseen), grew || !old.Unseen.Covers(next.Unseen)
	for topic, r := range next.Observed {
		if before := old.Observed[topic]; !before.Covers(r) {
			if s.Observed[topic], grew = before.Union(r), true; widen {
				s.Observed[topic] = s.Observed[topic].Rounded(before)
			}
		}
	}
	for _, c := range next.Cases {
		i := slices.IndexFunc(s.Cases, func(old *Case) bool { return old.Class == c.Class })
		if i < 0 {
			s.Cases, grew = append(s.Cases, c), true
		} else if both, more := joinCases(s.Cases[i], c, widen); more {
			s.Cases[i], grew = both, true
		}
	}
	return &s, grew
}

func joinCases(old, next *Case, widen bool) (*Case, bool) {
	c := &Case{Class: old.Class, Trace: old.Trace, Results: slices.Clone(old.Results)}
	grew := c.Trace.Absorb(next.Trace, widen)
	for i := range c.Results {
		grew = c.Results[i].absorb(next.Results[i]) || grew
	}
	for _, change := range old.Inputs {
		var theirs Change
		if i := slices.IndexFunc(next.Inputs, func(other Change) bool { return other.Input == change.Input }); i >= 0 {
			theirs = next.Inputs[i]
		}
		kept := Change{Input: change.Input, IsNull: change.IsNull && theirs.IsNull, NotNull: change.NotNull && theirs.NotNull}
		for _, run := range change.Runs {
			if slices.ContainsFunc(theirs.Runs, func(other Run) bool { return contains(other.Interval, run.Interval) }) {
				kept.Runs = append(kept.Runs, run)
			}
		}
		grew = grew || kept.IsNull != change.IsNull || kept.NotNull != change.NotNull || len(kept.Runs) != len(change.Runs)
		c.Inputs = append(c.Inputs, kept)
	}
	return c, grew
}

func contains(outer, inner survey.Interval) bool { return outer.Lo <= inner.Lo && inner.Hi <= outer.Hi }

// absorb widens v to cover other, and reports whether it did not.
func (v *Value) absorb(other Value) bool {
	grew := other.Flags&^v.Flags != 0 || other.UnsetBits&^v.UnsetBits != 0 || len(other.Targets) > len(v.Targets)
	if v.Flags, v.UnsetBits = v.Flags|other.Flags, v.UnsetBits|other.UnsetBits; len(v.Targets) == 0 {
		v.Targets = other.Targets
	}
	mine, theirs := v.Number.Range, other.Number.Range
	switch all := num.OfWidth(v.Type.Bits, v.Type.Unsigned); {
	case theirs.Leq(mine):
		return grew
	case mine.IsEmpty():
		v.Number.Range = theirs
	default:
		lo, hi := mine.Lo(), mine.Hi()
		if theirs.Lo().Less(lo) {
			lo = all.Lo()
		}
		if hi.Less(theirs.Hi()) {
			hi = all.Hi()
		}
		v.Number.Range = num.Between(lo, hi).Join(theirs)
	}
	return true
}
