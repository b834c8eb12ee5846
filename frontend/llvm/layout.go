package llvm

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"
	"sync"

	"github.com/llir/llvm/ir/types"
)

// MaxSize is where sizes and offsets stop growing, in bytes, so that they
// never overflow.
const MaxSize = 1 << 59

// Layout gives the sizes and alignments of types on a target. A type with no
// size, such as an opaque struct, has size 0. A scalable vector has its
// smallest size.
type Layout struct {
	// BigEndian says that the most significant byte comes first.
	BigEndian bool
	// PointerBits is the width of a pointer in address space 0.
	PointerBits int

	ints, floats, vectors map[uint64]int64 // alignment by width
	pointers              map[types.AddrSpace]pointerLayout
	structAlign           int64
	structs               sync.Map // *types.StructType to *structLayout
}

type pointerLayout struct{ bits, align int64 }

type structLayout struct {
	size, align int64
	offsets     []int64
}

// defaultLayout holds the values that LLVM uses where a module gives none.
func defaultLayout() *Layout {
	return &Layout{
		PointerBits: 64,
		ints:        map[uint64]int64{1: 1, 8: 1, 16: 2, 32: 4, 64: 4},
		floats:      map[uint64]int64{},
		vectors:     map[uint64]int64{},
		pointers:    map[types.AddrSpace]pointerLayout{0: {64, 8}},
		structAlign: 1,
	}
}

// parseLayout reads a "target datalayout" string. It returns a usable layout
// even with an error.
func parseLayout(text string) (*Layout, error) {
	l := defaultLayout()
	for spec := range strings.SplitSeq(text, "-") {
		if spec != "" && !l.apply(spec) {
			return l, fmt.Errorf("the data layout has a malformed part %q", spec)
		}
	}
	return l, nil
}

func (l *Layout) apply(spec string) bool {
	kind := spec[0]
	if spec == "E" || spec == "e" {
		l.BigEndian = kind == 'E'
	}
	if !strings.ContainsRune("pifva", rune(kind)) {
		return true // says nothing about sizes
	}
	var n []uint64
	// Letters after p mark unstable and external pointers.
	for field := range strings.SplitSeq(strings.TrimLeft(spec[1:], "ue"), ":") {
		field, _, _ = strings.Cut(field, "(") // the name of an address space
		number, err := strconv.ParseUint("0"+field, 10, 24)
		if err != nil {
			return false
		}
		n = append(n, number)
	}
	at := 1
	if kind == 'p' {
		at = 2
	}
	if len(n) <= at || n[at]%8 != 0 || bits.OnesCount64(n[at]) > 1 {
		return false
	}
	align := max(int64(n[at]/8), 1)
	switch kind {
	case 'p':
		if n[1] == 0 || n[1] > 1024 {
			return false
		}
		l.pointers[types.AddrSpace(n[0])] = pointerLayout{int64(n[1]), align}
		l.PointerBits = int(l.pointers[0].bits)
	case 'i':
		l.ints[n[0]] = align
	case 'f':
		l.floats[n[0]] = align
	case 'v':
		l.vectors[n[0]] = align
	case 'a':
		l.structAlign = align
	}
	return true
}

// Bits returns the number of bits in a value of type t: 1 for i1, 80 for x86_fp80.
func (l *Layout) Bits(t types.Type) int64 {
	switch t := t.(type) {
	case *types.IntType:
		return int64(min(t.BitSize, MaxSize))
	case *types.FloatType:
		return floatBits(t.Kind)
	case *types.PointerType:
		return l.pointer(t).bits
	case *types.MMXType:
		return 64
	case *types.VectorType:
		return times(t.Len, l.Bits(t.ElemType))
	case *types.ArrayType:
		return 8 * times(t.Len, l.Size(t.ElemType))
	case *types.StructType:
		return 8 * l.structure(t).size
	}
	return 0
}

// StoreSize returns the number of bytes that a load or store of t touches.
func (l *Layout) StoreSize(t types.Type) int64 { return (l.Bits(t) + 7) / 8 }

// Size returns the distance in bytes between two elements of type t: C's sizeof.
func (l *Layout) Size(t types.Type) int64 { return roundUp(l.StoreSize(t), l.Align(t)) }

// Offset returns the offset in bytes of a field of t.
func (l *Layout) Offset(t *types.StructType, field int) int64 { return l.structure(t).offsets[field] }

// Align returns the alignment in bytes that the target's ABI gives t.
func (l *Layout) Align(t types.Type) int64 {
	switch t := t.(type) {
	case *types.IntType:
		return l.intAlign(t.BitSize)
	case *types.FloatType:
		return l.listedOrNatural(l.floats, t)
	case *types.VectorType, *types.MMXType:
		return l.listedOrNatural(l.vectors, t)
	case *types.PointerType:
		return l.pointer(t).align
	case *types.ArrayType:
		return l.Align(t.ElemType)
	case *types.StructType:
		if t.Packed {
			return 1
		}
		return max(l.structure(t).align, l.structAlign)
	}
	return 1
}

// intAlign uses the narrowest listed width that holds the integer, or else the widest.
func (l *Layout) intAlign(width uint64) int64 {
	if align, ok := l.ints[width]; ok {
		return align
	}
	var above, widest uint64
	for listed := range l.ints {
		widest = max(widest, listed)
		if listed > width && (above == 0 || listed < above) {
			above = listed
		}
	}
	if above == 0 {
		return l.ints[widest]
	}
	return l.ints[above]
}

func (l *Layout) listedOrNatural(listed map[uint64]int64, t types.Type) int64 {
	if align, ok := listed[uint64(l.Bits(t))]; ok {
		return align
	}
	return 1 << bits.Len64(uint64(max(l.StoreSize(t), 1)-1))
}

func (l *Layout) pointer(t *types.PointerType) pointerLayout {
	if p, ok := l.pointers[t.AddrSpace]; ok {
		return p
	}
	return l.pointers[0]
}

func (l *Layout) structure(t *types.StructType) *structLayout {
	if known, ok := l.structs.Load(t); ok {
		return known.(*structLayout)
	}
	s := &structLayout{align: 1, offsets: make([]int64, len(t.Fields))}
	for i, field := range t.Fields {
		if !t.Packed {
			align := l.Align(field)
			s.size, s.align = roundUp(s.size, align), max(s.align, align)
		}
		s.offsets[i] = s.size
		s.size = min(s.size+l.Size(field), MaxSize)
	}
	s.size = roundUp(s.size, s.align)
	l.structs.Store(t, s)
	return s
}

func floatBits(kind types.FloatKind) int64 {
	switch kind {
	case types.FloatKindHalf:
		return 16
	case types.FloatKindFloat:
		return 32
	case types.FloatKindDouble:
		return 64
	case types.FloatKindX86_FP80:
		return 80
	}
	return 128
}

func roundUp(size, align int64) int64 { return (size + align - 1) / align * align }

func times(count uint64, size int64) int64 {
	high, low := bits.Mul64(count, uint64(size))
	if high != 0 {
		return MaxSize
	}
	return int64(min(low, MaxSize))
}
