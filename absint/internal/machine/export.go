package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// An Exporter makes the summary of the function that is being analysed.
type Exporter struct {
	m         *Machine
	collector Collector
}

// NewExporter returns the Exporter of m.
func NewExporter(m *Machine) Exporter { return Exporter{m, NewCollector(m)} }

// A caseWriter turns the state in which a function returns into a case of its summary.
type caseWriter struct {
	*Machine
	c      *summary.Case
	blocks map[memory.Base]*summary.Block
	// coarse cases can be joined, which a recursive function needs.
	coarse bool
	// foreign counts the cells that point to views of the survey's.
	foreign int
	// blurred has the blocks with a dangling pointer that the case does not describe.
	blurred []memory.Base
}

// maxFresh is how many new blocks a case describes. The survey stands in for the others.
const maxFresh = 8

// Export describes the state, with the results of the function in some registers.
func (ex Exporter) Export(results []Scalar, coarse bool) *summary.Case {
	if ex.m.HasHeap() {
		ex.collector.Collect()
	}
	e := &caseWriter{Machine: ex.m, c: &summary.Case{}, blocks: map[memory.Base]*summary.Block{}, coarse: coarse}
	for i, x := range results {
		e.c.Results = append(e.c.Results, e.result(i, ex.m.Fresh(x)))
	}
	for _, param := range ex.m.views.entry {
		var r num.Range
		if param != nil && !coarse {
			r = ex.m.Range(param)
		}
		e.c.Params = append(e.c.Params, r)
	}
	for _, in := range ex.m.views.Needs.Inputs {
		if v := ex.m.views.byObject[in.Object]; v != nil {
			e.change(v)
		}
	}
	for b, k := range e.blocks {
		k.Escaped = ex.m.Memory.Status(b)&memory.Escaped != 0
	}
	for b := range ex.m.Memory.Bases() {
		if v := ex.m.viewOf(b); coarse || e.blocks[b] == nil && (v == nil || v.input == nil) || slices.Contains(e.blurred, b) {
			ex.m.danglesIn(b)
		}
		if o := ex.m.Table.Site(b).Object; o != nil && o.Storage == ir.Heap && ex.m.Memory.Status(b)&memory.Live != 0 && e.blocks[b] == nil {
			ex.m.publishWhole(b)
			ex.m.views.unseen = ex.m.views.unseen.Union(ex.m.homeOf(b).Region(survey.All).Within(ex.m.views.Survey.HandleBlocks()))
			ex.m.doubtLeak(b, "is not followed out of '"+ex.m.views.Needs.Function.Name+"'")
		}
	}
	e.c.Trace = ex.m.outerTrace(coarse)
	return e.c
}

// outerTrace is the trace as a caller sees it. A blind one does not count on the caller to repeat what was done to the inputs.
func (m *Machine) outerTrace(blind bool) product.Trace {
	t := product.Trace{Havoc: m.Trace.Havoc, Lost: m.Trace.Lost, Ended: m.Trace.Ended}
	if blind {
		t.Havoc, t.Lost = t.Havoc.Union(m.Trace.Written), t.Lost.Union(m.Trace.Freed)
	}
	visible := func(o *survey.Object) bool { return m.views.Survey.IsVisible(o, m.views.Needs.Function) }
	t.Lost, t.Ended = t.Lost.Only(visible), t.Ended.Only(visible)
	return t
}

func (e *caseWriter) change(v *view) {
	status := e.Memory.Status(v.base)
	c := summary.Change{Input: v.input}
	if status&memory.Stale == 0 && v.input.Global == nil {
		c.IsNull, c.NotNull = status&(memory.Live|memory.Freed) == 0, status&memory.Failed == 0
	}
	if c.Freed = v.freed && status&memory.Freed != 0 && !e.coarse; c.Freed {
		c.Gone = status&memory.Live == 0
	} else if v.freed && e.coarse {
		e.danglesUntold(v.home)
	}
	if status&memory.Live != 0 && len(v.written) > 0 {
		c.Contents = e.contents(v.base, v.written)
	}
	if c.IsNull || c.NotNull || c.Freed || len(c.Runs)+len(c.Cells) > 0 {
		e.c.Inputs = append(e.c.Inputs, c)
	}
}

