package interp

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A function is what one run knows of a function with a body.
type function struct {
	*ir.Function
	index int
	plan  *flow.Plan
	// steps counts the instructions executed in its body, and spent is their cost against the budget.
	steps, spent, waste int64
	// depth is how many calls of it are under way. Each has an activation.
	depth       int
	activations []*activation
	instrs      []*instr // by ID, made on first use
	edges       [][]edge // by position
	varargs     *ir.Object
	// outside and context stand for a call from outside, and handed has its results.
	outside *verdict.Check
	context *verdict.Context
	handed  []machine.Scalar
	watched *watched
}

// An instr is what is kept per instruction, whatever the activation.
type instr struct {
	verdict.Check
	isCheck, reached bool
	// decisive is flow.Plan.Decisive, once known.
	decisive []*ir.Value
	known    bool
}

// An edge is the way from a block to one of its successors.
type edge struct {
	to int // a position
	// pred is the index of the edge in its target's predecessors.
	pred int
	phis []*ir.Value
	// entangled is set if one phi's operand is another phi of the block.
	entangled bool
	dead      []*ir.Value
	// failure is the call in the target that fails an assertion, if that is all the target does.
	failure *ir.Value
	// halts is set if the target does not go on.
	halts bool
}

// An activation has the identifiers of a function at one depth of recursion.
type activation struct {
	depth     uint32
	registers []*value.Expr      // by ID, made on first use
	operands  [][]machine.Scalar // by ID, made on first use
	results   []machine.Scalar
}

func (r *run) function(f *ir.Function) *function {
	fn := r.functions[f]
	if fn == nil {
		fn = &function{Function: f, index: len(r.met), plan: r.Facts.Plan(f)}
		r.functions[f], r.met = fn, append(r.met, fn)
	}
	return fn
}

func (r *run) activate(fn *function) *activation {
	if fn.instrs == nil {
		fn.instrs, fn.edges = make([]*instr, fn.NumValues), make([][]edge, len(fn.plan.Blocks))
	}
	if fn.depth == len(fn.activations) {
		a := &activation{depth: uint32(fn.depth), registers: make([]*value.Expr, fn.NumValues), operands: make([][]machine.Scalar, fn.NumValues)}
		for _, t := range fn.Results {
			id := r.m.Table.NewID(t)
			a.results = append(a.results, machine.Scalar{Type: t, Register: id, Expr: value.Var(id)})
		}
		fn.activations = append(fn.activations, a)
	}
	return fn.activations[fn.depth]
}

func (fn *function) instr(v *ir.Value) *instr {
	in := fn.instrs[v.ID]
	if in == nil {
		in = &instr{Check: verdict.Check{Instr: v, Function: fn.Function}, isCheck: flow.IsCheck(v)}
		fn.instrs[v.ID] = in
	}
	return in
}

func (fn *function) edgesOf(position int) []edge {
	if fn.edges[position] != nil {
		return fn.edges[position]
	}
	b := fn.plan.Blocks[position]
	edges := make([]edge, len(b.Succs))
	nextPred := map[*ir.Block]int{}
	for i, succ := range b.Succs {
		e := &edges[i]
		e.to, e.failure, e.halts = fn.plan.Position[succ.Index], assertionFailureIn(succ), succ.Terminator().Op == ir.OpHalt
		if succ.Instrs[0].Op != ir.OpPhi {
			continue
		}
		for e.pred = nextPred[succ]; succ.Preds[e.pred] != b; e.pred++ {
		}
		nextPred[succ] = e.pred + 1
		for _, v := range succ.Instrs {
			if v.Op == ir.OpPhi && v.Args[e.pred] != v {
				arg := v.Args[e.pred]
				e.phis, e.entangled = append(e.phis, v), e.entangled || arg.Op == ir.OpPhi && arg.Block == succ
			}
		}
	}
	if len(edges) == 0 {
		edges = []edge{{to: len(fn.plan.Blocks)}}
	}
	fn.edges[position] = edges
	return edges
}

