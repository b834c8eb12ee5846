package libc

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// An operator is the symbol of a form of new or delete. The library's forms call the plainer ones, which a program may replace.
type operator string

const operators = "_Znwm _Znam _Znwj _Znaj _ZnwmSt11align_val_t _ZnamSt11align_val_t " +
	"_ZnwmRKSt9nothrow_t _ZnamRKSt9nothrow_t _ZnwjRKSt9nothrow_t _ZnajRKSt9nothrow_t " +
	"_ZdlPv _ZdaPv _ZdlPvm _ZdaPvm _ZdlPvj _ZdaPvj _ZdlPvRKSt9nothrow_t _ZdaPvRKSt9nothrow_t " +
	"_ZdlPvSt11align_val_t _ZdaPvSt11align_val_t _ZdlPvmSt11align_val_t _ZdaPvmSt11align_val_t"

const nothrow, setNewHandler = "RKSt9nothrow_t", "_ZSt15set_new_handlerPFvvE"

var (
	withoutExtras = strings.NewReplacer(nothrow, "", "Pvm", "Pv", "Pvj", "Pv")
	withoutArray  = strings.NewReplacer("_Zna", "_Znw", "_Zda", "_Zdl")
)

var operatorsH table = eachOperator(operator.model)

func eachOperator[T any](describe func(operator) T) map[string]T {
	all := map[string]T{}
	for symbol := range strings.FieldsSeq(operators) {
		all[symbol] = describe(operator(symbol))
	}
	return all
}

func (o operator) isDelete() bool { return strings.HasPrefix(string(o), "_Zd") }

func (o operator) mayGiveNull() bool { return !o.isDelete() && strings.HasSuffix(string(o), nothrow) }

// replacement returns the function of the program's that o ends up in, or nil, and the arguments that it is passed.
func (o operator) replacement(find func(symbol string) *ir.Function, passed int) (*ir.Function, []int) {
	plain := withoutExtras.Replace(string(o))
	for _, symbol := range []string{plain, withoutArray.Replace(plain)} {
		if f := find(symbol); f != nil && f.Blocks != nil {
			return f, slices.Compact([]int{0, passed - 1}[:min(max(len(f.Params), 1), 2)])
		}
	}
	return nil, nil
}

func (o operator) model() Model {
	return Model{Frees: o.isDelete(), Run: func(c *Call) {
		if f, indices := o.replacement(c.Symbol, c.NumArgs()); f != nil {
			c.reorder(indices...)
			o.forward(c, f)
			return
		}
		if o.isDelete() {
			c.Free(c.Pointer(0))
			return
		}
		if c.Symbol(setNewHandler) != nil {
			c.Yield()
		}
		if o.mayGiveNull() {
			allocate(c, c.Size(0), nil)
		} else {
			c.Return(c.Allocate(machine.Block{Size: c.boundedSize(0)}))
		}
	}}
}

func (o operator) forward(c *Call, f *ir.Function) {
	call := func() {
		c.Return(c.Invoke(c.PointerTo(c.Table.AddrOf(memory.Site{Func: f})), c.ResultType(), c.args...))
	}
	if !o.mayGiveNull() {
		call()
		return
	}
	// The replacement may have thrown at any point.
	c.Cases(call, func() { c.Yield(); c.runOutOfMemory() })
}

func (o operator) flow() survey.Flow {
	return func(c *flowCall) {
		switch f, indices := o.replacement(c.Symbol, c.NumArgs()); {
		case f != nil:
			if c.Forwards(f, indices...); o.mayGiveNull() {
				c.ReturnsNull()
				c.Exposes(f)
			}
		case o.isDelete():
			c.Frees(0)
		default:
			if c.Allocates(false, 0); c.Symbol(setNewHandler) != nil {
				c.Yields()
			}
		}
	}
}
