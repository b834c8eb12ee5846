package ssa

import (
	"sort"

	"github.com/sunder/sunder/ir"
)

// view says how the bits of an integer are read. Views add up as votes.
type view int32

const (
	signedView   view = -1
	noView       view = 0
	unsignedView view = 1
)

func viewIf(unsigned bool) view {
	if unsigned {
		return unsignedView
	}
	return signedView
}

func hasView(t ir.Type) bool { return t.Kind == ir.Int && t.Bits != 0 }

// inferViews chooses Type.Unsigned for each integer. Either choice is sound, but
// a range that is read in the other view may split in two and lose its bounds.
func (f *function) inferViews() {
	in := inference{views: make([]view, f.NumValues), votes: make([]view, f.NumValues), peers: make([][]*ir.Value, f.NumValues)}
	var integers []*ir.Value
	for _, param := range f.Params {
		if hasView(param.Type) {
			integers = append(integers, param)
		}
	}
	for v := range f.instrs() {
		if hasView(v.Type) {
			integers = append(integers, v)
		}
		in.noteUses(f, v)
	}
	in.decide(integers, func(v *ir.Value) view { return f.ownView(v, in.votes[v.ID]) })
	in.decide(integers, func(v *ir.Value) view {
		if wraps(v) {
			return unsignedView
		}
		return noView
	})
	for _, v := range integers {
		v.Type.Unsigned = in.views[v.ID] > 0
	}
	f.viewConstants()
}

// viewConstants replaces constants rather than change them, since they may be shared.
func (f *function) viewConstants() {
	for v := range f.instrs() {
		for i, arg := range v.Args {
			if arg.Op != ir.OpConst || !hasView(arg.Type) {
				continue
			}
			if want := f.constantView(v, i); want != noView {
				t := arg.Type
				t.Unsigned = want > 0
				if t != arg.Type || !number(arg, !t.Unsigned).Equal(arg.Int) {
					v.Args[i] = intConst(t, arg.Int)
				}
			}
		}
	}
}

// inference has three tables by ID.
type inference struct {
	views []view
	votes []view        // of the value's uses
	peers [][]*ir.Value // the values that are best read in the same way
}

func (in *inference) noteUses(f *function, v *ir.Value) {
	for i, arg := range v.Args {
		if arg.Op.IsConstant() || !hasView(arg.Type) {
			continue
		}
		in.votes[arg.ID] += f.wantedView(v, i)
		if peer := peerOf(v, i); peer != nil && !peer.Op.IsConstant() {
			in.peers[arg.ID] = append(in.peers[arg.ID], peer)
			in.peers[peer.ID] = append(in.peers[peer.ID], arg)
		}
	}
}