func assertionFailureIn(b *ir.Block) *ir.Value {
	for _, v := range b.Instrs {
		if v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && v.Args[0].Func.Blocks == nil {
			if model := libc.Lookup(v.Args[0].Func); model != nil && model.FailsAssertion {
				return v
			}
		}
		if v.Op == ir.OpCall || flow.IsCheck(v) {
			break
		}
	}
	return nil
}

// A frame is one call that is under way.
type frame struct {
	*run
	*activation
	fn     *function
	caller *frame
	call   *ir.Value
	// signature is signatureOf the arguments.
	signature uint64
	context   *verdict.Context
	// hurried is set once it has stopped unrolling loops and keeping states apart.
	hurried bool
	// pending has the states that wait at each block, and past the last one those that have returned.
	pending []group
	loop    *round
	// withheld collects the exits of a loop that may have to be run again in another way.
	withheld *round
	// heads keeps the invariants of inner loops from one round of an outer loop to the next.
	heads   map[int]*product.State
	dynamic []*ir.Object
	// leaving marks the temporaries of the terminator that runs.
	leaving int
}

func (f *frame) variable(v *ir.Value) *value.Expr {
	e := f.registers[v.ID]
	if e == nil {
		e = value.Var(f.m.Table.NewID(v.Type))
		f.registers[v.ID] = e
		if v.Op == ir.OpPhi {
			f.isPhi[e.ID] = true
		}
	}
	return e
}

func (f *frame) register(v *ir.Value) ident.ID { return f.variable(v).ID }

// operand returns argument i of v.
func (f *frame) operand(v *ir.Value, i int) machine.Scalar {
	operands := f.operands[v.ID]
	if operands == nil {
		operands = make([]machine.Scalar, len(v.Args))
		for k, arg := range v.Args {
			operands[k] = f.prepare(arg)
			operands[k].Name = v.Name(k)
		}
		f.operands[v.ID] = operands
	}
	x := operands[i]
	if x.Register != 0 {
		x.Content = f.m.Memory.PointsTo(x.Register)
	}
	return x
}

// scalar returns the value of v, which is live.
func (f *frame) scalar(v *ir.Value) machine.Scalar { return f.m.Fresh(f.prepare(v)) }

// prepare returns the part of a value that does not depend on the state.
func (f *frame) prepare(v *ir.Value) machine.Scalar {
	x := machine.Scalar{Type: v.Type, Content: memory.Plain(), Expr: machine.Int(0)}
	switch v.Op {
	case ir.OpConst:
		x.Expr = constant(v)
	case ir.OpNull:
		x.Content = memory.Content{Flags: memory.Null | memory.NullSeen}
	case ir.OpUnset:
		x.Content = memory.NotSet()
	case ir.OpAddr:
		x.Content, x.Expr = f.m.PointerTo(f.baseOf(v.Object)).Content, value.Const(v.Int)
	case ir.OpFunc:
		x.Content = f.m.PointerTo(f.m.Table.AddrOf(memory.Site{Func: v.Func})).Content
	default:
		x.Expr = f.variable(v)
		x.Register = x.Expr.ID
		if root := flow.Root(v); root != v && !root.Op.IsConstant() {
			x.Root = f.register(root)
		}
	}
	return x
}

func (f *frame) baseOf(o *ir.Object) memory.Base {
	if o.Storage != ir.Global {
		return f.m.Table.AddrOf(memory.Site{Object: o, Context: f.depth})
	}
	if o.External && !f.Facts.MayChange(o) {
		o = libc.Global(f.m, o)
	}
	return f.m.Table.AddrOf(memory.Site{Object: o})
}

func constant(v *ir.Value) *value.Expr {
	switch t := v.Type; t.Kind {
	case ir.Float:
		return value.AmongFloats(num.SingleFloat(v.Float))
	case ir.String:
		return value.AmongStrings(value.Strings{Known: []string{v.Text}})
	case ir.Bool:
		return &value.Expr{Op: value.OpAmong, Sort: ident.Bool, Set: &value.Set{Ints: num.Single(v.Int.Wrap(1, true))}}
	default:
		return machine.Wrapped(t, value.Const(v.Int)).Expr
	}
}