func (e *caseWriter) contents(b memory.Base, extent survey.Extent) (c summary.Contents) {
	if e.coarse {
		for _, in := range extent {
			for _, set := range gapsOf(in, e.unsetIn(b, in)) {
				c.Runs = append(c.Runs, summary.Run{Interval: set, Sure: true})
			}
		}
		return c
	}
	const mostCells = 96
	var covered survey.Extent
	for _, cell := range e.Memory.Cells(b) {
		in := bytesAt(cell.At, cell.Type.Size())
		if isExact(cell) && extent.Meets(in) && len(c.Cells) < mostCells && e.isWorthACell(cell) {
			x := Scalar{Type: cell.Type, Content: cell.Content, Expr: value.Var(cell.ID)}
			x.Content.UnsetBits = 0
			c.Cells = append(c.Cells, summary.Cell{Offset: in.Lo, Value: e.value(x), Kept: cell.Content.UnsetBits & lowBits(cell.Type.Bits)})
			covered = append(covered, in)
		} else if extent.Meets(in) {
			if e.Memory.Escape(cell.Content); slices.ContainsFunc(cell.Content.Targets.Members(), e.wasEnded) {
				e.blurred = append(e.blurred, b)
			}
		}
	}
	for _, in := range extent {
		for _, gap := range gapsOf(in, covered) {
			unset := e.unsetIn(b, gap)
			for _, set := range gapsOf(gap, unset) {
				c.Runs = e.appendRun(c.Runs, b, set, true)
			}
			for _, maybe := range unset {
				c.Runs = e.appendRun(c.Runs, b, maybe, false)
			}
		}
	}
	if status := e.Memory.Status(b); status&memory.Measured != 0 && status&memory.Presumed == 0 && e.elementOf(b) == 1 {
		c.Length = new(e.number(ir.Type{Kind: ir.Int}, e.ghost(b, memory.Length)))
	}
	return c
}

// isWorthACell reports whether a cell says more than that its bytes are written. Each block that it names costs the caller a name too.
func (e *caseWriter) isWorthACell(cell memory.Cell) bool {
	const mostTargets, mostForeign = 2, 4
	c := cell.Content
	switch {
	case !c.HasValue() || c.Has(memory.Unknown) || len(c.Targets.Members()) > mostTargets:
		return false
	case c == memory.Plain() || c.Targets == nil && c.Has(memory.Number) && c.UnsetBits == ^uint64(0):
		return cell.Type.Kind == ir.Int && (c.UnsetBits == 0 && len(e.views.entry) > 0 || !num.OfWidth(cell.Type.Bits, cell.Type.Unsigned).Leq(e.Range(value.Var(cell.ID))))
	}
	for _, b := range c.Targets.Members() {
		if v := e.viewOf(b); e.forgotten(b) != nil || v != nil && v.input == nil {
			if e.foreign++; e.foreign > mostForeign || c.UnsetBits != 0 {
				return false
			}
		}
	}
	return true
}

// gapsOf returns the bytes of an interval that lie in none of some others, which are in order.
func gapsOf(in survey.Interval, others survey.Extent) (gaps survey.Extent) {
	for _, other := range others {
		if hi := min(other.Lo, in.Hi); in.Lo < hi {
			gaps = append(gaps, survey.Interval{Lo: in.Lo, Hi: hi})
		}
		in.Lo = max(in.Lo, other.Hi)
	}
	if in.Lo < in.Hi {
		gaps = append(gaps, in)
	}
	return gaps
}

