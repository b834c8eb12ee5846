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

// Actuals is what the inputs and parameters of a callee stand for in one call.
type Actuals struct {
	Args []Scalar
	// inputs has a pointer for each input, by index. One with no value cannot be reached.
	inputs []Scalar
	depth  uint32
}

// Oblige judges what a callee needs of a call. The arguments have the types of its parameters.
func (m *Machine) Oblige(s *summary.Summary, args []Scalar, depth uint32) *Actuals {
	a := &Actuals{Args: args, depth: depth}
	for _, x := range args {
		if m.Memory.Escape(x.Content); m.IsNumbered(x) {
			// The callee sees only a number.
			m.CheckOpen(x, check.UseAfterFree)
			m.notes.StandIns = append(m.notes.StandIns, m.Pos())
		}
	}
	for _, in := range s.Inputs {
		if s.IsOpaque {
			break
		}
		p := m.actual(a, in)
		a.inputs = append(a.inputs, p)
		m.judgeAll(a, m.Fresh(p), in.Obligations)
	}
	for _, o := range s.Numbers {
		if !s.IsOpaque {
			m.judgeNumber(m.numberOf(a, o.Param), o)
		}
	}
	for topic, r := range s.Observed {
		m.observe(pending.Topic(topic), r)
	}
	m.UseNotes(s.Needs)
	return a
}

// ObligeBlindly judges a call of a function whose needs are not known yet.
func (m *Machine) ObligeBlindly(needs *summary.Needs, args []Scalar) {
	for i, x := range args {
		if x = m.Fresh(x); x.Type.Kind == ir.Ptr && i < len(needs.Blind) {
			m.judge(nil, x, &summary.Obligation{Demand: summary.Demand{Kind: summary.NotNull}, Doubt: needs.Blind[i].Null})
			m.judge(nil, x, &summary.Obligation{Demand: summary.Demand{Kind: summary.Live}, Doubt: needs.Blind[i].Ended})
		}
	}
}

func (m *Machine) numberOf(a *Actuals, param int) *value.Expr {
	x := m.NumberOf(m.Fresh(a.Args[param]))
	if x.Content != memory.Plain() {
		return m.Hold(m.Arbitrary(x.Type, "").Expr)
	}
	return x.Expr
}

