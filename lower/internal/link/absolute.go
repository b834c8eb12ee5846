package link

import (
	"slices"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// absolutes finds the integers that are a constant address, perhaps plus an index. Such an
// integer does not hide the address of a variable. The answer only says which block an access is
// checked against, so a wrong guess gives a finding.
type absolutes struct {
	pointerBits uint16
	// callers lists the calls of each function that has no others.
	callers map[*ir.Function][]*ir.Value
	owners  map[*ir.Value]*ir.Function // of parameters
	found   map[*ir.Value]*bases
}

// bases are the constants that an integer may start from. There are none if it is not absolute.
type bases struct {
	addresses []num.Int
	open      bool // it is still being worked out
}

// maxBases bounds the constants that one integer is traced to.
const maxBases = 64

func (l *linker) newAbsolutes(p *ir.Program) *absolutes {
	a := &absolutes{p.PointerBits, map[*ir.Function][]*ir.Value{}, map[*ir.Value]*ir.Function{}, map[*ir.Value]*bases{}}
	hasMain := l.winners["main"] != nil
	for _, f := range p.Functions {
		for _, param := range f.Params {
			a.owners[param] = f
		}
		for v := range instructions(f) {
			if v.Op != ir.OpCall || v.Args[0].Op != ir.OpFunc {
				continue
			}
			if callee := v.Args[0].Func; l.uses[callee]&addressTaken == 0 && (hasMain || !callee.Exported) {
				a.callers[callee] = append(a.callers[callee], v)
			}
		}
	}
	return a
}

func (a *absolutes) of(v *ir.Value) *bases {
	if v.Op == ir.OpConst && v.Type.Kind == ir.Int {
		return &bases{addresses: []num.Int{v.Int.Wrap(min(v.Type.Bits, a.pointerBits), true)}}
	}
	if a.found[v] == nil {
		a.found[v] = &bases{open: true}
		a.found[v] = &bases{addresses: a.trace(v)}
	}
	return a.found[v]
}

func (a *absolutes) trace(v *ir.Value) []num.Int {
	if v.Type.Kind != ir.Int {
		return nil
	}
	switch v.Op {
	case ir.OpRead, ir.OpConvert, ir.OpPhi:
		return a.union(v.Args)
	case ir.OpSelect:
		return a.union(v.Args[1:])
	case ir.OpParam:
		f := a.owners[v]
		var passed []*ir.Value
		for _, call := range a.callers[f] {
			if i := slices.Index(f.Params, v) + 1; i < len(call.Args) {
				passed = append(passed, call.Args[i])
			}
		}
		return a.union(passed)
	case ir.OpAdd, ir.OpOr, ir.OpSub:
		return a.sum(v.Args[0], v.Args[1])
	}
	return nil
}

func (a *absolutes) union(values []*ir.Value) (all []num.Int) {
	for _, v := range values {
		b := a.of(v)
		if b.addresses == nil && !b.open && !a.continuesLoop(v) {
			return nil
		}
		for _, address := range b.addresses {
			if len(all) < maxBases && !slices.ContainsFunc(all, address.Equal) {
				all = append(all, address)
			}
		}
	}
	return all
}

// continuesLoop recognises the step of a counter that is being worked out.
func (a *absolutes) continuesLoop(v *ir.Value) bool {
	return (v.Op == ir.OpAdd || v.Op == ir.OpSub) && a.of(v.Args[0]).open && a.isIndex(v.Args[1])
}

// sum takes the larger operand for the base.
func (a *absolutes) sum(x, y *ir.Value) []num.Int {
	left, right := a.of(x).addresses, a.of(y).addresses
	switch {
	case left != nil && right != nil && slices.MaxFunc(left, num.Int.Cmp).Less(slices.MaxFunc(right, num.Int.Cmp)):
		return right
	case left != nil && (right != nil || a.isIndex(y)):
		return left
	case right != nil && a.isIndex(x):
		return right
	}
	return nil
}

// isIndex reports whether v is scaled, masked or widened, and so is no address.
func (a *absolutes) isIndex(v *ir.Value) bool {
	switch v.Op {
	case ir.OpConst, ir.OpMul, ir.OpShl, ir.OpShr, ir.OpRem, ir.OpDiv:
		return true
	case ir.OpAnd:
		return slices.ContainsFunc(v.Args, func(x *ir.Value) bool { return x.Op == ir.OpConst && x.Int.Wrap(x.Type.Bits, false).Sign() >= 0 })
	case ir.OpConvert:
		return v.Args[0].Type.Kind != ir.Ptr && (v.Args[0].Type.Bits < a.pointerBits || a.isIndex(v.Args[0]))
	}
	return false
}
