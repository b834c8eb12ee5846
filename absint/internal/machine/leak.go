package machine

import (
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

func (m *Machine) isStored(b memory.Base, storage ir.Storage) bool {
	o := m.Table.Site(b).Object
	return o != nil && o.Storage == storage
}

// HasHeap reports whether the analysis has met an allocation.
func (m *Machine) HasHeap() bool { return m.heap.byInstr != nil }
