package cells

import "github.com/sunder/sunder/absint/memory"

// UnsetParts calls found for runs of bytes in [lo, hi) that cover all that may be unset there, in no order.
func (s *State) UnsetParts(base memory.Base, lo, hi int64, found func(lo, hi int64)) {
	b := s.view(base)
	background := func(lo, hi int64) {
		for seg := range segments(b.runs, lo, hi) {
			if seg.kinds&unsetBytes != 0 {
				found(seg.lo, seg.hi)
			}
		}
		for _, sp := range b.spreads {
			if first, end := max(lo, sp.at.Lo), min(hi, sp.at.Hi+sp.size); first < end && (sp.content.UnsetBits != 0 || sp.filling.kinds&unsetBytes != 0) {
				found(first, end)
			}
		}
	}
	i, j := b.between(lo, hi)
	for _, c := range b.cells[i:j] {
		if background(lo, c.offset); c.content.UnsetBits != 0 {
			found(max(lo, c.offset), min(hi, c.end()))
		}
		lo = c.end()
	}
	background(lo, hi)
}
