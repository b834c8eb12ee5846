// Package interval is the value domain of intervals, with threshold widening.
package interval

import (
	"fmt"

	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

// Domain returns the domain. Its values are spelled like [5, 5], [1, +inf] or top.
func Domain() *nonrel.Domain { return nonrel.New[num.Range](lattice{}) }

type lattice struct{ nonrel.Ranges }

func (lattice) Abstract(r num.Range) num.Range { return r.Hull() }
func (lattice) Join(a, b num.Range) num.Range  { return a.Join(b).Hull() }

func (lattice) Widen(old, next num.Range, limits nonrel.Limits) num.Range {
	return num.Between(limits.Bounds(old, next))
}

func (lattice) Spell(r num.Range) string {
	if r.IsTop() {
		return "top"
	}
	return fmt.Sprintf("[%s, %s]", r.Lo(), r.Hi())
}
