package cells

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// shared is what all states of one analysis have in common.
type shared struct {
	table  *memory.Table
	policy Policy
	ids    map[cellKey]ident.ID
	// initial caches the blocks of untouched globals, which take no room in a state.
	initial  []*block
	literals map[literalKey]memory.Operand
	// holders lists, for a base, every block that has pointed to it in any state.
	// Renaming a base looks only there.
	holders map[memory.Base][]memory.Base
	holds   map[holding]bool
	scratch map[scratchKey]ident.ID
}

type cellKey struct {
	base         memory.Base
	offset, size int64
	stride       int64 // at least 1 for a spread
	sort         ident.Sort
	tag          uint32
	reference    bool
}

type holding struct {
	holder  memory.Base
	targets *memory.Set
}

type scratchKey struct {
	index int
	sort  ident.Sort
}

func newShared(t *memory.Table, p Policy) *shared {
	return &shared{
		table: t, policy: p,
		ids:      map[cellKey]ident.ID{},
		literals: map[literalKey]memory.Operand{},
		holders:  map[memory.Base][]memory.Base{},
		holds:    map[holding]bool{},
		scratch:  map[scratchKey]ident.ID{},
	}
}

func (s *shared) cellID(b memory.Base, offset, stride int64, t ir.Type) ident.ID {
	key := cellKey{b, offset, t.Size(), stride, memory.SortOf(t), t.Tag, t.Kind == ir.Ptr && t.Bits == 0}
	id, known := s.ids[key]
	if !known {
		id = s.table.NewID(t)
		s.ids[key] = id
	}
	return id
}

// scratchID returns an identifier that carries a number through one substitution.
func (s *shared) scratchID(index int, t ir.Type) ident.ID {
	key := scratchKey{index, memory.SortOf(t)}
	id, known := s.scratch[key]
	if !known {
		id = s.table.NewID(t)
		s.scratch[key] = id
	}
	return id
}

// hold records that a cell of holder has content c.
func (s *shared) hold(holder memory.Base, c memory.Content) {
	if c.Targets == nil || s.holds[holding{holder, c.Targets}] {
		return
	}
	for _, target := range c.Targets.Members() {
		if one := (holding{holder, s.table.Single(target)}); !s.holds[one] {
			s.holds[one] = true
			s.holders[target] = append(s.holders[target], holder)
		}
	}
	s.holds[holding{holder, c.Targets}] = true
}

// untouched returns the block of a base that no state needs to list, or nil.
func (s *shared) untouched(b memory.Base) *block {
	if int(b) < len(s.initial) && s.initial[b] != nil {
		return s.initial[b]
	}
	blk := &block{base: b, status: memory.Live}
	switch site := s.table.Site(b); {
	case site.Age == memory.Gone:
		blk.status, blk.released = memory.Freed|memory.FreedSeen, memory.Origin(site.Context)
	case site.Func != nil:
		blk.runs = everywhere(filling{kinds: anyBytes})
	case site.Object.Storage != ir.Global:
		return nil
	case s.table.Lazy != nil && s.table.Lazy(site.Object):
		blk.status |= memory.Escaped | memory.Stale
		blk.runs = unsetRuns
	case s.table.Arbitrary(site.Object):
		blk.status |= memory.Escaped
		blk.runs = everywhere(filling{kinds: anyBytes})
	case len(site.Object.Init) == 0:
		blk.runs = everywhere(filling{kinds: zeroBytes})
	default:
		blk.runs = everywhere(filling{kinds: dataBytes, data: site.Object})
	}
	if missing := int(b) + 1 - len(s.initial); missing > 0 {
		s.initial = append(s.initial, make([]*block, missing)...)
	}
	s.initial[b] = blk
	return blk
}
