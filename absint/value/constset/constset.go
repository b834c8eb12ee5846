// Package constset is the value domain of sets of up to sixteen constants.
package constset

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

const maxSize = 16

// Domain returns the domain. Its values are spelled like {5}, {1, 3} or top.
func Domain() *nonrel.Domain { return nonrel.New[*set](lattice{}) }

// A set is sorted and immutable. The nil set has all integers.
type set struct{ members []num.Int }

type lattice struct{}

func (lattice) Abstract(r num.Range) *set {
	if members, ok := r.Members(maxSize); ok {
		return &set{members}
	}
	return nil
}

func (lattice) Range(s *set) (r num.Range) {
	if s == nil {
		return num.Top()
	}
	for _, n := range s.members {
		r = r.Join(num.Single(n))
	}
	return r
}

func (lattice) Members(s *set) ([]num.Int, bool) {
	if s == nil {
		return nil, false
	}
	return s.members, true
}

func (lattice) Leq(a, b *set) bool {
	missing := func(n num.Int) bool { return !slices.ContainsFunc(b.members, n.Equal) }
	return b == nil || a != nil && !slices.ContainsFunc(a.members, missing)
}

func (l lattice) Join(a, b *set) *set {
	if l.Leq(b, a) {
		return a
	}
	if l.Leq(a, b) {
		return b
	}
	members := slices.Concat(a.members, b.members)
	slices.SortFunc(members, num.Int.Cmp)
	if members = slices.CompactFunc(members, num.Int.Equal); len(members) > maxSize {
		return nil
	}
	return &set{members}
}

func (l lattice) Widen(a, b *set, _ nonrel.Limits) *set { return l.Join(a, b) }

func (lattice) Spell(s *set) string {
	if s == nil {
		return "top"
	}
	names := make([]string, len(s.members))
	for i, n := range s.members {
		names[i] = n.String()
	}
	return "{" + strings.Join(names, ", ") + "}"
}
