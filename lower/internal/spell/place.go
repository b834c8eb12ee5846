package spell

import "github.com/sunder/sunder/ir"

// maxDepth bounds a walk into a type, which malformed debug information can make cyclic.
const maxDepth = 12

// target views a pointer as the address of the lvalue that it points to.
func (e Expr) target() Expr {
	if e.address {
		return e
	}
	t := Expr{phrase: join(prefix, "*", e.within(prefix)), address: true, pointer: e.phrase, through: e.text}
	if e.typ != nil && e.typ.Shape == ir.PointerShape {
		t.typ = e.typ.Elem
	}
	return t
}

// Through spells the pointer, array or variable that an access at e goes through.
func (e Expr) Through() string { return e.target().through }

// Pointee returns the type that e points to, or nil.
func (e Expr) Pointee() *ir.SourceType {
	if e = e.target(); e.offset != 0 {
		return nil
	}
	return e.typ
}

// Step returns e plus index elements of the given size.
func (e Expr) Step(index Expr, size int64) Expr {
	e = e.target()
	base := e.value()
	next := Expr{phrase: subscript(base, index), address: true, through: base.text}
	if next.through == "" || base.binding != postfix && e.pointer.text == "" {
		next.through = e.through
	}
	if elem, ok := e.find(func(t *ir.SourceType) bool { return t.Size == size }, maxDepth); ok {
		next.typ = elem.typ
	}
	return next
}

// Advance returns e plus a number of bytes, which may select a member.
func (e Expr) Advance(bytes int64) Expr {
	e = e.target()
	if e.typ != nil && isAggregate(e.typ) && bytes > 0 && bytes < e.typ.Size-e.offset {
		e.offset += bytes
		return e
	}
	return e.Step(Number(bytes), 1)
}

// Member returns the address of the member at offset in a struct of the given
// size. If e has been cast to that struct, declared stands in for its type.
func (e Expr) Member(size, offset int64, declared *ir.SourceType) Expr {
	e = e.target()
	record, ok := e.find(func(t *ir.SourceType) bool {
		return t.Shape == ir.StructShape && t.Size == size && (declared == nil || sameFields(t, declared))
	}, maxDepth)
	if !ok && e.offset == 0 && declared != nil {
		record, record.typ = e, declared
	} else if !ok {
		record = e // C++ base classes and coerced structs have sizes of their own
	}
	record.offset += offset
	if member, ok := record.descend(); ok {
		return member
	}
	if record.typ == nil {
		return e.lost()
	}
	return record
}

// StartsWithStruct reports whether the lvalue at e begins with a struct of the given size
// and, if declared is known, of that type. One in a union does not count.
func (e Expr) StartsWithStruct(size int64, declared *ir.SourceType) bool {
	part, ok := e.target().find(func(t *ir.SourceType) bool {
		return t.Shape == ir.UnionShape || t.Shape == ir.StructShape && t.Size == size && (declared == nil || sameFields(t, declared))
	}, maxDepth)
	return ok && part.typ.Shape == ir.StructShape
}

func sameFields(a, b *ir.SourceType) bool {
	return len(a.Fields) == len(b.Fields) && (len(a.Fields) == 0 || a.Fields[0] == b.Fields[0])
}

// Array returns the address of the array of the given size that starts at e.
// A size of 0 is an array of unknown length.
func (e Expr) Array(size int64) Expr {
	e = e.target()
	isArray := func(t *ir.SourceType) bool { return t.Shape == ir.ArrayShape && max(t.Size, 0) == size }
	if array, ok := e.find(isArray, maxDepth); ok {
		return array
	}
	return e.untyped()
}

// Lvalue spells what the address e points to.
func (e Expr) Lvalue() string { return e.target().untyped().text }

// Element returns the address of an element of the array at e. If the index has
// a check of its own, other faults are blamed on what the array was reached from.
func (e Expr) Element(index Expr, checked bool) Expr {
	next := e.element(index)
	if !checked && e.text != "" {
		next.through = e.text
	}
	return next
}

// Load returns the scalar that a load of type t reads at e.
func (e Expr) Load(t ir.Type) Expr {
	e = e.target()
	scalar, ok := e.find(func(s *ir.SourceType) bool { return Holds(s, t) }, maxDepth)
	if !ok {
		scalar = e.untyped()
	}
	return Expr{phrase: scalar.phrase, typ: scalar.typ}
}

