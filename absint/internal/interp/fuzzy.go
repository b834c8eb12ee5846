package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/ir"
)

// A value is fuzzy if what the state allows for it may be more than real executions
// have, as opposed to an input, which is really free. A branch on a fuzzy value is a
// product.Guess. This only ranks findings: it never decides whether there is one.

func (f *frame) isFuzzy(v *ir.Value) bool { return !v.Op.IsConstant() && f.fuzzy[v.ID] }

// noteFuzziness follows the execution of v.
func (f *frame) noteFuzziness(v *ir.Value) {
	switch v.Op {
	case ir.OpPhi, ir.OpResult:
	case ir.OpLoad:
		f.fuzzy[v.ID] = !v.Has(ir.Volatile) && (f.LoadedLoosely || f.solving > 0 || f.isFuzzy(v.Args[0]))
	default:
		f.fuzzy[v.ID] = slices.ContainsFunc(v.Args, f.isFuzzy)
	}
}

// noteLoss follows a branch on cond. If the state cannot say which way was taken,
// as with a bit test, a later test of the same values may contradict this one.
func (f *frame) noteLoss(cond *ir.Value) {
	if !cond.Op.IsComparison() {
		return
	}
	_, remembered := f.Range(f.Compare(machine.ComparisonOf(cond, f.operand(cond, 0), f.operand(cond, 1), true))).Singleton()
	var walk func(v *ir.Value, lost bool, depth int)
	walk = func(v *ir.Value, lost bool, depth int) {
		if v.Op.IsConstant() || depth > flow.MaxChain {
			return
		}
		f.fuzzy[v.ID] = f.fuzzy[v.ID] || lost
		if v.Op >= ir.OpAdd && v.Op <= ir.OpXor || v.Op == ir.OpConvert || v.Op == ir.OpRead {
			for _, arg := range v.Args {
				walk(arg, lost || v.Op > ir.OpSub && v.Op <= ir.OpXor, depth+1)
			}
		}
	}
	walk(cond.Args[0], !remembered, 0)
	walk(cond.Args[1], !remembered, 0)
}

// isDirect reports whether no guess lies between the instruction at hand and the
// call that its operands come from. Otherwise a certain fault may be on a path that no execution takes.
func (r *run) isDirect() bool {
	f, operands := r.top, r.Check.Instr.Args
	for f != nil {
		params, global := sourcesOf(operands, f.fn.Function)
		if len(params) == 0 && !global {
			return true
		}
		if r.Guess != f.guess {
			return false
		}
		if f.caller == nil {
			break
		}
		operands = nil
		for _, i := range params {
			if i+1 < len(f.call.Args) {
				operands = append(operands, f.call.Args[i+1])
			}
		}
		f = f.caller
	}
	return true
}

// sourcesOf returns the parameters that some values are computed from, and whether a global is read for them.
func sourcesOf(values []*ir.Value, f *ir.Function) (params []int, global bool) {
	const farthest = 64
	queue := slices.Clone(values)
	for i := 0; i < len(queue) && i < farthest; i++ {
		v := queue[i]
		if v.Op == ir.OpParam {
			params = append(params, slices.Index(f.Params, v))
		}
		if v.Op == ir.OpLoad {
			root := flow.Root(v.Args[0])
			global = global || root.Op == ir.OpAddr && root.Object.Storage == ir.Global
		}
		for _, arg := range v.Args {
			if !slices.Contains(queue, arg) {
				queue = append(queue, arg)
			}
		}
	}
	return params, global
}
