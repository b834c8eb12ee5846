package machine

import (
	"slices"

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
		w := m.wordingOf(b)
		m.Log.Fail(c, in, w.rule, 0, Say(w.subject+" may never be "+w.verb+": it "+why))
	}
}

// doubtSummary gives up on proving that b does not leak, since a summary hides what refers to each block.
func (m *Machine) doubtSummary(b memory.Base) {
	if a := m.heap.byObject[m.Table.Site(b).Object]; a != nil {
		a.summarised = true
	}
	m.doubtLeak(b, "is one of many from this site, which are not counted")
}

// lose reports and removes a block to which nothing points.
func (m *Machine) lose(b memory.Base) {
	status := m.Memory.Status(b)
	c, in := m.leakCheck(b)
	switch {
	case c == nil || status&memory.Live == 0:
	case m.isStandardDescriptor(b):
		m.Log.Survive(c, in)
	case status&(memory.Freed|memory.Partial) != 0 || m.Table.Site(b).Age != memory.Recent || m.heap.byObject[m.Table.Site(b).Object].summarised:
		m.doubtLeak(b, "is not known to be "+m.wordingOf(b).verb+" on every path")
	default:
		w := m.wordingOf(b)
		note := result.Note{Pos: m.Pos(), Message: "by this point, nothing refers to " + w.noun}
		m.Log.Fail(c, in, w.rule, verdict.Certain|verdict.Evident, func() (string, []result.Note) {
			return w.subject + " loses its last reference without being " + w.verb, []result.Note{note}
		})
	}
	m.Memory.Retire(b, 0, &m.sub)
	m.apply(nil)
}

// reachable returns the blocks that registers and roots lead to, and the blocks on the heap.
// follow says where a cell leads. A register is a cell of no block.
func (m *Machine) reachable(isRoot func(memory.Base) bool, follow func(holder memory.Base, c memory.Cell) []memory.Base) (map[memory.Base]bool, []memory.Base) {
	reached := map[memory.Base]bool{}
	var work, allocated []memory.Base
	visit := func(bases ...memory.Base) {
		for _, b := range bases {
			if !reached[b] {
				reached[b] = true
				work = append(work, b)
			}
		}
	}
	for b := range m.Memory.Bases() {
		if m.isStored(b, ir.Heap) {
			allocated = append(allocated, b)
		}
		if isRoot(b) {
			visit(b)
		}
	}
	for c := range m.Memory.Bound() {
		visit(follow(0, memory.Cell{Content: c})...)
	}
	for len(work) > 0 {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		for _, cell := range m.Memory.Cells(b) {
			visit(follow(b, cell)...)
		}
	}
	return reached, allocated
}

func (m *Machine) isStored(b memory.Base, storage ir.Storage) bool {
	o := m.Table.Site(b).Object
	return o != nil && o.Storage == storage
}

func (m *Machine) mayReach() (map[memory.Base]bool, []memory.Base) {
	isRoot := func(b memory.Base) bool { return !m.isStored(b, ir.Heap) || m.Memory.Status(b)&memory.Escaped != 0 }
	return m.reachable(isRoot, func(_ memory.Base, c memory.Cell) []memory.Base { return c.Content.Targets.Members() })
}

// mustReach returns the blocks that are referenced in every execution in which they are live.
func (m *Machine) mustReach() (map[memory.Base]bool, []memory.Base) {
	isVariable := func(b memory.Base) bool { return m.isStored(b, ir.Global) || m.isStored(b, ir.Local) }
	segments := m.Segments()
	return m.reachable(isVariable, func(holder memory.Base, c memory.Cell) []memory.Base {
		if c.Content.Targets == nil || holder != 0 && !m.surelyHas(holder, c) {
			return nil
		}
		for _, g := range segments {
			switch {
			case g.Holder != holder || g.Cell != c.At.Lo:
			case g.Exit == 0:
				return g.Members
			default:
				return append(slices.Clip(g.Members), g.Exit)
			}
		}
		if b, only := c.Content.Targets.Only(); only && !c.Content.Has(memory.Null|untracked) && c.Content.UnsetBits == 0 && !m.Memory.IsSummary(b) {
			return []memory.Base{b}
		}
		return nil
	})
}

// surelyHas reports whether a cell exists in every execution. It does not if its block may have
// been freed, may never have been allocated, or may have been cut short by realloc.
func (m *Machine) surelyHas(b memory.Base, c memory.Cell) bool {
	if !c.At.IsSingle() || m.Memory.IsSummary(b) || m.Memory.Status(b)&(memory.Freed|memory.Failed) != 0 {
		return false
	}
	return !m.isStored(b, ir.Heap) || m.Table.Site(b).Object.Record || m.AtMost(Int(c.At.Lo+c.Type.Size()), m.SizeOf(b))
}

// HasHeap reports whether the analysis has met an allocation.
func (m *Machine) HasHeap() bool { return m.heap.byInstr != nil }

// Collect removes the heap blocks to which nothing points, and reports the leaks
// among them. It returns how many blocks it looked at.
func (m *Machine) Collect() int {
	reached, allocated := m.mayReach()
	for _, b := range allocated {
		if !reached[b] && !m.mayStayOpen(b) {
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
	m.heap.left.Exits++
	if !m.HasHeap() || m.IsBottom() {
		return
	}
	if how != Exited {
		m.Collect()
	}
	held, allocated := m.mustReach()
	for _, b := range allocated {
		c, in := m.leakCheck(b)
		switch {
		case c == nil || m.Memory.Status(b)&memory.Live == 0:
		case m.isClosedByEnd(b, how):
			m.Log.Survive(c, in)
		case how == ReturnedToUnknown:
			m.doubtLeak(b, "goes to a caller that is not known")
		case held[b]:
			m.Log.Survive(c, in)
		case m.Memory.Status(b)&memory.Escaped != 0:
			m.doubtLeak(b, "is passed to code or memory that is not tracked")
		default:
			m.doubtLeak(b, "is not known to be referenced when the program ends")
		}
	}
}