func (e *caseWriter) appendRun(runs []summary.Run, b memory.Base, in survey.Interval, sure bool) []summary.Run {
	at := memory.Span{Lo: in.Lo, Hi: in.Hi - 1}
	if !at.IsSingle() {
		at.Stride = 1
	}
	var o memory.Operand
	if e.Memory.Access(b, memory.Selector{Offsets: at}, byteType, &o); !o.Content.HasValue() {
		return runs
	}
	zero := o.Content.Targets == nil && !o.Content.Has(memory.Unknown|memory.Moved) && IsZeroRange(product.Bound(e.Values, o.Sources, byteType))
	return append(runs, summary.Run{Interval: in, Sure: sure, Zero: zero})
}

// totality is a value state that knows which of its numbers exist in every execution.
type totality interface{ IsTotal(*value.Expr) bool }

func (e *caseWriter) number(t ir.Type, x *value.Expr) (n summary.Number) {
	if t.Kind == ir.Float {
		if !e.coarse {
			n.Floats = new(e.Values.EvalFloat(x))
		}
		return n
	}
	values, knows := e.Values.(totality)
	n.Range, n.Total = e.Range(x), knows && values.IsTotal(x)
	if _, single := n.Range.Singleton(); single || n.Range.IsEmpty() || e.coarse || t.Kind == ir.Bool {
		return n
	}
	for i, param := range e.views.entry {
		for _, scale := range slices.Compact([]int64{1, max(n.Range.Stride(), 1)}) {
			if param == nil {
				continue
			}
			scaled := Mul(param, Int(scale))
			if r := e.Range(Sub(x, scaled)); !r.IsEmpty() && !n.Range.Sub(e.Range(scaled)).Leq(r) {
				n.Ties = append(n.Ties, summary.Tie{Param: i, Scale: scale, Range: r})
			}
		}
	}
	return n
}

// result is value for a result. A coarse one points to the block that stands for all that the function returns.
func (e *caseWriter) result(i int, x Scalar) summary.Value {
	v := e.value(x)
	if !e.coarse {
		v.Number.Total = v.Number.Total || x.Content == memory.Plain()
		return v
	}
	own := e.views.Needs.Result
	if len(v.Targets) > 0 && (i > 0 || own == nil || x.Type.Kind != ir.Ptr) {
		return e.lost(x)
	}
	for _, t := range v.Targets {
		if t.Foreign != nil {
			e.notes.Link(t.Foreign.Null, own.Null)
			e.notes.Link(t.Foreign.Ended, own.Ended)
		}
	}
	if len(v.Targets) > 0 {
		v.Targets, v.Number.Range = []summary.Target{{Foreign: own}}, num.Exactly(0)
	}
	return v
}

func (e *caseWriter) lost(x Scalar) summary.Value {
	e.Memory.Escape(x.Content)
	v := summary.Value{Type: x.Type, Flags: memory.Unknown, UnsetBits: x.Content.UnsetBits}
	if x.Type.Kind != ir.Ptr {
		v.Flags, v.Number.Range = memory.Number, num.OfWidth(x.Type.Bits, x.Type.Unsigned)
	}
	return v
}

func (e *caseWriter) value(x Scalar) summary.Value {
	c := x.Content
	v := summary.Value{Type: x.Type, Flags: c.Flags, UnsetBits: c.UnsetBits}
	if c.HasNumber(x.Type) {
		v.Number = e.number(x.Type, x.Expr)
	}
	for _, b := range c.Targets.Members() {
		status := e.Memory.Status(b)
		if status&(memory.Live|memory.Freed) == 0 && (status != 0 || e.Table.Site(b).Object.Storage != ir.Local) {
			if c.Has(memory.Unchecked) {
				v.Flags |= memory.Null
			}
			continue
		}
		t, known := e.target(b, c.Has(memory.Unchecked))
		if !known {
			return e.lost(x)
		}
		v.Targets = append(v.Targets, t)
	}
	return v
}

