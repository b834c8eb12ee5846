package ir_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// sample is a small valid program, with the parts that tests break.
type sample struct {
	*ir.Program
	f                 *ir.Function
	entry, left, join *ir.Block
	sum, phi, load    *ir.Value
}

func newSample() sample {
	i32, ptr := ir.Type{Kind: ir.Int, Bits: 32}, ir.Type{Kind: ir.Ptr, Bits: 64}
	f := &ir.Function{Name: "f", Symbol: "_Z1f", Exported: true, Results: []ir.Type{i32}, Pos: ir.Pos{File: "a.c", Line: 1}}
	table := &ir.Object{Name: "f", Size: 16, ReadOnly: true, Init: []ir.Datum{
		{Bytes: []byte("hi\n")}, {Offset: 8, Value: &ir.Value{Op: ir.OpFunc, Type: ptr, Extra: &ir.Extra{Func: f}}},
	}}
	slots := &ir.Object{Name: "slots", Storage: ir.Local, Size: 8, Scoped: true, Source: &ir.SourceType{Name: "int[2]"}}
	f.Locals = []*ir.Object{slots}
	b := ir.NewBuilder(f)
	s := sample{
		Program: &ir.Program{Functions: []*ir.Function{f, {Name: "operator new", Variadic: true}}, Globals: []*ir.Object{table}, PointerBits: 64},
		f:       f, entry: b.Block, left: f.NewBlock("left"), join: f.NewBlock(""),
	}
	n := f.NewParam(i32)
	b.Pos = ir.Pos{File: "a.c", Line: 2, Column: 5}
	b.Emit(ir.OpBegin, ir.Type{}).Object = slots
	b.End(ir.OpSwitch, []*ir.Value{n}, s.join, s.left).Extra = &ir.Extra{Cases: []num.Int{num.Of(7)}}
	b.Block, b.Pos = s.left, ir.Pos{File: "a.h", Line: 9}
	s.sum = b.Emit(ir.OpAdd, i32, n, ir.IntConst(i32, num.Of(-1)))
	s.sum.Flags, s.sum.Names = ir.NoOverflow, []string{"n"}
	b.End(ir.OpJump, nil, s.join)
	b.Block, b.Pos = s.join, ir.Pos{}
	s.phi = b.Emit(ir.OpPhi, i32, &ir.Value{Op: ir.OpUnset}, s.sum)
	element := b.Emit(ir.OpOffset, ptr, &ir.Value{Op: ir.OpAddr, Type: ptr, Object: slots, Int: num.Of(4)}, s.phi)
	element.Scale, element.Int = 4, num.Of(-4)
	s.load = b.Emit(ir.OpLoad, i32, element)
	s.load.Flags, s.load.Extra = ir.Masked, &ir.Extra{Mask: 0xf0}
	b.Emit(ir.OpAlloc, ptr).Object = &ir.Object{Storage: ir.Heap, Record: true}
	b.End(ir.OpReturn, []*ir.Value{s.load})
	return s
}

func TestVerify(t *testing.T) {
	if err := ir.Verify(newSample().Program); err != nil {
		t.Fatal(err)
	}
	for want, damage := range map[string]func(s sample){
		"overlap":                     func(s sample) { s.Globals[0].Init[1].Offset = 2 },
		"pass its size":               func(s sample) { s.Globals[0].Size = 12 },
		"has index 5":                 func(s sample) { s.left.Index = 5 },
		"lacks instructions":          func(s sample) { s.left.Instrs = nil },
		"outside the function":        func(s sample) { s.left.Succs[0] = &ir.Block{} },
		"entry has a predecessor":     func(s sample) { s.entry.Preds = []*ir.Block{s.left} },
		"disagree":                    func(s sample) { s.join.Preds[0] = s.left },
		"b3 is unreachable":           func(s sample) { (&ir.Builder{Func: s.f, Block: s.f.NewBlock("")}).End(ir.OpHalt, nil) },
		"another block":               func(s sample) { s.sum.Block = s.join },
		"out of range or taken":       func(s sample) { s.load.ID = s.sum.ID },
		"one terminator":              func(s sample) { s.left.Instrs = s.left.Instrs[:1] },
		"not a phi":                   func(s sample) { s.load.Op = ir.OpPhi },
		"1 operands for 2":            func(s sample) { s.phi.Args = s.phi.Args[:1] },
		"cannot have 2 successors":    func(s sample) { s.entry.Terminator().Cases = nil },
		"operand 0 is %3, which does": func(s sample) { s.phi.Args[0] = s.sum },
		"operand 1 is %3, which does": func(s sample) { s.sum.Args[1] = s.sum },
		"not defined":                 func(s sample) { s.sum.Args[1] = s.f.NewValue(ir.OpAdd, s.sum.Type) },
		"not a scoped local":          func(s sample) { s.f.Locals = nil },
		"cannot have 1 operands":      func(s sample) { s.sum.Args = s.sum.Args[:1] },
		"cannot be i32":               func(s sample) { s.load.Args[0] = s.phi },
		"is i8, not i32":              func(s sample) { s.sum.Args[1].Type.Bits = 8 },
		"cannot yield void":           func(s sample) { s.load.Type = ir.Type{} },
		"no Extra":                    func(s sample) { s.load.Extra = nil },
	} {
		s := newSample()
		damage(s)
		if err := ir.Verify(s.Program); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}

func TestPrint(t *testing.T) {
	const want = `target 64-bit
global @f#2 size 16 readonly
  +0: "hi\n"
  +8: @f

func @f(%0 i32) i32 symbol _Z1f exported  ; a.c:1
  local $slots "int[2]" size 8 scoped
  heap $#1 record
b0: entry
  begin $slots  ; 2:5
  switch %0 -> b2, 7: b1  ; 2:5
b1: left <- b0
  %3 i32 = add.nooverflow %0, -1:i32  ; a.h:9 "n"
  jump -> b2  ; a.h:9
b2: <- b0, b1
  %5 i32 = phi unset, %3
  %6 ptr = offset &$slots+4, %5 * 4 -4
  %7 i32 = load.masked %6 mask 0xf0
  %8 ptr = alloc $#1
  return %7

declare @"operator new"(...)
`
	var got strings.Builder
	if err := ir.Print(&got, newSample().Program); err != nil || got.String() != want {
		t.Errorf("got the error %v and\n%s\nwant\n%s", err, got.String(), want)
	}
}

func TestPrintReportsAFailedWrite(t *testing.T) {
	reader, writer := io.Pipe()
	if err := errors.Join(reader.Close(), ir.Print(writer, newSample().Program)); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got the error %v", err)
	}
}

func TestEveryOperationHasAName(t *testing.T) {
	for op := range ir.OpHalt + 1 {
		if strings.ContainsAny(op.String(), "0123456789") {
			t.Errorf("%s has no name", op)
		}
	}
}
