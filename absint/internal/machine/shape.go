package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// HasShapes reports whether the memory domain is a memory.Shaper. Most of this file needs one.
func (m *Machine) HasShapes() bool {
	_, is := m.Memory.(memory.Shaper)
	return is
}

// HasSegments reports whether s has folded blocks.
func HasSegments(s *product.State) bool {
	shaper, is := s.Memory.(memory.Shaper)
	return is && shaper.HasSegments()
}

// Fit reports whether a join of two states would keep their segments.
func Fit(s, other *product.State) bool { return s.Memory.(memory.Shaper).Fits(other.Memory) }

// Segments lists the segments of the state.
func (m *Machine) Segments() []memory.Segment {
	if shaper, is := m.Memory.(memory.Shaper); is {
		return shaper.Segments()
	}
	return nil
}

// KeepApart says whether each new block gets a name of its own. If so, only FoldBlocks keeps their number down.
func (m *Machine) KeepApart(on bool) { m.heap.apart = on }

// Overflowed reports whether there has been a need for FoldBlocks since the last call.
func (m *Machine) Overflowed() (yes bool) {
	yes, m.heap.overflowed = m.heap.overflowed, false
	return yes
}

// isChained reports whether a block from the site of b is linked with one like it.
func (m *Machine) isChained(b memory.Base) bool {
	if !m.HasShapes() || !m.isStored(b, ir.Heap) {
		return false
	}
	site := m.Table.Site(b).Object
	for holder := range m.Memory.Bases() {
		if !m.isStored(holder, ir.Heap) {
			continue
		}
		for _, c := range m.Memory.Cells(holder) {
			if c.At.IsSingle() && slices.ContainsFunc(c.Content.Targets.Members(), func(next memory.Base) bool {
				return (m.Table.Site(holder).Object == site || m.Table.Site(next).Object == site) && m.areLinks(holder, next)
			}) {
				return true
			}
		}
	}
	return false
}

// areLinks reports whether two different blocks could be neighbours in a list or tree that can be folded.
func (m *Machine) areLinks(a, b memory.Base) bool {
	for _, x := range [...]memory.Base{a, b} {
		if !m.isStored(x, ir.Heap) || m.Memory.Status(x)&(memory.Live|memory.Escaped) != memory.Live {
			return false
		}
	}
	size, exact := m.facts().Size(a)
	otherSize, otherExact := m.facts().Size(b)
	return a != b && (m.Table.Site(a).Object == m.Table.Site(b).Object || exact && otherExact && size == otherSize)
}

// Chases reports whether next, which was read through p, may be the next block of a list or tree that is not in a summary.
func (m *Machine) Chases(p, next Scalar) bool {
	some := func(x Scalar, test func(memory.Base) bool) bool {
		return slices.ContainsFunc(x.Content.Targets.Members(), func(b memory.Base) bool { return !m.Memory.IsSummary(b) && test(b) })
	}
	return some(p, func(a memory.Base) bool { return some(next, func(b memory.Base) bool { return m.areLinks(a, b) }) })
}

// FoldBlocks removes the lost blocks and folds the others. It reports whether that keeps their number down.
func (m *Machine) FoldBlocks() (bounded bool) {
	m.mirrors = m.mirrors[:0]
	m.Collect()
	for b := range m.Memory.Bases() {
		if m.isStored(b, ir.Heap) && !m.Memory.IsSummary(b) {
			m.settle(b)
		}
	}
	bounded = m.Memory.(memory.Shaper).Fold(m.facts(), &m.sub)
	m.apply(nil)
	m.DoubtSummaries()
	return bounded
}

// PreviewBlocks folds a state that is only to be shown, so that like blocks have like names in all that are joined with it.
func (m *Machine) PreviewBlocks(shown []ident.ID) {
	m.Memory.(memory.Shaper).Preview(shown, m.facts(), &m.sub)
	m.apply(nil)
}

// DoubtSummaries accounts for the summaries that are in no segment, or no longer.
func (m *Machine) DoubtSummaries() {
	segments := m.Segments()
	for b := range m.Memory.Bases() {
		if m.isStored(b, ir.Heap) && m.Memory.IsSummary(b) && m.Memory.Status(b)&memory.Live != 0 &&
			!slices.ContainsFunc(segments, func(g memory.Segment) bool { return slices.Contains(g.Members, b) }) {
			m.doubtSummary(b)
		}
	}
}

// Outline is memory.Shaper.Outline of s.
func (m *Machine) Outline(s *product.State, nullness bool) uint64 {
	return s.Memory.(memory.Shaper).Outline(facts{m, s.Values}, nullness)
}

// Unfold splits the state so that one more pointer in the size bytes at p leads to one block or is null.
// If onlyNullness, it may lead into a segment. It returns nil if that is so of all those pointers,
// and may return no states.
func (m *Machine) Unfold(p Scalar, size int64, onlyNullness bool) []*product.State {
	b, only := p.Content.Targets.Only()
	if !only {
		return nil
	}
	lo, hi := int64(0), int64(memory.MaxOffset)
	if p.Type.Bits != 0 {
		at, some := spanOf(m.Range(p.Expr), 0, memory.MaxOffset)
		if !some || !at.IsSingle() {
			return nil
		}
		lo, hi = at.Lo, at.Lo+size
	}
	return m.unfold(b, lo, hi, onlyNullness)
}

// UnfoldField is Unfold for the field of a record that key names.
func (m *Machine) UnfoldField(p Scalar, key *value.Expr) []*product.State {
	b, only := p.Content.Targets.Only()
	if names := m.Values.EvalString(key); only && !names.Any && len(names.Known) == 1 {
		slot := m.Table.Field(names.Known[0])
		return m.unfold(b, slot, slot+1, false)
	}
	return nil
}

func (m *Machine) unfold(b memory.Base, lo, hi int64, onlyNullness bool) (states []*product.State) {
	cases := m.Memory.(memory.Shaper).Unfold(b, lo, hi, onlyNullness)
	for _, c := range cases {
		s := m.Clone()
		s.Memory = c.State
		product.ApplySub(s.Values, c.Sub, nil)
		states = append(states, s)
	}
	return slices.DeleteFunc(states, (*product.State).IsBottom)
}

// facts implements memory.Facts.
type facts struct {
	m      *Machine
	values value.State
}

func (m *Machine) facts() facts { return facts{m, m.Values} }

func (f facts) Constant(id ident.ID) (int64, bool) {
	if n, single := f.values.Eval(value.Var(id)).Singleton(); single {
		return n.Int64()
	}
	return 0, false
}

func (f facts) Size(b memory.Base) (least int64, exact bool) {
	if f.m.Table.Site(b).Object.Record {
		return 0, true
	}
	sizes := f.values.Eval(f.m.SizeOf(b))
	if _, exact = sizes.Singleton(); sizes.IsEmpty() {
		return 0, false
	}
	return clamp(num.Max(sizes.Lo(), num.Int{})), exact
}

// Kind goes by the chain of calls, and not by the turns of unrolled loops.
func (f facts) Kind(site memory.Site) uint32 {
	a := f.m.heap.byObject[site.Object]
	if a == nil || site.Context == 0 {
		return site.Context
	}
	return uint32(1 + slices.Index(a.calls[1:], a.calls[site.Context]))
}