// decide asks for evidence on each open value, and passes the answers on to the nearest open peers.
func (in *inference) decide(integers []*ir.Value, evidence func(*ir.Value) view) {
	var queue []*ir.Value
	for _, v := range integers {
		if in.views[v.ID] == noView {
			if in.views[v.ID] = evidence(v); in.views[v.ID] != noView {
				queue = append(queue, v)
			}
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, peer := range in.peers[queue[0].ID] {
			if in.views[peer.ID] == noView {
				in.views[peer.ID] = in.views[queue[0].ID]
				queue = append(queue, peer)
			}
		}
	}
}

// ownView takes the first of v's declaration, its definition and its uses that has a view.
func (f *function) ownView(v *ir.Value, votes view) view {
	declared := objectView(v.Object, 0, v.Type)
	if declared == noView {
		declared = objectView(f.storedIn[v], 0, v.Type)
	}
	switch {
	case declared != noView:
		return declared
	case v.Type.Unsigned:
		return unsignedView
	case v.Op == ir.OpLoad:
		declared = addressView(v.Args[0], v.Type)
	case v.Op != ir.OpConvert:
		declared = arithmeticView(v)
	case v.Args[0].Type.Kind == ir.Float:
		declared = viewIf(!v.Has(ir.Signed))
	case v.Has(ir.Signed) && isExtension(v):
		declared = signedView
	}
	if declared != noView {
		return declared
	}
	return votes
}

// arithmeticView returns the view in which an operation reads its operands, if it has one.
func arithmeticView(v *ir.Value) view {
	switch v.Op {
	case ir.OpDiv, ir.OpRem, ir.OpShr, ir.OpLt, ir.OpLe:
		return viewIf(!v.Has(ir.Signed))
	}
	if v.Has(ir.NoOverflow) {
		return signedView
	}
	return noView
}

func wraps(v *ir.Value) bool {
	return (v.Op >= ir.OpAdd && v.Op <= ir.OpMul || v.Op == ir.OpShl || v.Op >= ir.OpAnd && v.Op <= ir.OpXor) && !v.Has(ir.NoOverflow)
}

func isShiftCount(v *ir.Value, i int) bool { return (v.Op == ir.OpShl || v.Op == ir.OpShr) && i == 1 }

// wantedView returns the view in which v reads its integer operand i, if it has one.
func (f *function) wantedView(v *ir.Value, i int) view {
	t := v.Args[i].Type
	switch {
	case v.Op == ir.OpConvert && (isExtension(v) || v.Type.Kind == ir.Float):
		return viewIf(!v.Has(ir.Signed))
	case v.Op == ir.OpOffset || v.Op == ir.OpIndex:
		return signedView
	case v.Op == ir.OpAlloc || (v.Op == ir.OpCopy || v.Op == ir.OpFill) && i == 2:
		return unsignedView
	case v.Op == ir.OpStore:
		return addressView(v.Args[0], t)
	case v.Op == ir.OpReturn && f.Results[i].Unsigned:
		return unsignedView
	case isShiftCount(v, i):
		return noView
	}
	return arithmeticView(v)
}

// peerOf returns a value that should share the view of v's integer operand i, or nil.
func peerOf(v *ir.Value, i int) *ir.Value {
	switch {
	case v.Op == ir.OpEq || v.Op == ir.OpNe:
		return v.Args[1-i]
	case v.Op == ir.OpPhi || v.Op == ir.OpSelect || v.Op == ir.OpRead || wraps(v) && !isShiftCount(v, i):
		return v
	}
	return nil
}

// constantView returns the view for the constant operand i of v, once the instructions have theirs.
func (f *function) constantView(v *ir.Value, i int) view {
	if v.Op == ir.OpBind {
		return objectView(v.Object, 0, v.Args[i].Type)
	}
	if peer := peerOf(v, i); peer != nil {
		return viewIf(peer.Type.Unsigned)
	}
	return f.wantedView(v, i)
}

// addressView returns the declared view of the integer of type t at an address in a named object.
func addressView(address *ir.Value, t ir.Type) view {
	offset := address.Int
	if address.Op == ir.OpOffset { // any element is like the first
		address = address.Args[0]
		offset = offset.Add(address.Int)
	}
	if at, ok := offset.Int64(); ok && address.Op == ir.OpAddr {
		return objectView(address.Object, at, t)
	}
	return noView
}

func objectView(o *ir.Object, offset int64, t ir.Type) view {
	if o == nil {
		return noView
	}
	source := o.Source
	for depth := 0; source != nil && depth < maxChain; depth++ {
		switch source.Shape {
		case ir.SignedShape, ir.UnsignedShape:
			if offset != 0 || source.Size != t.Size() {
				return noView
			}
			return viewIf(source.Shape == ir.UnsignedShape)
		case ir.ArrayShape:
			if source = source.Elem; source != nil && source.Size > 0 {
				offset %= source.Size
			}
		case ir.StructShape:
			source, offset = fieldAt(source, offset)
		default:
			return noView
		}
	}
	return noView
}

// fieldAt returns the type of the last field that starts at or before offset, and the offset within it.
func fieldAt(t *ir.SourceType, offset int64) (*ir.SourceType, int64) {
	after := sort.Search(len(t.Fields), func(i int) bool { return t.Fields[i].Offset > offset })
	if after == 0 || t.Fields[after-1].BitField {
		return nil, 0
	}
	return t.Fields[after-1].Type, offset - t.Fields[after-1].Offset
}
