package survey

import (
	"regexp"
	"slices"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// This file has the structs that a client passes back as another type than it was handed. The
// program has no casts any more, so a type is told by the members that are accessed.

// retype lets the heap blocks that were handed out come back as each type that they fit.
func (s *solver) retype() (some bool) {
	for _, block := range s.client.blocks {
		for _, p := range s.client.structs {
			if _, has := p.handed.find(block.Object); !has && s.mayComeBackAs(block, p) {
				s.include(&p.handed, Pointer{Targets: []Target{block.Target}})
				_, has = p.handed.find(block.Object)
				some = some || has
			}
		}
	}
	return some
}

func (s *solver) mayComeBackAs(block opening, p *pool) bool {
	o, t := block.Object, p.typ
	isLike := func(other *ir.SourceType, p *pool) bool {
		key, _ := s.keyOf(other)
		return isRecord(other) && s.client.pools[key] == p
	}
	switch {
	case !isRecord(t) || len(t.Fields) == 0:
		return block.as.typ == nil && o.Size < 0 && t.Size == 1 && t.Shape != ir.OtherShape
	case block.as.typ != nil:
		return o.Size == t.Size && isLike(t.Fields[0].Type, block.as)
	case o.Size == t.Size || isLike(o.declared, p):
		return true
	case o.declared != nil:
		return len(o.declared.Fields) > 0 && isLike(o.declared.Fields[0].Type, p)
	case o.Size < 0:
		return slices.ContainsFunc(o.Calls, func(call *ir.Value) bool { return adds(call, t.Size) })
	}
	// A larger struct may start with a table of functions.
	return o.Size > t.Size && slices.ContainsFunc(o.written, func(c *cell) bool {
		elems := pointersAt(t, c.at.Lo)
		return len(c.Targets) > 0 && c.Targets[0].Object.Kind == Code && len(elems) > 0 && elems[0] != nil && elems[0].Shape == ir.OtherShape
	})
}

// adds reports whether an argument of a call is a size and something more.
func adds(call *ir.Value, size int64) bool {
	return slices.ContainsFunc(call.Args, func(arg *ir.Value) bool {
		return arg.Op == ir.OpAdd && slices.ContainsFunc(arg.Args, func(term *ir.Value) bool { return term.Op == ir.OpConst && term.Int.Equal(num.Of(size)) })
	})
}

// passAsVoid lets the client pass the library's structs as void, where they are then used as such.
func (s *solver) passAsVoid() (some bool) {
	made := slices.DeleteFunc(slices.Clone(s.client.structs), func(p *pool) bool { return !isRecord(p.typ) || !slices.ContainsFunc(p.Targets, isKept) })
	if len(made) == 0 || len(s.client.voids) == 0 {
		return false
	}
	accessed, stored := s.memberAccesses(), map[*node]bool{}
	for _, o := range s.Objects {
		for _, c := range o.written {
			stored[&c.node] = true
		}
	}
	for _, void := range s.client.voids {
		accesses := accessesFrom(void, accessed, stored)
		if len(accesses) == 0 {
			continue
		}
		// A load names its member. With none, the kinds of the accesses must do.
		named := slices.DeleteFunc(slices.Clone(accesses), func(a access) bool { return a.member == "" })
		for _, p := range made {
			key, lacks := [2]*node{&p.handed, void}, func(a access) bool { return !a.isIn(p.typ, a.offset, "") }
			if s.linked[key] {
				continue
			}
			if len(named) == 0 && !slices.ContainsFunc(accesses, lacks) || slices.ContainsFunc(named, func(a access) bool { return !lacks(a) }) {
				s.linked[key], some = true, true
				s.follow(&p.node, edge{to: void, keeps: isKept})
			}
		}
	}
	return some
}

// An access is a load of a member or a pointer, a store of more than a byte, or an assignment of a struct.
type access struct {
	offset    int64
	isPointer bool
	// member is the last name in the spelling of a load.
	member string
	// size is that of a struct which is assigned whole, and else 0.
	size int64
}

// isIn reports whether a is to a scalar at an offset of t, which is a member of some name.
func (a access) isIn(t *ir.SourceType, offset int64, name string) bool {
	switch {
	case t == nil || offset < 0 || offset >= t.Size:
		return false
	case a.size != 0 && offset == 0 && t.Size == a.size:
		return true
	case t.Shape == ir.ArrayShape:
		return t.Elem != nil && t.Elem.Size > 0 && a.isIn(t.Elem, offset%t.Elem.Size, name)
	case isRecord(t):
		return slices.ContainsFunc(t.Fields, func(f ir.Field) bool { return a.isIn(f.Type, offset-f.Offset, f.Name) })
	}
	return offset == 0 && a.size == 0 && (t.Shape == ir.PointerShape) == a.isPointer && (a.member == "" || a.member == name)
}

var lastMember = regexp.MustCompile(`^[^*].*(?:->|\.)(\w+)(?:\[\d+\])*$`)

// accessOf describes an instruction, and reports whether it tells anything of a type.
func accessOf(v *ir.Value, offset int64) (a access, tells bool) {
	switch a.offset = offset; v.Op {
	case ir.OpCopy:
		a.size = spanOf(v.Args[len(v.Args)-1].Int).Lo
		return a, a.size > 0
	case ir.OpStore:
		a.isPointer = v.Args[1].Type.Kind == ir.Ptr
		return a, v.Args[1].Type.Size() > 1
	}
	if name := lastMember.FindStringSubmatch(v.Name(1)); name != nil {
		a.member = name[1]
	}
	a.isPointer = v.Type.Kind == ir.Ptr
	return a, a.isPointer || a.member != ""
}

// memberAccesses returns those of the program, by their address.
func (s *solver) memberAccesses() map[*node][]*ir.Value {
	accessed := map[*node][]*ir.Value{}
	for _, in := range s.ordered {
		for _, b := range in.fn.Blocks {
			for _, v := range b.Instrs {
				for i, address := range v.Args {
					if !address.Op.IsConstant() && (i == 0 && (v.Op == ir.OpLoad || v.Op == ir.OpStore) || i < 2 && v.Op == ir.OpCopy && v.Has(ir.Assignment)) {
						accessed[in.nodes[address.ID]] = append(accessed[in.nodes[address.ID]], v)
					}
				}
			}
		}
	}
	return accessed
}

// accessesFrom returns those at constant offsets from what flows out of a node, until it is stored.
func accessesFrom(source *node, accessed map[*node][]*ir.Value, stored map[*node]bool) (accesses []access) {
	offsets := map[*node]int64{source: 0}
	for work := []*node{source}; len(work) > 0; work = work[1:] {
		n := work[0]
		for _, v := range accessed[n] {
			if a, tells := accessOf(v, offsets[n]); tells && !slices.Contains(accesses, a) {
				accesses = append(accesses, a)
			}
		}
		for _, e := range n.edges {
			if _, met := offsets[e.to]; !met && !stored[e.to] && !e.flagsOnly && e.by.IsSingle() {
				offsets[e.to], work = offsets[n]+e.by.Lo, append(work, e.to)
			}
		}
	}
	return accesses
}
