package llvm

import (
	"slices"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower/internal/spell"
)

// callSite is a call or an invoke.
type callSite struct {
	node   llvm.Node
	callee value.Value
	args   []value.Value
	result types.Type
	attrs  []ll.FuncAttribute
}

func invocation(term *ll.TermInvoke) callSite {
	return callSite{term, term.Invokee, term.Args, term.Type(), term.FuncAttrs}
}

// direct returns the function called by name, or nil.
func (c callSite) direct() *ll.Func {
	f, _ := uncast(c.callee).(*ll.Func)
	return f
}

func (c callSite) has(attr enum.FuncAttr) bool {
	return llvm.HasAttr(c.attrs, attr) || c.direct() != nil && hasAttr(c.direct(), attr)
}

func calleeName(callee value.Value) string {
	if f, ok := uncast(callee).(*ll.Func); ok {
		return strings.TrimPrefix(f.GlobalName, "\x01")
	}
	return ""
}

func attributesOf(arg value.Value) []ll.ParamAttribute {
	if arg, ok := arg.(*ll.Arg); ok {
		return arg.Attrs
	}
	return nil
}

func (f *function) call(c callSite) *operand {
	if asm, ok := c.callee.(*ll.InlineAsm); ok {
		if strings.TrimSpace(asm.Asm) == "" && !strings.Contains(asm.Constraint, "=") {
			return f.arbitrary(c.result) // a compiler barrier
		}
		return f.opaque("inline assembly", c.result, f.allParts(c.args...)...)
	}
	name := calleeName(c.callee)
	switch intrinsic, ok := strings.CutPrefix(name, "llvm."); {
	case slices.Contains(setjmpNames, name) && len(c.direct().Blocks) == 0 && len(c.args) > 0 && types.IsPointer(c.args[0].Type()) && c.result.Equal(types.I32):
		return f.setjmp(c)
	case ok:
		return f.intrinsic(intrinsic, c)
	case c.has(enum.FuncAttrReturnsTwice):
		return f.returnTwice(f.plainCall(c), func() *operand { return f.arbitrary(c.result) })
	}
	return f.plainCall(c)
}

func (f *function) plainCall(c callSite) *operand {
	callee := f.operand(c.callee)
	args := append(make([]*ir.Value, 0, len(c.args)+1), callee.parts[0])
	names := append(make([]string, 0, len(c.args)+1), callee.expr.String())
	spellings := make([]string, 0, len(c.args))
	operands, named := make([]*operand, 0, len(c.args)), len(c.args)
	var rooms []int64
	if signature := f.CallType(c.node); signature != nil && signature.Variadic && len(signature.Params) > 0 {
		named = len(signature.Params)
	}
	for i, arg := range c.args {
		if isMetadata(arg) {
			continue
		}
		o := f.operand(arg)
		t := byValue(attributesOf(arg))
		if t != nil {
			f.checkBounds(o, f.Layout.Size(t), 0)
		}
		if t != nil && i >= named {
			o = f.spread(o, t)
		} else if i >= named {
			o = f.repack(o, arg.Type())
		}
		spellings, operands = append(spellings, o.expr.String()), append(operands, o)
		if o.route != nil && o.route.room > 0 {
			rooms = append(append(rooms, make([]int64, len(args)-1-len(rooms))...), o.route.room)
		}
		for _, part := range o.parts {
			args, names = append(args, part), append(names, nameOf(o))
		}
	}
	f.checkLibraryArguments(c, operands)
	call := len(f.b.Block.Instrs)
	results := emitCall(f.b, f.resultTypes(c.result, c.direct()), args)
	f.b.Block.Instrs[call].Names, f.b.Block.Instrs[call].Rooms = names, rooms
	if declared := c.direct(); declared != nil && len(declared.Blocks) == 0 {
		f.noteRecords(args[0], operands)
	}
	return &operand{parts: results, expr: spell.Call(callee.expr, spellings, f.sourceResult(c.direct()))}
}

// emitCall calls args[0], and returns the results.
func emitCall(b *ir.Builder, resultTypes []ir.Type, args []*ir.Value) (results []*ir.Value) {
	call := b.Emit(ir.OpCall, ir.Type{}, args...)
	call.Extra = &ir.Extra{Results: resultTypes}
	for i, t := range resultTypes {
		v := call
		if i > 0 {
			v = b.Emit(ir.OpResult, t, call)
			v.Int = num.Of(int64(i))
		}
		v.Type = t
		results = append(results, v)
	}
	return results
}

var setjmpNames = []string{"setjmp", "_setjmp", "sigsetjmp", "__sigsetjmp", "_setjmp3", "_setjmpex", "llvm.eh.sjlj.setjmp"}

// setjmp writes to its buffer and yields 0, or else not 0 after any of the program has run.
func (f *function) setjmp(c callSite) *operand {
	if strings.HasPrefix(calleeName(c.callee), "llvm.") {
		const words = 5 // the buffer of __builtin_setjmp
		for i := range int64(words) {
			f.storeScalar(f.operand(c.args[0]), i*f.pointer.Size(), f.anyValue(integer(f.pointer.Bits)), 0)
		}
	} else {
		f.plainCall(c)
	}
	status := small(integer(32), 0)
	return f.returnTwice(scalarOperand(status, spell.Expr{}), func() *operand {
		again := f.anyValue(status.Type)
		f.b.Emit(ir.OpAssume, ir.Type{}, f.b.Emit(ir.OpNe, boolean, again, status))
		return scalarOperand(again, spell.Expr{})
	})
}

// returnTwice joins the first return of a call with any later one.
func (f *function) returnTwice(first *operand, later func() *operand) *operand {
	once := f.fork("returned", "returned.again")
	join := f.b.Func.NewBlock("returned.either")
	f.b.Emit(ir.OpHavoc, ir.Type{}).Extra = &ir.Extra{Text: "setjmp"}
	second := later()
	f.b.End(ir.OpJump, nil, join)
	f.b.Block = once
	f.b.End(ir.OpJump, nil, join)
	f.b.Block = join
	result := &operand{}
	for i, part := range first.parts {
		result.parts = append(result.parts, f.b.Emit(ir.OpPhi, part.Type, second.parts[i], part))
	}
	return result
}
