package interp

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/snapshot"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// An observer keeps the states at the selected points. Like verdicts, they are
// rewound with each round of a loop.
type observer struct {
	log []observation
	// floor is the latest mark. Observations above it may be joined.
	floor  int
	latest map[vantage]int
	// holders has a register for each variable, so that states with different SSA values for it can be joined.
	holders map[holderKey]ident.ID
}

type holderKey struct {
	variable *ir.Object
	frame    int // counted from the innermost
}

// A vantage is where observations can be joined as states. Each depth of a
// recursion has its own blocks for the locals, so those are joined by name, later.
type vantage struct {
	point *result.Point
	depth uint32
}

type observation struct {
	vantage
	state  *product.State
	frames []snapshot.Frame // innermost first
	shapes snapshot.Shapes
}

func (o *observer) mark() int {
	o.floor = len(o.log)
	return o.floor
}

func (o *observer) rewind(mark int) { o.log, o.floor = o.log[:mark], mark }

// watched is the selected points of a function.
type watched struct {
	blocks []*result.Point // by Index
	lines  map[ir.Pos]*result.Point
	exit   *result.Point
	// ownLines are the lines that have an instruction other than bookkeeping.
	ownLines  map[ir.Pos]bool
	variables []*ir.Value // the first OpBind of each
	tree      *ir.DomTree
	bindings  map[*ir.Block]map[*ir.Object]*ir.Value // at the end of each block
	places    map[*ir.Value]int                      // in their blocks
}

func lineOf(v *ir.Value) ir.Pos { return ir.Pos{File: v.Pos.File, Line: v.Pos.Line} }

func isBookkeeping(v *ir.Value) bool {
	return v.Op == ir.OpJump || v.Op == ir.OpEnd || v.Op == ir.OpBegin || v.Op == ir.OpPhi || v.Op == ir.OpBind && len(v.Args) == 0 ||
		v.Op == ir.OpReturn && len(v.Args) == 0
}

// counts reports whether executing v is being on its line.
func (w *watched) counts(v *ir.Value) bool {
	return v.Pos.Line != 0 && (!isBookkeeping(v) || !w.ownLines[lineOf(v)])
}

// Points returns the selected points of f, all unreachable.
func Points(c *Config, f *ir.Function) []result.Point {
	var points []result.Point
	w := selectPoints(c, f)
	for _, p := range slices.Concat(w.blocks, slices.Collect(maps.Values(w.lines)), []*result.Point{w.exit}) {
		if p != nil {
			points = append(points, *p)
		}
	}
	return points
}

func selectPoints(c *Config, f *ir.Function) *watched {
	w := &watched{blocks: make([]*result.Point, len(f.Blocks)), lines: map[ir.Pos]*result.Point{}}
	point := func(kind result.PointKind, pos ir.Pos) *result.Point {
		if !c.Observe(kind, f, pos) {
			return nil
		}
		return &result.Point{Kind: kind, Function: f.Name, Pos: pos}
	}
	last := ir.Pos{File: f.Pos.File, Line: f.Pos.Line}
	for _, b := range f.Blocks {
		pos := firstPos(b)
		if pos.Line == 0 {
			pos = f.Pos
		}
		if p := point(result.BlockEntry, pos); p != nil {
			p.Block, p.BlockName = b.Index, b.Name
			for _, succ := range b.Succs {
				p.Successors = append(p.Successors, succ.Index)
			}
			w.blocks[b.Index] = p
		}
		for _, v := range b.Instrs {
			line := lineOf(v)
			if _, met := w.lines[line]; !met && line.Line != 0 {
				w.lines[line] = point(result.AfterLine, line)
			}
			if line.File == last.File && line.Line > last.Line {
				last = line
			}
		}
	}
	w.exit = point(result.Exit, last)
	return w
}

