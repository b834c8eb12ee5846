package product

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
)

// Lacks names a block or cell in which other allows more than s, or returns "". It compares
// them one by one and uses no join, so it can check the joins.
func (s *State) Lacks(other *State, t *memory.Table) string {
	const possible = memory.Live | memory.Escaped
	for b := range other.Memory.Bases() {
		mine, theirs := s.Memory.Status(b), other.Memory.Status(b)
		if theirs&memory.Live == 0 {
			continue
		}
		if theirs&^mine&possible != 0 || mine&^theirs&memory.Certain != 0 {
			return fmt.Sprintf("status %b of the block from %s", theirs, t.Site(b).Object.Pos)
		}
		cells := map[memory.Span]memory.Cell{}
		for _, c := range s.Memory.Cells(b) {
			cells[c.At] = c
		}
		all := other.Memory.Cells(b)
		for _, c := range all {
			if own := cells[c.At]; c.At.IsSingle() && own.ID == c.ID && !isHidden(c, all) && !s.coversCell(own, other, c) {
				return fmt.Sprintf("a value at offset %d of the block from %s", c.At.Lo, t.Site(b).Object.Pos)
			}
		}
	}
	return ""
}

// isHidden reports whether c is weak and lies under an exact cell, so that no read gets it.
func isHidden(c memory.Cell, all []memory.Cell) bool {
	return c.Weak && slices.ContainsFunc(all, func(over memory.Cell) bool { return !over.Weak && over.At == c.At && over.Type.Size() >= c.Type.Size() })
}

func (s *State) coversCell(own memory.Cell, other *State, c memory.Cell) bool {
	if own.Content.Has(memory.Unknown) {
		return true
	}
	if own.Content.Targets.Union(c.Content.Targets) != own.Content.Targets || c.Content.UnsetBits&^own.Content.UnsetBits != 0 {
		return false
	}
	if !c.Content.Has(memory.Number) || c.ID.Sort() != ident.Int {
		return true
	}
	// Ranges that come from relations are only as good as a bounded search, so they must merely meet.
	theirs := other.Values.Eval(value.Var(c.ID))
	return theirs.IsEmpty() || !s.Values.Eval(value.Var(c.ID)).Meet(theirs).IsEmpty()
}
