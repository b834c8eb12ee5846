package ir

import "github.com/sunder/sunder/ir/num"

// Builder appends instructions to a function.
type Builder struct {
	Func  *Function
	Block *Block // where instructions go
	Pos   Pos    // given to each new instruction
}

// NewBuilder gives f an entry block and starts there.
func NewBuilder(f *Function) *Builder {
	b := &Builder{Func: f, Pos: f.Pos}
	b.Block = f.NewBlock("entry")
	return b
}

// NewBlock adds an empty block.
func (f *Function) NewBlock(name string) *Block {
	block := &Block{Index: len(f.Blocks), Name: name}
	f.Blocks = append(f.Blocks, block)
	return block
}

// NewValue makes an instruction with a fresh ID, in no block yet.
func (f *Function) NewValue(op Op, t Type, args ...*Value) *Value {
	f.NumValues++
	return &Value{Op: op, ID: f.NumValues - 1, Type: t, Args: args}
}

// NewParam adds a parameter.
func (f *Function) NewParam(t Type) *Value {
	param := f.NewValue(OpParam, t)
	param.Pos = f.Pos
	f.Params = append(f.Params, param)
	return param
}

// Emit appends an instruction.
func (b *Builder) Emit(op Op, t Type, args ...*Value) *Value {
	v := b.Func.NewValue(op, t, args...)
	v.Block, v.Pos = b.Block, b.Pos
	b.Block.Instrs = append(b.Block.Instrs, v)
	return v
}

// End appends a terminator and its edges.
func (b *Builder) End(op Op, args []*Value, succs ...*Block) *Value {
	for _, succ := range succs {
		b.Block.Succs = append(b.Block.Succs, succ)
		succ.Preds = append(succ.Preds, b.Block)
	}
	return b.Emit(op, Type{}, args...)
}

// IntConst returns an integer or Bool constant.
func IntConst(t Type, n num.Int) *Value { return &Value{Op: OpConst, Type: t, Int: n} }
