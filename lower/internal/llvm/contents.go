package llvm

import (
	"slices"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// maxGap is the longest run of zeros that is written out to keep bytes in one datum.
const maxGap = 16

// maxUnknownWords bounds the data that stand for one constant of unknown value.
const maxUnknownWords = 1 << 16

// image collects the initial contents of a global, in order of offset.
type image struct {
	*module
	data []ir.Datum
}

func (m *module) contents(c constant.Constant) []ir.Datum {
	im := image{module: m}
	im.put(0, c)
	return im.data
}

func (im *image) put(offset int64, c constant.Constant) {
	t := c.Type()
	switch c := c.(type) {
	case *constant.ZeroInitializer, *constant.Undef, *constant.Poison, *constant.Null:
		return // undef is padding, which the loader clears
	case *constant.CharArray:
		im.putBytes(offset, c.X)
		return
	case *constant.Float:
		if v := floatConst(im.shapeOf(t).parts[0].typ, c); v != nil {
			im.data = append(im.data, ir.Datum{Offset: offset, Value: v})
			return
		}
	}
	if elements, ok := elementsOf(c); ok && (!types.IsVector(t) || im.Layout.Bits(elementType(t))%8 == 0) {
		for i, element := range elements {
			im.put(offset+im.elementOffset(t, i), element)
		}
		return
	}
	size := im.Layout.StoreSize(t)
	switch x, ok := im.fold(c); {
	case !ok || im.shapeOf(t).coarse || x.base != nil && size != im.pointer.Size():
		im.putUnknown(offset, size, c)
	case x.base != nil:
		im.data = append(im.data, ir.Datum{Offset: offset, Value: im.addressOf(x)})
	case types.IsPointer(t) && size == im.pointer.Size() && x.number.Sign() != 0:
		// The linker decides whether it is the address of a device.
		im.data = append(im.data, ir.Datum{Offset: offset, Value: ir.IntConst(im.pointer, x.number.Wrap(im.pointer.Bits, true))})
	default:
		im.putNumber(offset, size, x.number.Wrap(uint16(im.Layout.Bits(t)), true))
	}
}

func (m *module) elementOffset(t types.Type, i int) int64 {
	switch t := t.(type) {
	case *types.StructType:
		return m.Layout.Offset(t, i)
	case *types.VectorType:
		return int64(i) * m.Layout.Bits(t.ElemType) / 8
	}
	return int64(i) * m.Layout.Size(elementType(t))
}

func (im *image) putNumber(offset, size int64, n num.Int) {
	bytes := n.Big().FillBytes(make([]byte, size))
	if !im.Layout.BigEndian {
		slices.Reverse(bytes)
	}
	im.putBytes(offset, bytes)
}

func (im *image) putBytes(offset int64, bytes []byte) {
	if len(bytes) == 0 {
		return
	}
	if n := len(im.data); n > 0 && im.data[n-1].Value == nil {
		last := &im.data[n-1]
		if gap := offset - last.Offset - last.Size(); gap <= maxGap {
			last.Bytes = append(append(last.Bytes, make([]byte, gap)...), bytes...)
			return
		}
	}
	im.data = append(im.data, ir.Datum{Offset: offset, Bytes: slices.Clone(bytes)})
}

func (im *image) putUnknown(offset, size int64, c constant.Constant) {
	addresses := im.mentions(nil, c)
	for done := int64(0); done < size && done < maxUnknownWords*im.word.Size(); {
		t := integer(uint16(8 * min(size-done, im.word.Size())))
		if s := im.shapeOf(c.Type()); isScalar(c.Type()) && !s.coarse && s.parts[0].typ.Kind != ir.Bool {
			t = s.parts[0].typ
		}
		im.data = append(im.data, ir.Datum{Offset: offset + done, Value: &ir.Value{Op: ir.OpArbitrary, Type: t, Args: addresses}})
		done += t.Size()
	}
}
