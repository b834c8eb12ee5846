package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
)

// A library's client is assumed to pass pointers that lead to live blocks, and so each call may start from that.
// This file finds where the library itself breaks it, by leaving a member that points to a block that has ended.

// danglesIn publishes the cells of a holder that point to a block which the function has ended.
func (m *Machine) danglesIn(holder memory.Base) {
	if !m.views.Library || m.Memory.Status(holder)&memory.Live == 0 {
		return
	}
	for _, cell := range m.Memory.Cells(holder) {
		if slices.ContainsFunc(cell.Content.Targets.Members(), m.wasEnded) {
			m.dangles(m.homeOf(holder).Region(bytesAt(cell.At, cell.Type.Size())))
		}
	}
}

func (m *Machine) wasEnded(b memory.Base) bool {
	if v := m.forgotten(b); v != nil {
		return v.freed
	}
	v := m.viewOf(b)
	return m.Memory.Status(b)&memory.Freed != 0 && (v == nil || v.freed)
}

func (m *Machine) dangles(r survey.Region) {
	lasting := r.Only(func(o *survey.Object) bool { return !o.IsOnStack() })
	m.notes.Know(pending.Dangling, lasting)
}

// danglesBeside publishes the other members that may point to the block of a view that is being freed.
func (m *Machine) danglesBeside(v *view) {
	if !m.views.Library || v.input != nil && v.input.Parent == nil {
		// The caller knows where that pointer is held.
		return
	}
	var origin survey.Region
	for _, slot := range m.slotsOf(v) {
		origin = origin.Union(slot.At.Region(slot.In))
	}
	// The member that the pointer was read from is judged when its holder is left, if the state still has that.
	watched := v.input != nil || m.isHeld(v.base)
	var holders survey.Gatherer
	// Many blocks have the same holders.
	met := map[*survey.Pointer]bool{}
	for _, t := range v.home.Targets {
		if !t.Object.CanBeFreed() {
			continue
		}
		if !watched {
			holders.Add(origin)
		}
		for _, slot := range t.Object.Holders {
			if met[slot.Holds] {
				continue
			}
			met[slot.Holds] = true
			if bytes := bytesAt(slot.At, m.PointerType().Size()); slot.Holds.Has(survey.Shared) || !origin.Of(slot.Object).Meets(bytes) {
				holders.AddBytes(slot.Object, bytes)
			}
		}
	}
	m.dangles(holders.Region())
}

func (m *Machine) isHeld(b memory.Base) bool {
	for holder := range m.Memory.Bases() {
		if slices.ContainsFunc(m.Memory.Cells(holder), func(c memory.Cell) bool { return c.Content.Targets.Contains(b) }) {
			return true
		}
	}
	return false
}

// slotsOf returns where the pointer to a view was read.
func (m *Machine) slotsOf(v *view) []pending.Fact {
	if in := v.input; in != nil && in.Parent != nil {
		return []pending.Fact{{At: in.Parent.Home, In: survey.Interval{Lo: in.Offset, Hi: in.Offset + m.PointerType().Size()}}}
	}
	return v.slots
}
