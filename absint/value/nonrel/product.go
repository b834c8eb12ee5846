package nonrel

import (
	"slices"

	"github.com/sunder/sunder/ir/num"
)

// Product returns the reduced product of domains: each identifier has a value
// in all of them, and what one knows sharpens the others.
func Product(first *Domain, others ...*Domain) *Domain {
	for _, other := range others {
		first = New[pair](product{first.boxed, other.boxed})
	}
	return first
}

// A box holds a value of a lattice that is chosen at run time.
type box any

type boxed[V comparable] struct{ *rules[V] }

func (l boxed[V]) Abstract(r num.Range) box        { return l.rules.Abstract(r) }
func (l boxed[V]) Range(v box) num.Range           { return l.rules.Range(v.(V)) }
func (l boxed[V]) Leq(a, b box) bool               { return l.rules.Leq(a.(V), b.(V)) }
func (l boxed[V]) Join(a, b box) box               { return l.rules.Join(a.(V), b.(V)) }
func (l boxed[V]) Spell(v box) string              { return l.rules.Spell(v.(V)) }
func (l boxed[V]) Members(v box) ([]num.Int, bool) { return l.members(v.(V)) }

func (l boxed[V]) Widen(old, next box, limits Limits) box {
	return l.rules.Widen(old.(V), next.(V), limits)
}

type pair [2]box

// product reduces a pair when it is read. To store it reduced could undo a widening.
type product [2]Enumerator[box]

func (l product) Abstract(r num.Range) pair { return pair{l[0].Abstract(r), l[1].Abstract(r)} }
func (l product) Range(v pair) num.Range    { return l[0].Range(v[0]).Meet(l[1].Range(v[1])) }
func (l product) Leq(a, b pair) bool        { return l[0].Leq(a[0], b[0]) && l[1].Leq(a[1], b[1]) }
func (l product) Join(a, b pair) pair       { return pair{l[0].Join(a[0], b[0]), l[1].Join(a[1], b[1])} }

func (l product) Widen(old, next pair, limits Limits) pair {
	return pair{l[0].Widen(old[0], next[0], limits), l[1].Widen(old[1], next[1], limits)}
}

func (l product) Members(v pair) ([]num.Int, bool) {
	for i, factor := range l {
		if members, ok := factor.Members(v[i]); ok {
			both := l.Range(v)
			return slices.DeleteFunc(slices.Clone(members), func(n num.Int) bool { return !both.Contains(n) }), true
		}
	}
	return nil, false
}

func (l product) Spell(v pair) string {
	reducer := rules[pair]{Lattice: l, enumerator: l}
	v, _ = reducer.restrict(v, num.Top())
	first, second := l[0].Spell(v[0]), l[1].Spell(v[1])
	switch {
	case first == "top":
		return second
	case second == "top" || second == first:
		return first
	}
	return first + " and " + second
}
