package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A Collector finds the heap blocks that are lost, and judges those that are left at the end.
type Collector struct{ m *Machine }

// NewCollector returns the Collector of m.
func NewCollector(m *Machine) Collector { return Collector{m} }

// isLeftToSystem reports whether b is a resource of a whole program, whose end closes it.
// It also says whether the call that is the machine's instruction opened it.
func (co Collector) isLeftToSystem(b memory.Base) (left, openedInCall bool) {
	site := co.m.Table.Site(b)
	if family, _ := co.m.FamilyOf(b); !family.ClosedAtExit {
		return false, false
	}
	for c := co.m.heap.Of(site.Object).Calls[site.Context]; c != nil; c = c.Parent {
		left, openedInCall = c.Callee != nil && c.Callee.Symbol == "main", openedInCall || c.Call == co.m.Check.Instr
	}
	return left, openedInCall
}

// mayStayOpen reports whether b, to which nothing refers after a call, may yet be open only because the program ends.
// A variable leaves the state at its last use, so only what the call itself opened is known to be lost.
func (co Collector) mayStayOpen(b memory.Base) bool {
	left, openedInCall := co.isLeftToSystem(b)
	return left && !openedInCall && co.m.Memory.Status(b)&memory.Live != 0 && !co.isOpenedAgain(b)
}

// isOpenedAgain reports whether the call that opened b has since opened another, as in a later turn of a loop.
func (co Collector) isOpenedAgain(b memory.Base) bool {
	site := co.m.Table.Site(b)
	calls := co.m.heap.Of(site.Object).Calls
	own := calls[site.Context]
	for later := site.Context + 1; int(later) < len(calls); later++ {
		if calls[later].Parent == own.Parent && calls[later].Call == own.Call &&
			co.m.Memory.Status(co.m.Table.AddrOf(memory.Site{Object: site.Object, Context: later}))&memory.Live != 0 {
			return true
		}
	}
	return false
}

// isClosedByEnd reports whether an ending takes back b.
func (co Collector) isClosedByEnd(b memory.Base, how Ending) bool {
	family, _ := co.m.FamilyOf(b)
	left, _ := co.isLeftToSystem(b)
	return left || family.ClosedAtExit && how == Exited
}

// reachable returns the blocks that registers and roots lead to, and the blocks on the heap.
// follow says where a cell leads. A register is a cell of no block.
func (co Collector) reachable(isRoot func(memory.Base) bool, follow func(holder memory.Base, c memory.Cell) []memory.Base) (map[memory.Base]bool, []memory.Base) {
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
	for b := range co.m.Memory.Bases() {
		if co.m.isStored(b, ir.Heap) {
			allocated = append(allocated, b)
		}
		if isRoot(b) {
			visit(b)
		}
	}
	for c := range co.m.Memory.Bound() {
		visit(follow(0, memory.Cell{Content: c})...)
	}
	for len(work) > 0 {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		for _, cell := range co.m.Memory.Cells(b) {
			visit(follow(b, cell)...)
		}
	}
	return reached, allocated
}

func (co Collector) mayReach() (map[memory.Base]bool, []memory.Base) {
	isRoot := func(b memory.Base) bool {
		return !co.m.isStored(b, ir.Heap) || co.m.Memory.Status(b)&memory.Escaped != 0
	}
	return co.reachable(isRoot, func(_ memory.Base, c memory.Cell) []memory.Base { return c.Content.Targets.Members() })
}

// mustReach returns the blocks that are referenced in every execution in which they are live.
func (co Collector) mustReach() (map[memory.Base]bool, []memory.Base) {
	isVariable := func(b memory.Base) bool { return co.m.isStored(b, ir.Global) || co.m.isStored(b, ir.Local) }
	segments := co.m.Segments()
	return co.reachable(isVariable, func(holder memory.Base, c memory.Cell) []memory.Base {
		if c.Content.Targets == nil || holder != 0 && !co.surelyHas(holder, c) {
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
		if b, only := c.Content.Targets.Only(); only && !c.Content.Has(memory.Null|untracked) && c.Content.UnsetBits == 0 && !co.m.Memory.IsSummary(b) {
			return []memory.Base{b}
		}
		return nil
	})
}

// isExact reports whether a cell is all that one offset holds.
func isExact(c memory.Cell) bool { return c.At.IsSingle() && !c.Weak }

// surelyHas reports whether a cell exists in every execution. It does not if its block may have
// been freed, may never have been allocated, or may have been cut short by realloc.
func (co Collector) surelyHas(b memory.Base, c memory.Cell) bool {
	if !isExact(c) || co.m.Memory.IsSummary(b) || co.m.Memory.Status(b)&(memory.Freed|memory.Failed) != 0 {
		return false
	}
	return !co.m.isStored(b, ir.Heap) || co.m.Table.Site(b).Object.Record || co.m.AtMost(Int(c.At.Lo+c.Type.Size()), co.m.SizeOf(b))
}

// Collect removes the heap blocks to which nothing points, and reports the leaks
// among them. It returns how many blocks it looked at.
func (co Collector) Collect() int {
	reached, allocated := co.mayReach()
	for _, b := range allocated {
		if !reached[b] && !co.mayStayOpen(b) {
			co.m.lose(b)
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
func (co Collector) End(how Ending) {
	co.m.left.Exits++
	if !co.m.HasHeap() || co.m.IsBottom() {
		return
	}
	if how != Exited {
		co.Collect()
	}
	held, allocated := co.mustReach()
	for _, b := range allocated {
		c, in := co.m.heap.LeakCheck(b)
		switch {
		case c == nil || co.m.Memory.Status(b)&memory.Live == 0:
		case co.isClosedByEnd(b, how):
			co.m.Log.Survive(c, in)
		case how == ReturnedToUnknown:
			co.m.doubtLeak(b, "goes to a caller that is not known")
		case held[b]:
			co.m.Log.Survive(c, in)
		case co.m.Memory.Status(b)&memory.Escaped != 0:
			co.m.doubtLeak(b, "is passed to code or memory that is not tracked")
		default:
			co.m.doubtLeak(b, "is not known to be referenced when the program ends")
		}
	}
}
