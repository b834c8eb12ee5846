// Package sign is the value domain of signs: -, 0, + and their unions.
package sign

import (
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

// Domain returns the domain. Its values are spelled -, 0, +, <=0, >=0, !=0 and top.
func Domain() *nonrel.Domain { return nonrel.New[signs](lattice{}) }

// signs has a bit for each of parts.
type signs uint8

var parts = [...]num.Range{
	num.Between(num.NegInf(), num.Of(-1)),
	num.Exactly(0),
	num.Between(num.Of(1), num.PosInf()),
}

type lattice struct{}

func (lattice) Abstract(r num.Range) (s signs) {
	for i, part := range parts {
		if !r.Meet(part).IsEmpty() {
			s |= 1 << i
		}
	}
	return s
}

func (lattice) Range(s signs) (r num.Range) {
	for i, part := range parts {
		if s&(1<<i) != 0 {
			r = r.Join(part)
		}
	}
	return r
}

func (lattice) Leq(a, b signs) bool                     { return a&^b == 0 }
func (lattice) Join(a, b signs) signs                   { return a | b }
func (lattice) Widen(a, b signs, _ nonrel.Limits) signs { return a | b }

func (lattice) Spell(s signs) string {
	return [...]string{"bottom", "-", "0", "<=0", "+", "!=0", ">=0", "top"}[s]
}