func (r *run) watch(fn *function) *watched {
	w := selectPoints(r.Config, fn.Function)
	w.ownLines, w.places, w.tree = map[ir.Pos]bool{}, map[*ir.Value]int{}, fn.Dominators()
	w.bindings = map[*ir.Block]map[*ir.Object]*ir.Value{}
	seen := map[*ir.Object]bool{}
	for _, b := range fn.Blocks {
		for i, v := range b.Instrs {
			w.places[v] = i
			w.ownLines[lineOf(v)] = w.ownLines[lineOf(v)] || !isBookkeeping(v)
			if v.Op == ir.OpBind && len(v.Args) > 0 && !seen[v.Object] {
				seen[v.Object], w.variables = true, append(w.variables, v)
			}
		}
	}
	return w
}

// bindingsAfter returns the value of each variable that is in scope after the first n instructions of b.
func (w *watched) bindingsAfter(b *ir.Block, n int) map[*ir.Object]*ir.Value {
	if known := w.bindings[b]; known != nil && n == len(b.Instrs) {
		return known
	}
	bindings := map[*ir.Object]*ir.Value{}
	if above := w.tree.Idom(b); above != nil {
		maps.Copy(bindings, w.bindingsAfter(above, len(above.Instrs)))
	}
	for _, v := range b.Instrs[:n] {
		if v.Op == ir.OpBind && len(v.Args) > 0 {
			bindings[v.Object] = v.Args[0]
		} else if v.Op == ir.OpBind {
			delete(bindings, v.Object)
		}
	}
	if n == len(b.Instrs) {
		w.bindings[b] = bindings
	}
	return bindings
}

// staysOn reports whether the next instruction that counts, from index i of b, is on the line.
func (w *watched) staysOn(line ir.Pos, b *ir.Block, i int) bool {
	const farthest = 8
	for range farthest {
		for _, v := range b.Instrs[i:] {
			if w.counts(v) {
				return lineOf(v) == line
			}
		}
		if len(b.Succs) != 1 {
			break
		}
		b, i = b.Succs[0], 0
	}
	return false
}

func (f *frame) observeEntry(b *ir.Block, s *product.State) {
	n := 0
	for b.Instrs[n].Op == ir.OpPhi || b.Instrs[n].Op == ir.OpBind && (b.Instrs[n].Pos.Line == 0 || len(b.Instrs[n].Args) > 0 && b.Instrs[n].Args[0].Op == ir.OpParam) {
		n++
	}
	f.observe(f.fn.watched.blocks[b.Index], s, b, n)
}

func (f *frame) observeAfter(v *ir.Value) {
	w := f.fn.watched
	if p := w.lines[lineOf(v)]; p != nil && w.counts(v) && !w.staysOn(p.Pos, v.Block, w.places[v]+1) {
		f.observe(p, f.m.State, v.Block, w.places[v]+1)
	}
}

func (f *frame) observeEdge(position int, e *edge) {
	w, b := f.fn.watched, f.fn.plan.Blocks[position]
	if p := w.lines[lineOf(b.Terminator())]; p != nil && w.counts(b.Terminator()) && !w.staysOn(p.Pos, f.fn.plan.Blocks[e.to], 0) {
		f.observe(p, f.m.State, b, len(b.Instrs))
	}
}

func (f *frame) observeReturn(v *ir.Value) {
	w, b := f.fn.watched, v.Block
	if w.counts(v) {
		f.observe(w.lines[lineOf(v)], f.m.State, b, len(b.Instrs))
	}
	if !slices.ContainsFunc(b.Instrs, isEndOfScope) {
		f.observe(w.exit, f.m.State, b, len(b.Instrs))
	}
}

func isEndOfScope(v *ir.Value) bool { return v.Op == ir.OpEnd || v.Op == ir.OpBind && len(v.Args) == 0 }

// observeBefore takes the exit's state before the last scopes close, so that their variables show.
func (f *frame) observeBefore(v *ir.Value) {
	w, b := f.fn.watched, v.Block
	if w.exit != nil && isEndOfScope(v) && b.Terminator().Op == ir.OpReturn && b.Instrs[slices.IndexFunc(b.Instrs, isEndOfScope)] == v {
		f.observe(w.exit, f.m.State, b, w.places[v])
	}
}

