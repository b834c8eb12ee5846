package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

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
	for _, b := range m.existing(p.Content).Members() {
		if m.viewOf(b) != nil && m.outside.IsUnsized(b) {
			m.checkViewFree(b, p)
		}
	}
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
func (m *Machine) Release(p Scalar) { m.release(p, true) }

// MayRelease covers Release, and leaves no evidence that the block was freed.
func (m *Machine) MayRelease(p Scalar) { m.release(p, false) }

func (m *Machine) release(p Scalar, surely bool) {
	if m.IsBottom() {
		return
	}
	p = m.Fresh(p)
	valid, _ := m.freeable(p)
	lost := p.Content.Has(memory.Unknown) || slices.ContainsFunc(p.Content.Targets.Members(), func(b memory.Base) bool { return m.forgotten(b) != nil })
	if m.releaseAmong(p, valid, surely && !lost); lost {
		m.ReleaseEscaped()
	}
}

// releaseAmong releases the one of some blocks that p points into.
func (m *Machine) releaseAmong(p Scalar, valid *memory.Set, surely bool) {
	m.mirrors.clear()
	sole, only := valid.Only()
	others := p.Content
	others.Targets = others.Targets.Without(sole)
	// Where p is null the block stays, unless null means that its allocation failed.
	strong := surely && only && !p.Content.Has(untracked|memory.Null) && !m.mayHaveFailed(others)
	for _, b := range valid.Members() {
		w := m.names.Loss(b)
		at := m.Origin(w.Noun + " is " + w.Verb + " here")
		if c, in := m.heap.LeakCheck(b); c != nil {
			m.Log.Survive(c, in)
		}
		m.shareEnd(b)
		m.Memory.Release(b, strong, at, &m.sub)
		m.apply(nil)
	}
}

// freeable returns the targets of p that may be freed, and what may be wrong with p.
func (m *Machine) freeable(p Scalar) (_ *memory.Set, flaws []flaw) {
	var valid []memory.Base
	if p.Content.Has(memory.Unknown | memory.Number) {
		flaws = append(flaws, flaw{rule: check.InvalidFree})
	}
	if p.Content.Has(memory.Moved) && p.Content.Has(memory.Null) {
		flaws = append(flaws, flaw{rule: check.InvalidFree})
	}
	for _, b := range m.existing(p.Content).Members() {
		status, object, offsets := m.Memory.Status(b), m.Table.Site(b).Object, m.Range(p.Expr)
		if m.forgotten(b) != nil {
			flaws = append(flaws, flaw{rule: check.InvalidFree})
			continue
		}
		if object == nil || object.Storage != ir.Heap && !m.outside.IsUnsized(b) {
			flaws = append(flaws, flaw{rule: check.InvalidFree, evident: true, base: b})
			continue
		}
		if status&memory.Freed != 0 {
			flaws = append(flaws, flaw{rule: check.DoubleFree, evident: m.isSeenFreed(b, p.Content), base: b})
		}
		if status&memory.Live == 0 {
			continue
		}
		atStart := offsets.Contains(num.Int{}) || m.outside.IsUnsized(b)
		if !IsZeroRange(offsets) && m.viewOf(b) == nil {
			flaws = append(flaws, flaw{rule: check.InvalidFree, evident: !atStart, base: b, offsets: offsets})
		}
		if atStart {
			valid = append(valid, b)
		}
	}
	return m.Table.SetOf(valid), flaws
}

// ReleaseEscaped accounts for code that may free any escaped block.
func (m *Machine) ReleaseEscaped() {
	if m.views != nil {
		reached := m.elsewhere()
		m.RelyOnExposure(reached)
		r := reached.Only((*survey.Object).CanBeFreed)
		m.Lose(r)
		m.notes.Know(pending.Written, r)
		return
	}
	const wanted = memory.Live | memory.Escaped
	for b := range m.Memory.Bases() {
		if o := m.Table.Site(b).Object; o != nil && o.Storage == ir.Heap && m.Memory.Status(b)&(wanted|memory.Freed) == wanted {
			m.Memory.Release(b, false, m.Origin("the block may be freed here, through an unknown pointer"), &m.sub)
		}
	}
	m.apply(nil)
}
