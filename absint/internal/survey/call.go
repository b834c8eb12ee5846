package survey

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// Call is a call that is being surveyed. A Flow describes a function with no body in its terms.
type Call struct {
	s       *solver
	in      *instance
	instr   *ir.Value
	args    []*node
	results []*node
	callees *Callees
	bound   []*ir.Function
	// toClient is set once it may reach a client's function, and allocates once it may reach an allocator.
	toClient, toUnknown, allocates bool
	// direct is not set where a function of the C library calls back.
	direct bool
}

func (s *solver) constrainCall(in *instance, v *ir.Value) {
	if s.calls[v] == nil {
		s.calls[v] = &Callees{}
	}
	c := &Call{s: s, in: in, instr: v, callees: s.calls[v], direct: true, results: []*node{s.nodeOf(in, v)}}
	for _, arg := range v.Args[1:] {
		c.args = append(c.args, s.nodeOf(in, arg))
	}
	if v.Extra != nil && len(v.Results) > 1 {
		c.results = append(c.results, make([]*node, len(v.Results)-1)...)
		for _, next := range v.Block.Instrs {
			if next.Op == ir.OpResult && next.Args[0] == v {
				c.results[next.Int.Uint64()] = s.nodeOf(in, next)
			}
		}
	}
	if callee := v.Args[0]; callee.Op == ir.OpFunc {
		c.bind(callee.Func)
	} else {
		c.through(s.nodeOf(in, callee))
	}
}

func (c *Call) through(p *node) {
	c.s.watch(p, watcher{
		target: func(t Target) {
			switch {
			case t.Object.Kind == Code:
				c.bind(t.Object.Func)
			case t.Object.Kind == Outside:
				c.s.outside.callsInto = append(c.s.outside.callsInto, c)
			case t.Object.Kind == Client && !c.toClient:
				c.toClient, c.s.client.calls = true, append(c.s.client.calls, c)
			}
		},
		flags: func(f Flags) {
			if f&Unknown != 0 {
				c.reachUnknown()
			}
		},
	})
}

func (c *Call) reachUnknown() {
	if !c.toUnknown {
		c.toUnknown, c.callees.Unknown, c.in.callsAnything = true, true, true
		c.IsUnknown()
	}
}

func (c *Call) bind(f *ir.Function) {
	if slices.Contains(c.bound, f) {
		return
	}
	if c.bound = append(c.bound, f); !slices.Contains(c.callees.Funcs, f) {
		c.callees.Funcs = append(c.callees.Funcs, f)
	}
	if c.s.instr = c.instr; f.Blocks == nil {
		defer c.in.attribute(c.instr, len(c.in.writes), len(c.in.frees))
		if flow := c.s.setup.Model(f); flow != nil && (c.direct || len(c.bound) < 8) {
			flow(c)
		} else {
			c.IsUnknown()
			c.in.leaves = c.in.leaves || flow != nil
		}
		return
	}
	key := instanceKey{fn: f}
	if c.direct && c.in.depth() < maxWrappers && c.s.bodyOf(f).isWrapper && f != c.in.fn && len(c.s.ordered) < maxInstances {
		key.caller, key.call = c.in, c.instr
	}
	callee := c.s.instantiate(key)
	c.in.noteCall(f)
	c.allocates = c.allocates || isAllocator(f)
	for i, param := range f.Params {
		c.s.assign(c.arg(i), c.s.nodeOf(callee, param))
		c.s.link(c.s.sharing, c.s.nodeOf(callee, param))
	}
	for i := len(f.Params); i < len(c.args) && callee.varargs != nil; i++ {
		if arg := c.unnamed(i); arg != nil {
			c.s.link(arg, &c.s.writtenCell(callee.varargs, pointerAt(multiples(c.s.word(), 0, -1), c.s.word())).node)
		}
	}
	for i, result := range c.results {
		var from *node
		if i < len(callee.results) {
			from = callee.results[i]
		}
		if result != nil || c.instr.Type.Kind != ir.Void && c.direct {
			c.s.assign(from, result)
		}
	}
}

// unnamed returns an argument as the callee may read it for a pointer, which a number of that width passes for.
func (c *Call) unnamed(i int) *node {
	if c.args[i] != nil || !c.direct || c.instr.Args[i+1].Type.Kind != ir.Int || c.instr.Args[i+1].Type.Size() != c.s.word() {
		return c.args[i]
	}
	if isZero(c.instr.Args[i+1]) {
		return c.s.fixed(Pointer{Flags: Null})
	}
	return c.s.fixed(Pointer{Flags: Null | Number})
}

func (c *Call) arg(i int) *node {
	if i < 0 || i >= len(c.args) {
		return nil
	}
	return c.args[i]
}

// maxWrappers is how many wrappers may lie between an allocation and the call that names its blocks.
const maxWrappers = 3

// maxInstances bounds the cost of wrappers in a large program.
const maxInstances = 20_000

// isAllocator reports whether f does nothing but pass its arguments to an allocator, as a library's default for a hook may.
func isAllocator(f *ir.Function) bool {
	const tiny = 12
	if len(f.Blocks) != 1 || len(f.Blocks[0].Instrs) > tiny {
		return false
	}
	return slices.ContainsFunc(f.Blocks[0].Instrs, func(v *ir.Value) bool {
		return v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && slices.Contains([]string{"malloc", "calloc", "realloc", "free", "strdup"}, v.Args[0].Func.Symbol)
	})
}

func (in *instance) depth() int {
	if in.caller == nil {
		return 0
	}
	return in.caller.depth() + 1
}

// isWrapper reports whether f is small and would mix up what its callers pass: it returns
// what it or a call was given, or it takes a pointer with no type.
func isWrapper(f *ir.Function) bool {
	const tiny, small, smallIfUntyped = 20, 72, 144
	size := 0
	var work []*ir.Value
	for _, b := range f.Blocks {
		if size += len(b.Instrs); b.Terminator().Op == ir.OpReturn {
			work = append(work, b.Terminator().Args...)
		}
	}
	if size <= smallIfUntyped && slices.ContainsFunc(f.Params, isUntyped) {
		return true
	}
	if size > small || len(f.Results) != 1 || f.Results[0].Kind != ir.Ptr || size > tiny && Pointee(f.Source) != nil {
		return false
	}
	for i := 0; i < len(work) && i < small; i++ {
		switch v := work[i]; v.Op {
		case ir.OpCall, ir.OpParam:
			if v.Type.Kind == ir.Ptr {
				return true
			}
		case ir.OpPhi, ir.OpRead, ir.OpSelect, ir.OpOffset:
			work = append(work, v.Args...)
		}
	}
	return false
}

func isUntyped(param *ir.Value) bool {
	if param.Type.Kind != ir.Ptr || param.Object == nil {
		return false
	}
	t := param.Object.Source
	for t != nil && t.Shape == ir.PointerShape {
		t = t.Elem
	}
	return t == nil
}
