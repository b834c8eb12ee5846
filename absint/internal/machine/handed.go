package machine

import (
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
)

// doubtHanded judges the new blocks that a client is handed. It may pass one back for the library to keep in
// a member, as a list's first node becomes the second, and then that member decides whether the block is lost.
func (bd Boundary) doubtHanded(handed memory.Content) {
	m := bd.m
	for _, b := range handed.Targets.Members() {
		c, _ := m.heap.LeakCheck(b)
		if c == nil || m.Table.Site(b).Age == memory.Gone || m.Memory.Status(b)&memory.Live == 0 {
			continue
		}
		for _, t := range m.homeOf(b).Targets {
			for _, slot := range t.Object.Holders {
				if slot.Object.IsClientVariable() {
					continue
				}
				m.Check = c
				m.failIf(m.ask(pending.Written, survey.StartOf(slot.Object), bytesAt(slot.At, m.PointerType().Size())), m.names.Loss(b).Rule, func() string {
					return "what is allocated here may never be released: a later call may store it, and overwrite or free the pointer that holds it"
				})
			}
		}
	}
}
