package machine

import (
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// An application is one case of a summary on its way into the caller's state.
type application struct {
	*Machine
	*Actuals
	enter Enter
	fresh map[*summary.Block]Scalar
	// later has the cells of new blocks that point back to one that was not made yet.
	later []func()
	made  int
}

// Enter returns the context of a call that is made in another.
type Enter func(outer *verdict.Context, call *ir.Value, callee *ir.Function) *verdict.Context

// Apply makes the state that after a call which returns as c says, and returns the results.
func (ap Applier) Apply(c *summary.Case, actuals *Actuals, enter Enter) []Scalar {
	a := &application{Machine: ap.m, Actuals: actuals, enter: enter, fresh: map[*summary.Block]Scalar{}}
	if a.guard(c); ap.m.IsBottom() {
		return nil
	}
	ap.m.replaying = true
	defer func() { ap.m.replaying = false }()
	ap.Suffer(c.Trace)
	for _, change := range c.Inputs {
		if change.Freed {
			a.end(change)
		}
	}
	// The callee has kept its inputs in step with each other. What else they may be is dealt with first, so that it cannot undo that.
	for _, change := range c.Inputs {
		a.shareChange(change)
	}
	for _, change := range c.Inputs {
		a.write(a.inputs[change.Input.Index], change.Contents)
	}
	results := make([]Scalar, len(c.Results))
	for i, v := range c.Results {
		results[i] = a.scalar(v)
	}
	for ; len(a.later) > 0; a.later = a.later[1:] {
		a.later[0]()
	}
	return results
}

// Suffer applies what a callee did through pointers that its caller cannot name.
func (ap Applier) Suffer(t product.Trace) {
	ap.m.Havoc(t.Havoc)
	ap.m.Lose(t.Lost)
	ap.m.Trace.Ended = ap.m.Trace.Ended.Union(t.Ended)
}

// DisturbLibrary lets the C library's own variables change.
func (ap Applier) DisturbLibrary() {
	ap.m.DisturbShared()
	for b := range ap.m.Memory.Bases() {
		if o := ap.m.Table.Site(b).Object; o != nil && o.Storage == ir.Global && o.External && ap.m.IsOutside(o) && !ap.m.outside.IsUnsized(b) {
			ap.m.havocIn(b, survey.Extent{survey.All})
		}
	}
}

// guard keeps the executions whose arguments fit the case.
func (a *application) guard(c *summary.Case) {
	for i, r := range c.Params {
		x := a.Fresh(a.Args[i])
		if r.IsEmpty() || x.Content != memory.Plain() || a.Range(x.Expr).Leq(r) {
			continue
		}
		a.within(x.Expr, r)
		if x.Register != 0 && !a.IsBottom() {
			a.Reflect(x.Register)
		}
	}
	for _, change := range c.Inputs {
		p := a.Fresh(a.inputs[change.Input.Index])
		if (change.IsNull || change.NotNull) && !a.IsBottom() && p.Content.HasValue() && !p.Content.Has(untracked) {
			a.AssumeNull(p, change.IsNull)
		}
	}
}

func (m *Machine) within(x *value.Expr, r num.Range) {
	if !r.Lo().IsInf() {
		m.Assume(Le(value.Const(r.Lo()), x))
	}
	if !r.Hi().IsInf() {
		m.Assume(Le(x, value.Const(r.Hi())))
	}
	if r.SkipsZero() {
		m.Assume(Ne(x, Int(0)))
	}
}

func (a *application) end(change summary.Change) {
	p := a.Fresh(a.inputs[change.Input.Index])
	var blocks []memory.Base
	lost := p.Content.Has(memory.Unknown | memory.Number)
	for _, b := range p.Content.Targets.Members() {
		lost = lost || a.forgotten(b) != nil
		if a.Memory.Status(b)&memory.Live != 0 && a.Table.Site(b).Object != nil && (a.outside.IsUnsized(b) || a.isFreeable(b)) {
			blocks = append(blocks, b)
		}
	}
	a.releaseAmong(p, a.Table.SetOf(blocks), change.Gone && !lost)
	if lost {
		a.Lose(change.Input.Home.Region(survey.All))
		a.danglesUntold(change.Input.Home)
	}
}

func (a *application) shareChange(change summary.Change) {
	var bytes survey.Extent
	for _, run := range change.Runs {
		bytes = bytes.With(run.Interval)
	}
	for _, cell := range change.Cells {
		bytes = bytes.With(bytesAt(memory.At(cell.Offset), cell.Value.Type.Size()))
	}
	if len(bytes) == 0 || a.IsBottom() {
		return
	}
	p := a.Fresh(a.inputs[change.Input.Index])
	lost := p.Content.Has(memory.Unknown | memory.Number)
	for _, b := range p.Content.Targets.Members() {
		if lost = lost || a.forgotten(b) != nil; a.Memory.Status(b)&memory.Live == 0 || a.Table.Site(b).Object == nil || !a.isShared(b) {
			continue
		}
		var moved survey.Extent
		for _, in := range bytes {
			moved = moved.With(a.intervalOf(stretch{lo: Add(p.Expr, Int(in.Lo)), end: Add(p.Expr, Int(in.Hi))}))
		}
		a.share(b, moved, nil)
	}
	for _, in := range bytes {
		// The bytes before the pointer may start before its block, where no write is made.
		if lost || in.Lo < 0 {
			a.Havoc(a.views.Survey.WithAliases(change.Input.Home.Region(in)))
		}
	}
}

// write gives the block at p some contents.
func (a *application) write(p Scalar, c summary.Contents) {
	locate := func(in survey.Interval, t *target) (strong bool) {
		p = a.Fresh(p)
		a.reach(p, in.Lo, 1, t)
		lost := t.elsewhere
		t.elsewhere = false
		return !lost && !p.Content.Has(memory.Null|memory.Garbage)
	}
	for _, run := range c.Runs {
		var t target
		sure, size := locate(run.Interval, &t) && run.Sure, run.Hi-run.Lo
		if run.Hi == survey.Far {
			size = memory.MaxOffset / 2
		}
		w := written{offset: t.offset, size: Int(size), set: true}
		a.Work++
		if run.Zero {
			w.scalar = new(Number(byteType, Int(0)))
		}
		a.writePlaces(&t, &w, sure, func(place memory.Place, strong bool) {
			a.Memory.Fill(place, memory.At(size), memory.Filler{Any: !run.Zero}, strong, &a.sub)
		})
	}
	for _, cell := range c.Cells {
		store := func() {
			a.Work += 2
			x, s := a.scalar(cell.Value), Slot{Type: cell.Value.Type}
			var t target
			sure := locate(bytesAt(memory.At(cell.Offset), s.Type.Size()), &t)
			if !sure {
				a.Memory.Escape(x.Content)
			}
			switch all := lowBits(s.Type.Bits); {
			case cell.Kept == all:
				sure = false
			case cell.Kept != 0:
				s.Flags, s.Mask, x = ir.Masked, all&^cell.Kept, a.Keep(a.Arbitrary(s.Type, ""))
			}
			if !a.IsBottom() && len(t.places) > 0 {
				a.put(&s, &t, x, sure)
			}
		}
		if a.isWaiting(cell.Value) {
			a.later = append(a.later, store)
		} else {
			store()
		}
	}
	if p = a.Fresh(p); c.Length != nil && !p.Content.Has(memory.Null) {
		a.terminate(p, *c.Length)
	}
}

// terminate notes the string at p. Terminate takes it to fit, which must not rule out an execution in which it is not written.
func (a *application) terminate(p Scalar, n summary.Number) {
	b, only := p.Content.Targets.Only()
	if !only || a.Memory.Status(b)&memory.Live == 0 || a.Table.Site(b).Object == nil || n.Range.IsEmpty() {
		return
	}
	length := a.number(ir.Type{Kind: ir.Int}, n)
	fits := func(length *value.Expr) bool {
		return a.outside.IsUnsized(b) || a.Below(Add(p.Expr, length), a.SizeOf(b))
	}
	switch {
	case n.Total && !a.MayBeNull(p) || fits(length):
		a.Terminate(p, length)
	case !n.Range.Lo().IsInf() && fits(value.Const(n.Range.Lo())):
		a.Terminate(p, a.Hold(product.Among(n.Range)))
	}
}

func (a *application) isWaiting(v summary.Value) bool {
	for _, t := range v.Targets {
		if p, started := a.fresh[t.Fresh]; started && p.Register == 0 {
			return true
		}
	}
	return false
}

func (a *application) number(t ir.Type, n summary.Number) *value.Expr {
	switch {
	case t.Kind == ir.Float && n.Floats != nil:
		return value.AmongFloats(*n.Floats)
	case t.Kind == ir.Float || n.Range.IsEmpty():
		return a.Hold(product.Arbitrary(t))
	case t.Kind == ir.Bool:
		return a.Hold(&value.Expr{Op: value.OpAmong, Sort: memory.SortOf(t), Set: &value.Set{Ints: n.Range}})
	}
	x, tied := a.Hold(product.Among(n.Range)), false
	for _, tie := range n.Ties {
		if arg := a.Fresh(a.Args[tie.Param]); arg.Content == memory.Plain() {
			if scaled := Mul(arg.Expr, Int(tie.Scale)); n.Total || !tied && a.Range(scaled).Add(tie.Range).Leq(n.Range) {
				a.within(Sub(x, scaled), tie.Range)
				tied = true
			}
		}
	}
	return x
}

// scalar returns a value in a register of its own.
func (a *application) scalar(v summary.Value) Scalar {
	x := Scalar{Type: v.Type, Content: memory.Content{Flags: v.Flags &^ memory.Unchecked, UnsetBits: v.UnsetBits}, Expr: Int(0)}
	if v.Flags&memory.Null != 0 {
		x.Content.Origin = a.Origin("null comes from this call")
	}
	if v.Flags&memory.Number != 0 || len(v.Targets) > 0 {
		x.Expr = a.number(v.Type, v.Number)
	}
	// Making one block may rename another, so all are made before any is read.
	pointers := make([]Scalar, len(v.Targets))
	for i, t := range v.Targets {
		pointers[i] = a.pointer(t)
	}
	all := Scalar{Type: v.Type}
	for _, p := range pointers {
		if p = a.Fresh(p); v.Flags&memory.Unchecked == 0 && p.Content.Has(memory.Nullish) && !p.Content.Has(memory.Moved) {
			p.Content.Targets, p.Content.Flags = a.existing(p.Content), p.Content.Flags&^memory.Nullish
		}
		all = a.OneOf(all, p)
	}
	switch {
	case all.Content.Targets == nil:
	case v.Flags&memory.Number != 0 && !a.IsNumbered(all):
		a.Memory.Escape(all.Content)
		return a.Keep(a.Arbitrary(v.Type, "the pointer comes from this call"))
	default:
		x.Expr = Add(all.Expr, x.Expr)
	}
	if x.Content = x.Content.Join(all.Content); !x.Content.HasValue() && x.Content.UnsetBits == 0 {
		// It is an input that the caller never set, which is a finding in the callee.
		x.Content.Flags |= memory.Garbage
	}
	return a.Keep(x)
}

func (a *application) pointer(t summary.Target) Scalar {
	switch {
	case t.Input != nil:
		return a.inputs[t.Input.Index]
	case t.Static != nil:
		return a.PointerTo(a.Table.AddrOf(*t.Static))
	case t.Fresh != nil:
		return a.block(t.Fresh)
	case t.Foreign.Home.IsLost() || t.Foreign.Home.IsOutside() || a.IsBottom():
		return a.Arbitrary(a.PointerType(), "the pointer comes from this call")
	}
	f, status := t.Foreign, memory.Status(0)
	if f.MayBeNull {
		status |= memory.Failed
	}
	if f.Ended == pending.Always {
		status |= memory.Freed
	}
	v := a.freshView(viewName{instr: a.Check.Instr, depth: a.depth, foreign: f}, f.Home, "", nil)
	v.freed = v.freed || f.WasEnded
	a.adopt(v, status, []*pending.Doubt{f.Null}, []*pending.Doubt{f.Ended})
	return a.Keep(a.pointerInto(v))
}

func (a *application) block(k *summary.Block) Scalar {
	if p, started := a.fresh[k]; started {
		return p
	}
	a.fresh[k] = Scalar{}
	own, waiting := k.Contents, summary.Contents{}
	own.Cells = nil
	for _, cell := range k.Cells {
		for _, t := range cell.Value.Targets {
			if t.Fresh != nil {
				a.block(t.Fresh)
			}
		}
		if a.isWaiting(cell.Value) {
			// It is set now, in case the block is in a summary by the time it gets its value.
			null := summary.Value{Type: cell.Value.Type, Flags: memory.Null}
			waiting.Cells, own.Cells = append(waiting.Cells, cell), append(own.Cells, summary.Cell{Offset: cell.Offset, Value: null, Kept: cell.Kept})
		} else {
			own.Cells = append(own.Cells, cell)
		}
	}
	size, step := a.number(ir.Type{Kind: ir.Int}, k.Size), a.Step
	outermost := k.Functions[len(k.Calls)-1]
	switch {
	case !k.Rooted:
		// The calls between are not known, so the block is named by its allocation alone.
		a.Context = a.enter(nil, nil, outermost)
	case a.Check.Instr.Block != nil:
		a.Context = a.enter(a.Context, a.Check.Instr, outermost)
	}
	for i := len(k.Calls) - 1; i > 0; i-- {
		a.Context = a.enter(a.Context, k.Calls[i], k.Functions[i-1])
	}
	a.Check = a.checkOf(k.Calls[0], k.Functions[0])
	// The blocks of one case each get a name of their own.
	path := a.Path
	a.Path += uint64(a.made)
	a.made++
	defer func() { a.Path = path }()
	p := a.Keep(a.Allocate(Block{Managed: k.Made.Managed, ReadOnly: k.Made.ReadOnly, Family: k.Made.Family, Part: k.Made.Part, Size: size, MayFail: k.MayFail, Init: func(p Scalar) {
		inner := a.Step
		a.Step = step
		a.write(p, own)
		a.Step = inner
	}}))
	a.Step, a.fresh[k] = step, p
	a.later = append(a.later, func() {
		if k.Escaped {
			a.Memory.Escape(a.Fresh(p).Content)
		}
		if a.write(p, waiting); k.MayBeFreed {
			a.releaseAmong(a.Fresh(p), a.Fresh(p).Content.Targets, false)
		}
	})
	return p
}

func (m *Machine) checkOf(instr *ir.Value, f *ir.Function) *verdict.Check {
	if m.views.checks[instr] == nil {
		m.views.checks[instr] = &verdict.Check{Instr: instr, Function: f}
	}
	return m.views.checks[instr]
}
