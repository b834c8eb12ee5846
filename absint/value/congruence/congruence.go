// Package congruence is the value domain of Granger's congruences: aZ+b stands
// for the integers that leave b when divided by a.
package congruence

import (
	"fmt"

	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

// Domain returns the domain. Its values are spelled like 5, 2Z, 2Z+1 or top.
func Domain() *nonrel.Domain { return nonrel.New[num.Range](lattice{}) }

type lattice struct{ nonrel.Ranges }

func (lattice) Abstract(r num.Range) num.Range                    { return r.Congruence() }
func (lattice) Join(a, b num.Range) num.Range                     { return a.Join(b).Congruence() }
func (l lattice) Widen(a, b num.Range, _ nonrel.Limits) num.Range { return l.Join(a, b) }

func (l lattice) Spell(r num.Range) string {
	switch {
	case r.Stride() <= 1:
		return l.Ranges.Spell(r)
	case r.Residue() == 0:
		return fmt.Sprintf("%dZ", r.Stride())
	}
	return fmt.Sprintf("%dZ+%d", r.Stride(), r.Residue())
}
