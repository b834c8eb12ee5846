package cells

import (
	"math"
	"sort"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// literalKey names a read of initial data, or of a repeated byte (at.Lo) if data is nil.
type literalKey struct {
	data *ir.Object
	at   memory.Span
	typ  ir.Type
}

// A literal gathers the constants that one read may yield.
type literal struct {
	memory.Literal
	content          memory.Content
	hasFloat, anyOne bool
}

func (l *literal) addFloat(f float64) {
	if l.hasFloat {
		l.Floats = l.Floats.Join(num.SingleFloat(f))
	} else {
		l.Floats, l.hasFloat = num.SingleFloat(f), true
	}
	l.content.Flags |= memory.Number
}

// addBits adds the scalar of type t that has these bits.
func (l *literal) addBits(bits uint64, t ir.Type) {
	switch {
	case t.Kind == ir.Ptr && bits == 0:
		l.content.Flags |= memory.Null | memory.NullSeen
	case t.Kind == ir.Ptr, bits != 0 && t.Bits > 64:
		l.anyOne = true
	case t.Kind != ir.Float:
		l.content.Flags |= memory.Number
		l.Ints = l.Ints.Join(num.Single(num.OfUint(bits).Wrap(t.Bits, t.Unsigned || t.Kind == ir.Bool)))
	case t.Bits == 32:
		l.addFloat(float64(math.Float32frombits(uint32(bits))))
	case t.Bits == 64 || bits == 0:
		l.addFloat(math.Float64frombits(bits))
	default:
		l.anyOne = true
	}
}

func (l *literal) operand(t ir.Type) memory.Operand {
	o := memory.Operand{Content: l.content}
	if l.content.HasNumber(t) {
		o.Sources = []memory.Source{{Literal: &l.Literal}}
	}
	if l.anyOne {
		addArbitrary(&o, t)
	}
	return o
}

// repeated returns the scalar of type t whose bytes are all b.
func (s *shared) repeated(b byte, t ir.Type) memory.Operand {
	key := literalKey{at: memory.At(int64(b)), typ: t}
	o, known := s.literals[key]
	if !known {
		var l literal
		l.addBits(uint64(b)*0x0101010101010101, t)
		o = l.operand(t)
		s.literals[key] = o
	}
	return o
}

// maxLiterals is how many elements of a table one read looks at.
const maxLiterals = 1 << 16

// initialData returns what a read of a global's initial contents yields.
func (e *editor) initialData(data *ir.Object, at memory.Span, t ir.Type) memory.Operand {
	key := literalKey{data, at, t}
	o, known := e.literals[key]
	if !known {
		var l literal
		last := data.Init[len(data.Init)-1]
		if _, beyond := at.Clip(last.Offset+last.Size(), highest); beyond {
			l.addBits(0, t)
		}
		written, some := at.Clip(lowest, last.Offset+last.Size()-1)
		l.anyOne = some && written.Count() > maxLiterals
		for offset := written.Lo; some && !l.anyOne && offset <= written.Hi; offset += max(written.Stride, 1) {
			e.addDatum(&l, data.Init, offset, t)
		}
		if !at.IsSingle() {
			l.content = l.content.Vague()
		}
		o = l.operand(t)
		e.literals[key] = o
	}
	if n := len(o.Sources); o.Content.Has(memory.Unknown) || n > 0 && o.Sources[n-1].Literal == nil {
		e.loseData(filling{data: data})
	}
	return o
}

func (s *shared) addDatum(l *literal, init []ir.Datum, offset int64, t ir.Type) {
	size := t.Size()
	i := sort.Search(len(init), func(k int) bool { return init[k].Offset+init[k].Size() > offset })
	var bits uint64
	for ; i < len(init) && init[i].Offset < offset+size; i++ {
		d := init[i]
		if d.Value != nil {
			l.anyOne = l.anyOne || d.Offset != offset || !s.addConstant(l, d.Value, t)
			return
		}
		for at := max(offset, d.Offset); at < min(offset+size, d.Offset+d.Size()); at++ {
			shift := at - offset
			if s.table.Program.BigEndian {
				shift = size - 1 - shift
			}
			b := d.Bytes[at-d.Offset]
			l.anyOne = l.anyOne || size > 8 && b != 0
			bits |= uint64(b) << (8 * shift)
		}
	}
	l.addBits(bits, t)
}

// addConstant adds a float or an address, and reports whether t can read it.
func (s *shared) addConstant(l *literal, v *ir.Value, t ir.Type) bool {
	switch {
	case !sameCell(v.Type, t):
		return false
	case v.Op == ir.OpConst && t.Kind == ir.Float:
		l.addFloat(v.Float)
	case v.Op == ir.OpNull:
		l.addBits(0, t)
	case v.Op == ir.OpAddr || v.Op == ir.OpFunc:
		l.content.Targets = l.content.Targets.Union(s.addressesOf(v))
		l.Ints = l.Ints.Join(num.Single(v.Int))
	default:
		return false
	}
	return true
}

func (s *shared) addressesOf(v *ir.Value) *memory.Set {
	var set *memory.Set
	switch v.Op {
	case ir.OpAddr:
		set = s.table.Single(s.table.AddrOf(memory.Site{Object: v.Object}))
	case ir.OpFunc:
		set = s.table.Single(s.table.AddrOf(memory.Site{Func: v.Func}))
	}
	for _, arg := range v.Args {
		set = set.Union(s.addressesOf(arg))
	}
	return set
}

// addressesIn returns the bases that a global's initial contents point to.
func (s *shared) addressesIn(data *ir.Object) *memory.Set {
	key := literalKey{data: data}
	o, known := s.literals[key]
	if !known {
		for _, d := range data.Init {
			if d.Value != nil {
				o.Content.Targets = o.Content.Targets.Union(s.addressesOf(d.Value))
			}
		}
		s.literals[key] = o
	}
	return o.Content.Targets
}
