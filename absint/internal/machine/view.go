package machine

import (
	"strconv"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine/notebook"
	"github.com/sunder/sunder/absint/internal/machine/registry"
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

// A view is a block that stands for memory which this analysis did not see being made. Its offset 0
// is where one pointer points, which may be the middle of the real block, and it may overlap other blocks
// as far as the survey allows. A byte that is unset in a view is one that has not been read or written yet.
//
// The view of an input answers to the callers. Any other answers to what the whole program publishes.
type view struct {
	base  memory.Base
	home  *survey.Pointer
	input *summary.Input
	// start says where the real block starts, as the ghost Size says where it ends.
	start *value.Expr
	// null and ended doubt the pointer of a view that is no input.
	null, ended *pending.Doubt
	// slots is where in a client's memory the pointer was read.
	slots []pending.Fact
	// written and freed say what the function does through this view, on any path.
	written survey.Extent
	freed   bool
	// distinct is set for handles that are known to be different blocks.
	distinct bool
	// lawful is set for a handle whose laws are assumed. No pointer of the client's leads to one of its members.
	lawful bool
}

// Sight is what a machine needs for views. A machine without one has none.
type Sight struct {
	Survey *survey.Survey
	// Needs takes the inputs and obligations.
	Needs *summary.Needs
	// Library is set if a client may call again, with what this analysis leaves.
	Library bool
	// Globals reports whether a global is an input.
	Globals func(*ir.Object) bool
}

// views is the views of one analysis.
type views struct {
	Sight
	byObject map[*ir.Object]*view
	byName   map[viewName]*view
	inputs   map[inputPath]*summary.Input
	homes    []*survey.Pointer // by base
	// entry has the values that the integer parameters had on entry, by index.
	entry []*value.Expr
	// surveyed is set once there is a view that is no input.
	surveyed       bool
	touchesLibrary bool
	// relies is set once the survey has overruled the state.
	relies bool
	// leaving is what executions have done that exit or jump.
	leaving      product.Trace
	exits, jumps bool
	releases     []Family
	// unseen is the blocks of handles that have been made, and that no state has.
	unseen  survey.Region
	expires []string
	// checks has the allocations of callees.
	checks map[*ir.Value]*verdict.Check
}

// A viewName is the instruction that finds a pointer, and which of its pointers that is.
type viewName struct {
	instr   *ir.Value
	depth   uint32
	input   *summary.Input
	foreign *summary.Foreign
	// again is set where a pointer that was found earlier is used.
	again ident.ID
}

type inputPath struct {
	global *ir.Object
	parent *summary.Input
	offset int64
	param  int
}

// How far inputs are told apart. What lies beyond is left to the survey.
const (
	maxInputDepth = 2
	maxInputs     = 40
)

// see lets m make views.
func (m *Machine) see(s Sight) {
	m.views = &views{Sight: s, byObject: map[*ir.Object]*view{}, byName: map[viewName]*view{}, inputs: map[inputPath]*summary.Input{},
		checks: map[*ir.Value]*verdict.Check{},
	}
	m.notes = notebook.New(s.Needs)
	for _, in := range s.Needs.Inputs {
		m.views.inputs[inputPath{in.Global, in.Parent, in.Offset, in.Param}] = in
	}
	arbitrary := m.Table.Arbitrary
	m.Table.Lazy = func(o *ir.Object) bool { return m.views.byObject[o] != nil || m.isInputGlobal(o) }
	m.Table.Arbitrary = func(o *ir.Object) bool { return arbitrary(o) || m.Table.Lazy(o) }
}

func (m *Machine) isInputGlobal(o *ir.Object) bool {
	return !o.External && m.views.Globals != nil && m.views.Globals(o) && m.views.Survey.Variable(o) != nil
}

// viewOf returns the view that b is, or nil.
func (m *Machine) viewOf(b memory.Base) *view {
	site := m.Table.Site(b)
	if m.views == nil || site.Object == nil || site.Object.Storage != ir.Global || site.Age == memory.Gone {
		return nil
	}
	v := m.views.byObject[site.Object]
	if v == nil && m.isInputGlobal(site.Object) {
		v = &view{base: b, home: survey.StartOf(m.views.Survey.Variable(site.Object))}
		v.input = m.input(inputPath{global: site.Object}, v.home, site.Object)
		m.views.byObject[site.Object] = v
	}
	return v
}

// forgotten returns the view that b was, if b stands for one whose name has been taken over.
func (m *Machine) forgotten(b memory.Base) *view {
	if site := m.Table.Site(b); m.views != nil && site.Age == memory.Gone {
		return m.views.byObject[site.Object]
	}
	return nil
}

// input returns the input at the end of a path, or nil if there can be no more.
func (m *Machine) input(path inputPath, home *survey.Pointer, o *ir.Object) *summary.Input {
	in, needs := m.views.inputs[path], m.views.Needs
	if in == nil && !needs.Closed {
		in = &summary.Input{Index: len(needs.Inputs), Global: path.global, Parent: path.parent, Offset: path.offset, Param: path.param, Home: home, Object: o}
		if path.parent != nil {
			in.Depth = path.parent.Depth + 1
		}
		m.views.inputs[path], needs.Inputs = in, append(needs.Inputs, in)
	}
	return in
}

func (m *Machine) newView(o *ir.Object, home *survey.Pointer, in *summary.Input) *view {
	v := &view{home: home, input: in, start: value.Var(m.Table.NewID(ir.Type{Kind: ir.Int}))}
	if in == nil {
		v.null, v.ended, m.views.surveyed = new(pending.Doubt), new(pending.Doubt), true
	}
	m.views.byObject[m.outside.Add(o, registry.Viewed)] = v
	v.base = m.Table.AddrOf(memory.Site{Object: o})
	return v
}

func viewObject(name string, pos ir.Pos, t *ir.SourceType) *ir.Object {
	return &ir.Object{Name: name, Pos: pos, Size: ir.UnknownSize, External: true, Source: t}
}

func (m *Machine) inputView(in *summary.Input) *view {
	if v := m.views.byObject[in.Object]; v != nil {
		return v
	}
	return m.newView(in.Object, in.Home, in)
}

func (m *Machine) pointerInto(v *view) Scalar {
	p := m.PointerTo(v.base)
	if m.Memory.Status(v.base)&memory.Failed != 0 {
		p.Content.Flags |= memory.Unchecked
	}
	return p
}

// childOf returns the view of what the pointer at an offset of an input pointed to on entry, or nil.
func (m *Machine) childOf(parent *view, offset int64) *view {
	if parent.input == nil || parent.input.Depth >= maxInputDepth {
		return nil
	}
	path := inputPath{parent: parent.input, offset: offset}
	in := m.views.inputs[path]
	if in == nil && len(m.views.Needs.Inputs) < maxInputs {
		holder := parent.input.Object
		name, t := memberOf(holder, offset)
		in = m.input(path, m.views.Survey.Spelled(m.views.Survey.Load(parent.home, offset)), viewObject("*"+name, holder.Pos, survey.Pointee(t)))
	}
	if in == nil {
		return nil
	}
	v := m.inputView(in)
	m.refresh(v)
	return v
}

// memberOf spells the scalar at an offset of a variable or a view, and returns its type if that is known.
func memberOf(o *ir.Object, offset int64) (string, *ir.SourceType) {
	t, path, rest := o.Source, "", offset
	for t != nil && t.Size > 0 && rest >= 0 && rest < t.Size && t.Shape >= ir.ArrayShape && t.Shape <= ir.UnionShape {
		var inner *ir.SourceType
		if t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0 {
			inner, path, rest = t.Elem, path+"["+strconv.FormatInt(rest/t.Elem.Size, 10)+"]", rest%t.Elem.Size
		}
		for _, f := range t.Fields {
			if inner == nil && f.Type != nil && f.Offset <= rest && rest < f.Offset+f.Type.Size && f.Type.Shape >= ir.PointerShape {
				if inner, rest = f.Type, rest-f.Offset; f.Name != "" {
					path += "." + f.Name
				}
			}
		}
		t = inner
	}
	if t == nil || rest != 0 {
		t, path = nil, ".@"+strconv.FormatInt(offset, 10)
	}
	if o.Size == ir.UnknownSize && o.Name != "" && o.Name[0] == '*' && path != "" && path[0] == '.' {
		if o.Name[1] == '*' {
			return "(" + o.Name[1:] + ")->" + path[1:], t
		}
		return o.Name[1:] + "->" + path[1:], t
	}
	return o.Name + path, t
}

// refresh tells the view of an input what has happened since entry, unless it has been told.
func (m *Machine) refresh(v *view) {
	status := m.Memory.Status(v.base)
	if status&memory.Stale == 0 {
		return
	}
	status &^= memory.Stale
	if m.outside.IsUnsized(v.base) {
		if status |= memory.Unconfirmed; v.home.Has(survey.Null | survey.ClientNull | survey.Unknown) {
			status |= memory.Failed
		}
		if m.Trace.Freed.Touches(v.home, survey.All) || m.Trace.Lost.Touches(v.home, survey.All) {
			status |= memory.Freed
		}
		m.resetBounds(v)
	}
	m.setStatus(v.base, status)
	m.havocIn(v.base, m.Trace.Written.From(v.home).Union(m.Trace.Havoc.From(v.home)))
}

// resetBounds says of the real block only what the survey does.
func (m *Machine) resetBounds(v *view) {
	most := m.MaxSize()
	first, end := -most, most
	for _, t := range v.home.Targets {
		size := t.Object.Size
		if size < 0 || t.At.Hi >= survey.Far/2 || v.home.Has(survey.Unknown) {
			end = -most
		} else {
			end = min(end, size-t.At.Hi)
		}
		if t.At.Lo <= -survey.Far/2 || t.Object.Kind == survey.Outside || v.home.Has(survey.Unknown) {
			first = most
		} else {
			first = max(first, -t.At.Lo)
		}
	}
	m.Values.Assign(v.start.ID, value.Among(num.Span(-most, first)), true)
	m.setGhost(v.base, memory.Size, value.Among(num.Span(end, most)))
}

// freshView returns the view of that name with nothing known of it. Pointers to the block that had the name are forgotten.
func (m *Machine) freshView(name viewName, home *survey.Pointer, label string, t *ir.SourceType) *view {
	v := m.views.byName[name]
	if v == nil {
		if label == "" {
			label = "pointer@" + strconv.Itoa(int(m.Pos().Line))
		}
		if len(home.Targets) > 0 && t == nil && home.Targets[0].At == memory.At(0) {
			t = home.Targets[0].Object.Type
		}
		v = m.newView(viewObject("*"+label, m.Pos(), t), home, nil)
		m.views.byName[name] = v
	}
	m.forget(v)
	m.setStatus(v.base, memory.Live|memory.Escaped|memory.Unconfirmed)
	m.resetBounds(v)
	return v
}

func (m *Machine) forget(v *view) {
	m.danglesIn(v.base)
	m.mirrors.dropBlock(v.base)
	m.Memory.Retire(v.base, 0, &m.sub)
	m.apply(nil)
	m.Values.Forget(v.start.ID)
}

// Sweep removes the views that are no inputs, and to which nothing points.
func (m *Machine) Sweep() {
	if m.views == nil || !m.views.surveyed || m.IsBottom() {
		return
	}
	for b := range m.Memory.Bases() {
		if v := m.viewOf(b); v != nil && v.input == nil && m.outside.IsUnsized(b) && !m.Memory.IsReferenced(b) {
			m.forget(v)
		}
	}
}

// homeOf returns where the survey has offset 0 of b. It has no targets if no other name can lead there.
func (m *Machine) homeOf(b memory.Base) *survey.Pointer {
	homes := &m.views.homes
	if int(b) >= len(*homes) {
		*homes = append(*homes, make([]*survey.Pointer, int(b)+1-len(*homes))...)
	}
	if (*homes)[b] == nil {
		(*homes)[b] = m.findHome(b)
	}
	return (*homes)[b]
}

func (m *Machine) findHome(b memory.Base) *survey.Pointer {
	s, site := m.views.Survey, m.Table.Site(b)
	o := site.Object
	if v := m.viewOf(b); v != nil {
		return v.home
	}
	if v := m.forgotten(b); v != nil {
		return v.home
	}
	var objects []*survey.Object
	switch a := m.heap.Of(o); {
	case o == nil && s.Code(site.Func) != nil:
		objects = append(objects, s.Code(site.Func))
	case o == nil:
	case s.Variable(o) != nil:
		objects = append(objects, s.Variable(o))
	case m.arguments[o] != nil && s.Arguments(m.arguments[o]) != nil:
		objects = append(objects, s.Arguments(m.arguments[o]))
	case a != nil:
		calls, _, _ := m.heap.CallsOf(b, m.views.Needs.Function)
		if objects = s.Allocated(calls); objects != nil {
			break
		}
		fallthrough
	case m.IsOutside(o):
		return &survey.Pointer{Targets: []survey.Target{{Object: s.Outside, At: memory.Span{Lo: -survey.Far, Hi: survey.Far, Stride: 1}}}}
	}
	return survey.StartOf(objects...)
}
