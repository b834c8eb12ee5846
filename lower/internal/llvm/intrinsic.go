package llvm

import (
	"slices"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower/internal/spell"
)

// intrinsicName returns what follows "llvm." in the name of the function that inst calls.
func intrinsicName(inst ll.Instruction) (string, bool) {
	if call, ok := inst.(*ll.InstCall); ok {
		return strings.CutPrefix(calleeName(call.Callee), "llvm.")
	}
	return "", false
}

// intrinsicRule lowers the calls of one intrinsic.
type intrinsicRule struct {
	// params has a letter for each leading argument that lower relies on: p for a
	// pointer, i for an integer, b for a Bool and r for a value of the result's type.
	params string
	// lower returns nil for a result that is void or arbitrary.
	lower func(f *function, c callSite, args []*operand) *operand
}

func effect(params string, do func(f *function, args []*operand)) intrinsicRule {
	return intrinsicRule{params, func(f *function, _ callSite, args []*operand) *operand {
		do(f, args)
		return nil
	}}
}

func marker(op ir.Op) intrinsicRule {
	return effect("", func(f *function, args []*operand) {
		if n := len(args); n > 0 && len(args[n-1].parts) == 1 { // LLVM 22 has no size before the address
			f.lifetime(op, args[n-1].parts[0])
		}
	})
}

var (
	noEffect = effect("", func(*function, []*operand) {})
	identity = intrinsicRule{"r", func(_ *function, _ callSite, args []*operand) *operand { return args[0] }}
	stop     = effect("", func(f *function, _ []*operand) { f.b.Emit(ir.OpAssume, ir.Type{}, small(boolean, 0)) })
)

// intrinsics is keyed by name without the type suffixes.
var intrinsics = map[string]intrinsicRule{
	"memcpy":  effect("ppi", copyDisjoint),
	"memmove": effect("ppi", func(f *function, args []*operand) { copyMemory(f, args) }),
	"memset": effect("pii", func(f *function, args []*operand) {
		f.fill(args[0], args[1].parts[0], args[2].parts[0]).Names[2] = nameOf(args[2])
	}),
	"lifetime.start": marker(ir.OpBegin),
	"lifetime.end":   marker(ir.OpEnd),
	"stacksave":      noEffect,
	"stackrestore":   effect("p", func(f *function, args []*operand) { f.restoreStack(args[0].parts[0]) }),
	"va_start":       effect("p", func(f *function, args []*operand) { f.vaStart(args[0]) }),
	"va_end":         effect("p", func(f *function, args []*operand) { f.vaEnd(args[0]) }),
	"va_copy":        effect("pp", func(f *function, args []*operand) { f.vaCopy(args[0], args[1]) }),
	"assume":         effect("b", believe),
	"ptrmask":        {"ri", maskPointer},
	"load.relative":  {"pi", loadRelative},

	"trap": stop, "ubsantrap": stop,
	"eh.sjlj.longjmp": {"p", func(f *function, c callSite, _ []*operand) *operand { return f.plainCall(c) }},

	"expect": identity, "annotation": identity, "ptr.annotation": identity, "ssa.copy": identity,
	"threadlocal.address": identity, "launder.invariant.group": identity, "strip.invariant.group": identity,
	"arithmetic.fence": identity,

	"debugtrap": noEffect, "donothing": noEffect, "sideeffect": noEffect, "prefetch": noEffect,
	"invariant": noEffect, "var.annotation": noEffect, "fake.use": noEffect, "pseudoprobe": noEffect, "dbg": noEffect,
	"experimental.noalias": noEffect, "instrprof": noEffect, "clear_cache": noEffect, "objectsize": noEffect,
	"is.constant": noEffect, "eh.typeid": noEffect, "readcyclecounter": noEffect, "get.rounding": noEffect,
	"flt.rounds": noEffect, "experimental.constrained": noEffect, "allow": noEffect,

	"sadd.with.overflow": withOverflow(ir.OpAdd, "+", ir.Signed), "uadd.with.overflow": withOverflow(ir.OpAdd, "+", 0),
	"ssub.with.overflow": withOverflow(ir.OpSub, "-", ir.Signed), "usub.with.overflow": withOverflow(ir.OpSub, "-", 0),
	"smul.with.overflow": withOverflow(ir.OpMul, "*", ir.Signed), "umul.with.overflow": withOverflow(ir.OpMul, "*", 0),

	"sadd.sat": saturating(ir.OpAdd, ir.Signed), "uadd.sat": saturating(ir.OpAdd, 0),
	"ssub.sat": saturating(ir.OpSub, ir.Signed), "usub.sat": saturating(ir.OpSub, 0),

	"smin": extremum(ir.Signed, false), "smax": extremum(ir.Signed, true),
	"umin": extremum(0, false), "umax": extremum(0, true),
	"scmp": threeWay(ir.Signed), "ucmp": threeWay(0),

	"abs":     lanes("rb", ir.Int, absolute),
	"fabs":    lanes("r", ir.Float, magnitude),
	"fmuladd": lanes("rrr", ir.Float, multiplyAdd),
	"ctpop":   lanes("r", ir.Int, countBits),
	"ctlz":    lanes("rb", ir.Int, countBits),
	"cttz":    lanes("rb", ir.Int, countBits),
	"bswap":   lanes("r", ir.Int, swapBytes),
	"fshl":    funnelShift(true),
	"fshr":    funnelShift(false),
}

// libraryMath lists the intrinsics that stay calls, since they have the model of a function of math.h.
var libraryMath = strings.Fields("floor ceil trunc round rint nearbyint copysign minnum maxnum sqrt pow exp exp2 log log2 log10 sin cos")

