package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir/num"
)

// resolveInGiven is resolveIn for a client's block. An access at a fixed place, or within the type pointed to, is valid.
func (m *Machine) resolveInGiven(b memory.Base, a access, offsets, size num.Range, t *target, flaws []flaw) []flaw {
	if valid, some := spanOf(offsets, -memory.MaxOffset, memory.MaxOffset-clamp(size.Lo())); some {
		t.places = append(t.places, memory.Place{Base: b, Offsets: valid})
	}
	_, fixedOffset := offsets.Singleton()
	_, fixedSize := size.Singleton()
	source := m.Table.Site(b).Object.Source
	if fixedOffset && fixedSize || offsets.Lo().Sign() >= 0 &&
		(source != nil && !num.Of(source.Size).Less(offsets.Hi().Add(size.Hi())) || m.isKnownSet(b, a.pointer.Expr, a.size)) {
		return flaws
	}
	return append(flaws, flaw{check.OutOfBounds, false, b, offsets, size, num.Exactly(memory.MaxOffset)})
}
