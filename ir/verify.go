package ir

import (
	"errors"
	"fmt"
	"slices"
)

// Verify returns the first way in which p breaks the rules of the IR, or nil.
func Verify(p *Program) error {
	for _, global := range p.Globals {
		if err := verifyGlobal(global); err != nil {
			return fmt.Errorf("global %q: %w", global.Name, err)
		}
	}
	for _, f := range p.Functions {
		if err := verifyFunction(f); err != nil {
			return fmt.Errorf("function %q: %w", f.Name, err)
		}
	}
	return nil
}

func verifyGlobal(o *Object) error {
	if o.Storage != Global {
		return errors.New("its storage is not global")
	}
	end := int64(0)
	for _, datum := range o.Init {
		if datum.Offset < end {
			return fmt.Errorf("contents at offset %d overlap or are out of order", datum.Offset)
		}
		end = datum.Offset + datum.Size()
		if o.Size != UnknownSize && end > o.Size {
			return fmt.Errorf("contents at offset %d pass its size of %d", datum.Offset, o.Size)
		}
	}
	return nil
}

func verifyFunction(f *Function) error {
	if len(f.Blocks) == 0 {
		return nil
	}
	if err := verifyEdges(f); err != nil {
		return err
	}
	c := &verifier{f: f, tree: f.Dominators(), defined: make([]definition, f.NumValues), locals: map[*Object]bool{}}
	for _, local := range f.Locals {
		if local.Storage != Local || c.locals[local] {
			return fmt.Errorf("local %q is listed twice or has other storage", local.Name)
		}
		c.locals[local] = true
	}
	for i, param := range f.Params {
		if param.Op != OpParam || c.define(param, nil, 0) != nil {
			return fmt.Errorf("parameter %d has a wrong operation, block or ID", i)
		}
	}
	for _, b := range f.Blocks {
		if !c.tree.Dominates(f.Blocks[0], b) {
			return fmt.Errorf("%s is unreachable", blockName(b))
		}
	}
	for _, check := range []func(*Value, *Block, int) error{c.define, c.placement, c.operands} {
		for _, b := range f.Blocks {
			for i, v := range b.Instrs {
				if err := check(v, b, i); err != nil {
					return fmt.Errorf("%s: %s %%%d%s: %w", blockName(b), v.Op, v.ID, when(v.Pos.Line != 0, " at "+v.Pos.String()), err)
				}
			}
		}
	}
	return nil
}

func verifyEdges(f *Function) error {
	for i, b := range f.Blocks {
		if b.Index != i {
			return fmt.Errorf("block %d has index %d", i, b.Index)
		}
	}
	foreign := func(b *Block) bool {
		return b == nil || b.Index < 0 || b.Index >= len(f.Blocks) || f.Blocks[b.Index] != b
	}
	balance := map[[2]*Block]int{}
	for i, b := range f.Blocks {
		switch {
		case len(b.Instrs) == 0 || slices.Contains(b.Instrs, nil):
			return fmt.Errorf("%s lacks instructions", blockName(b))
		case slices.ContainsFunc(b.Succs, foreign) || slices.ContainsFunc(b.Preds, foreign):
			return fmt.Errorf("%s has an edge with a block outside the function", blockName(b))
		case i == 0 && len(b.Preds) > 0:
			return errors.New("the entry has a predecessor")
		}
		for _, succ := range b.Succs {
			balance[[2]*Block{b, succ}]++
		}
		for _, pred := range b.Preds {
			balance[[2]*Block{pred, b}]--
		}
	}
	for _, b := range f.Blocks {
		for _, other := range slices.Concat(b.Succs, b.Preds) {
			if balance[[2]*Block{b, other}] != 0 || balance[[2]*Block{other, b}] != 0 {
				return fmt.Errorf("%s and %s disagree on the edges between them", blockName(b), blockName(other))
			}
		}
	}
	return nil
}

type verifier struct {
	f       *Function
	tree    *DomTree
	defined []definition // by ID
	locals  map[*Object]bool
}

type definition struct {
	value *Value
	index int // in its block
}

func (c *verifier) define(v *Value, b *Block, i int) error {
	switch {
	case v.Block != b:
		return errors.New("it names another block as its own")
	case v.ID < 0 || v.ID >= c.f.NumValues || c.defined[v.ID].value != nil:
		return errors.New("its ID is out of range or taken")
	}
	c.defined[v.ID] = definition{v, i}
	return nil
}

func (c *verifier) placement(v *Value, b *Block, i int) error {
	switch {
	case v.Op <= OpParam || v.Op > OpHalt:
		return errors.New("it is not an instruction")
	case v.Op.IsTerminator() != (i == len(b.Instrs)-1):
		return errors.New("a block must have one terminator, at its end")
	case v.Op == OpPhi && i > 0 && b.Instrs[i-1].Op != OpPhi:
		return errors.New("it follows an instruction that is not a phi")
	case v.Op == OpPhi && len(v.Args) != len(b.Preds):
		return fmt.Errorf("it has %d operands for %d predecessors", len(v.Args), len(b.Preds))
	case v.Op == OpResult && (i == 0 || b.Instrs[i-1].Op != OpCall && b.Instrs[i-1].Op != OpResult):
		return errors.New("it does not follow its call")
	case v.Op.IsTerminator() && !successorsFit(v, len(b.Succs)):
		return fmt.Errorf("it cannot have %d successors", len(b.Succs))
	}
	return nil
}

func successorsFit(v *Value, n int) bool {
	switch v.Op {
	case OpJump:
		return n == 1
	case OpBranch:
		return n == 2
	case OpSwitch:
		return v.Extra != nil && n == len(v.Cases)+1
	case OpChoose:
		return n > 0
	}
	return n == 0
}

func (c *verifier) operands(v *Value, b *Block, i int) error {
	for n, arg := range v.Args {
		block, index := b, i
		if v.Op == OpPhi {
			block, index = b.Preds[n], len(b.Preds[n].Instrs)
		}
		if err := c.available(arg, block, index); err != nil {
			return fmt.Errorf("operand %d %w", n, err)
		}
	}
	if o := v.Object; o != nil && (v.Op == OpBegin || v.Op == OpEnd && o.Storage != Stack) && (!c.locals[o] || !o.Scoped) {
		return fmt.Errorf("%q is not a scoped local of the function", o.Name)
	}
	return verifySignature(c.f, v)
}

// available checks that v may be used by instruction number index of b.
func (c *verifier) available(v *Value, b *Block, index int) error {
	switch {
	case v == nil:
		return errors.New("is missing")
	case v.Op == OpAddr && (v.Object == nil || v.Object.Storage != Global && !c.locals[v.Object]):
		return errors.New("is the address of no global or local of the function")
	case v.Op == OpFunc && (v.Extra == nil || v.Func == nil):
		return errors.New("names no function")
	case v.Op == OpConst && v.Extra == nil && (v.Type.Kind == Float || v.Type.Kind == String):
		return errors.New("is a constant with no value")
	case v.Op.IsConstant():
		return nil
	case v.ID < 0 || v.ID >= c.f.NumValues || c.defined[v.ID].value != v:
		return errors.New("is not defined in the function")
	case v.Op == OpParam:
		return nil
	case !c.tree.Dominates(v.Block, b) || v.Block == b && c.defined[v.ID].index >= index:
		return fmt.Errorf("is %%%d, which does not dominate this use", v.ID)
	}
	return nil
}
