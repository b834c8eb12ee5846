package witness

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/ir"
)

// A program is what the searches share: facts that need no state.
type program struct {
	*ir.Program
	Config
	functions map[*ir.Function]*function
	symbols   map[string]*ir.Function
	// changed has the globals that the program may write.
	changed map[*ir.Object]bool
	size    int
	// writtenGlobals has the answers of globalsWrittenBy.
	writtenGlobals sync.Map
	// setting names changed, which follows from all functions.
	setting string
	// abandoned is set once no outcome is wanted any more.
	abandoned *atomic.Bool
}

// A function is what is known of one with a body.
type function struct {
	*ir.Function
	size int
	// calls counts its calls of functions that may have a body.
	calls  int
	layOut func() *layout
}

// A layout is the shape of a function's body.
type layout struct {
	*ir.LoopOrder
	// flags has, by position of block, the live values that tell paths apart there.
	flags [][]*ir.Value
	// addresses are the values that may hold one.
	addresses []*ir.Value
	// tested and returned say, by ID, whether a branch or the function's result depends on the value.
	tested, returned []bool
}

func newProgram(p *ir.Program, c Config) *program {
	all := &program{Program: p, Config: c, functions: map[*ir.Function]*function{}, symbols: map[string]*ir.Function{}, changed: map[*ir.Object]bool{}}
	for _, f := range p.Functions {
		if all.symbols[f.Symbol] = f; f.Blocks == nil || !c.Survey.IsReached(f) {
			continue
		}
		fn := &function{Function: f, layOut: sync.OnceValue(func() *layout { return newLayout(f, p.PointerBits) })}
		for _, b := range f.Blocks {
			fn.size += len(b.Instrs)
			for _, v := range b.Instrs {
				if v.Op == ir.OpCall && (v.Args[0].Op != ir.OpFunc || v.Args[0].Func.Blocks != nil) {
					fn.calls++
				}
			}
		}
		all.functions[f], all.size = fn, all.size+fn.size
	}
	written := c.Survey.Exposed
	for _, f := range slices.Concat(c.Survey.Entries, c.Survey.Callbacks, c.Survey.AtExit, p.Constructors, p.Destructors) {
		if all.functions[f] != nil {
			written = written.Union(c.Survey.Effects(f).Writes)
		}
	}
	for _, part := range written {
		if o := part.Object.Var; o != nil && o.Storage == ir.Global && !o.ReadOnly {
			all.changed[o] = true
		}
	}
	all.setting = reuse.Name(c.Store, all.changed)
	return all
}

func newLayout(f *ir.Function, pointerBits uint16) *layout {
	l := &layout{LoopOrder: f.LoopOrder(), tested: make([]bool, f.NumValues), returned: make([]bool, f.NumValues)}
	values, lastUse := slices.Clone(f.Params), make([]int, f.NumValues)
	for position, b := range l.Blocks {
		values = append(values, b.Instrs...)
		for _, v := range b.Instrs {
			for _, arg := range v.Args {
				if !arg.Op.IsConstant() {
					lastUse[arg.ID] = position
				}
			}
			switch v.Op {
			case ir.OpBranch, ir.OpSwitch, ir.OpSelect:
				markSources(l.tested, v.Args[0])
			case ir.OpReturn:
				markSources(l.returned, v.Args...)
			}
		}
	}
	const mostFlags, farthest = 12, 256
	l.flags = make([][]*ir.Value, len(l.Blocks))
	for _, v := range slices.Backward(values) {
		// An int may stand for the block of a descriptor.
		if v.Type.Kind == ir.Ptr || v.Type.Kind == ir.Int && v.Type.Bits >= min(pointerBits, 32) {
			l.addresses = append(l.addresses, v)
		}
		if v.Op != ir.OpPhi && v.Op != ir.OpCall && (v.Op != ir.OpParam && v.Op != ir.OpLoad || !l.tested[v.ID]) || v.Type.Kind == ir.Void {
			continue
		}
		first := 0
		if v.Block != nil {
			first = l.Position[v.Block.Index]
		}
		if v.Op != ir.OpPhi {
			first++
		}
		for position := first; position <= min(lastUse[v.ID], first+farthest); position++ {
			if len(l.Blocks[position].Preds) > 1 && len(l.flags[position]) < mostFlags {
				l.flags[position] = append(l.flags[position], v)
			}
		}
	}
	return l
}

// markSources marks the values and those that they are computed from.
func markSources(marked []bool, values ...*ir.Value) {
	for work := slices.Clone(values); len(work) > 0; {
		v := work[len(work)-1]
		if work = work[:len(work)-1]; v.Op.IsConstant() || marked[v.ID] {
			continue
		}
		if marked[v.ID] = true; v.Op != ir.OpLoad && v.Op != ir.OpCall {
			work = append(work, v.Args...)
		}
	}
}

// inLoop reports whether the loop whose head is at a position contains b.
func (l *layout) inLoop(head int, b *ir.Block) bool {
	position := l.Position[b.Index]
	return head <= position && position < l.LoopEnd[head]
}

// reaches reports whether an execution can get from one block to another. If directly
// is set, it may not start a new turn of a loop around the target.
func (l *layout) reaches(from, to *ir.Block, directly bool) bool {
	seen := make([]bool, len(l.Position))
	for work := []*ir.Block{from}; len(work) > 0; {
		b := work[len(work)-1]
		if work = work[:len(work)-1]; b == to {
			return true
		}
		for _, succ := range b.Succs {
			head := l.Position[succ.Index]
			if !seen[succ.Index] && (!directly || head > l.Position[b.Index] || !l.inLoop(head, to)) {
				seen[succ.Index], work = true, append(work, succ)
			}
		}
	}
	return false
}

// guards reports whether the branch that ends one block has a side that avoids another.
func (l *layout) guards(branch, guarded *ir.Block) bool {
	return slices.ContainsFunc(branch.Succs, func(succ *ir.Block) bool {
		head := l.Position[succ.Index]
		return head <= l.Position[branch.Index] && l.inLoop(head, guarded) || !l.reaches(succ, guarded, true)
	})
}

// assertionFailureIn returns the call in b that fails an assertion, if that is all b does.
func assertionFailureIn(b *ir.Block) *ir.Value {
	if b.Terminator().Op != ir.OpHalt {
		return nil
	}
	for _, v := range b.Instrs {
		if v.Op == ir.OpCall {
			if callee := v.Args[0]; callee.Op == ir.OpFunc && callee.Func.Blocks == nil {
				if model := libc.Lookup(callee.Func); model != nil && model.FailsAssertion {
					return v
				}
			}
			break
		}
	}
	return nil
}
