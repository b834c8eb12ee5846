package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// leave executes the terminator v of the block at a position.
func (f *frame) leave(position int, v *ir.Value) {
	f.begin(v)
	if plan := f.Config.Concurrency; plan != nil {
		f.mayLeave(plan.Leaves[v])
	}
	f.leaving = f.m.Temps()
	defer f.m.DropTemps(f.leaving)
	switch edges := f.fn.edgesOf(position); v.Op {
	case ir.OpJump:
		f.traverse(position, &edges[0])
	case ir.OpBranch:
		f.branch(position, v, edges)
	case ir.OpSwitch:
		f.switchOn(position, v, edges)
	case ir.OpChoose:
		for i := range edges {
			resume := f.m.Fork()
			f.traverse(position, &edges[i])
			resume()
		}
	case ir.OpReturn:
		leave := func() { f.returnFrom(position, v, &edges[0]) }
		if len(v.Args) != 1 || f.caller == nil || !flow.IsCondition(v.Args[0]) || !f.splitOn(v.Args[0], leave) {
			leave()
		}
	}
}

func (f *frame) branch(position int, v *ir.Value, edges []edge) {
	cond := v.Args[0]
	if f.solving > 0 {
		f.noteThresholds(cond, 0)
	}
	var taken [2]bool
	var resume [2]func()
	if n, decided := f.m.Range(f.m.Unsigned(f.operand(v, 0))).Singleton(); decided {
		taken[0], taken[1] = !n.IsZero(), n.IsZero()
	} else {
		start := f.m.Fork()
		f.assume(cond, true, 0)
		taken[0], resume[0] = !f.m.IsBottom(), f.m.Suspend()
		start()
		f.assume(cond, false, 0)
		taken[1], resume[1] = !f.m.IsBottom(), f.m.Suspend()
	}
	for i := range edges {
		if !taken[i] {
			continue
		}
		if resume[i] != nil {
			resume[i]()
		}
		e, other := &edges[i], &edges[1-i]
		if e.failure != nil {
			f.failAssertion(e.failure, !taken[1-i])
			continue
		}
		if other.failure != nil && f.isLastGuard(position, other.to) {
			f.m.Log.Survive(&f.fn.instr(other.failure).Check, f.m.Way())
		}
		f.noteExitTest(position, cond, e, other, taken[1-i])
		f.traverse(position, e)
	}
}

// noteExitTest tells the loop, if the branch can leave it, that the state takes e.
func (f *frame) noteExitTest(position int, cond *ir.Value, e, other *edge, takesBoth bool) {
	l := f.loop
	if l == nil || l.contains(e.to) == l.contains(other.to) || other.halts {
		return
	}
	t := l.test(position)
	if !l.contains(e.to) {
		t.left = true
	} else if distance := f.distanceOf(cond); !distance.IsInf() && flow.Dwindles(cond.Args[0]) {
		t.near, t.distance = true, num.Of(int64(distance.BitLen()))
	} else {
		t.stay(distance, takesBoth)
	}
}

// isLastGuard reports whether no later block branches to the target: getting past this one passes the assertion.
func (f *frame) isLastGuard(position, target int) bool {
	return !slices.ContainsFunc(f.fn.plan.Blocks[target].Preds, func(b *ir.Block) bool { return f.fn.plan.Position[b.Index] > position })
}

func (f *frame) failAssertion(call *ir.Value, certain bool) {
	var text string
	if len(call.Args) > 1 {
		text, _ = f.m.Text(f.operand(call, 1))
	}
	if f.boundary.DeferAssertion(&f.fn.instr(call).Check, describeAssertion(text, false)) {
		return
	}
	f.m.Log.Fail(&f.fn.instr(call).Check, f.m.Way(), check.Assertion, assertionStrength(certain), describeAssertion(text, certain))
}

func assertionStrength(certain bool) verdict.Strength {
	if certain {
		return verdict.Certain | verdict.Evident
	}
	return 0
}

func describeAssertion(text string, certain bool) verdict.Detail {
	subject := "the assertion"
	if text != "" {
		subject = "assertion '" + text + "'"
	}
	if certain {
		return machine.Say(subject + " fails")
	}
	return machine.Say(subject + " may fail")
}

// distanceOf returns how far apart at most the operands of a comparison are, or +inf.
func (f *frame) distanceOf(cond *ir.Value) num.Int {
	if !cond.Op.IsComparison() || cond.Args[0].Type.Kind == ir.Float || cond.Args[0].Type.Kind == ir.String {
		return num.PosInf()
	}
	x, y := f.operand(cond, 0), f.operand(cond, 1)
	d := f.m.Distance(x, y)
	if x.Content == memory.Plain() && y.Content == memory.Plain() {
		d = machine.Sub(x.Expr, y.Expr)
	}
	if d == nil || f.m.Range(d).IsEmpty() {
		return num.PosInf()
	}
	r := f.m.Range(d)
	return num.Max(r.Lo().Abs(), r.Hi().Abs())
}

func (f *frame) switchOn(position int, v *ir.Value, edges []edge) {
	x := f.operand(v, 0)
	e := f.m.Integer(x, !x.Type.Unsigned && x.Type.Kind != ir.Bool)
	possible := f.m.Range(e)
	if f.solving > 0 && len(v.Cases) > 0 {
		f.hint(v.Args[0], slices.MaxFunc(v.Cases, num.Int.Cmp), 0)
	}
	var cases []*value.Expr
	take := func(e *edge) {
		if f.refine(v.Args[0], 0); f.m.IsBottom() {
			return
		}
		f.traverse(position, e)
	}
	for i, n := range v.Cases {
		c := machine.Wrapped(x.Type, value.Const(n)).Expr
		if !possible.Contains(c.Int) {
			continue
		}
		if _, decided := possible.Singleton(); decided {
			f.traverse(position, &edges[i+1])
			return
		}
		cases = append(cases, c)
		resume := f.m.Fork()
		f.m.Assume(machine.Eq(e, c))
		take(&edges[i+1])
		resume()
	}
	f.excludeAll(e, cases)
	take(&edges[0])
}

// excludeAll assumes that e is none of some constants, as far as the ends of its range can show that.
func (f *frame) excludeAll(e *value.Expr, cases []*value.Expr) {
	slices.SortFunc(cases, func(a, b *value.Expr) int { return a.Int.Cmp(b.Int) })
	before := f.m.Range(e)
	left := before
	for _, c := range cases {
		left = left.Without(c.Int)
	}
	for _, c := range slices.Backward(cases) {
		left = left.Without(c.Int)
	}
	if left.IsEmpty() {
		f.m.Kill()
		return
	}
	if before.Lo().Less(left.Lo()) {
		f.m.Assume(machine.Le(value.Const(left.Lo()), e))
	}
	if left.Hi().Less(before.Hi()) {
		f.m.Assume(machine.Le(e, value.Const(left.Hi())))
	}
	const few = 4
	for _, c := range cases {
		if (len(cases) <= few || c.Int.IsZero()) && left.Lo().Less(c.Int) && c.Int.Less(left.Hi()) {
			f.m.Assume(machine.Ne(e, c))
		}
	}
}
