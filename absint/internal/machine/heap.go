package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// heap is the allocation sites that the analysis has met.
type heap struct {
	byInstr  map[siteKey]*allocation
	byObject map[*ir.Object]*allocation
}

type siteKey struct {
	instr   *ir.Value
	mayLeak bool
}

// An allocation is a site, with a context for each path to it while the budget lasts.
type allocation struct {
	object   *ir.Object
	leak     *verdict.Check // nil if its blocks cannot leak
	contexts map[uint64]uint32
	calls    []*verdict.Context // by context
}

// MaxSize returns the size of the largest block that can be allocated.
func (m *Machine) MaxSize() int64 {
	return min(memory.MaxOffset, int64(1)<<(min(m.Table.Program.PointerBits, 63)-1)-1)
}

func (m *Machine) allocationOf(mayLeak bool) *allocation {
	key := siteKey{m.Check.Instr, mayLeak}
	a := m.heap.byInstr[key]
	if a == nil {
		if m.heap.byInstr == nil {
			m.heap.byInstr, m.heap.byObject = map[siteKey]*allocation{}, map[*ir.Object]*allocation{}
		}
		o := &ir.Object{Pos: m.Pos(), Storage: ir.Heap, Size: ir.UnknownSize}
		a = &allocation{object: o, contexts: map[uint64]uint32{}, calls: []*verdict.Context{m.Context}}
		if mayLeak {
			a.leak = &verdict.Check{Instr: m.Check.Instr, Function: m.Check.Function}
		}
		m.heap.byInstr[key], m.heap.byObject[o] = a, a
	}
	return a
}

func (m *Machine) siteOf(a *allocation) memory.Site {
	context, known := a.contexts[m.Path]
	if !known && len(a.contexts) < m.MaxContexts {
		context = uint32(len(a.calls))
		a.contexts[m.Path], a.calls = context, append(a.calls, m.Context)
	}
	return memory.Site{Object: a.object, Context: context}
}

