package machine

import (
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// heap is the allocation sites that the analysis has met.
type heap struct {
	byInstr  map[siteKey]*allocation
	byObject map[*ir.Object]*allocation
	transit  *ir.Object // see Reallocate
	// apart is set while new blocks get names of their own: see KeepApart.
	apart bool
	// overflowed is set when a block of a chain has joined a summary, or a block has been kept apart.
	overflowed bool
	left       Leavings
}

type siteKey struct {
	instr   *ir.Value
	mayLeak bool
	family  Family
	part    int
	// readOnly is that of its Object.
	readOnly bool
}

// An allocation is a site, with a context for each path to it while the budget lasts.
type allocation struct {
	object   *ir.Object
	family   Family
	part     int
	check    *verdict.Check
	leak     *verdict.Check // nil if its blocks cannot leak
	contexts map[allocationKey]uint32
	calls    []*verdict.Context // by context
	// summarised is set once its blocks have shared a summary, which hides what refers to each.
	summarised bool
}

// MaxSize returns the size of the largest block that can be allocated.
func (m *Machine) MaxSize() int64 {
	return min(memory.MaxOffset, int64(1)<<(min(m.Table.Program.PointerBits, 63)-1)-1)
}

func (m *Machine) allocationOf(k Block) *allocation {
	key := siteKey{m.Check.Instr, !k.Managed, k.Family, k.Part, k.ReadOnly}
	a := m.heap.byInstr[key]
	if a == nil {
		if m.heap.byInstr == nil {
			m.heap.byInstr, m.heap.byObject = map[siteKey]*allocation{}, map[*ir.Object]*allocation{}
		}
		o := &ir.Object{Pos: m.Pos(), Storage: ir.Heap, Size: ir.UnknownSize, ReadOnly: k.ReadOnly}
		a = &allocation{object: o, family: k.Family, part: k.Part, check: m.Check, contexts: map[allocationKey]uint32{}, calls: []*verdict.Context{m.Context}}
		if key.mayLeak {
			a.leak = &verdict.Check{Instr: m.Check.Instr, Function: m.Check.Function}
		}
		m.heap.byInstr[key], m.heap.byObject[o] = a, a
	}
	return a
}

// siteOf names a block by its chain of calls, and also by the turns of the unrolled loops if that name is
// taken, so that a buffer that grows keeps one name. Past the budget, only the last few calls count.
func (m *Machine) siteOf(a *allocation) memory.Site {
	key := allocationKey{chain: m.Context}
	if context, known := a.contexts[key]; known && !m.heap.apart && m.Memory.Status(m.Table.AddrOf(memory.Site{Object: a.object, Context: context}))&memory.Live != 0 {
		key.path = m.Path
	}
	if _, known := a.contexts[key]; !known && len(a.contexts) >= m.MaxContexts {
		key = allocationKey{}
		for i, c := 0, m.Context; i < len(key.calls) && c != nil; i, c = i+1, c.Parent {
			key.calls[i] = c.Call
		}
	}
	context, known := a.contexts[key]
	if !known && len(a.contexts) < 2*m.MaxContexts {
		context = uint32(len(a.calls))
		a.contexts[key], a.calls = context, append(a.calls, m.Context)
	}
	return memory.Site{Object: a.object, Context: context}
}

type allocationKey struct {
	chain *verdict.Context
	path  uint64
	calls [3]*ir.Value
}

// fresh makes a new unset block. The one before it from the same site grows old.
func (m *Machine) fresh(site memory.Site) memory.Base {
	m.mirrors = m.mirrors[:0]
	if m.heap.apart && site.Object.Storage == ir.Heap {
		site, _ = m.Table.Vacant(m.Memory, site)
		m.heap.overflowed = true
	}
	if old := m.Table.AddrOf(site); m.Memory.Status(old)&memory.Live != 0 {
		if m.Memory.Status(old)&memory.Escaped == 0 && !m.Memory.IsReferenced(old) {
			m.lose(old)
		} else {
			m.settle(old)
			m.heap.overflowed = m.heap.overflowed || m.isChained(old)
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
		m.mirrors = m.mirrors[:0]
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
		site = m.siteOf(m.allocationOf(k))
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
	m.mirrors = m.mirrors[:0]
	m.Memory.FreshStack(b, &m.sub)
	m.apply(nil)
	m.trackPrefix(b)
}

// Retire ends the life of a variable, or of blocks on the stack.
func (m *Machine) Retire(b memory.Base) {
	if m.Memory.Status(b) != 0 {
		m.mirrors = m.mirrors[:0]
		m.shareEnd(b)
		m.Memory.Retire(b, m.Origin("its life ends here"), &m.sub)
		m.apply(nil)
	}
}
