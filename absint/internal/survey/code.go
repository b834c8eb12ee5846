package survey

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// An instance is a function with a node for each of its pointers. A wrapper of an
// allocator has one for each call, so that each call is an allocation site.
type instance struct {
	instanceKey
	*body
	nodes   []*node // by ID
	results []*node
	varargs *Object
}

type instanceKey struct {
	fn *ir.Function
	// caller and call are nil for the instance that all other calls share.
	caller *instance
	call   *ir.Value
}

func (s *solver) instanceOf(f *ir.Function) *instance { return s.instantiate(instanceKey{fn: f}) }

func (s *solver) instantiate(key instanceKey) *instance {
	in := s.instances[key]
	if in != nil || key.fn.Blocks == nil {
		return in
	}
	in = &instance{instanceKey: key, body: s.bodyOf(key.fn), nodes: make([]*node, key.fn.NumValues)}
	for _, t := range key.fn.Results {
		in.results = append(in.results, nodeFor(t))
	}
	if key.fn.Variadic {
		if in.arguments == nil {
			in.arguments = s.newObject(Object{Kind: Arguments, Func: key.fn, Size: ir.UnknownSize})
		}
		in.varargs = in.arguments
	}
	s.instances[key], s.ordered = in, append(s.ordered, in)
	s.later(func() {
		for _, b := range key.fn.Blocks {
			for _, v := range b.Instrs {
				s.constrain(in, v)
			}
		}
	})
	return in
}

func nodeFor(t ir.Type) *node {
	if t.Kind != ir.Ptr {
		return nil
	}
	return &node{}
}

// nodeOf returns nil for a value that is no pointer.
func (s *solver) nodeOf(in *instance, v *ir.Value) *node {
	if v.Op.IsConstant() {
		return s.constant(v, in.fn)
	}
	if in.nodes[v.ID] == nil {
		in.nodes[v.ID] = nodeFor(v.Type)
	}
	return in.nodes[v.ID]
}

func (s *solver) constant(v *ir.Value, owner *ir.Function) *node {
	var n *node
	switch v.Op {
	case ir.OpNull:
		n = s.fixed(Pointer{Flags: Null})
	case ir.OpAddr:
		n = s.fixed(Pointer{Targets: []Target{{Object: s.variable(v.Object, owner), At: spanOf(v.Int)}}})
	case ir.OpFunc:
		n = s.fixed(*StartOf(s.codeOf(v.Func)))
	case ir.OpUnset:
		n = nodeFor(v.Type)
	default:
		if v.Type.Kind == ir.Ptr {
			n = s.fixed(Pointer{Flags: Unknown})
		}
	}
	return n
}

// assign passes a value to where a pointer may be expected, whether or not it is one.
func (s *solver) assign(from, to *node) {
	switch {
	case from == nil && to != nil:
		s.include(to, Pointer{Flags: Unknown})
	case to == nil:
		s.link(from, s.exposure)
	default:
		s.link(from, to)
	}
}

