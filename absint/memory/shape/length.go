package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// The length of a segment is how many of its blocks are of the class of its root, so the strings that
// a list owns do not count. The value half has it. Only a segment whose roots are of one class can use it.
type lengths struct {
	ids     map[uint32]ident.ID // by serial
	classes map[memory.Base]class
	scratch []ident.ID
}

// A class is the kinds that had one size when they were first folded, or else one kind.
type class struct {
	size int64
	kind memory.Base
}

var lengthType = ir.Type{Kind: ir.Int}

func (n *names) classify(kind, block memory.Base, facts memory.Facts) {
	if _, known := n.classes[kind]; known {
		return
	}
	if size, exact := facts.Size(block); exact {
		n.classes[kind] = class{size: size + 1}
	} else {
		n.classes[kind] = class{kind: kind}
	}
}

// classOf returns the class that the length of g counts, and whether there is one.
func (n *names) classOf(g *segment) (class, bool) {
	roots := g.roots()
	c := n.classes[roots[0].to]
	return c, !slices.ContainsFunc(roots, func(l link) bool { return n.classes[l.to] != c })
}

func (n *names) counts(g *segment, c class) bool {
	own, one := n.classOf(g)
	return one && own == c
}

func (n *names) has(g *segment, c class) bool {
	return slices.ContainsFunc(g.kinds, func(kind memory.Base) bool { return n.classes[kind] == c })
}

func (n *names) lengthOf(g *segment) ident.ID {
	if n.ids[g.serial] == 0 {
		n.ids[g.serial] = n.table.NewID(lengthType)
	}
	return n.ids[g.serial]
}

func atLeast(n int64) num.Range { return num.Between(num.Of(n), num.PosInf()) }

func literal(r num.Range) memory.Source { return memory.Source{Literal: &memory.Literal{Ints: r}} }

func sum(sub *memory.Sub, to ident.ID, terms ...memory.Source) {
	sub.Add(memory.Replacement{Action: memory.Sum, To: to, Type: lengthType, Sources: terms})
}

func bound(sub *memory.Sub, id ident.ID, r num.Range) {
	sub.Add(memory.Replacement{Action: memory.Bound, To: id, Type: lengthType, Sources: []memory.Source{literal(r)}})
}

func kill(sub *memory.Sub, id ident.ID) { sub.Add(memory.Replacement{Action: memory.Kill, To: id}) }

// alignLengths gives s a length for each segment of a join.
func (s *state) alignLengths(joined []*segment, sub *memory.Sub) {
	for _, g := range joined {
		if s.segmentAt(g.entry) == nil {
			sum(sub, s.lengthOf(g), literal(num.Exactly(0)))
		}
	}
}

// A tally is what a segment was folded from: other segments, and single blocks of some kinds.
type tally struct {
	whole  *segment
	parts  []*segment
	blocks []memory.Base
}

// recount gives new segments their lengths, all at once, since one may take the name of another's part.
func (n *names) recount(tallies []tally, sub *memory.Sub) {
	tallies = without(tallies, func(t tally) bool {
		return len(t.blocks) == 0 && len(t.parts) == 1 && t.parts[0].serial == t.whole.serial
	})
	for i, t := range tallies {
		if i == len(n.scratch) {
			n.scratch = append(n.scratch, n.table.NewID(lengthType))
		}
		sum(sub, n.scratch[i], n.termsOf(t)...)
		for _, part := range t.parts {
			kill(sub, n.lengthOf(part))
		}
	}
	for i, t := range tallies {
		sub.Add(memory.Replacement{Action: memory.Rename, To: n.lengthOf(t.whole), From: n.scratch[i]})
	}
}

func (n *names) termsOf(t tally) []memory.Source {
	c, one := n.classOf(t.whole)
	if !one {
		return []memory.Source{literal(atLeast(0))}
	}
	rest := num.Exactly(int64(len(without(t.blocks, func(kind memory.Base) bool { return n.classes[kind] != c }))))
	var terms []memory.Source
	for _, part := range t.parts {
		if n.counts(part, c) {
			terms = append(terms, memory.Source{ID: n.lengthOf(part)})
		} else if n.has(part, c) {
			rest = rest.Add(atLeast(0))
		}
	}
	return append(terms, literal(rest))
}

// share divides the length of old among the parts, after one block of a kind has been taken out.
func (u *unfolding) share(old *segment, kind memory.Base) {
	c, one := u.classOf(old)
	length, taken := u.lengthOf(old), int64(0)
	if u.classes[kind] == c {
		taken = 1
	}
	heirs := without(u.parts, func(g *segment) bool { return !u.has(g, c) })
	switch {
	case !one:
	case len(heirs) == 0:
		bound(&u.sub, length, num.Exactly(taken))
	default:
		bound(&u.sub, length, atLeast(taken))
	}
	// The upper part comes last, since it has the name of the old length.
	for _, g := range slices.Backward(u.parts) {
		least := int64(1)
		if entry, _ := u.Pointer(g.entry.base, g.entry.cell); entry.Content.Has(memory.Null) {
			least = 0
		}
		if one && len(heirs) == 1 && heirs[0] == g && u.counts(g, c) {
			bound(&u.sub, length, atLeast(taken+least))
			sum(&u.sub, u.lengthOf(g), memory.Source{ID: length}, literal(num.Exactly(-taken)))
		} else {
			sum(&u.sub, u.lengthOf(g), literal(atLeast(least)))
		}
	}
	if u.upper == nil {
		kill(&u.sub, length)
	}
}
