package llvm

import (
	"slices"

	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower/internal/spell"
	"github.com/sunder/sunder/lower/internal/ssa"
)

// route records how one expression of the source arrived at an address, which
// decides the array bounds that an access there must respect.
type route struct {
	bounds   []bound
	span     int64 // the size of what the address designates
	variable bool  // it started at a variable, not at a pointer
	whole    bool  // it designates all of that variable
	member   bool  // the last step chose a struct member
	// open says that it designates the tail of what a pointer points to, where
	// an array may be longer than its type says.
	open bool
	// room is the bytes from here to the end of an array inside a larger object, or 0.
	room int64
	// entered counts the leading bounds into whose element a later step went. Only the rest may make an end pointer.
	entered int
}

// bound is an index into an array inside a larger object.
type bound struct {
	index  *ir.Value
	length uint64
	array  string
}

// walk follows the indices of a getelementptr.
type walk struct {
	*function
	pointer *ir.Value
	offset  num.Int // not yet added to pointer
	expr    spell.Expr
	route   route
}

func (f *function) elementPointer(result, elem types.Type, source value.Value, indices []value.Value) *operand {
	base := f.operand(source)
	if !types.IsPointer(result) || slices.ContainsFunc(indices, func(v value.Value) bool { return f.shapeOf(v.Type()).coarse }) {
		return f.arbitrary(result, append(f.allParts(indices...), base.parts...)...)
	}
	w := walk{function: f, pointer: base.parts[0], expr: base.expr, route: route{open: true}}
	if base.route != nil {
		w.route = *base.route
	}
	t := elem
	for i, index := range indices {
		if vector, ok := t.(*types.VectorType); ok && vector.Scalable {
			return f.opaque(coarseValue, result, base.parts...)
		}
		if record, ok := t.(*types.StructType); i == 0 {
			w.step(t, index)
		} else if ok {
			field, _ := literal(index)
			w.selectMember(record, int(field))
			t = record.Fields[field]
		} else {
			w.selectElement(t, index)
			t = elementType(t)
		}
	}
	o := scalarOperand(f.offsetBy(w.pointer, w.offset), w.expr)
	o.route = &w.route
	return o
}

// offsetBy adds a constant to a pointer.
func (f *function) offsetBy(pointer *ir.Value, bytes num.Int) *ir.Value {
	bytes = bytes.Wrap(f.word.Bits, false)
	switch {
	case bytes.Sign() == 0:
		return pointer
	case pointer.Op == ir.OpAddr:
		return f.addressOf(folded{pointer, pointer.Int.Add(bytes).Wrap(f.word.Bits, false)})
	}
	v := f.b.Emit(ir.OpOffset, pointer.Type, pointer)
	v.Int = bytes
	return v
}

// add moves the pointer by index elements, and returns the lowered index.
func (w *walk) add(index value.Value, size int64) (*ir.Value, spell.Expr) {
	o := w.operand(index)
	n := o.parts[0]
	if n.Type.Kind == ir.Bool || n.Type.Bits > w.word.Bits {
		n = w.convert(n, w.word, ir.Signed)
	}
	switch {
	case n.Op == ir.OpConst:
		w.offset = w.offset.Add(ssa.Displacement(n, size, w.word.Bits))
	case size != 0:
		w.pointer = w.b.Emit(ir.OpOffset, w.pointer.Type, w.pointer, n)
		w.pointer.Int, w.pointer.Scale, w.offset = w.offset.Wrap(w.word.Bits, false), size, num.Int{}
		w.pointer.Names = []string{w.expr.Through(), o.expr.String()}
	}
	return n, o.expr
}

