package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Family is a kind of heap block with a release function of its own.
type Family = summary.Family

// FamilyOf returns the family of b, if a model allocated it.
func (m *Machine) FamilyOf(b memory.Base) (Family, bool) { return m.heap.FamilyOf(b) }

// IsNumbered reports whether x is an int that may stand for a block of a Numbered family. Its Expr is then its value.
func (m *Machine) IsNumbered(x Scalar) bool {
	if x.Content.Targets == nil || x.Type.Kind != ir.Int || x.Content.UnsetBits != 0 || x.Content.Flags&^memory.Number != 0 {
		return false
	}
	for _, b := range x.Content.Targets.Members() {
		if family, _ := m.FamilyOf(b); !family.Numbered {
			return false
		}
	}
	return true
}

// NumberOf returns the plain value of a descriptor, and any other x as it is.
func (m *Machine) NumberOf(x Scalar) Scalar {
	if !m.IsNumbered(x) {
		return x
	}
	// Joined with a plain number, it may have been stored with the other sign.
	if x.Content.Has(memory.Number) && !m.Range(x.Expr).Leq(num.OfWidth(x.Type.Bits, x.Type.Unsigned)) {
		x.Expr = wrap(x.Expr, x.Type.Bits, x.Type.Unsigned)
	}
	x.Content = memory.Plain()
	return x
}

// ComputeWith is NumberOf for an operand whose result may hide the descriptor, which then escapes.
func (m *Machine) ComputeWith(x Scalar) Scalar {
	if m.IsNumbered(x) {
		m.Memory.Escape(x.Content)
		return m.NumberOf(x)
	}
	return x
}

// CheckOpen reports a descriptor that may be closed, as a fault of rule. The executions that pass one go on, as the call only fails.
func (m *Machine) CheckOpen(x Scalar, rule check.Rule) {
	for _, b := range x.Content.Targets.Members() {
		status := m.Memory.Status(b)
		if m.IsBottom() || status&memory.Freed == 0 {
			continue
		}
		var s verdict.Strength
		if m.isSeenFreed(b, x.Content) {
			s = verdict.Evident
		}
		certain := status&memory.Live == 0 && x.Content == m.PointerTo(b).Content
		if certain {
			s |= verdict.Certain
		}
		callee, released := m.Callee, m.Memory.Released(b)
		m.Fail(rule, s, func() (string, []result.Note) {
			return "'" + callee + "' is given " + wording.Quoted(x.Name, "a descriptor") + wording.Pick(certain, ", which is", ", which may be") + " closed already",
				append(m.names.Source(b), m.origins.Notes(released)...)
		})
	}
}

// ReleaseEscapedOf may release each escaped block of a family.
func (m *Machine) ReleaseEscapedOf(family Family) {
	if m.views != nil && !slices.Contains(m.views.releases, family) {
		m.views.releases = append(m.views.releases, family)
	}
	if !family.Numbered {
		m.endOutsideViews()
	}
	const wanted = memory.Live | memory.Escaped
	for b := range m.Memory.Bases() {
		if own, _ := m.FamilyOf(b); (own == family || own.Numbered && family.Numbered) && m.Memory.Status(b)&(wanted|memory.Freed) == wanted {
			m.Memory.Release(b, false, m.Origin("it may be released here, by way of a value that is not tracked"), &m.sub)
		}
	}
	m.apply(nil)
}

// DisturbShared lets other processes change the blocks of Shared families.
func (m *Machine) DisturbShared() {
	if m.views != nil {
		m.views.touchesLibrary = true
	}
	for b := range m.Memory.Bases() {
		if family, _ := m.FamilyOf(b); family.Shared || m.viewOf(b) != nil && m.viewOf(b).home.IsOutside() {
			m.havocIn(b, survey.Extent{survey.All})
		}
	}
}

// isStandardDescriptor reports whether b has taken the place of standard input, output or error, and so is meant to stay open.
// The size of a Numbered block is its number.
func (m *Machine) isStandardDescriptor(b memory.Base) bool {
	const lastStandard = 2
	family, _ := m.FamilyOf(b)
	return family.Numbered && m.AtMost(m.SizeOf(b), Int(lastStandard))
}