// observe adds s, which stands after the first n instructions of b, to a point.
func (f *frame) observe(p *result.Point, s *product.State, b *ir.Block, n int) {
	if p == nil || s.IsBottom() {
		return
	}
	current := f.m.State
	f.m.State = s.Clone()
	seen := observation{vantage: vantage{point: p}, state: f.m.State}
	for g := f; g != nil; g = g.caller {
		seen.frames = append(seen.frames, g.describeFrame(len(seen.frames), g.fn.watched.bindingsAfter(b, n)))
		if g.isCutOff() {
			break
		}
		if g.caller != nil {
			b, n = g.call.Block, g.caller.fn.watched.places[g.call]
		}
	}
	if f.shaping.hasFolded {
		f.folder.PreviewBlocks(snapshot.Registers(seen.frames))
	}
	seen.shapes = snapshot.ShapesOf(f.m)
	f.m.State, seen.depth = current, seen.frames[0].Depth
	o := &f.observer
	if i, met := o.latest[seen.vantage]; met && i >= o.floor && i < len(o.log) && o.log[i].vantage == seen.vantage {
		o.log[i].join(seen)
		return
	}
	if o.latest == nil {
		o.latest = map[vantage]int{}
	}
	o.latest[seen.vantage], o.log = len(o.log), append(o.log, seen)
}

// describeFrame copies the variables of f to their holders.
func (f *frame) describeFrame(index int, bindings map[*ir.Object]*ir.Value) snapshot.Frame {
	frame := snapshot.Frame{Function: f.fn.Function}
	if len(f.fn.Locals) > 0 {
		frame.Depth = f.depth
	}
	if f.observer.holders == nil {
		f.observer.holders = map[holderKey]ident.ID{}
	}
	for _, bind := range f.fn.watched.variables {
		key, t := holderKey{bind.Object, index}, bind.Args[0].Type
		if source := bind.Object.Source; source != nil && t.Kind == ir.Int {
			t.Unsigned = source.Shape == ir.UnsignedShape
		}
		if f.observer.holders[key] == 0 {
			f.observer.holders[key] = f.m.Table.NewID(t)
		}
		x, v := machine.Scalar{Type: t, Content: memory.NotSet()}, bindings[bind.Object]
		if v != nil {
			x = f.m.Convert(f.scalar(v), t, true)
		}
		f.m.Set(f.observer.holders[key], x)
		frame.Variables = append(frame.Variables, snapshot.Variable{Object: bind.Object, Type: t, Register: f.observer.holders[key], InScope: v != nil})
	}
	return frame
}

// join keeps the frames that both observations have.
func (o *observation) join(other observation) {
	o.state.Join(other.state)
	o.shapes = o.shapes.Join(other.shapes)
	for i, frame := range o.frames {
		if i == len(other.frames) || frame.Function != other.frames[i].Function || frame.Depth != other.frames[i].Depth {
			o.frames = o.frames[:i]
			break
		}
		for k := range frame.Variables {
			frame.Variables[k].InScope = frame.Variables[k].InScope || other.frames[i].Variables[k].InScope
		}
	}
}

func (r *run) points() []result.Point {
	var joined []observation
	index := map[vantage]int{}
	for _, seen := range r.observer.log {
		if i, met := index[seen.vantage]; met {
			joined[i].join(seen)
		} else {
			index[seen.vantage], joined = len(joined), append(joined, seen)
		}
	}
	var points []result.Point
	names := snapshot.NewNamer(r.m, r.Config.atlas)
	for _, seen := range joined {
		r.m.Switch(seen.state)
		p := *seen.point
		p.Reachable, p.Objects = true, names.Objects(seen.frames, seen.shapes)
		points = append(points, p)
	}
	return points
}