// step is pointer arithmetic, which may leave a sub-array, as when code walks a matrix by one pointer.
func (w *walk) step(t types.Type, index value.Value) {
	size := w.Layout.Size(t)
	n, isLiteral := literal(index)
	if isLiteral && n == 0 {
		if size > w.route.span && !w.route.whole { // a cast
			w.route = route{variable: w.route.variable, open: !w.route.variable}
		}
		return
	}
	_, spelling := w.add(index, size)
	if isLiteral && size == 1 && (w.route.whole || !w.literal) {
		w.expr = w.expr.Advance(n)
	} else {
		w.expr = w.expr.Step(spelling, size)
	}
	room := w.route.room
	w.route = route{span: size, variable: w.route.variable, open: !w.route.variable}
	if isLiteral && n > 0 {
		w.route.room = max(0, room-n*size)
	}
}

func (w *walk) selectMember(record *types.StructType, field int) {
	size, offset := w.Layout.Size(record), w.Layout.Offset(record, field)
	w.offset = w.offset.Add(num.Of(offset))
	declared := w.module.source.named(record, size)
	// A struct laid over something larger may have room after its last member. Only the
	// type tells that from a first member or element, whose selection clang folds away.
	overlay := size != w.route.span && (!w.route.variable || !w.expr.StartsWithStruct(size, declared))
	w.expr = w.expr.Member(size, offset, declared)
	w.route.open = (w.route.open || overlay) && isLastMember(record, field)
	w.route.entered = len(w.route.bounds)
	w.route.span, w.route.whole, w.route.member, w.route.room = w.Layout.Size(record.Fields[field]), false, true, 0
}

// isLastMember allows for the bytes with which clang pads a struct after a one-element array.
func isLastMember(record *types.StructType, field int) bool {
	switch rest := record.Fields[field+1:]; len(rest) {
	case 0:
		return true
	case 1:
		padding := rest[0]
		if bytes, ok := padding.(*types.ArrayType); ok {
			padding = bytes.ElemType
		}
		array, ok := record.Fields[field].(*types.ArrayType)
		return ok && array.Len <= 1 && padding.Equal(types.I8)
	}
	return false
}

func (w *walk) selectElement(t types.Type, index value.Value) {
	size, elemSize := w.Layout.Size(t), w.Layout.Size(elementType(t))
	pointee := w.expr.Pointee()
	n, spelling := w.add(index, elemSize)
	array := w.expr.Array(size)
	typed, checked := t.(*types.ArrayType)
	switch r := w.route; {
	case !checked || !w.literal || size == 0 || r.whole && r.span == size:
		checked = false
	case r.open:
		// A pointer to an array looks like a pointer to a union that holds one.
		checked = !r.member && (r.span == size || pointee != nil && pointee.Shape == ir.ArrayShape)
	}
	if typed != nil && typed.Len > 1 && w.literal && w.pointer.Op == ir.OpOffset && len(w.pointer.Args) > 1 && w.pointer.Args[1] == n {
		w.pointer.Extra = &ir.Extra{Length: int64(typed.Len)}
	}
	entered := len(w.route.bounds)
	if known, ok := literal(index); checked && (!ok || uint64(known) >= typed.Len) {
		w.route.bounds = append(slices.Clip(w.route.bounds), bound{n, typed.Len, array.Lvalue()})
	}
	w.expr = array.Element(spelling, checked)
	w.route = route{bounds: w.route.bounds, entered: entered, span: elemSize, variable: w.route.variable}
	if known, ok := literal(index); checked && ok && known >= 0 {
		w.route.room = max(0, size-known*elemSize)
	}
}

// checkBounds emits the checks of an access of size bytes through pointer.
func (f *function) checkBounds(pointer *operand, size int64, flags ir.Flags) {
	if pointer.route != nil {
		f.checkIndices(pointer.route.bounds, size, flags)
	}
}

func (f *function) checkIndices(bounds []bound, size int64, flags ir.Flags) {
	for _, b := range bounds {
		v := f.emit(ir.OpIndex, flags, ir.Type{}, b.index)
		v.Int, v.Scale, v.Names = num.OfUint(b.length), size, []string{b.array}
	}
}
