// Package recency keeps the newest block of each allocation site apart from a
// summary of the older ones, so that it can be updated strongly (Balakrishnan
// and Reps; the paper sketches it under isSum). It drives all three kinds of
// substitution: rename and merge when a block grows old, and split when one is
// taken back out of the summary.
package recency

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/internal/cells"
)

// Domain returns the domain.
func Domain() memory.Domain { return cells.Domain{Policy: policy{}} }

type policy struct{}

func (policy) Name(s *cells.State, site memory.Site, sub *memory.Sub) memory.Base {
	recent := s.Table().AddrOf(site)
	vacate(s, recent, sub)
	return recent
}

func (policy) Seal(_ *cells.State, b memory.Base, _ *memory.Sub) memory.Base { return b }

func (policy) SharesCopies() bool { return false }

func (policy) Materialize(s *cells.State, b memory.Base, sub *memory.Sub) memory.Base {
	t := s.Table()
	if t.Site(b).Age != memory.Older || s.Status(b)&memory.Live == 0 {
		return b
	}
	focused := t.Aged(b, memory.Focused)
	if status := s.Status(focused); status&memory.Freed != 0 {
		// Every pointer into the summary may have meant the freed block, which is no evidence.
		s.Assume(b, s.Status(b)|memory.Freed, sub)
	}
	if s.Status(focused) != 0 {
		s.Redirect(focused, t.Single(b))
		s.Fold(focused, b, sub)
	}
	s.Expand(b, focused, sub)
	s.Redirect(b, t.Single(b).Union(t.Single(focused)))
	return focused
}

// vacate frees the name of a single block, which joins the older ones if it is still live.
func vacate(s *cells.State, b memory.Base, sub *memory.Sub) {
	switch status := s.Status(b); {
	case status == 0:
	case status&memory.Live == 0:
		s.Retire(b, s.Released(b), sub)
	default:
		older := s.Table().Aged(b, memory.Older)
		s.Redirect(b, s.Table().Single(older))
		s.Fold(b, older, sub)
	}
}