func (e *caseWriter) target(b memory.Base, unchecked bool) (t summary.Target, known bool) {
	site, status, v := e.Table.Site(b), e.Memory.Status(b), e.viewOf(b)
	o := site.Object
	switch {
	case e.coarse:
	case o == nil || o.Storage == ir.Global && !e.IsOutside(o):
		return summary.Target{Static: &site}, true
	case v != nil && v.input != nil:
		return summary.Target{Input: v.input}, true
	case e.blocks[b] != nil:
		return summary.Target{Fresh: e.blocks[b]}, true
	case e.heap.Of(o) != nil && status&memory.Live != 0 && site.Age == memory.Recent && len(e.blocks) < maxFresh:
		return summary.Target{Fresh: e.block(b)}, true
	}
	f := &summary.Foreign{Home: e.homeOf(b)}
	if e.Memory.Escape(memory.Content{Targets: e.Table.Single(b)}); unchecked && status&memory.Failed != 0 {
		f.MayBeNull, f.Null = true, e.doubtNull(b)
	}
	switch {
	case o == nil:
	case e.forgotten(b) == nil:
		f.Ended, f.WasEnded = e.doubtLive(b), e.wasEnded(b)
	case e.hasEnded(f.Home):
		f.Ended = pending.Always
	default:
		f.Ended = e.ask(pending.Ended, f.Home, survey.All)
	}
	return summary.Target{Foreign: f}, e.coarse || !f.Home.IsLost() && !f.Home.IsOutside()
}

func (e *caseWriter) block(b memory.Base) *summary.Block {
	e.settle(b)
	status := e.Memory.Status(b)
	k := &summary.Block{
		Made: e.heap.MakingOf(b), Size: e.number(ir.Type{Kind: ir.Int}, e.SizeOf(b)), MayFail: status&memory.Failed != 0, MayBeFreed: status&memory.Freed != 0,
	}
	k.Calls, k.Functions, k.Rooted = e.heap.CallsOf(b, e.views.Needs.Function)
	e.blocks[b], e.c.Fresh = k, append(e.c.Fresh, k)
	k.Contents = e.contents(b, survey.Extent{{Hi: min(clamp(k.Size.Range.Hi()), survey.Far)}})
	return k
}

// leave notes that executions leave the function other than by returning.
func (m *Machine) leave(jumps bool) {
	if m.views == nil || m.IsBottom() {
		return
	}
	m.views.leaving.Absorb(m.outerTrace(true), false)
	m.views.jumps, m.views.exits = m.views.jumps || jumps, m.views.exits || !jumps
	goesOn := jumps || len(m.views.Survey.AtExit)+len(m.Table.Program.Destructors) > 0
	for b := range m.Memory.Bases() {
		if o := m.Table.Site(b).Object; o != nil && o.Storage != ir.Global && m.Memory.Status(b)&memory.Live != 0 && (goesOn || o.Storage == ir.Heap) {
			m.publishWhole(b)
		}
	}
}

// NoteExit notes that the program ends here, in a function whose callers have the rest of the state.
func (ex Exporter) NoteExit() { ex.m.leave(false) }

// Summary returns the summary of the function that was analysed, given its cases.
func (ex Exporter) Summary(cases []*summary.Case) *summary.Summary {
	return &summary.Summary{
		Needs: ex.m.views.Needs, Cases: cases, Observed: ex.m.notes.Observed,
		Exits: ex.m.views.exits, Jumps: ex.m.views.jumps, Leaving: ex.m.views.leaving, TouchesLibrary: ex.m.views.touchesLibrary, Releases: ex.m.views.releases,
		Expires: ex.m.views.expires, Unseen: ex.m.views.unseen,
	}
}

// TouchLibrary notes a change to what the C library remembers.
func (ex Exporter) TouchLibrary() { ex.m.views.touchesLibrary = true }