// fresh makes a new unset block. The one before it from the same site grows old.
func (m *Machine) fresh(site memory.Site) memory.Base {
	m.Effects++
	m.mirrors = m.mirrors[:0]
	if old := m.Table.AddrOf(site); m.Memory.Status(old)&memory.Live != 0 {
		if m.Memory.Status(old)&memory.Escaped == 0 && !m.Memory.IsReferenced(old) {
			m.lose(old)
		} else {
			m.settle(old)
			m.doubtLeak(old, "is one of many from this site, which are not counted")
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
	// Managed blocks, such as open files, are no leak when they are lost.
	Managed bool
}

// Allocate returns a pointer to a new block. Its size must be known to be at most MaxSize.
func (m *Machine) Allocate(k Block) Scalar {
	if m.IsBottom() {
		return m.Arbitrary(m.PointerType(), "")
	}
	site := memory.Site{Object: k.Site, Context: k.Activation}
	if k.Site == nil {
		site = m.siteOf(m.allocationOf(!k.Managed))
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
		m.setStatus(b, m.Memory.Status(b)|memory.Failed)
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

// Inherit gives the new block that p points to the contents of the block at old, as realloc does.
func (m *Machine) Inherit(p, old Scalar) {
	b, _ := p.Content.Targets.Only()
	old = m.Fresh(old)
	valid, _ := m.freeable(old)
	room, strong := clamp(m.Range(m.SizeOf(b)).Hi()), true
	for _, from := range valid.Members() {
		// The old block is unset past its end, so its longest size serves for all.
		size := room
		if !m.isClient(from) {
			size = min(room, clamp(m.Range(m.SizeOf(from)).Hi()))
		}
		if strong {
			m.Memory.Copy(memory.Place{Base: b}, memory.Place{Base: from}, memory.At(size), true, &m.sub)
		} else {
			m.Memory.Copy(memory.Place{Base: b}, memory.Place{Base: from}, memory.At(room), false, &m.sub)
		}
		m.apply(nil)
		strong = false
		if m.isClient(from) || !m.AtMost(m.SizeOf(b), m.SizeOf(from)) {
			m.mayBeUnsetFrom(b, from, size)
		}
	}
	if old.Content.Has(untracked) {
		m.Memory.Fill(memory.Place{Base: b}, memory.At(room), memory.Filler{Any: true}, false, &m.sub)
		m.Memory.Fill(memory.Place{Base: b}, memory.At(room), memory.Filler{Unset: true}, false, &m.sub)
		m.apply(nil)
	} else if from, only := valid.Only(); only && !m.isClient(from) && !m.Memory.IsSummary(from) {
		m.inheritGhosts(b, from)
	}
}

// mayBeUnsetFrom marks the bytes of b, up to end, that may lie past the end of from.
func (m *Machine) mayBeUnsetFrom(b, from memory.Base, end int64) {
	start := int64(0)
	if !m.isClient(from) {
		start = max(0, clamp(m.Range(m.SizeOf(from)).Lo()))
	}
	if start < end {
		m.Memory.Fill(memory.Place{Base: b, Offsets: memory.At(start)}, memory.At(end-start), memory.Filler{Unset: true}, false, &m.sub)
		m.apply(nil)
	}
}

func (m *Machine) inheritGhosts(b, from memory.Base) {
	status, size := m.Memory.Status(from), m.SizeOf(from)
	switch {
	case m.Memory.Unset(from, 0, clamp(m.Range(size).Hi())).UnsetBits == 0:
		m.setGhost(b, memory.Prefix, m.Min(size, m.SizeOf(b)))
	case status&memory.Prefixed != 0:
		m.setGhost(b, memory.Prefix, m.Min(m.ghost(from, memory.Prefix), m.SizeOf(b)))
	}
	if status&memory.Measured != 0 && m.Below(m.ghost(from, memory.Length), m.SizeOf(b)) {
		m.setLength(b, m.ghost(from, memory.Length))
	}
}

// Free checks that p is null or the start of a live heap block, and releases that.
func (m *Machine) Free(p Scalar) {
	p = m.focus(m.Fresh(p))
	m.CheckFree(p)
	m.Release(p)
}

// CheckFree is the check of Free.
func (m *Machine) CheckFree(p Scalar) {
	if m.IsBottom() {
		return
	}
	valid, flaws := m.freeable(p)
	passes := valid != nil || m.MayBeNull(p)
	for _, f := range flaws {
		s := verdict.Strength(0)
		if f.evident {
			s = verdict.Evident
		}
		if !passes {
			s |= verdict.Certain
		}
		m.Fail(f.rule, s, m.describeBadFree(p, f, !passes))
	}
	if !passes {
		m.Kill()
	}
}

// Release is the effect of Free.
func (m *Machine) Release(p Scalar) {
	if m.IsBottom() {
		return
	}
	p = m.Fresh(p)
	m.Effects++
	m.mirrors = m.mirrors[:0]
	valid, _ := m.freeable(p)
	_, only := valid.Only()
	// Where p is null the block stays, unless null means that its allocation failed.
	strong := only && !p.Content.Has(untracked|memory.Null)
	at := m.Origin("the block is freed here")
	for _, b := range valid.Members() {
		if c, in := m.leakCheck(b); c != nil {
			m.Log.Survive(c, in)
		}
		m.Memory.Release(b, strong, at, &m.sub)
		m.apply(nil)
	}
	if p.Content.Has(memory.Unknown) {
		m.ReleaseEscaped()
	}
}

// freeable returns the targets of p that may be freed, and what may be wrong with p.
func (m *Machine) freeable(p Scalar) (valid *memory.Set, flaws []flaw) {
	if p.Content.Has(memory.Unknown | memory.Number) {
		flaws = append(flaws, flaw{rule: check.InvalidFree})
	}
	if p.Content.Has(memory.Moved) && p.Content.Has(memory.Null) {
		flaws = append(flaws, flaw{rule: check.InvalidFree})
	}
	for _, b := range m.existing(p.Content).Members() {
		status, object, offsets := m.Memory.Status(b), m.Table.Site(b).Object, m.Range(p.Expr)
		if object == nil || object.Storage != ir.Heap && !m.isClient(b) {
			flaws = append(flaws, flaw{rule: check.InvalidFree, evident: true, base: b})
			continue
		}
		if status&memory.Freed != 0 {
			flaws = append(flaws, flaw{rule: check.DoubleFree, evident: m.isSeenFreed(b, p.Content), base: b})
		}
		if status&memory.Live == 0 {
			continue
		}
		atStart := offsets.Contains(num.Int{}) || m.isClient(b)
		if !isZeroRange(offsets) {
			flaws = append(flaws, flaw{rule: check.InvalidFree, evident: !atStart, base: b, offsets: offsets})
		}
		if atStart {
			valid = valid.Union(m.Table.Single(b))
		}
	}
	return valid, flaws
}

// ReleaseEscaped accounts for code that may free any escaped block.
func (m *Machine) ReleaseEscaped() {
	m.Effects++
	const wanted = memory.Live | memory.Escaped
	for b := range m.Memory.Bases() {
		if o := m.Table.Site(b).Object; o != nil && o.Storage == ir.Heap && m.Memory.Status(b)&(wanted|memory.Freed) == wanted {
			m.Memory.Release(b, false, m.Origin("the block may be freed here, through an unknown pointer"), &m.sub)
		}
	}
	m.apply(nil)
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
		m.Memory.Retire(b, m.Origin("its life ends here"), &m.sub)
		m.apply(nil)
	}
}
