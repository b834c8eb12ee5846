package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// An Applier takes the summary of a callee: it judges the obligations, and applies the cases.
type Applier struct{ m *Machine }

// NewApplier returns the Applier of m.
func NewApplier(m *Machine) Applier { return Applier{m} }

// Actuals is what the inputs and parameters of a callee stand for in one call.
type Actuals struct {
	Args []Scalar
	// inputs has a pointer for each input, by index. One with no value cannot be reached.
	inputs []Scalar
	depth  uint32
}

// Oblige judges what a callee needs of a call. The arguments have the types of its parameters.
func (ap Applier) Oblige(s *summary.Summary, args []Scalar, depth uint32) *Actuals {
	a := &Actuals{Args: args, depth: depth}
	for _, x := range args {
		if ap.m.Memory.Escape(x.Content); ap.m.IsNumbered(x) {
			// The callee sees only a number.
			ap.m.CheckOpen(x, check.UseAfterFree)
			ap.m.notes.StandIn(ap.m.Pos())
		}
	}
	for _, in := range s.Inputs {
		if s.IsOpaque {
			break
		}
		p := ap.actual(a, in)
		a.inputs = append(a.inputs, p)
		ap.judgeAll(a, ap.m.Fresh(p), in.Obligations)
	}
	for _, o := range s.Numbers {
		if !s.IsOpaque {
			ap.judgeNumber(ap.numberOf(a, o.Param), o)
		}
	}
	for topic, r := range s.Observed {
		ap.m.observe(pending.Topic(topic), r)
	}
	ap.m.views.unseen = ap.m.views.unseen.Union(s.Unseen)
	ap.UseNotes(s.Needs)
	return a
}

// ObligeBlindly judges a call of a function whose needs are not known yet.
func (ap Applier) ObligeBlindly(needs *summary.Needs, args []Scalar) {
	for i, x := range args {
		if x = ap.m.Fresh(x); x.Type.Kind == ir.Ptr && i < len(needs.Blind) {
			ap.judge(nil, x, &summary.Obligation{Demand: summary.Demand{Kind: summary.NotNull}, Doubt: needs.Blind[i].Null})
			ap.judge(nil, x, &summary.Obligation{Demand: summary.Demand{Kind: summary.Live}, Doubt: needs.Blind[i].Ended})
		}
	}
}

func (ap Applier) numberOf(a *Actuals, param int) *value.Expr {
	x := ap.m.NumberOf(ap.m.Fresh(a.Args[param]))
	if x.Content != memory.Plain() {
		return ap.m.Hold(ap.m.Arbitrary(x.Type, "").Expr)
	}
	return x.Expr
}

func (ap Applier) actual(a *Actuals, in *summary.Input) Scalar {
	switch {
	case in.Global != nil:
		p := ap.m.PointerTo(ap.m.Table.AddrOf(memory.Site{Object: in.Global}))
		ap.m.Memory.Escape(p.Content)
		return p
	case in.Parent == nil:
		return a.Args[in.Param]
	}
	var t target
	ap.m.reach(ap.m.Fresh(a.inputs[in.Parent.Index]), in.Offset, ap.m.PointerType().Size(), &t)
	found, register := &provenance{}, ap.m.Temp(memory.SortOf(ap.m.PointerType()))
	o := ap.m.rewrite(&Slot{Type: ap.m.PointerType()}, &t, found)
	c := o.Content
	c.UnsetBits, c.Flags = 0, c.Flags&^memory.UnsetSeen
	ap.m.define(register, ap.m.PointerType(), c, o.Sources)
	if ap.m.Memory.PointsTo(register).Has(memory.Unknown) && !c.Has(memory.Number) {
		ap.m.name(register, viewName{instr: ap.m.Check.Instr, depth: a.depth, input: in}, in.Home, in.Object.Name[1:], found)
	}
	return ap.m.Get(register, ap.m.PointerType())
}

// reach is resolve for an access that a callee has answered for: it neither reports nor narrows.
func (m *Machine) reach(p Scalar, offset, size int64, t *target) {
	c := p.Content
	t.places, t.elsewhere = t.room[:0], c.Has(memory.Unknown|memory.Number)
	if c.Targets == nil {
		return
	}
	t.offset = Add(p.Expr, Int(offset))
	offsets := m.Range(t.offset)
	for _, b := range c.Targets.Members() {
		lo, hi := int64(-memory.MaxOffset), int64(memory.MaxOffset)
		switch v := m.viewOf(b); {
		case m.forgotten(b) != nil:
			t.elsewhere = true
			continue
		case m.Memory.Status(b)&memory.Live == 0 || m.Table.Site(b).Object == nil:
			continue
		case !m.outside.IsUnsized(b):
			if lo, hi = 0, clamp(m.Range(m.SizeOf(b)).Hi())-size; v != nil {
				m.refresh(v)
			}
		}
		if at, some := spanOf(offsets, lo, hi); some {
			t.places = append(t.places, memory.Place{Base: b, Offsets: at})
		}
	}
}

