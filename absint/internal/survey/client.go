package survey

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// client is the code that calls a library. It is one more function, which
// passes objects of its own, and passes back by their types what it was handed.
type client struct {
	pools   map[string]*pool
	structs []*pool
	// opaque has the pools whose own object is not yet among what they pass.
	opaque []*pool
	// defined finds a struct by name for a file that only declares it.
	defined map[string]*ir.SourceType
	opened  map[opening]bool
	// blocks has the heap blocks that were handed out, and as what.
	blocks []opening
	// voids has the parameters and results that the client passes as void.
	voids   []*node
	scalars []scalarMember
	// pointers has those of them that are pointers, by the object that they are in.
	pointers map[*Object][]pointerMember
	// met has the members that a pointer to a pointer may lead to.
	met map[pointerMember]bool
	// passesPointers is set if it may pass the address of a global that it can name.
	passesPointers bool
	// calls, reads and lent wait for settleClient.
	calls []*Call
	reads []*cell
	lent  []*Object
}

// A pool is what a client may pass as a pointer to one type.
type pool struct {
	node
	// handed is what the library hands out as that.
	handed node
	typ    *ir.SourceType
	own    *Object
}

type opening struct {
	Target
	as *pool
}

func (s *solver) admitClient() {
	s.client = client{pools: map[string]*pool{}, defined: definedTypes(s.Program), opened: map[opening]bool{},
		pointers: map[*Object][]pointerMember{}, met: map[pointerMember]bool{},
	}
	for _, f := range s.setup.Entries {
		s.enter(f)
	}
	isCalledWithPointers := slices.ContainsFunc(s.setup.Entries, func(f *ir.Function) bool {
		return f.Symbol != "main" && slices.ContainsFunc(f.Params, func(param *ir.Value) bool { return param.Type.Kind == ir.Ptr })
	})
	for _, g := range s.Program.Globals {
		switch isOwn := g.Exported && !g.External; {
		case isOwn && s.setup.Library || g.Used:
			o := s.variable(g, nil)
			s.include(&s.poolOf(g.Source).handed, *StartOf(o))
			s.noteMembers(o, g.Source)
			if g.Source == nil || g.Source.Shape == ir.StructShape && !g.Source.InHeader() {
				s.open(Target{Object: o}, s.poolOf(g.Source))
			}
		case isOwn && isCalledWithPointers:
			// The client does not change it, but may pass it.
			o := s.variable(g, nil)
			s.noteMembers(o, g.Source)
			walk(g.Source, at(0), func(member *ir.SourceType, offsets memory.Span) {
				if isRecord(member) {
					s.include(&s.poolOf(member).node, Pointer{Targets: []Target{{Object: o, At: offsets}}})
				}
			})
		}
	}
	s.client.passesPointers = isCalledWithPointers || s.setup.Library
}

// enter lets the client call f.
func (s *solver) enter(f *ir.Function) {
	in := s.instanceOf(f)
	if in == nil || slices.Contains(s.Entries, f) {
		return
	}
	s.Entries = append(s.Entries, f)
	for _, param := range f.Params {
		switch n := s.nodeOf(in, param); {
		case n == nil:
		case f.Symbol == "main":
			s.link(s.owned(), n)
		case !s.passMember(f, param, n):
			s.supply(s.poolOf(PointeeOf(f, param)), n)
		}
	}
	if isRecord(f.Source) {
		s.returnMembers(in)
	} else {
		for _, result := range in.results {
			if result != nil {
				s.handOut(result, s.poolOf(Pointee(f.Source)))
			}
		}
	}
	if in.varargs != nil {
		s.include(&s.writtenCell(in.varargs, bytesAt(everywhere, 1)).node, Pointer{Flags: Unknown})
	}
}

// supply gives a node what the client may pass as one type.
func (s *solver) supply(p *pool, to *node) {
	if s.link(&p.node, to); p.typ == nil && to != nil {
		s.client.voids = append(s.client.voids, to)
	}
}

// handOut gives the client a result. It cannot tell a literal from a block that the same call may return, and so may free it.
func (s *solver) handOut(result *node, p *pool) {
	s.link(result, &p.handed)
	s.watch(result, watcher{target: func(Target) {
		if slices.ContainsFunc(result.Targets, func(t Target) bool { return t.Object.Kind == Heap }) {
			s.include(&p.node, Pointer{Targets: slices.DeleteFunc(slices.Clone(result.Targets), func(t Target) bool { return !t.Object.isLiteral() })})
		}
	}})
}

func definedTypes(p *ir.Program) map[string]*ir.SourceType {
	defined, seen := map[string]*ir.SourceType{}, map[*ir.SourceType]bool{}
	var work []*ir.SourceType
	for _, f := range p.Functions {
		work = append(work, f.Source)
		for _, param := range f.Params {
			if param.Object != nil {
				work = append(work, param.Object.Source)
			}
		}
	}
	for i := 0; i < len(work); i++ {
		t := work[i]
		if t == nil || seen[t] {
			continue
		}
		if seen[t], work = true, append(work, t.Elem); isRecord(t) && t.Size > 0 && defined[t.Name] == nil {
			defined[t.Name] = t
		}
		for _, field := range t.Fields {
			work = append(work, field.Type)
		}
	}
	return defined
}