func (m *Machine) actual(a *Actuals, in *summary.Input) Scalar {
	switch {
	case in.Global != nil:
		p := m.PointerTo(m.Table.AddrOf(memory.Site{Object: in.Global}))
		m.Memory.Escape(p.Content)
		return p
	case in.Parent == nil:
		return a.Args[in.Param]
	}
	var t target
	m.reach(m.Fresh(a.inputs[in.Parent.Index]), in.Offset, m.PointerType().Size(), &t)
	found, register := &provenance{}, m.Temp(memory.SortOf(m.PointerType()))
	o := m.rewrite(&Slot{Type: m.PointerType()}, &t, found)
	c := o.Content
	c.UnsetBits, c.Flags = 0, c.Flags&^memory.UnsetSeen
	m.define(register, m.PointerType(), c, o.Sources)
	if m.Memory.PointsTo(register).Has(memory.Unknown) {
		m.name(register, viewName{instr: m.Check.Instr, depth: a.depth, input: in}, in.Home, in.Object.Name[1:], found)
	}
	return m.Get(register, m.PointerType())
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
		case !m.isUnsized(b):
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
func (m *Machine) judgeAll(a *Actuals, p Scalar, obligations []*summary.Obligation) {
	isPlain := func(o *summary.Obligation) bool { return o.Bounded && o.Scale == 0 && o.Lo >= 0 }
	b, only := p.Content.Targets.Only()
	if only = only && !p.Content.Has(untracked) && m.Memory.Status(b)&memory.Live != 0 && m.Table.Site(b).Object != nil; only {
		if n, single := m.Range(p.Expr).Singleton(); single {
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
	if only && end > 0 && m.AtMost(Int(0), p.Expr) {
		all := m.intervalOf(stretch{lo: p.Expr, end: Add(p.Expr, Int(end))})
		inside = m.AtMost(Int(all.Hi), m.SizeOf(b)) && (!m.isUnsized(b) || m.AtMost(m.ghost(b, start), Int(0)))
		set = m.Memory.Unset(b, all.Lo, all.Hi).UnsetBits == 0
	}
	for _, o := range obligations {
		if !isPlain(o) || o.Kind == summary.Inside && !inside || o.Kind == summary.Set && !set {
			m.Work++
			m.judge(a, p, o)
		}
	}
}

func (m *Machine) judge(a *Actuals, p Scalar, o *summary.Obligation) {
	c := p.Content
	if c.Has(memory.Unknown|memory.Number) || o.Kind == summary.NotNull && c.Has(memory.Null) || o.Kind == summary.Freeable && c.Has(memory.Null) && c.Has(memory.Moved) {
		m.blame(pending.Always, o)
		return
	}
	for _, b := range c.Targets.Members() {
		switch status := m.Memory.Status(b); {
		case o.Kind == summary.NotNull:
			if c.Has(memory.Unchecked) {
				m.blame(m.doubtTestedNull(b, o.Tested), o)
			}
		case m.forgotten(b) != nil, m.Table.Site(b).Object == nil && o.Kind != summary.Live:
			m.blame(pending.Always, o)
		case m.Table.Site(b).Object == nil:
		case o.Kind == summary.Live:
			m.blame(m.doubtLive(b), o)
		case status&memory.Live == 0:
		case o.Kind == summary.Writable:
			m.blame(m.doubtWritable(b), o)
		case o.Kind == summary.Freeable:
			m.blame(m.doubtFreeable(b, Add(p.Expr, Int(o.Lo))), o)
		case o.Kind == summary.Inside:
			m.blame(m.doubtInside(b, m.demanded(a, b, p, o)), o)
		default:
			m.blame(m.doubtSet(b, m.demanded(a, b, p, o)), o)
		}
	}
}

// demanded returns the bytes of b that an obligation on p is about.
func (m *Machine) demanded(a *Actuals, b memory.Base, p Scalar, o *summary.Obligation) stretch {
	if v := m.viewOf(b); v != nil && !m.isUnsized(b) {
		m.refresh(v)
	}
	var s stretch
	if o.Bounded {
		size := Int(o.Hi - o.Lo)
		if o.Scale != 0 {
			size = Add(size, Mul(m.numberOf(a, o.Param), Int(o.Scale)))
		}
		s = m.stretchOf(b, Add(p.Expr, Int(o.Lo)), size)
		s.fixed = s.fixed && (o.Fixed || o.Scale != 0)
	}
	if o.OrString && s.text == nil {
		s.text = p.Expr
	}
	return s
}

func (m *Machine) judgeNumber(x *value.Expr, o *summary.Obligation) {
	r := m.Range(x)
	bad := r.Meet(o.Values)
	switch {
	case bad.IsEmpty():
	case r.Leq(bad):
		m.blame(m.doubtNumber(), o)
	default:
		m.blame(m.doubtNumber(Le(value.Const(bad.Lo()), x), Le(x, value.Const(bad.Hi()))), o)
	}
}

// ReturnToClient ends a call by a library's client. What stays behind is published, and a block that only a member holds
// is lost if some call overwrites that member or frees its holder.
func (m *Machine) ReturnToClient(results []Scalar) {
	if m.IsBottom() {
		return
	}
	step := m.Step
	for b := range m.Memory.Bases() {
		o, v := m.Table.Site(b).Object, m.viewOf(b)
		if v != nil && v.input != nil && v.input.Parent != nil {
			m.danglesOnReturn(v)
		}
		if o == nil || m.Memory.Status(b)&memory.Live == 0 {
			continue
		}
		if m.danglesIn(b); o.Storage == ir.Heap {
			m.publishWhole(b)
		}
		if isClientVariable := v != nil && v.input != nil && v.input.Parent == nil && v.input.Global == nil && o.Source != nil && o.Source.Shape == ir.PointerShape; !isClientVariable {
			m.doubtHeld(b, results)
		}
	}
	m.Step = step
}

func (m *Machine) doubtHeld(holder memory.Base, results []Scalar) {
	for _, cell := range m.Memory.Cells(holder) {
		for _, b := range cell.Content.Targets.Members() {
			returned := false
			for _, x := range results {
				returned = returned || m.Fresh(x).Content.Targets == m.Table.Single(b)
			}
			if m.Table.Site(b).Age == memory.Gone || returned || m.Memory.Status(b)&memory.Live == 0 {
				continue
			}
			if c, _ := m.leakCheck(b); c != nil {
				m.Check = c
				m.failIf(m.ask(pending.Written, m.homeOf(holder), bytesAt(cell.At, cell.Type.Size())), m.wordingOf(b).rule, func() string {
					return "what is allocated here may never be released: a later call may overwrite or free the pointer that holds it"
				})
			}
		}
	}
}

// PublishGlobals publishes what the globals hold in this state.
func (m *Machine) PublishGlobals() {
	m.notes.Known[pending.Null] = m.views.Survey.Links
	for b := range m.named(m.views.Survey.Global()) {
		m.publishWhole(b)
	}
}

// PassUnset accounts for an argument with unset bits, such as part of a struct, where a summary takes all to be set. It returns x without them.
func (m *Machine) PassUnset(callee *ir.Function, i int, x Scalar) Scalar {
	param, s := callee.Params[i], m.views.Survey
	for _, b := range callee.Blocks {
		for _, v := range b.Instrs {
			switch {
			case !slices.Contains(v.Args, param) || v.Op == ir.OpBind:
			case v.Op == ir.OpStore && v.Args[1] == param:
				m.publishUnsetBits(s.Spelled(s.Of(v.Args[0])), 0, x)
			default:
				step := m.Step
				m.Check = m.checkOf(v, callee)
				m.failInstead(check.UninitializedRead, "a call may pass a value that is not set")
				m.Step = step
			}
		}
	}
	if !x.Content.HasValue() {
		return m.Arbitrary(x.Type, "the pointer was never set")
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
			m.publish(pending.Always, pending.Copied, to, survey.Interval{Lo: at, Hi: at + 1})
		}
	}
}
