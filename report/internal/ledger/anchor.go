package ledger

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Anchor returns where code scanning shows a finding: at the fault or, if that lies outside
// the repository, at the nearest call or cause inside it.
func Anchor(f result.Finding) ir.Pos {
	isInside := func(pos ir.Pos) bool { return pos.File != "" && !strings.HasPrefix(pos.File, "file:") }
	if isInside(f.Pos) {
		return f.Pos
	}
	for _, note := range slices.Concat(f.Calls, f.Notes) {
		if isInside(note.Pos) {
			return note.Pos
		}
	}
	return f.Pos
}
