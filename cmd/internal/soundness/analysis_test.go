package soundness

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower"
)

func (l *lab) compile(ctx context.Context, path string, optimise bool) (*llvm.Module, error) {
	if optimise {
		args := []string{"-w", "-O2", "-g", "-fno-strict-aliasing", "-ffp-contract=off", "-S", "-emit-llvm", "-o", "-", path}
		text, err := command(ctx, l.clang, append(args, l.flags...)...)
		if err != nil {
			return nil, err
		}
		return llvm.Parse(path, text)
	}
	output, err := l.compiler.Compile(ctx, clang.Command{File: path, Flags: l.flags})
	if err != nil {
		return nil, err
	}
	return llvm.Parse(path, output.IR)
}

func analyse(ctx context.Context, module *llvm.Module, s setting, values map[int][]int64) (*result.Result, error) {
	unit, err := lower.LLVM(module, lower.Options{KeepVariables: s.mode == observed})
	if err != nil {
		return nil, err
	}
	program, err := lower.Link([]*lower.Unit{unit})
	if err != nil {
		return nil, err
	}
	o := absint.Options{Precision: s.precision, Tuning: s.tuning(), Observe: absint.Observe{Lines: s.mode == observed}}
	for _, f := range program.Functions {
		if insertProbes(f, values); f.Symbol == "main" && s.mode == library {
			f.Symbol = "entry"
		}
		if s.mode == entries && f.Exported && f.Blocks != nil {
			o.Entries = append(o.Entries, f.Symbol)
		}
	}
	if o.Values, err = domains.Values(strings.FieldsFunc(s.values, func(r rune) bool { return r == ',' })); err != nil {
		return nil, err
	}
	if o.Memory, err = domains.Memory(s.memory); err != nil {
		return nil, err
	}
	return absint.Analyze(ctx, program, o)
}

// probeAt is where the probe for value number i of a line reports.
func probeAt(line, i int) ir.Pos {
	return ir.Pos{File: "probe", Line: int32(line), Column: int32(i + 1)}
}

// insertProbes replaces each call of observe by additions that overflow if it is given
// one of the values of its line. They are speculative, so they leave the state as it is.
func insertProbes(f *ir.Function, values map[int][]int64) {
	word := ir.Type{Kind: ir.Int, Bits: 32}
	for _, block := range f.Blocks {
		b, instrs := &ir.Builder{Func: f, Block: block}, slices.Clone(block.Instrs)
		block.Instrs = nil
		for _, v := range instrs {
			if v.Op != ir.OpCall || v.Args[0].Op != ir.OpFunc || v.Args[0].Func.Symbol != "observe" {
				block.Instrs = append(block.Instrs, v)
				continue
			}
			line, x := int(v.Args[1].Int.Uint64()), v.Args[2]
			for i, n := range values[line] {
				b.Pos = probeAt(line, i)
				equal := b.Emit(ir.OpEq, ir.Type{Kind: ir.Bool}, x, ir.IntConst(x.Type, num.Of(n)))
				sum := b.Emit(ir.OpAdd, word, b.Emit(ir.OpConvert, word, equal), ir.IntConst(word, num.Of(math.MaxInt32)))
				sum.Flags = ir.NoOverflow | ir.Speculative
			}
		}
	}
}
