package machine

import (
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
)

// A block is proved not to leak when it is certainly freed, or certainly still
// referenced when the program ends. Being possibly referenced proves nothing.

func (m *Machine) doubtLeak(b memory.Base, why string) {
	if c, in := m.heap.LeakCheck(b); c != nil {
		m.Log.Survive(c, in)
		w := m.names.Loss(b)
		m.Log.Fail(c, in, w.Rule, 0, Say(w.Subject+" may never be "+w.Verb+": it "+why))
	}
}

// doubtSummary gives up on proving that b does not leak, since a summary hides what refers to each block.
func (m *Machine) doubtSummary(b memory.Base) {
	if a := m.heap.Of(m.Table.Site(b).Object); a != nil {
		a.Summarised = true
	}
	m.doubtLeak(b, "is one of many from this site, which are not counted")
}

// lose reports and removes a block to which nothing points.
func (m *Machine) lose(b memory.Base) {
	status := m.Memory.Status(b)
	c, in := m.heap.LeakCheck(b)
	switch {
	case c == nil || status&memory.Live == 0:
	case m.isStandardDescriptor(b):
		m.Log.Survive(c, in)
	case status&(memory.Freed|memory.Partial) != 0 || m.Table.Site(b).Age != memory.Recent || m.heap.Of(m.Table.Site(b).Object).Summarised:
		m.doubtLeak(b, "is not known to be "+m.names.Loss(b).Verb+" on every path")
	default:
		w := m.names.Loss(b)
		note := result.Note{Pos: m.Pos(), Message: "by this point, nothing refers to " + w.Noun}
		m.Log.Fail(c, in, w.Rule, verdict.Certain|verdict.Evident, func() (string, []result.Note) {
			return w.Subject + " loses its last reference without being " + w.Verb, []result.Note{note}
		})
	}
	m.Memory.Retire(b, 0, &m.sub)
	m.apply(nil)
}

// HasHeap reports whether the analysis has met an allocation.
func (m *Machine) HasHeap() bool { return !m.heap.IsEmpty() }