func (s *solver) constrain(in *instance, v *ir.Value) {
	if v.Op != ir.OpCall {
		defer in.attribute(v, len(in.writes), len(in.frees))
	}
	arg := func(i int) *node { return s.nodeOf(in, v.Args[i]) }
	own := s.nodeOf(in, v)
	s.instr = v
	switch v.Op {
	case ir.OpPhi, ir.OpRead, ir.OpSelect:
		for i := range v.Args {
			s.link(arg(i), own)
		}
	case ir.OpConvert:
		if origin := addressIn(v.Args[0]); own != nil && origin != nil {
			s.link(s.nodeOf(in, origin), own)
			break
		}
		if own != nil && isTooSmall(v.Args[0], v.Type) {
			s.include(own, Pointer{Flags: tag | Null})
			break
		}
		if own == nil && !in.revealed[v] {
			arg(0)
			break
		}
		s.assign(arg(0), own)
		s.outside.makesAddresses = s.outside.makesAddresses || own != nil && v.Args[0].Type.Kind == ir.Int && !v.Args[0].Op.IsConstant()
		if op := v.Args[0].Op; own != nil && (op == ir.OpAdd || op == ir.OpSub) {
			s.link(s.outside.differences, s.exposure)
		}
	case ir.OpSub:
		// The distance between two blocks leads from one to the other, if the program makes addresses by adding.
		s.link(arg(0), s.outside.differences)
		s.link(arg(1), s.outside.differences)
	case ir.OpOffset:
		if start := spanOf(v.Int); len(v.Args) > 1 && v.Extra != nil && v.Length > 0 && start != at(0) && start.IsSingle() {
			// The constant leads to the array that is subscripted.
			s.move(s.moved(arg(0), start), own, add(in.distanceOf(v), at(-start.Lo)))
		} else {
			s.move(arg(0), own, in.distanceOf(v))
		}
	case ir.OpLoad:
		s.read(arg(0), v.Type.Size(), own, true, in.declared[v])
	case ir.OpStore:
		s.constrainStore(in, v)
	case ir.OpCopy:
		if len(v.Args) > 2 {
			s.copyAlone(in, copying{arg(0), arg(1), in.lengthOf(v.Args[2])})
		}
	case ir.OpFill:
		s.fill(in, arg(0), in.lengthOf(v.Args[2]), isZero(v.Args[1]))
	case ir.OpAlloc:
		s.include(own, *StartOf(s.variable(v.Object, in.fn)))
	case ir.OpVarArgs:
		if in.varargs != nil {
			s.include(own, *StartOf(in.varargs))
		}
	case ir.OpArbitrary, ir.OpOpaque, ir.OpHavoc, ir.OpFault:
		for i := range v.Args {
			s.link(arg(i), s.exposure)
		}
		if s.assign(nil, own); v.Op == ir.OpOpaque {
			s.runUnknown(in)
		}
	case ir.OpCall:
		s.constrainCall(in, v)
	case ir.OpReturn:
		for i, result := range in.results {
			s.assign(arg(i), result)
		}
	default:
		// Names the variables that are only compared, or only begin and end.
		for i := range v.Args {
			arg(i)
		}
	}
}

func isZero(v *ir.Value) bool { return v.Op == ir.OpConst && v.Type.Kind == ir.Int && v.Int.IsZero() }

func (s *solver) constrainStore(in *instance, v *ir.Value) {
	p, x, size := s.nodeOf(in, v.Args[0]), s.nodeOf(in, v.Args[1]), v.Args[1].Type.Size()
	defer func() { in.writes[len(in.writes)-1].unsets = s.IsRaw(in.fn, v.Args[1]) && !v.Has(ir.Masked) }()
	if x == nil {
		s.copyByHand(in, v)
		s.fill(in, p, exactly(size), isZero(v.Args[1]))
		return
	}
	if in.storedTwice[v.Args[1]] {
		s.link(s.sharing, x)
	}
	s.store(p, place{size: size, isPointer: true}, x)
	in.noteWrite(p, size)
}

func (s *solver) fill(in *instance, p *node, size length, zero bool) {
	flags := Number
	switch {
	case zero && (size.unit%s.word() == 0 || size.isExact() && size.most > s.word()):
		flags = Null
	case zero:
		flags |= Null // it may clear part of a pointer
	}
	s.store(p, place{size: size.most, loose: !size.isExact()}, s.fixed(Pointer{Flags: flags}))
	in.noteWrite(p, size.most)
}

// distanceOf returns the bytes that an OpOffset may add.
func (in *instance) distanceOf(v *ir.Value) memory.Span {
	if len(v.Args) < 2 {
		return spanOf(v.Int)
	}
	index, lo, hi := v.Args[1], int64(-1), int64(-1)
	if n, guarded := in.subscripts[v]; guarded {
		lo, hi = 0, n-1
	} else if in.trusts(v) {
		lo, hi = 0, v.Length-1
	} else if index.Op == ir.OpConvert && !index.Has(ir.Signed) && index.Args[0].Type.Kind == ir.Int && index.Args[0].Type.Bits < index.Type.Bits {
		lo = 0
	}
	step := v.Scale
	if unit := in.lengthOf(index).unit; hi < 0 && unit > 1 && unit < 1<<20 && step < 1<<20 {
		step *= unit
	}
	return add(spanOf(v.Int), multiples(step, lo, hi))
}

// trusts reports whether v forms the address of an element that may hold a pointer, with a subscript that no check guards.
func (b *body) trusts(v *ir.Value) bool {
	_, guarded := b.subscripts[v]
	return len(v.Args) > 1 && v.Extra != nil && v.Length > 0 && v.Scale%(int64(v.Type.Bits)/8) == 0 && !guarded
}

// Trusts reports whether the survey takes the subscript of an OpOffset in f to lie within its array. Whoever relies on it must check that.
func (s *Survey) Trusts(f *ir.Function, v *ir.Value) bool {
	return s.bodies[f] != nil && s.bodies[f].trusts(v)
}

