package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// This file has the memory that library functions hand to a program, and take from it.

// MinusOne returns (void *)-1, by which mmap and others report failure. It is the address of nothing.
func (m *Machine) MinusOne() Scalar {
	return m.LibraryPointer(ir.Object{Name: "(void *)-1", External: true})
}

// Expire may end the life of what NewText or NewVector has made under a name, as a later call of the library does.
func (m *Machine) Expire(name string) {
	if m.views != nil && !slices.Contains(m.views.expires, name) {
		m.views.expires = append(m.views.expires, name)
	}
	m.endOutsideViews()
	site := m.outside.Named(name)
	if site == nil && name != summary.AnyText || m.IsBottom() {
		return
	}
	var texts []memory.Base
	for b := range m.Memory.Bases() {
		if o := m.Table.Site(b).Object; o != nil && (o == site || name == summary.AnyText && m.outside.IsNewText(o)) {
			texts = append(texts, b)
		}
	}
	for _, b := range texts {
		if m.Memory.IsReferenced(b) {
			m.Memory.Release(b, false, m.Origin("this call may free or overwrite it"), &m.sub)
			m.apply(nil)
		} else {
			m.Retire(b)
		}
	}
}

// endOutsideViews may end the views of the C library's memory, of which it is not known what they are.
func (m *Machine) endOutsideViews() {
	if m.views != nil && !m.IsBottom() {
		outside := survey.Whole(m.views.Survey.Outside)
		m.Trace.Freed = m.Trace.Freed.Union(outside)
		m.mayRelease(outside, func(b memory.Base) bool { return m.viewOf(b) != nil })
	}
}

// FillNew sets the whole of the new block that p points to, even if it is read-only.
func (m *Machine) FillNew(p Scalar, with memory.Filler) {
	b, _ := p.Content.Targets.Only()
	m.Memory.Fill(memory.Place{Base: b}, memory.At(memory.MaxOffset), with, true, &m.sub)
	m.apply(nil)
	m.setStatus(b, m.Memory.Status(b)&^memory.Prefixed)
}

// MarkSet notes that every byte of the block that p points to has had one of the values that were written to it.
func (m *Machine) MarkSet(p Scalar) {
	if b, only := m.Fresh(p).Content.Targets.Only(); only && !m.IsBottom() {
		m.Memory.MarkSet(b)
	}
}

// NewVector is NewText for count pointers like element, followed by null.
func (m *Machine) NewVector(name string, count *value.Expr, element Scalar) Scalar {
	site, word := m.Library(ir.Object{Name: name, Storage: ir.Stack, Size: ir.UnknownSize}), m.PointerType().Size()
	m.outside.Add(site, registry.Vector)
	element.Content.Flags |= memory.Null
	return m.Allocate(Block{Site: site, Activation: uint32(m.Origin(name)), Size: Mul(Add(count, Int(1)), Int(word)), Init: func(p Scalar) {
		b, _ := p.Content.Targets.Only()
		m.Memory.Assign(b, memory.Selector{Offsets: memory.Span{Hi: memory.MaxOffset, Stride: word}}, element.Type, element.Content, true, &m.sub)
		m.apply(element.Expr)
		m.Memory.MarkSet(b)
		m.setLength(b, Mul(count, Int(word)))
	}})
}

// IsVector reports whether p points into a live array of strings from the system or the library that still ends with null.
func (m *Machine) IsVector(p Scalar) bool {
	p = m.Fresh(p)
	b, only := p.Content.Targets.Only()
	return only && !m.IsBottom() && !m.MayBeNull(p) && m.outside.KindOf(b) == registry.Vector && m.Memory.Status(b)&(memory.Measured|memory.Freed) == memory.Measured &&
		m.AtMost(Int(0), p.Expr) && m.AtMost(p.Expr, m.ghost(b, memory.Length))
}

// EndVector ends the life of what NewVector has returned.
func (m *Machine) EndVector(p Scalar) {
	_, only := p.Content.Targets.Only()
	for _, b := range p.Content.Targets.Members() {
		if !m.IsBottom() && m.outside.KindOf(b) == registry.Vector && m.outside.IsNewText(m.Table.Site(b).Object) {
			m.Memory.Release(b, only && !p.Content.Has(untracked|memory.Null), m.Origin("it is freed here"), &m.sub)
			m.apply(nil)
		}
	}
}

// Reveal lets the addresses among size bytes at p escape, as they leave the program and may come back.
func (m *Machine) Reveal(p Scalar, size *value.Expr) {
	p = m.Fresh(p)
	if m.IsBottom() || p.Content.Targets == nil {
		return
	}
	first, end := clamp(m.Range(p.Expr).Lo()), clamp(m.Range(Add(p.Expr, size)).Hi())
	for _, b := range p.Content.Targets.Members() {
		if m.Table.Site(b).Object == nil || m.Memory.Status(b)&memory.Live == 0 {
			continue
		}
		for _, cell := range m.Memory.Cells(b) {
			if cell.At.Lo < end && first < cell.At.Hi+cell.Type.Size() {
				m.Memory.Escape(cell.Content)
			}
		}
	}
}

// CheckNotNull reports a p that may be null where it must not be, and goes on with the other executions.
func (m *Machine) CheckNotNull(p Scalar, demand string) {
	failed := m.mayHaveFailed(p.Content)
	if !failed && !p.Content.Has(memory.Null) {
		return
	}
	var s verdict.Strength
	if p.Content.Has(memory.NullSeen) || m.hasUnchecked(p.Content, memory.Untested) {
		s = verdict.Evident
	}
	certain := m.IsNull(p)
	if certain {
		s |= verdict.Certain
	}
	m.Fail(check.NullDereference, s, func() (string, []result.Note) {
		return demand + ", but " + wording.Quoted(p.Name, "the pointer") + wording.Pick(certain, " is null", " may be null"), m.origins.Notes(p.Content.Origin)
	})
	m.AssumeNull(p, false)
}

// SetApart keeps an outcome of a model apart from others that its result does not tell from it. States
// are kept apart by their live heap blocks, so this makes an empty one, in place of any that it made before.
func (m *Machine) SetApart(outcome int) {
	if m.IsBottom() {
		return
	}
	mark := m.Library(ir.Object{Name: "an outcome of '" + m.Callee + "'", Storage: ir.Heap})
	var old []memory.Base
	for b := range m.Memory.Bases() {
		if m.Table.Site(b).Object == mark {
			old = append(old, b)
		}
	}
	for _, b := range old {
		m.Retire(b)
	}
	m.fresh(memory.Site{Object: mark, Context: uint32(outcome)})
}

// A Placement is some offsets of a variable.
type Placement struct {
	Variable *ir.Object
	At       memory.Span
}

// Placements returns where in variables the start of b may lie, if it is a view.
func (m *Machine) Placements(b memory.Base) (all []Placement) {
	if m.views == nil || m.viewOf(b) == nil {
		return nil
	}
	for _, t := range m.homeOf(b).Targets {
		if t.Object.Var != nil && !t.Object.IsReadOnly() {
			all = append(all, Placement{t.Object.Var, t.At})
		}
	}
	return all
}
