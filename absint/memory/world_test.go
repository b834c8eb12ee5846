package memory_test

import (
	"fmt"
	"math"
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A datum is one concrete byte: unset, a number, or byte number part of the address n bytes into target.
type datum struct {
	unset   bool
	n, part byte
	target  memory.Base
}

// A world is one concrete memory. A base has one block, or any number if it is a summary.
type world map[memory.Base][][]datum

func (w world) clone() world {
	c := world{}
	for b, blocks := range w {
		for _, block := range blocks {
			c[b] = append(c[b], slices.Clone(block))
		}
	}
	return c
}

func bytesOf(bits uint64, size int64, bigEndian bool) []datum {
	data := make([]datum, size)
	for i := range data {
		data[i].n = byte(bits >> (8 * i))
	}
	if bigEndian {
		slices.Reverse(data)
	}
	return data
}

func addressOf(target memory.Base, offset byte) []datum {
	data := make([]datum, 8)
	for i := range data {
		data[i] = datum{n: offset, part: byte(i), target: target}
	}
	return data
}

// covers says why x, which was read in the machine's state, does not allow for these bytes.
func covers(m *machine.Machine, x machine.Scalar, data []datum) error {
	c, t := x.Content, x.Type
	var bits, unset uint64
	var target memory.Base
	for i, d := range data {
		if m.Table.Program.BigEndian {
			i = len(data) - 1 - i
		}
		if d.target != 0 {
			d.n += 0x51 * (d.part + byte(d.target))
		}
		bits, target = bits|uint64(d.n)<<(8*i), max(target, d.target)
		if d.unset {
			unset |= 0xff << (8 * i)
		}
	}
	var numbers num.Range
	if c.HasNumber(t) && t.Kind != ir.Float {
		numbers = m.Range(x.Expr)
	}
	// An integer that may be an address is taken to be any number.
	ok := c.Has(memory.Unknown) || t.Kind != ir.Ptr && c.Targets != nil
	switch {
	case unset != 0:
		ok = unset&^c.UnsetBits == 0
	case target != 0 && slices.Equal(data, addressOf(target, data[0].n)) && c.Targets.Contains(target) && numbers.Contains(num.Of(int64(data[0].n))):
		ok = true
	case target != 0 && m.Memory.Status(target)&memory.Escaped == 0 && !c.Targets.Contains(target):
		ok = false
	case t.Kind == ir.Float && c.Has(memory.Number):
		f, floats := math.Float64frombits(bits), m.Values.EvalFloat(x.Expr)
		if t.Bits == 32 {
			f = float64(math.Float32frombits(uint32(bits)))
		}
		ok = floats.Lo <= f && f <= floats.Hi || floats.NaN && math.IsNaN(f)
	case t.Kind == ir.Ptr:
		ok = ok || bits == 0 && c.Has(memory.Null)
	default:
		ok = ok || numbers.Contains(num.OfUint(bits).Wrap(t.Bits, t.Unsigned))
	}
	if !ok {
		return fmt.Errorf("%v is read as flags %b, unset %x, targets %v, numbers %s", data, c.Flags, c.UnsetBits, c.Targets.Members(), numbers)
	}
	return nil
}
