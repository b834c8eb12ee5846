package llvm

import (
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/spell"
)

// declaration is what debug information says of the variable at some address.
type declaration struct {
	*llvm.Variable
	pos ir.Pos // has the column that the variable's own position lacks
}

func (f *function) findDeclarations() {
	if !f.hasDebugInfo {
		return
	}
	for _, block := range f.source.Blocks {
		for _, inst := range block.Insts {
			binding, ok := f.Binding(inst)
			if !ok || !binding.Address || binding.Value == nil {
				continue
			}
			if !binding.Whole {
				f.indirect[binding.Value] = f.declarationOf(binding.Variable, inst)
				continue
			}
			if _, seen := f.variables[uncast(binding.Value)]; !seen {
				f.variables[uncast(binding.Value)] = f.declarationOf(binding.Variable, inst)
			}
		}
	}
}

func (f *function) declarationOf(variable *llvm.Variable, at ll.Instruction) declaration {
	d := declaration{variable, f.pos(variable.Position)}
	if pos, ok := f.debugPos(at); ok && (pos.Line == d.pos.Line || d.pos.Line == 0) {
		d.pos = pos
	}
	return d
}

// describe names o after its declaration.
func (f *function) describe(o *ir.Object, d declaration) *ir.Object {
	if !d.Artificial || d.Arg > 0 {
		o.Name = d.Name
	}
	if o.Source = f.module.source.of(d.Type); d.pos.Line > 0 {
		o.Pos = d.pos
	}
	return o
}

// describeAt names o after the variable at address. With no debug information,
// the LLVM text is the user's source, and its names are the user's.
func (f *function) describeAt(o *ir.Object, address value.Value, ident ll.LocalIdent) {
	if d, ok := f.variables[address]; ok {
		f.describe(o, d)
	} else if !f.hasDebugInfo && f.pathIsText() {
		o.Name = strings.TrimSuffix(ident.LocalName, ".addr")
	}
}

func (f *function) newLocal(size int64) *ir.Object {
	o := &ir.Object{Storage: ir.Local, Size: size, Pos: f.b.Pos}
	f.b.Func.Locals = append(f.b.Func.Locals, o)
	return o
}

func (f *function) alloca(inst *ll.InstAlloca, inEntry bool) *operand {
	size := f.Layout.Size(inst.ElemType)
	count, fixed := int64(1), true
	if inst.NElems != nil {
		count, fixed = literal(inst.NElems)
	}
	if vector, ok := inst.ElemType.(*types.VectorType); ok && vector.Scalable {
		return f.opaque(coarseValue, inst.Type())
	}
	if inst.NElems != nil && f.literal {
		f.checkLengths(inst, inst.NElems)
	}
	if inEntry && fixed && count >= 0 && (size == 0 || count <= llvm.MaxSize/size) {
		o := f.newLocal(size * count)
		o.Align = int64(inst.Align)
		f.describeAt(o, inst, inst.LocalIdent)
		f.noteLocal(inst, o)
		return variableOperand(f.objectAddress(o), o)
	}
	bytes := small(f.word, size)
	if inst.NElems != nil {
		if n := f.convert(f.scalar(inst.NElems), f.word, 0); size == 1 {
			bytes = n
		} else {
			bytes = f.b.Emit(ir.OpMul, f.word, n, bytes)
		}
	}
	block := f.b.Emit(ir.OpAlloc, f.pointer, bytes)
	block.Object = &ir.Object{Storage: ir.Stack, Size: ir.UnknownSize, Pos: f.b.Pos}
	f.describeAt(block.Object, inst, inst.LocalIdent)
	o := scalarOperand(block, spell.Variable(block.Object.Name, block.Object.Source))
	if types.IsStruct(inst.ElemType) { // an array of scalars may be room for anything
		o.route = &route{variable: true, span: size}
	}
	return o
}