// judgeAll first tries the bytes of all obligations at once, which settles most calls.
func (ap Applier) judgeAll(a *Actuals, p Scalar, obligations []*summary.Obligation) {
	isPlain := func(o *summary.Obligation) bool { return o.Bounded && o.Scale == 0 && o.Lo >= 0 }
	b, only := p.Content.Targets.Only()
	if only = only && !p.Content.Has(untracked) && ap.m.Memory.Status(b)&memory.Live != 0 && ap.m.Table.Site(b).Object != nil; only {
		if n, single := ap.m.Range(p.Expr).Singleton(); single {
			p.Expr = value.Const(n)
		}
	}
	var end int64
	for _, o := range obligations {
		if isPlain(o) {
			end = max(end, o.Hi)
		}
	}
	var inside, set bool
	if only && end > 0 && ap.m.AtMost(Int(0), p.Expr) {
		all := ap.m.intervalOf(stretch{lo: p.Expr, end: Add(p.Expr, Int(end))})
		inside = ap.m.AtMost(Int(all.Hi), ap.m.SizeOf(b)) && (!ap.m.outside.IsUnsized(b) || ap.m.viewOf(b) != nil && ap.m.AtMost(ap.m.viewOf(b).start, Int(0)))
		set = ap.m.Memory.Unset(b, all.Lo, all.Hi).UnsetBits == 0
	}
	for _, o := range obligations {
		if !isPlain(o) || o.Kind == summary.Inside && !inside || o.Kind == summary.Set && !set {
			ap.m.Work++
			ap.judge(a, p, o)
		}
	}
}

func (ap Applier) judge(a *Actuals, p Scalar, o *summary.Obligation) {
	c := p.Content
	if c.Has(memory.Unknown|memory.Number) || o.Kind == summary.NotNull && c.Has(memory.Null) || o.Kind == summary.Freeable && c.Has(memory.Null) && c.Has(memory.Moved) {
		ap.blame(pending.Always, o)
		return
	}
	for _, b := range c.Targets.Members() {
		switch status := ap.m.Memory.Status(b); {
		case o.Kind == summary.NotNull:
			if c.Has(memory.Unchecked) {
				ap.blame(ap.m.doubtTestedNull(b, o.Tested), o)
			}
		case ap.m.forgotten(b) != nil, ap.m.Table.Site(b).Object == nil && o.Kind != summary.Live:
			ap.blame(pending.Always, o)
		case ap.m.Table.Site(b).Object == nil:
		case o.Kind == summary.Live:
			ap.blame(ap.m.doubtLive(b), o)
		case status&memory.Live == 0:
		case o.Kind == summary.Writable:
			ap.blame(ap.m.doubtWritable(b), o)
		case o.Kind == summary.Freeable:
			ap.blame(ap.m.doubtFreeable(b, Add(p.Expr, Int(o.Lo))), o)
		case o.Kind == summary.Inside:
			ap.blame(ap.m.doubtInside(b, ap.demanded(a, b, p, o)), o)
		default:
			ap.blame(ap.m.doubtSet(b, ap.demanded(a, b, p, o)), o)
		}
	}
}

// demanded returns the bytes of b that an obligation on p is about.
func (ap Applier) demanded(a *Actuals, b memory.Base, p Scalar, o *summary.Obligation) stretch {
	if v := ap.m.viewOf(b); v != nil && !ap.m.outside.IsUnsized(b) {
		ap.m.refresh(v)
	}
	var s stretch
	if o.Bounded {
		size := Int(o.Hi - o.Lo)
		if o.Scale != 0 {
			size = Add(size, Mul(ap.numberOf(a, o.Param), Int(o.Scale)))
		}
		s = ap.m.stretchOf(b, Add(p.Expr, Int(o.Lo)), size)
		s.fixed = s.fixed && (o.Fixed || o.Scale != 0)
	}
	if o.OrString && s.text == nil {
		s.text = p.Expr
	}
	return s
}

func (ap Applier) judgeNumber(x *value.Expr, o *summary.Obligation) {
	r := ap.m.Range(x)
	bad := r.Meet(o.Values)
	switch {
	case bad.IsEmpty():
	case r.Leq(bad):
		ap.blame(ap.m.doubtNumber(), o)
	default:
		ap.blame(ap.m.doubtNumber(Le(value.Const(bad.Lo()), x), Le(x, value.Const(bad.Hi()))), o)
	}
}

// PassUnset accounts for an argument with unset bits, such as part of a struct, where a summary takes all to be set. It returns x without them.
func (ap Applier) PassUnset(callee *ir.Function, i int, x Scalar) Scalar {
	param, s := callee.Params[i], ap.m.views.Survey
	for _, b := range callee.Blocks {
		for _, v := range b.Instrs {
			switch {
			case !slices.Contains(v.Args, param) || v.Op == ir.OpBind:
			case v.Op == ir.OpStore && v.Args[1] == param:
				ap.m.publishUnsetBits(s.Spelled(s.Of(v.Args[0])), 0, x)
			default:
				step := ap.m.Step
				ap.m.Check = ap.m.checkOf(v, callee)
				ap.m.FailInstead(check.UninitializedRead, "a call may pass a value that is not set")
				ap.m.Step = step
			}
		}
	}
	if !x.Content.HasValue() {
		return ap.m.Arbitrary(x.Type, "the pointer was never set")
	}
	x.Content.UnsetBits, x.Content.Flags, x.Register = 0, x.Content.Flags&^memory.UnsetSeen, 0
	return x
}

// publishUnsetBits publishes the bytes of x that are not set, when it is stored at an offset from a pointer.
func (m *Machine) publishUnsetBits(to *survey.Pointer, offset int64, x Scalar) {
	size := x.Type.Size()
	for i := range size {
		at := offset + i
		if m.Table.Program.BigEndian {
			at = offset + size - 1 - i
		}
		if i >= 8 || x.Content.UnsetBits>>(8*i)&0xff != 0 {
			m.notes.Publish(pending.Always, pending.Copied, to, survey.Interval{Lo: at, Hi: at + 1})
		}
	}
}

// blame founds the doubt of a callee's obligation, if d is founded.
func (ap Applier) blame(d *pending.Doubt, o *summary.Obligation) { ap.m.notes.Blame(d, o, ap.m.Check) }

// UseNotes records that the verdicts of a callee's own analysis count.
func (ap Applier) UseNotes(needs *summary.Needs) { ap.m.notes.Use(needs, ap.m.Trace.Released()) }
