package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A Folder folds lists and trees into segments, and unfolds them. It needs a memory.Shaper.
type Folder struct {
	m         *Machine
	collector Collector
}

// NewFolder returns the Folder of m.
func NewFolder(m *Machine) Folder { return Folder{m, NewCollector(m)} }

// HasSegments reports whether s has folded blocks.
func HasSegments(s *product.State) bool {
	shaper, is := s.Memory.(memory.Shaper)
	return is && shaper.HasSegments()
}

// Fit reports whether a join of two states would keep their segments.
func Fit(s, other *product.State) bool { return s.Memory.(memory.Shaper).Fits(other.Memory) }

// folding is what allocation and the Folder tell each other.
type folding struct {
	// apart is set while new blocks get names of their own: see KeepApart.
	apart bool
	// overflowed is set when a block of a chain has joined a summary, or a block has been kept apart.
	overflowed bool
}

// KeepApart says whether each new block gets a name of its own. If so, only FoldBlocks keeps their number down.
func (fo Folder) KeepApart(on bool) { fo.m.folding.apart = on }

// Overflowed reports whether there has been a need for FoldBlocks since the last call.
func (fo Folder) Overflowed() (yes bool) {
	yes, fo.m.folding.overflowed = fo.m.folding.overflowed, false
	return yes
}

// Chases reports whether next, which was read through p, may be the next block of a list or tree that is not in a summary.
func (fo Folder) Chases(p, next Scalar) bool {
	some := func(x Scalar, test func(memory.Base) bool) bool {
		return slices.ContainsFunc(x.Content.Targets.Members(), func(b memory.Base) bool { return !fo.m.Memory.IsSummary(b) && test(b) })
	}
	return some(p, func(a memory.Base) bool { return some(next, func(b memory.Base) bool { return fo.m.areLinks(a, b) }) })
}

// FoldBlocks removes the lost blocks and folds the others. It reports whether that keeps their number down.
func (fo Folder) FoldBlocks() (bounded bool) {
	fo.m.mirrors = fo.m.mirrors[:0]
	fo.collector.Collect()
	for b := range fo.m.Memory.Bases() {
		if fo.m.isStored(b, ir.Heap) && !fo.m.Memory.IsSummary(b) {
			fo.m.settle(b)
		}
	}
	bounded = fo.m.Memory.(memory.Shaper).Fold(fo.m.facts(), &fo.m.sub)
	fo.m.apply(nil)
	fo.DoubtSummaries()
	return bounded
}

// PreviewBlocks folds a state that is only to be shown, so that like blocks have like names in all that are joined with it.
func (fo Folder) PreviewBlocks(shown []ident.ID) {
	fo.m.Memory.(memory.Shaper).Preview(shown, fo.m.facts(), &fo.m.sub)
	fo.m.apply(nil)
}

// DoubtSummaries accounts for the summaries that are in no segment, or no longer.
func (fo Folder) DoubtSummaries() {
	segments := fo.m.Segments()
	for b := range fo.m.Memory.Bases() {
		if fo.m.isStored(b, ir.Heap) && fo.m.Memory.IsSummary(b) && fo.m.Memory.Status(b)&memory.Live != 0 &&
			!slices.ContainsFunc(segments, func(g memory.Segment) bool { return slices.Contains(g.Members, b) }) {
			fo.m.doubtSummary(b)
		}
	}
}

// Outline is memory.Shaper.Outline of s.
func (fo Folder) Outline(s *product.State, nullness bool) uint64 {
	return s.Memory.(memory.Shaper).Outline(facts{fo.m, s.Values}, nullness)
}

// Unfold splits the state so that one more pointer in the size bytes at p leads to one block or is null.
// If onlyNullness, it may lead into a segment. It returns nil if that is so of all those pointers,
// and may return no states.
func (fo Folder) Unfold(p Scalar, size int64, onlyNullness bool) []*product.State {
	b, only := p.Content.Targets.Only()
	if !only {
		return nil
	}
	lo, hi := int64(0), int64(memory.MaxOffset)
	if p.Type.Bits != 0 {
		at, some := spanOf(fo.m.Range(p.Expr), 0, memory.MaxOffset)
		if !some || !at.IsSingle() {
			return nil
		}
		lo, hi = at.Lo, at.Lo+size
	}
	return fo.unfold(b, lo, hi, onlyNullness)
}

// UnfoldField is Unfold for the field of a record that key names.
func (fo Folder) UnfoldField(p Scalar, key *value.Expr) []*product.State {
	b, only := p.Content.Targets.Only()
	if names := fo.m.Values.EvalString(key); only && !names.Any && len(names.Known) == 1 {
		slot := fo.m.Table.Field(names.Known[0])
		return fo.unfold(b, slot, slot+1, false)
	}
	return nil
}

func (fo Folder) unfold(b memory.Base, lo, hi int64, onlyNullness bool) (states []*product.State) {
	cases := fo.m.Memory.(memory.Shaper).Unfold(b, lo, hi, onlyNullness)
	for _, c := range cases {
		s := fo.m.Clone()
		s.Memory = c.State
		product.ApplySub(s.Values, c.Sub, nil)
		states = append(states, s)
	}
	return slices.DeleteFunc(states, (*product.State).IsBottom)
}