// keyOf is equal for the types that one object may be passed as. It also returns the definition of t.
func (s *solver) keyOf(t *ir.SourceType) (string, *ir.SourceType) {
	for t != nil && t.Shape == ir.ArrayShape {
		t = t.Elem
	}
	if isRecord(t) && t.Size == 0 {
		t = s.client.defined[t.Name]
	}
	switch {
	case t == nil:
		return "void", nil
	case isRecord(t):
		return fmt.Sprintf("%s:%d:%d", filepath.Base(t.Pos.File), t.Pos.Line, t.Size), t
	case t.Shape == ir.PointerShape:
		key, _ := s.keyOf(t.Elem)
		return "*" + key, t
	case t.Shape == ir.OtherShape:
		return "code", t
	}
	return fmt.Sprint(t.Shape == ir.FloatShape, t.Size), t
}

func (s *solver) poolOf(t *ir.SourceType) *pool {
	key, t := s.keyOf(t)
	p := s.client.pools[key]
	if p != nil {
		return p
	}
	p = &pool{typ: t, own: s.newObject(Object{Kind: Client, Type: t, Size: ir.UnknownSize})}
	if s.client.pools[key] = p; t != nil && t.Shape != ir.OtherShape {
		p.own.Size, p.own.opaque = t.Size, isRecord(t) && !t.InHeader()
	}
	if s.include(&p.node, Pointer{Flags: ClientNull}); p.own.opaque {
		s.client.opaque = append(s.client.opaque, p)
	} else {
		s.admitOwn(p)
	}
	// What the library still holds may come back, and be held twice.
	s.watch(&p.handed, watcher{target: func(t Target) { s.receive(t, p) }, flags: func(f Flags) { s.include(&p.node, Pointer{Flags: f & Shared}) }})
	if t != nil {
		s.client.structs = append(s.client.structs, p)
	}
	return p
}

// admitOwn lets the client pass blocks of its own making.
func (s *solver) admitOwn(p *pool) {
	s.include(&p.node, Pointer{Targets: []Target{{Object: p.own}}})
	s.later(func() {
		s.open(Target{Object: p.own}, p)
		if isRecord(p.typ) {
			s.noteMembers(p.own, p.typ)
		}
	})
}

// admitOpaque lets the client pass an opaque struct of its own, unless the library makes each with a header in front of it.
func (s *solver) admitOpaque() bool {
	i := slices.IndexFunc(s.client.opaque, func(p *pool) bool {
		return p.handed.Has(Unknown) || len(p.Targets) == 0 || slices.ContainsFunc(p.Targets, func(t Target) bool { return t.Object.Kind != Heap || t.At.Lo <= 0 })
	})
	if i >= 0 {
		s.admitOwn(s.client.opaque[i])
		s.client.opaque = slices.Delete(s.client.opaque, i, i+1)
	}
	return i >= 0
}

// receive follows the handing out of a pointer.
func (s *solver) receive(t Target, p *pool) {
	switch o := t.Object; {
	case o.Kind == Code:
		s.enter(o.Func)
		return
	case o.Kind == Client || o.Kind == Outside || o.IsOnStack() && (!o.lent || !isRecord(p.typ)):
		// The client has such memory already, or must not keep it.
		return
	case o.isLiteral() && !isRecord(p.typ):
		// Nothing can be done to it.
		return
	case !p.own.opaque && (p.typ != nil || o.Kind != Heap):
		s.open(t, p)
	}
	if t.At == at(0) && t.Object.Kind == Heap {
		t.Object.Type, s.client.blocks = cmp.Or(t.Object.Type, p.typ), append(s.client.blocks, opening{t, p})
	}
	s.include(&p.node, Pointer{Targets: []Target{t}})
}

// settleClient deals with the calls of the client's functions, once it is known which of them replace an allocator.
func (s *solver) settleClient() bool {
	calls := s.client.calls
	s.client.calls = nil
	for _, c := range calls {
		if c.allocates {
			c.callees.Hook = true
		} else {
			s.callClient(c)
		}
	}
	return len(calls) > 0 || s.retype() || s.admitOpaque() || s.linkPointerMembers() || s.fillClientGaps() || s.passAsVoid()
}

// fillClientGaps gives a value to the pointers that only the client can have stored.
func (s *solver) fillClientGaps() (some bool) {
	for _, c := range s.client.reads {
		if len(c.Targets) == 0 && !c.Has(Unknown|Number) {
			s.include(&c.node, Pointer{Flags: Number})
			some = true
		}
	}
	s.client.reads = nil
	for _, o := range s.client.lent {
		for _, c := range o.read {
			if c.used && len(c.Targets) == 0 && !c.Has(Unknown) {
				elems := pointersAt(o.layout(), c.at.Lo)
				if elems == nil {
					elems = append(elems, nil)
				}
				for _, elem := range elems {
					s.link(&s.poolOf(elem).node, &s.writtenCell(o, c.place).node)
				}
				some = some || len(s.queue) > 0
			}
		}
	}
	return some
}

func (s *solver) finishClient() {
	s.notePuns()
	s.findHandles()
	s.findMembers()
}
