package machine

import (
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// siteFor names the block that the instruction allocates.
func (m *Machine) siteFor(k Block) memory.Site {
	making := summary.Making{Managed: k.Managed, ReadOnly: k.ReadOnly, Family: k.Family, Part: k.Part}
	return m.heap.SiteOf(m.heap.At(m.Check, m.Context, making), m.Context, m.Path, func(site memory.Site) bool {
		return !m.folding.apart && m.Memory.Status(m.Table.AddrOf(site))&memory.Live != 0
	})
}

// fresh makes a new unset block. The one before it from the same site grows old.
func (m *Machine) fresh(site memory.Site) memory.Base {
	m.mirrors.clear()
	if m.folding.apart && site.Object.Storage == ir.Heap {
		site, _ = m.Table.Vacant(m.Memory, site)
		m.folding.overflowed = true
	}
	if old := m.Table.AddrOf(site); m.Memory.Status(old)&memory.Live != 0 {
		if m.Memory.Status(old)&memory.Escaped == 0 && !m.Memory.IsReferenced(old) {
			m.lose(old)
		} else {
			m.settle(old)
			m.folding.overflowed = m.folding.overflowed || m.isChained(old)
			m.doubtSummary(old)
		}
	}
	b := m.Memory.FreshHeap(site, &m.sub)
	m.apply(nil)
	return b
}

// NewRecord allocates a record of a site. It must be sealed once it has its fields.
func (m *Machine) NewRecord(site *ir.Object) Scalar {
	return m.PointerTo(m.fresh(memory.Site{Object: site}))
}

// Seal ends the initialisation of the new block that p points to, and returns p under its lasting name.
func (m *Machine) Seal(p Scalar) Scalar {
	b, _ := p.Content.Targets.Only()
	sealed := m.Memory.Seal(b, &m.sub)
	m.apply(nil)
	if sealed != b {
		m.mirrors.clear()
		p.Content.Targets = m.Table.Single(sealed)
	}
	return p
}

// Block says what kind of block to allocate.
type Block struct {
	// Site is the object to allocate, or nil for a heap block of the instruction.
	Site *ir.Object
	// Activation tells apart the blocks that recursive calls take from a Site on the stack.
	Activation uint32
	Size       *value.Expr
	// Init, if not nil, writes the first contents through a pointer that is not null.
	Init func(p Scalar)
	// MayFail lets the result be null.
	MayFail bool
	// Managed blocks, such as threads, are no leak when they are lost.
	Managed  bool
	ReadOnly bool
	Family   Family
	// Part tells apart the blocks of one family that one call makes.
	Part int
}

// Allocate returns a pointer to a new block. Its size must be known to be at most MaxSize.
func (m *Machine) Allocate(k Block) Scalar {
	if m.IsBottom() {
		return m.Arbitrary(m.PointerType(), "")
	}
	site := memory.Site{Object: k.Site, Context: k.Activation}
	if k.Site == nil {
		site = m.siteFor(k)
	}
	b := m.fresh(site)
	m.setGhost(b, memory.Size, k.Size)
	m.trackPrefix(b)
	p := m.PointerTo(b)
	if k.Init != nil {
		if k.Init(p); m.IsBottom() {
			return p
		}
		m.settle(b)
	}
	p = m.Seal(p)
	sealed, _ := p.Content.Targets.Only()
	if sealed != b {
		m.doubtLeak(sealed, "is one of many from this site, which are not counted")
	}
	switch {
	case !k.MayFail:
	case m.Memory.IsSummary(sealed):
		p = m.OneOf(p, m.Null("the allocation may fail here"))
	default:
		m.setStatus(b, m.Memory.Status(b)|memory.Failed|memory.Untested)
		p.Content.Flags |= memory.Unchecked
		p.Content.Origin = m.Origin("the allocation may fail here")
	}
	return p
}

// Zero clears the whole of the new block that p points to.
func (m *Machine) Zero(p Scalar) {
	b, _ := p.Content.Targets.Only()
	m.Memory.Fill(memory.Place{Base: b}, memory.At(memory.MaxOffset), memory.Filler{}, true, &m.sub)
	m.setStatus(b, m.Memory.Status(b)&^memory.Prefixed)
}

// Declare starts the life of a variable.
func (m *Machine) Declare(b memory.Base) {
	m.mirrors.clear()
	m.Memory.FreshStack(b, &m.sub)
	m.apply(nil)
	m.trackPrefix(b)
}

// Retire ends the life of a variable, or of blocks on the stack.
func (m *Machine) Retire(b memory.Base) {
	if m.Memory.Status(b) != 0 {
		m.mirrors.clear()
		m.shareEnd(b)
		m.Memory.Retire(b, m.Origin("its life ends here"), &m.sub)
		m.apply(nil)
	}
}