func (f *function) parameters() {
	params := f.b.Func.Params
	for _, param := range f.source.Params {
		n := len(f.shapeOf(param.Typ).parts)
		o := &operand{parts: params[:n:n]}
		params = params[n:]
		if t := byValue(param.Attrs); t != nil && types.IsPointer(param.Typ) {
			local := f.newLocal(f.Layout.Size(t))
			f.describeAt(local, param, param.LocalIdent)
			original := o
			o = variableOperand(f.objectAddress(local), local)
			f.copyBytes(o, original, scalarOperand(small(f.word, local.Size), spell.Expr{}))
		} else if d, ok := f.variables[param]; ok {
			if o.expr = spell.Variable(d.Name, f.module.source.of(d.Type)); n == 1 {
				f.describeCopy(o.parts[0], d)
			}
		} else if n == 1 && !f.hasDebugInfo && param.LocalName != "" && f.pathIsText() {
			o.expr = spell.Named(param.LocalName, nil)
			o.parts[0].Object = &ir.Object{Name: param.LocalName, Storage: ir.Local, Size: o.parts[0].Type.Size(), Pos: f.b.Pos}
		}
		f.values[param] = o
	}
}

// byValue returns the type that a pointer argument passes a copy of, or nil.
func byValue(attrs []ll.ParamAttribute) types.Type {
	for _, attr := range attrs {
		if byval, ok := attr.(ll.Byval); ok {
			return byval.Typ
		}
	}
	return nil
}

// nameParameter learns a parameter's name from the store that spills it.
func (f *function) nameParameter(store *ll.InstStore) {
	spilled := store.Src
	if widened, ok := spilled.(*ll.InstZExt); ok {
		spilled = widened.From
	}
	if param, ok := spilled.(*ll.Param); ok {
		if d, ok := f.variables[store.Dst]; ok {
			f.describeParameter(f.values[param].parts[0], d)
		} else if d, ok := f.indirect[store.Dst]; ok {
			f.describeCopy(f.values[param].parts[0], d)
		}
	}
}

// describeCopy types a parameter by which the caller passes the address of its copy of a struct.
func (f *function) describeCopy(v *ir.Value, d declaration) {
	if t := f.module.source.of(d.Type); d.Arg > 0 && v.Type.Kind == ir.Ptr && t != nil && len(t.Fields) > 0 {
		address := f.pointerTo(t)
		v.Object = &ir.Object{Name: d.Name, Storage: ir.Local, Size: address.Size, Pos: d.pos, Source: address}
	}
}

func (f *function) describeParameter(v *ir.Value, d declaration) {
	if v.Op != ir.OpParam || v.Object != nil || d.Arg == 0 || d.Function != f.Subprogram(f.source) {
		return
	}
	v.Object = f.describe(&ir.Object{Storage: ir.Local, Size: v.Type.Size(), Pos: v.Pos}, d)
	v.Type, v.Pos = hinted(v.Type, v.Object.Source), v.Object.Pos
}

func isDebugIntrinsic(name string) bool { return strings.HasPrefix(name, "dbg.") }

// bind follows llvm.dbg.value, by which optimised code says which value a variable holds.
func (f *function) bind(inst ll.Instruction) {
	binding, ok := f.Binding(inst)
	if !ok || binding.Address {
		return
	}
	d := f.declarationOf(binding.Variable, inst)
	o := f.values[binding.Value]
	if literal, ok := binding.Value.(*constant.Int); ok {
		o = f.constant(literal)
	}
	source := f.module.source.of(d.Type)
	known := o != nil && binding.Whole && len(o.parts) == 1 && spell.Holds(source, o.parts[0].Type) && d.Name != ""
	if known {
		f.describeParameter(o.parts[0], d)
		if o.expr.Type() == nil || o.parts[0].Op != ir.OpParam {
			// Casts and symbols share their operands, so the name goes on a copy.
			if _, shared := binding.Value.(constant.Constant); !shared {
				f.values[binding.Value] = &operand{parts: o.parts, expr: spell.Named(d.Name, source), route: o.route}
			}
		}
	}
	if f.keepVariables {
		f.recordBinding(d, o, known)
	}
}

func (f *function) recordBinding(d declaration, o *operand, known bool) {
	variable := f.bound[d.Variable]
	if variable == nil && known {
		variable = f.describe(&ir.Object{Storage: ir.Local, Size: o.parts[0].Type.Size(), Pos: f.b.Pos}, d)
		f.bound[d.Variable] = variable
	}
	if variable == nil {
		return
	}
	v := f.b.Emit(ir.OpBind, ir.Type{})
	// Debug records are exempt from dominance, so only a value at hand is safe to use.
	if v.Object = variable; known && (o.parts[0].Block == nil || o.parts[0].Block == v.Block) {
		v.Args = []*ir.Value{o.parts[0]}
	}
}
