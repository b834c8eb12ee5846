package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A block is proved not to leak when it is certainly freed, or certainly still
// referenced when the program ends. Being possibly referenced proves nothing.

func (m *Machine) leakCheck(b memory.Base) (*verdict.Check, verdict.Path) {
	site := m.Table.Site(b)
	if a := m.heap.byObject[site.Object]; a != nil && a.leak != nil {
		return a.leak, verdict.Path{Context: a.calls[site.Context]}
	}
	return nil, verdict.Path{}
}

func (m *Machine) doubtLeak(b memory.Base, why string) {
	if c, in := m.leakCheck(b); c != nil {
		m.Log.Survive(c, in)
		m.Log.Fail(c, in, check.MemoryLeak, 0, Say("the block allocated here may never be freed: it "+why))
	}
}

// lose reports and removes a block to which nothing points.
func (m *Machine) lose(b memory.Base) {
	status := m.Memory.Status(b)
	c, in := m.leakCheck(b)
	switch {
	case c == nil || status&memory.Live == 0:
	case status&(memory.Freed|memory.Partial) != 0 || m.Table.Site(b).Age != memory.Recent || m.heap.byObject[m.Table.Site(b).Object].summarised:
		m.doubtLeak(b, "is not known to be freed on every path")
	default:
		note := result.Note{Pos: m.Pos(), Message: "by this point, nothing refers to the block"}
		m.Log.Fail(c, in, check.MemoryLeak, verdict.Certain|verdict.Evident, func() (string, []result.Note) {
			return "the block allocated here loses its last reference without being freed", []result.Note{note}
		})
	}
	m.Memory.Retire(b, 0, &m.sub)
	m.apply(nil)
}

// reachable returns the blocks that registers, variables and escaped blocks lead
// to, through the pointers that follow accepts, and how many blocks there are.
func (m *Machine) reachable(isRoot func(memory.Base) bool, follow func(c memory.Content) bool) (map[memory.Base]bool, []memory.Base) {
	reached := map[memory.Base]bool{}
	var work, allocated []memory.Base
	visit := func(c memory.Content) {
		for _, b := range c.Targets.Members() {
			if !reached[b] && follow(c) {
				reached[b] = true
				work = append(work, b)
			}
		}
	}
	for b := range m.Memory.Bases() {
		o := m.Table.Site(b).Object
		if o != nil && o.Storage == ir.Heap {
			allocated = append(allocated, b)
		}
		if o != nil && o.Storage != ir.Heap || isRoot(b) {
			reached[b] = true
			work = append(work, b)
		}
	}
	for c := range m.Memory.Bound() {
		visit(c)
	}
	for len(work) > 0 {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		for _, cell := range m.Memory.Cells(b) {
			if !cell.At.IsSingle() || m.Memory.IsSummary(b) {
				cell.Content.Flags |= memory.Null
			}
			visit(cell.Content)
		}
	}
	return reached, allocated
}

func (m *Machine) mayReach() (map[memory.Base]bool, []memory.Base) {
	escaped := func(b memory.Base) bool { return m.Memory.Status(b)&memory.Escaped != 0 }
	return m.reachable(escaped, func(memory.Content) bool { return true })
}

// HasHeap reports whether the analysis has met an allocation.
func (m *Machine) HasHeap() bool { return m.heap.byInstr != nil }

// Collect removes the heap blocks to which nothing points, and reports the leaks
// among them. It returns how many blocks it looked at.
func (m *Machine) Collect() int {
	reached, allocated := m.mayReach()
	for _, b := range allocated {
		if !reached[b] {
			m.lose(b)
		}
	}
	return len(reached) + len(allocated)
}

// Ending says who is left with the blocks that are still referenced.
type Ending uint8

// The endings.
const (
	// Returned is a return from an entry. What is still referenced is handed over.
	Returned Ending = iota
	// Exited ends the program with its functions still running. Their unused
	// variables have left the state, so a lost block is no evidence.
	Exited
	// ReturnedToUnknown is a return to a caller whose analysis does not follow the result.
	ReturnedToUnknown
)

// End judges the blocks that were not freed.
func (m *Machine) End(how Ending) {
	if !m.HasHeap() || m.IsBottom() {
		return
	}
	m.Effects++
	if how != Exited {
		m.Collect()
	}
	held, allocated := m.reachable(func(memory.Base) bool { return false }, func(c memory.Content) bool {
		b, only := c.Targets.Only()
		return only && !c.Has(memory.Null|untracked) && c.UnsetBits == 0 && !m.Memory.IsSummary(b)
	})
	for _, b := range allocated {
		c, in := m.leakCheck(b)
		switch {
		case c == nil || m.Memory.Status(b)&memory.Live == 0:
		case how == ReturnedToUnknown:
			m.doubtLeak(b, "goes to a caller that was analysed apart from this function")
		case held[b]:
			m.Log.Survive(c, in)
		case m.Memory.Status(b)&memory.Escaped != 0:
			m.doubtLeak(b, "is passed to code or memory that is not tracked")
		default:
			m.doubtLeak(b, "is not known to be referenced when the program ends")
		}
	}
}
