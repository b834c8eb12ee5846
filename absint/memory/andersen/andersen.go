// Package andersen is the points-to domain of section 7.2 of the paper. Each
// allocation site is one summary, whatever the calling context, so every write
// to an allocated block is weak, and copies of a record share its identifiers.
package andersen

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/internal/cells"
)

// Domain returns the domain.
func Domain() memory.Domain { return cells.Domain{Policy: policy{}} }

type policy struct{}

func (policy) Name(s *cells.State, site memory.Site, _ *memory.Sub) memory.Base {
	site.Context = 0
	return s.Table().AddrOf(site)
}

// Seal merges the new block into what the site already has (a reset would forget the older blocks).
func (policy) Seal(s *cells.State, b memory.Base, sub *memory.Sub) memory.Base {
	every := s.Table().Aged(b, memory.Every)
	s.RedirectCells(b, s.Table().Single(every))
	s.Fold(b, every, sub)
	return every
}

func (policy) SharesCopies() bool { return true }

func (policy) Materialize(_ *cells.State, b memory.Base, _ *memory.Sub) memory.Base { return b }