// LoadBits returns the bit-field that choose picks, given a struct and the
// offset in it of the word at e.
func (e Expr) LoadBits(choose func(record *ir.SourceType, offset int64) (ir.Field, bool)) (Expr, bool) {
	e = e.target()
	for range maxDepth {
		if field, ok := choose(e.typ, e.offset); ok {
			return Expr{phrase: e.field(field).phrase, typ: field.Type}, true
		}
		inner, ok := e.descend()
		if !ok {
			break
		}
		e = inner
	}
	return Expr{}, false
}

// Holds reports whether a variable of type s is a scalar of type t.
func Holds(s *ir.SourceType, t ir.Type) bool {
	switch {
	case s == nil:
		return false
	case t.Kind == ir.Ptr:
		return s.Shape == ir.PointerShape
	case t.Kind == ir.Float:
		return s.Shape == ir.FloatShape && s.Size >= t.Size()
	}
	return (s.Shape == ir.SignedShape || s.Shape == ir.UnsignedShape) && s.Size == t.Size()
}

func isAggregate(t *ir.SourceType) bool {
	return t.Shape == ir.ArrayShape || t.Shape == ir.StructShape || t.Shape == ir.UnionShape
}

func (e Expr) lost() Expr { return Expr{address: true, through: e.through} }

// untyped keeps the spelling of an lvalue that is accessed as another type.
func (e Expr) untyped() Expr {
	if e.offset != 0 {
		return e.lost()
	}
	e.typ = nil
	return e
}

// find returns the outermost part of the lvalue that starts at e and has a wanted type.
// In a union, the part must be the only one that fits.
func (e Expr) find(wanted func(*ir.SourceType) bool, depth int) (Expr, bool) {
	for ; e.typ != nil && depth > 0; depth-- {
		if e.offset == 0 && wanted(e.typ) {
			return e, true
		}
		if e.typ.Shape == ir.UnionShape {
			return e.findInUnion(wanted, depth/2)
		}
		inner, ok := e.descend()
		if !ok {
			break
		}
		e = inner
	}
	return e, false
}

func (e Expr) findInUnion(wanted func(*ir.SourceType) bool, depth int) (Expr, bool) {
	match, matches := e, 0
	for _, field := range e.typ.Fields[:min(len(e.typ.Fields), maxUnionMembers)] {
		if part, ok := e.field(field).find(wanted, depth); ok && !field.BitField {
			match = part
			matches++
		}
	}
	return match, matches == 1 && len(e.typ.Fields) <= maxUnionMembers
}

const maxUnionMembers = 16

// descend moves to the member or element that holds e's offset.
func (e Expr) descend() (Expr, bool) {
	t := e.typ
	switch {
	case t == nil:
	case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0:
		inner := e.element(Number(e.offset / t.Elem.Size))
		inner.offset = e.offset % t.Elem.Size
		return inner, true
	case t.Shape == ir.StructShape:
		for _, f := range t.Fields {
			if f.Type != nil && !f.BitField && f.Offset <= e.offset &&
				(e.offset < f.Offset+f.Type.Size || e.offset == f.Offset && f.Type.Shape == ir.ArrayShape) {
				return e.field(f), true
			}
		}
	}
	return e, false
}

func (e Expr) field(f ir.Field) Expr {
	e.typ, e.offset = f.Type, e.offset-f.Offset
	switch {
	case f.Name == "": // an anonymous member or a base class
	case e.pointer.text != "" && e.binding == prefix:
		e.phrase, e.pointer = join(postfix, e.pointer.within(postfix), "->", f.Name), phrase{}
	default:
		e.phrase, e.pointer = join(postfix, e.within(postfix), ".", f.Name), phrase{}
	}
	return e
}

func (e Expr) element(index Expr) Expr {
	next := Expr{phrase: subscript(e.phrase, index), address: true, through: e.through}
	if index.text == "0" {
		next.pointer = e.phrase
	}
	if e.typ != nil {
		next.typ = e.typ.Elem
	}
	return next
}

func subscript(array phrase, index Expr) phrase {
	if p := join(postfix, array.within(postfix), "[", index.String(), "]"); p.text != "" {
		return p
	}
	return join(postfix, array.within(postfix), "[...]")
}
