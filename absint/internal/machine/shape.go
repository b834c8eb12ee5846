package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// HasShapes reports whether the memory domain is a memory.Shaper.
func (m *Machine) HasShapes() bool {
	_, is := m.Memory.(memory.Shaper)
	return is
}

// Segments lists the segments of the state.
func (m *Machine) Segments() []memory.Segment {
	if shaper, is := m.Memory.(memory.Shaper); is {
		return shaper.Segments()
	}
	return nil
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
	a := f.m.heap.Of(site.Object)
	if a == nil || site.Context == 0 {
		return site.Context
	}
	return uint32(1 + slices.Index(a.Calls[1:], a.Calls[site.Context]))
}