func (f *function) intrinsic(name string, c callSite) *operand {
	args := make([]*operand, len(c.args))
	for i, arg := range c.args {
		if args[i] = (&operand{}); !isMetadata(arg) {
			args[i] = f.operand(arg)
		}
	}
	for prefix := name; prefix != ""; prefix = prefix[:max(0, strings.LastIndexByte(prefix, '.'))] {
		if rule, ok := intrinsics[prefix]; ok && f.accepts(rule, c) {
			if result := rule.lower(f, c, args); result != nil {
				return result
			}
			return f.arbitrary(c.result)
		}
	}
	if base, _, _ := strings.Cut(name, "."); slices.Contains(libraryMath, base) && types.IsFloat(c.result) {
		return f.plainCall(c)
	}
	var parts []*ir.Value
	for _, arg := range args {
		parts = append(parts, arg.parts...)
	}
	if c.has(enum.FuncAttrReadNone) {
		return f.arbitrary(c.result, parts...)
	}
	return f.opaque("the intrinsic 'llvm."+name+"'", c.result, parts...)
}

func (f *function) accepts(rule intrinsicRule, c callSite) bool {
	if len(c.args) < len(rule.params) {
		return false
	}
	kinds := map[rune]ir.Kind{'p': ir.Ptr, 'i': ir.Int, 'b': ir.Bool}
	for i, letter := range rule.params {
		t := c.args[i].Type()
		s := f.shapeOf(t)
		if letter == 'r' && !t.Equal(c.result) && (!types.IsPointer(t) || !types.IsPointer(c.result)) ||
			letter != 'r' && (s.coarse || len(s.parts) != 1 || s.parts[0].typ.Kind != kinds[letter]) {
			return false
		}
	}
	return true
}

// copyMemory takes a fourth operand: a volatile flag, or in the atomic form an element size.
func copyMemory(f *function, args []*operand) *ir.Value {
	v := f.copyBytes(args[0], args[1], args[2])
	if len(args) > 3 && len(args[3].parts) == 1 {
		flag := args[3].parts[0]
		v.Flags = volatileIf(flag.Type.Kind == ir.Bool && flag.Int.Sign() != 0)
	}
	return v
}

// copyDisjoint lowers llvm.memcpy, which clang emits both for memcpy and for the assignment of a struct.
func copyDisjoint(f *function, args []*operand) {
	v, size := copyMemory(f, args), args[2].parts[0]
	isAssigned := func(pointer *operand) bool {
		t := pointer.expr.Pointee()
		return t == nil || (t.Shape == ir.StructShape || t.Shape == ir.UnionShape) && size.Int.Equal(num.Of(t.Size))
	}
	if v.Flags |= ir.Disjoint; size.Op == ir.OpConst && (!f.literal || isAssigned(args[0]) || isAssigned(args[1])) {
		v.Flags |= ir.Assignment
	}
}

// maskPointer aligns a pointer by moving it, so that it keeps its block.
func maskPointer(f *function, c callSite, args []*operand) *operand {
	if !types.IsPointer(c.result) {
		return f.arbitrary(c.result, args[0].parts...)
	}
	pointer, mask := args[0].parts[0], args[1].parts[0]
	t := mask.Type
	excess := f.b.Emit(ir.OpAnd, t, f.convert(pointer, t, 0), f.b.Emit(ir.OpXor, t, mask, small(t, -1)))
	v := f.b.Emit(ir.OpOffset, pointer.Type, pointer, f.b.Emit(ir.OpSub, t, small(t, 0), excess))
	v.Scale = 1
	return scalarOperand(v, spell.Named(args[0].expr.String(), nil))
}

// loadRelative reads a table of addresses that the optimiser has turned into distances from the table.
func loadRelative(f *function, c callSite, args []*operand) *operand {
	table, offset := args[0].parts[0], args[1].parts[0]
	targets := f.relativeTargets(uncast(c.args[0]))
	if len(targets) == 0 || !types.IsPointer(c.result) {
		return f.opaque("the intrinsic 'llvm.load.relative'", c.result, table)
	}
	entry := f.b.Emit(ir.OpOffset, table.Type, table, offset)
	entry.Scale = 1
	f.loadScalar(scalarOperand(entry, args[0].expr), 0, integer(32), ir.Raw)
	result := targets[0]
	for i := 1; i < len(targets); i++ {
		here := f.b.Emit(ir.OpEq, boolean, offset, small(offset.Type, 4*int64(i)))
		result = f.b.Emit(ir.OpSelect, f.pointer, here, targets[i], result)
	}
	return scalarOperand(result, spell.Expr{})
}

// relativeTargets returns nil unless each entry of the table is an address minus the table's.
func (m *module) relativeTargets(table value.Value) (targets []*ir.Value) {
	global, ok := table.(*ll.Global)
	if !ok || !global.Immutable {
		return nil
	}
	entries, _ := elementsOf(global.Init)
	for _, entry := range entries {
		if cut, ok := entry.(*constant.ExprTrunc); ok {
			entry = cut.From
		}
		distance, ok := entry.(*constant.ExprSub)
		if !ok {
			return nil
		}
		target, okTarget := m.fold(distance.X)
		origin, okOrigin := m.fold(distance.Y)
		if !okTarget || !okOrigin || target.base == nil || origin.base != m.symbol(global).Address || origin.number.Sign() != 0 {
			return nil
		}
		targets = append(targets, m.addressOf(target))
	}
	return targets
}
