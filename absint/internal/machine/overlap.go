package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Run is some bytes at a pointer.
type Run struct {
	Start Scalar
	Size  *value.Expr
}

// CheckCopy is CheckDisjoint for the OpCopy v.
func (m *Machine) CheckCopy(v *ir.Value, to, from Scalar, size *value.Expr) {
	if v.Has(ir.Disjoint) {
		m.checkDisjoint(Run{to, size}, Run{from, size}, v.Has(ir.Assignment))
	}
}

// CheckDisjoint reports a copy whose target may overlap its source. The executions that do so go on.
func (m *Machine) CheckDisjoint(to, from Run) { m.checkDisjoint(to, from, false) }

// checkDisjoint lets the assignment of a struct copy it onto itself.
func (m *Machine) checkDisjoint(to, from Run, assignment bool) {
	p, q := m.Fresh(to.Start), m.Fresh(from.Start)
	shared, aliased := false, false
	for _, a := range p.Content.Targets.Members() {
		shared = shared || q.Content.Targets.Contains(a) && m.Memory.Status(a)&memory.Live != 0
		for _, b := range q.Content.Targets.Members() {
			aliased = aliased || a != b && !assignment && m.mayShareBytes(a, Run{p, to.Size}, b, Run{q, from.Size})
		}
	}
	if !shared && !aliased || m.IsBottom() || m.AtMost(to.Size, Int(0)) || m.AtMost(from.Size, Int(0)) {
		return
	}
	gap := Sub(p.Expr, q.Expr)
	if !aliased {
		near := m.Range(gap).Meet(num.Between(num.Of(1).Sub(m.Range(to.Size).Hi()), m.Range(from.Size).Hi().Sub(num.Of(1))))
		if near.IsEmpty() || assignment && IsZeroRange(near) || m.AtMost(from.Size, gap) || m.AtMost(Add(gap, to.Size), Int(0)) {
			return
		}
	}
	var s verdict.Strength
	if m.sameBlock(p, q) && m.Below(gap, from.Size) && m.Below(Int(0), Add(gap, to.Size)) && m.Below(Int(0), to.Size) && m.Below(Int(0), from.Size) &&
		(!assignment || !m.Range(gap).Contains(num.Int{})) {
		s = verdict.Certain | verdict.Evident
	}
	callee := m.Callee
	m.Fail(check.OverlappingCopy, s, func() (string, []result.Note) {
		if p.Name == q.Name {
			return wording.Quoted(callee, "the copy") + " writes bytes of " + wording.Quoted(p.Name, "a block") + wording.Pick(s != 0, " that it also reads", " that it may also read"), nil
		}
		return wording.Quoted(callee, "the copy") + " writes bytes at " + wording.Quoted(p.Name, "its target") + wording.Pick(s != 0, " that overlap", " that may overlap") +
			" those that it reads at " + wording.Quoted(q.Name, "its source"), nil
	})
}

// mayShareBytes reports whether runs in two different blocks may be the same memory, because one of those is a view.
func (m *Machine) mayShareBytes(a memory.Base, x Run, b memory.Base, y Run) bool {
	if m.views == nil || m.IsBottom() || !mayOverlap(m.viewOf(a), m.viewOf(b)) {
		return false
	}
	regionOf := func(b memory.Base, r Run) survey.Region {
		return m.homeOf(b).Region(m.intervalOf(stretch{lo: r.Start.Expr, end: Add(r.Start.Expr, r.Size)}))
	}
	written, read := regionOf(a, x), regionOf(b, y)
	if written.Only(func(o *survey.Object) bool { return o.Kind != survey.Client && !o.IsReadOnly() }).Meets(read) {
		return true
	}
	if m.views.Survey.WithAliases(written).Meets(read) {
		m.Rely("separate-buffers", "", "Two pointers into memory that a library's client provides are assumed not to overlap where one is copied to the other.")
	}
	return false
}
