package mullcode

import (
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
)

var objectType = typeOf(mull.Type{Kind: mull.Object})

func site(storage ir.Storage, pos ir.Pos) *ir.Object {
	return &ir.Object{Pos: pos, Storage: storage, Size: 1, Record: true}
}

// owned evaluates e to a value that a variable or a field can keep.
func (g *emitter) owned(e *mull.Expr) *ir.Value {
	v := g.value(e)
	if e.Type.IsObject() && e.Op != mull.ObjectLit {
		return g.clone(v, e)
	}
	return v
}

func (g *emitter) clone(record *ir.Value, e *mull.Expr) *ir.Value {
	v := g.at(e.Pos).Emit(ir.OpClone, objectType, record)
	v.Object, v.Names = site(ir.Stack, e.Pos), spell(e)
	return v
}

// record returns the object that e is or points to, for an access at pos.
func (g *emitter) record(e *mull.Expr, pos ir.Pos) *ir.Value {
	if e.Type.IsPointer() {
		return g.operation(ir.OpLoad, objectType, pos, e)
	}
	return g.value(e)
}

// writable is like record, but first replaces a nested object by a clone that nothing shares.
func (g *emitter) writable(e *mull.Expr, pos ir.Pos) *ir.Value {
	if e.Op != mull.Access || e.Type.IsPointer() {
		return g.record(e, pos)
	}
	outer, key := g.writable(e.X, e.Pos), g.value(e.Y)
	inner := g.clone(g.loadField(e, outer, key), e)
	g.store(outer, inner, key).Names = spell(e.X, e, e.Y)
	return inner
}

func (g *emitter) loadField(e *mull.Expr, record, key *ir.Value) *ir.Value {
	v := g.at(e.Pos).Emit(ir.OpLoad, typeOf(e.Type), record, key)
	v.Flags, v.Names = ir.Strict, spell(e.X, e.Y)
	return v
}

// allocate puts contents in a new record. On the heap it returns a pointer.
func (g *emitter) allocate(contents *mull.Expr, storage ir.Storage, pos ir.Pos) *ir.Value {
	var whole *ir.Value
	if contents.Op != mull.ObjectLit {
		whole = g.value(contents)
	}
	fields := make([]*ir.Value, len(contents.Fields))
	for i, field := range contents.Fields {
		fields[i] = g.owned(field.Value)
	}
	pointer := typeOf(mull.Type{Kind: contents.Type.Kind, Pointers: contents.Type.Pointers + 1})
	record := g.at(pos).Emit(ir.OpAlloc, objectType)
	record.Object = site(storage, pos)
	if !contents.Type.IsObject() {
		record.Type = pointer
		g.store(record, whole)
		g.Emit(ir.OpSeal, ir.Type{}, record)
		return record
	}
	if whole != nil {
		g.Emit(ir.OpCopy, ir.Type{}, record, whole)
	}
	for i, field := range contents.Fields {
		g.store(record, fields[i], g.text(field.Name))
	}
	if storage == ir.Stack {
		g.Emit(ir.OpSeal, ir.Type{}, record)
		return record
	}
	g.store(record, record)
	g.Emit(ir.OpSeal, ir.Type{}, record)
	return g.Emit(ir.OpConvert, pointer, record)
}
