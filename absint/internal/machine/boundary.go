package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A Boundary is where the function that is being analysed meets callers that are not: what they pass, and what is left to them.
type Boundary struct{ m *Machine }

// NewBoundary returns the Boundary of m.
func NewBoundary(m *Machine) Boundary { return Boundary{m} }

// danglesOnReturn publishes the member that an input was read from, if the function has freed the input and never touched the member.
func (bd Boundary) danglesOnReturn(v *view) {
	parent := bd.m.inputView(v.input.Parent)
	if status := bd.m.Memory.Status(parent.base); !bd.m.wasEnded(v.base) || status&memory.Live == 0 {
		return
	}
	if bd.m.Memory.Unset(parent.base, v.input.Offset, v.input.Offset+bd.m.PointerType().Size()).UnsetBits != 0 {
		bd.m.dangles(parent.home.Region(bd.m.slotsOf(v)[0].In))
	}
}

// danglesBehindClient publishes the members that may point to a parameter which is freed. The client's variables and buffers are its own affair.
func (bd Boundary) danglesBehindClient(v *view) {
	freed := v.home.Region(survey.All).Only(func(o *survey.Object) bool {
		return o.Kind == survey.Heap || o.Kind == survey.Client && o.Type != nil && o.Type.Shape == ir.StructShape
	})
	bd.m.dangles(bd.m.views.Survey.HoldersOf(freed).Only(func(o *survey.Object) bool { return !o.IsClientVariable() }))
}

// DeferAssertion leaves the failure of an assertion in this state to the callers, and reports whether it could.
func (bd Boundary) DeferAssertion(c *verdict.Check, detail verdict.Detail) bool {
	if bd.m.views == nil {
		return false
	}
	d := pending.Always
	for _, in := range slices.Backward(bd.m.views.Needs.Inputs) {
		if v := bd.m.views.byObject[in.Object]; v != nil && d == pending.Always && bd.m.Memory.Status(v.base)&^memory.Doubted == memory.Failed {
			d = bd.m.doubtNull(v.base)
		}
	}
	if d == pending.Always {
		d = bd.m.doubtNumber()
	}
	if d != pending.Always {
		bd.m.Log.Survive(c, bd.m.Way())
		bd.m.notes.FailIf(d, c, check.Assertion, wording.MessageOf(detail))
	}
	return d != pending.Always
}

// ReturnToClient ends a call by a library's client. What stays behind is published, and a block that only a member holds
// is lost if some call overwrites that member or frees its holder.
func (bd Boundary) ReturnToClient(results []Scalar) {
	if bd.m.IsBottom() {
		return
	}
	step := bd.m.Step
	for b := range bd.m.Memory.Bases() {
		o, v := bd.m.Table.Site(b).Object, bd.m.viewOf(b)
		if v != nil && v.input != nil && v.input.Parent != nil {
			bd.danglesOnReturn(v)
		} else if v != nil && v.input != nil && v.freed {
			bd.danglesBehindClient(v)
		}
		if o == nil || bd.m.Memory.Status(b)&memory.Live == 0 {
			continue
		}
		if bd.m.danglesIn(b); o.Storage == ir.Heap {
			bd.m.publishWhole(b)
		}
		if isClientVariable := v != nil && v.input != nil && v.input.Parent == nil && v.input.Global == nil && o.Source != nil && o.Source.Shape == ir.PointerShape; !isClientVariable {
			bd.doubtHeld(b, results)
		} else {
			for _, cell := range bd.m.Memory.Cells(b) {
				bd.doubtHanded(cell.Content)
			}
		}
	}
	for _, x := range results {
		handed := bd.m.Fresh(x).Content
		bd.doubtHanded(handed)
		for _, b := range handed.Targets.Members() {
			if bd.m.wasEnded(b) {
				bd.m.notes.Know(pending.Stale, bd.m.homeOf(b).Region(survey.All))
			}
		}
	}
	bd.m.Step = step
	for i, member := range bd.m.views.Survey.MembersReturned(bd.m.views.Needs.Function) {
		bd.returnMember(member, bd.m.Fresh(results[i]))
	}
}

// returnMember publishes what may be wrong with a member of a struct that is returned in registers.
func (bd Boundary) returnMember(to survey.Member, x Scalar) {
	m, bytes := bd.m, bytesAt(memory.At(to.Offset), x.Type.Size())
	m.publishUnsetBits(to.Of, to.Offset, x)
	if x.Type.Kind != ir.Ptr {
		x.Content = memory.Content{Flags: memory.Null}
	}
	m.nullDoubts(x.Content, func(d *pending.Doubt) { m.notes.Publish(d, pending.Null, to.Of, bytes) })
	if slices.ContainsFunc(x.Content.Targets.Members(), m.wasEnded) {
		m.dangles(to.Of.Region(bytes))
	}
}

func (bd Boundary) doubtHeld(holder memory.Base, results []Scalar) {
	for _, cell := range bd.m.Memory.Cells(holder) {
		for _, b := range cell.Content.Targets.Members() {
			returned := false
			for _, x := range results {
				returned = returned || bd.m.Fresh(x).Content.Targets == bd.m.Table.Single(b)
			}
			if bd.m.Table.Site(b).Age == memory.Gone || returned || bd.m.Memory.Status(b)&memory.Live == 0 {
				continue
			}
			if c, _ := bd.m.heap.LeakCheck(b); c != nil {
				bd.m.Check = c
				bd.m.failIf(bd.m.ask(pending.Written, bd.m.homeOf(holder), bytesAt(cell.At, cell.Type.Size())), bd.m.names.Loss(b).Rule, func() string {
					return "what is allocated here may never be released: a later call may overwrite or free the pointer that holds it"
				})
			}
		}
	}
}

// PublishGlobals publishes what the globals hold in this state.
func (bd Boundary) PublishGlobals() {
	bd.m.notes.KnowOnly(pending.Null, bd.m.views.Survey.Links)
	for b := range bd.m.named(bd.m.views.Survey.Global()) {
		bd.m.publishWhole(b)
	}
}

// PublishConstants publishes what the constants hold. That is the same in every state, so no one is asked about them again.
func (bd Boundary) PublishConstants() {
	for _, o := range bd.m.views.Survey.Objects {
		if !o.MayVary() && o.Kind == survey.Variable {
			bd.m.publishWhole(bd.m.Table.AddrOf(memory.Site{Object: o.Var}))
		}
	}
}

// Parameter returns what a caller passes for parameter i of the function that is being analysed.
func (bd Boundary) Parameter(i int, param *ir.Value) Scalar {
	if param.Type.Kind != ir.Ptr {
		x := bd.m.Arbitrary(param.Type, "")
		if param.Type.Kind == ir.Int {
			bd.m.views.entry = append(bd.m.views.entry, make([]*value.Expr, i+1-len(bd.m.views.entry))...)
			bd.m.views.entry[i] = value.Var(bd.m.Table.NewID(param.Type))
			bd.m.Values.Assign(bd.m.views.entry[i].ID, x.Expr, true)
			x.Expr = bd.m.views.entry[i]
		}
		return x
	}
	o := viewObject("*argument", param.Pos, survey.PointeeOf(bd.m.views.Needs.Function, param))
	if v := param.Object; v != nil {
		o.Name, o.Pos = "*"+v.Name, v.Pos
	}
	home := bd.m.views.Survey.Spelled(bd.m.views.Survey.Of(param))
	v := bd.m.inputView(bd.m.input(inputPath{param: i}, home, o))
	bd.m.refresh(v)
	return bd.m.pointerInto(v)
}
