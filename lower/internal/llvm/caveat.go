package llvm

import (
	"regexp"
	"slices"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"

	"github.com/sunder/sunder/ir"
)

// The faults that the compiler leaves no trace of, where the code shows that there may be one.
var (
	optimisedInput = ir.Caveat{Kind: "optimised-input", Message: "The IR is optimised. It is assumed to have no fault that the optimiser removed, " +
		"no use after scope, no unset read, and no bad subscript that stays inside its block."}
	precompiledInput = ir.Caveat{Kind: "precompiled-input", Message: "The IR was made without Sunder's flags. It is assumed to have no use after scope, " +
		"no overflow in a left shift or a constant expression, and no subscript past a row of variable length."}
	unmarkedScope = ir.Caveat{Kind: "unmarked-scope", Message: "A compound literal, or a variable near a label or case, is assumed not to be used " +
		"after its block, nor read before it is set anew, since clang does not mark its life."}
	variableRows = ir.Caveat{Kind: "variable-rows", Message: "A subscript into a row of variable length is assumed to stay in its row. Only the whole block is checked."}
	believedHint = ir.Caveat{Kind: "believed-hint", Message: "'__builtin_unreachable' is assumed not to be reached, and '__builtin_assume' to hold."}
)

func (f *function) caveat(c ir.Caveat, pos ir.Pos) {
	if !slices.ContainsFunc(f.b.Func.Caveats, func(old ir.Caveat) bool { return old.Kind == c.Kind }) {
		c.Pos = pos
		f.b.Func.Caveats = append(f.b.Func.Caveats, c)
	}
}

// noteOrigin lists what the way in which the function was compiled has cost.
func (f *function) noteOrigin() {
	switch {
	case !f.literal:
		f.caveat(optimisedInput, f.b.Func.Pos)
	case f.precompiled:
		f.caveat(precompiledInput, f.b.Func.Pos)
	default:
		f.noteUnmarkedScopes()
	}
}

// temporary matches the names that clang gives to slots of its own.
var temporary = regexp.MustCompile(`^(|tmp|retval|coerce|saved_stack)\d*$|[.-]`)

// noteLocal remembers the variables whose life may be shorter than the call.
func (f *function) noteLocal(inst *ll.InstAlloca, o *ir.Object) {
	switch d, declared := f.variables[inst]; {
	case declared && d.Inner && !d.Artificial:
		f.inner = append(f.inner, o)
	case !declared && (isCompoundLiteral(inst) || !temporary.MatchString(inst.LocalName)):
		if f.undeclared = append(f.undeclared, o); isCompoundLiteral(inst) {
			f.guessed = append(f.guessed, o)
		}
	}
}

func (f *function) noteUnmarkedScopes() {
	for _, o := range f.inner {
		if !o.Scoped {
			f.caveat(unmarkedScope, o.Pos)
		}
	}
	if len(f.undeclared) == 0 {
		return
	}
	// One that is only copied cannot be used after its block.
	for _, block := range f.b.Func.Blocks {
		for _, v := range block.Instrs {
			if v.Op != ir.OpStore && v.Op != ir.OpCall {
				continue
			}
			for _, arg := range v.Args[1:] {
				if arg.Op == ir.OpAddr && (!arg.Object.Scoped || slices.Contains(f.guessed, arg.Object)) && slices.Contains(f.undeclared, arg.Object) {
					f.caveat(unmarkedScope, v.Pos)
				}
			}
		}
	}
}

// noteRow recognises a[i] where the rows have a variable length. Clang scales
// the index by a multiplication that, unlike the user's own, has no name.
func (f *function) noteRow(gep *ll.InstGetElementPtr) {
	if len(gep.Indices) == 1 && strings.HasPrefix(gep.LocalName, "arrayidx") {
		if scaled, ok := gep.Indices[0].(*ll.InstMul); ok && scaled.LocalName == "" {
			f.caveat(variableRows, f.b.Pos)
		}
	}
}

// noteUnreachable passes over the ends that the compiler adds: those after a call
// that does not return, and those that have no line in a function that has lines.
func (f *function) noteUnreachable(block *ll.Block) {
	if _, placed := f.debugPos(block.Term); !f.literal || f.hasDebugInfo && !placed {
		return
	}
	for _, inst := range block.Insts {
		if call, ok := inst.(*ll.InstCall); ok && (callSite{callee: call.Callee, attrs: call.FuncAttrs}).has(enum.FuncAttrNoReturn) {
			return
		}
	}
	if !strings.HasPrefix(block.LocalName, "invoke.cont") || len(block.Insts) > 0 {
		f.caveat(believedHint, f.b.Pos)
	}
}

// believe lowers llvm.assume.
func believe(f *function, args []*operand) {
	if f.literal {
		f.caveat(believedHint, f.b.Pos)
	}
	f.b.Emit(ir.OpAssume, ir.Type{}, args[0].parts[0])
}