// lengthOf says what is known of a size without running the program.
func (in *instance) lengthOf(v *ir.Value) length {
	const deepest = 8
	var walk func(in *instance, v *ir.Value, depth int) length
	walk = func(in *instance, v *ir.Value, depth int) length {
		switch n, fits := v.Int.Int64(); {
		case v.Op == ir.OpConst && v.Type.Kind == ir.Int && fits && n > 0 && n < 1<<30:
			return exactly(n)
		case depth == deepest:
		case v.Op == ir.OpParam && in.call != nil:
			if i := slices.Index(in.fn.Params, v) + 1; i < len(in.call.Args) && in.call.Args[i].Type.Bits == v.Type.Bits {
				return walk(in.caller, in.call.Args[i], depth+1)
			}
		case v.Op == ir.OpRead, v.Op == ir.OpConvert && v.Args[0].Type.Kind == ir.Int && v.Args[0].Type.Bits <= v.Type.Bits && v.Args[0].Type.Bits >= 32:
			return walk(in, v.Args[0], depth+1)
		case v.Op == ir.OpAdd && v.Type.Bits >= 32:
			if a, b := walk(in, v.Args[0], depth+1), walk(in, v.Args[1], depth+1); a.isExact() && b.isExact() && a.most+b.most < 1<<30 {
				return exactly(a.most + b.most)
			}
		case v.Op == ir.OpMul && v.Type.Bits >= 32:
			return walk(in, v.Args[0], depth+1).times(walk(in, v.Args[1], depth+1))
		}
		return anyLength
	}
	return walk(in, v, 0)
}

var anyLength = length{1, Far, 1}

func exactly(n int64) length { return length{n, n, n} }

func (l length) isExact() bool { return l.unit == l.most }

func (l length) times(other length) length {
	unit := l.unit * other.unit
	switch {
	case unit >= 1<<30 || l.element*other.element >= 1<<30:
		return anyLength
	case l.isExact() && other.isExact():
		return exactly(unit)
	}
	// Only a power of two still divides a product that has wrapped.
	return length{unit & -unit, Far, l.element * other.element}
}

// subscriptsOf returns the lengths of the arrays whose elements f finds by a checked subscript.
func subscriptsOf(f *ir.Function) map[*ir.Value]int64 {
	lengths := map[*ir.Value]int64{}
	for _, b := range f.Blocks {
		for i, v := range b.Instrs {
			n, fits := v.Int.Int64()
			if v.Op != ir.OpIndex || !fits || n <= 0 {
				continue
			}
			// The check comes between the address and the access.
			const near = 16
			for _, sum := range b.Instrs[max(0, i-near):i] {
				if sum.Op == ir.OpOffset && len(sum.Args) > 1 && sum.Args[1] == v.Args[0] && !isUsedBefore(sum, v) {
					lengths[sum] = n
				}
			}
		}
	}
	return lengths
}

func isUsedBefore(sum, check *ir.Value) bool {
	instrs := sum.Block.Instrs[:slices.Index(sum.Block.Instrs, check)]
	return slices.ContainsFunc(instrs[slices.Index(instrs, sum):], func(v *ir.Value) bool {
		return v.Op == ir.OpCall || v.Op >= ir.OpLoad && v.Op <= ir.OpFill && slices.ContainsFunc(v.Args, func(arg *ir.Value) bool {
			for arg != sum && arg.Op == ir.OpOffset {
				arg = arg.Args[0]
			}
			return arg == sum
		})
	})
}

// storedTwice returns the pointers that f may store more than once after making them once.
func storedTwice(f *ir.Function) map[*ir.Value]bool {
	order, stored, twice := f.LoopOrder(), map[*ir.Value]bool{}, map[*ir.Value]bool{}
	loopOf := func(b *ir.Block) int {
		if position := order.Position[b.Index]; order.LoopEnd[position] == 0 {
			return order.Head[position]
		}
		return order.Position[b.Index]
	}
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			if v.Op != ir.OpStore || v.Args[1].Type.Kind != ir.Ptr || v.Args[1].Block == nil {
				continue
			}
			source := v.Args[1]
			for source.Op == ir.OpOffset && source.Args[0].Block != nil {
				source = source.Args[0]
			}
			twice[v.Args[1]], stored[source] = twice[v.Args[1]] || stored[source] || loopOf(b) != loopOf(source.Block), true
		}
	}
	return twice
}
