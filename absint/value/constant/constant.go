// Package constant is the value domain of constant propagation.
package constant

import (
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

// Domain returns the domain. Its values are spelled like 5, or top.
func Domain() *nonrel.Domain { return nonrel.New[num.Range](lattice{}) }

type lattice struct{ nonrel.Ranges }

func (lattice) Abstract(r num.Range) num.Range {
	if _, ok := r.Singleton(); ok {
		return r
	}
	return num.Top()
}

func (l lattice) Join(a, b num.Range) num.Range                   { return l.Abstract(a.Join(b)) }
func (l lattice) Widen(a, b num.Range, _ nonrel.Limits) num.Range { return l.Join(a, b) }
