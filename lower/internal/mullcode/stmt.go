// Package mullcode emits naive IR for a μLL program.
//
// An object is a reference to a record. Each variable and heap cell owns the record
// that it holds, which alone is written in place; a record in a field never is, so a
// shallow clone is a full copy. A heap object is its own cell: its unnamed slot refers
// to itself, so that *p is one load whether p points to a variable or to the heap.
//
// Faults can arise in the same order, and at the same positions, as in package concrete.
package mullcode

import (
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

type emitter struct {
	*ir.Builder
	addresses map[*mull.Variable]*ir.Value
	strings   map[string]*ir.Value
}

// Emit returns the program as a function in which every variable is in memory.
func Emit(p *mull.Program) *ir.Function {
	main := &ir.Function{Name: "main", Symbol: "main", Exported: true, Pos: ir.Pos{File: p.Path, Line: 1, Column: 1}}
	g := emitter{ir.NewBuilder(main), map[*mull.Variable]*ir.Value{}, map[string]*ir.Value{}}
	for _, v := range p.Variables {
		local := &ir.Object{Name: v.Name, Pos: v.Pos, Storage: ir.Local, Size: 1, Record: true}
		main.Locals = append(main.Locals, local)
		pointer := mull.Type{Kind: v.Type.Kind, Pointers: v.Type.Pointers + 1}
		g.addresses[v] = &ir.Value{Op: ir.OpAddr, Type: typeOf(pointer), Object: local}
	}
	g.block(p.Body)
	g.End(ir.OpReturn, nil)
	return main
}

// block leaves Pos at the end of b, for the instruction that leaves it.
func (g *emitter) block(b mull.Block) {
	for _, s := range b.Stmts {
		switch s.Kind {
		case mull.Skip:
			g.mark(s.Pos)
		case mull.Assign:
			g.assign(s)
		case mull.Assert:
			assertion := g.operation(ir.OpAssert, ir.Type{}, s.Pos, s.X)
			if text := s.X.Spelling(); text != "" {
				assertion.Extra = &ir.Extra{Text: text}
			}
		case mull.Assume:
			g.operation(ir.OpAssume, ir.Type{}, s.Pos, s.X)
		case mull.If:
			g.conditional(s)
		case mull.While:
			g.loop(s)
		}
	}
	g.Pos = b.End
}

// mark gives a line that does nothing an instruction, so that it has an invariant.
func (g *emitter) mark(pos ir.Pos) {
	g.at(pos).Emit(ir.OpAssume, ir.Type{}, ir.IntConst(ir.Type{Kind: ir.Bool}, num.Of(1)))
}

func (g *emitter) at(pos ir.Pos) *emitter {
	g.Pos = pos
	return g
}

// branch ends the current block with the test of s, and goes on where it holds.
// It returns the block in which it does not.
func (g *emitter) branch(s *mull.Stmt, taken, notTaken string) *ir.Block {
	condition := g.value(s.X)
	yes, no := g.Func.NewBlock(taken), g.Func.NewBlock(notTaken)
	g.at(s.Pos).End(ir.OpBranch, []*ir.Value{condition}, yes, no).Names = []string{s.X.Spelling()}
	g.Block = yes
	return no
}

func (g *emitter) conditional(s *mull.Stmt) {
	if s.Else.End.Line == 0 {
		after := g.branch(s, "then", "endif")
		g.block(s.Body)
		g.End(ir.OpJump, nil, after)
		g.Block = after
		g.mark(s.Body.End)
		return
	}
	otherwise := g.branch(s, "then", "else")
	g.block(s.Body)
	endOfThen := *g.Builder
	g.Block = otherwise
	g.block(s.Else)
	after := g.Func.NewBlock("endif")
	endOfThen.End(ir.OpJump, nil, after)
	g.End(ir.OpJump, nil, after)
	g.Block = after
	g.mark(s.Else.End)
}

func (g *emitter) loop(s *mull.Stmt) {
	head := g.Func.NewBlock("while")
	g.at(s.Pos).End(ir.OpJump, nil, head)
	g.Block = head
	after := g.branch(s, "body", "endwhile")
	g.block(s.Body)
	g.End(ir.OpJump, nil, head)
	g.Block = after
}

func (g *emitter) assign(s *mull.Stmt) {
	target := s.Target
	switch {
	case target.Op == mull.Read:
		value := g.owned(s.X)
		g.at(target.Pos).store(g.addresses[target.Var], value).Names = []string{"", s.X.Spelling()}
	case target.Op == mull.Access:
		value := g.owned(s.X)
		record, key := g.writable(target.X, target.Pos), g.value(target.Y)
		g.at(target.Pos).store(record, value, key).Names = spell(target.X, s.X, target.Y)
	case target.Type.IsObject():
		value, record := g.value(s.X), g.value(target)
		g.at(target.Pos).Emit(ir.OpCopy, ir.Type{}, record, value).Names = spell(target, s.X)
	default:
		value, pointer := g.value(s.X), g.value(target.X)
		g.at(target.Pos).store(pointer, value).Names = spell(target.X, s.X)
	}
}

func (g *emitter) store(args ...*ir.Value) *ir.Value { return g.Emit(ir.OpStore, ir.Type{}, args...) }
