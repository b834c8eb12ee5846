package codec

import (
	"encoding/binary"
	"reflect"
	"unsafe"
)

// Pointer is a pointer of any type.
type Pointer struct {
	address unsafe.Pointer
	to      reflect.Type
}

// PointerOf returns p as a Pointer.
func PointerOf[T any](p *T) Pointer { return Pointer{unsafe.Pointer(p), reflect.TypeFor[T]()} }

// As returns p as a *T, or nil if it is none.
func As[T any](p Pointer) *T {
	if p.to != reflect.TypeFor[T]() {
		return nil
	}
	return (*T)(p.address)
}

// Output is bytes that are being written.
type Output struct{ Bytes []byte }

// Uint writes n.
func (o *Output) Uint(n uint64) { o.Bytes = binary.AppendUvarint(o.Bytes, n) }

// Int writes n.
func (o *Output) Int(n int64) { o.Bytes = binary.AppendVarint(o.Bytes, n) }

// Flag writes b, and returns it.
func (o *Output) Flag(b bool) bool {
	if o.Uint(0); b {
		o.Bytes[len(o.Bytes)-1] = 1
	}
	return b
}

// Text writes s.
func (o *Output) Text(s string) {
	o.Uint(uint64(len(s)))
	o.Bytes = append(o.Bytes, s...)
}

// Input is bytes that are being read. Reading past their end fails.
type Input struct{ Rest string }

// Uint reads what Output.Uint wrote.
func (in *Input) Uint() (n uint64) {
	for i := range min(len(in.Rest), binary.MaxVarintLen64) {
		b := in.Rest[i]
		if n |= uint64(b&0x7f) << (7 * i); b < 0x80 {
			in.Rest = in.Rest[i+1:]
			return n
		}
	}
	Fail("a number is cut off")
	return 0
}

// Int reads what Output.Int wrote.
func (in *Input) Int() int64 {
	n := in.Uint()
	return int64(n>>1) ^ -int64(n&1)
}

// Flag reads what Output.Flag wrote.
func (in *Input) Flag() bool { return in.Uint() != 0 }

// Below reads what Output.Uint wrote, and fails unless that is below a limit.
func (in *Input) Below(limit int) int {
	n := in.Uint()
	if n >= uint64(limit) {
		Fail("%d is not below %d", n, limit)
	}
	return int(n)
}

// Count reads the number of the items that follow, each of at least one byte.
func (in *Input) Count() int { return in.Below(len(in.Rest)) }

// Text reads what Output.Text wrote.
func (in *Input) Text() string {
	n := in.Count()
	if n > len(in.Rest) {
		Fail("a text is cut off")
	}
	text := in.Rest[:n]
	in.Rest = in.Rest[n:]
	return text
}

func (in *Input) length() int {
	n := in.Int()
	if n > int64(len(in.Rest)) {
		Fail("a list is cut off")
	}
	return int(max(n, -1))
}

// Writer writes one graph, within a Try.
type Writer[C any] struct {
	Output
	// Pointers are those that were written, in the order in which a Reader makes them.
	Pointers []Pointer
	numbers  map[Pointer]int
	schema   *Schema[C]
	context  C
}

// NewWriter returns a writer whose hooks are given a context.
func NewWriter[C any](s *Schema[C], context C) *Writer[C] {
	return &Writer[C]{schema: s, context: context}
}

// Reset starts another graph in the same memory.
func (w *Writer[C]) Reset() {
	const smallMap = 64
	if w.Bytes, w.Pointers = w.Bytes[:0], w.Pointers[:0]; len(w.numbers) > smallMap {
		w.numbers = nil
	}
	clear(w.numbers)
}

// Number returns the index of p in Pointers.
func (w *Writer[C]) Number(p Pointer) (number int, written bool) {
	number, written = w.numbers[p]
	return number, written
}

func (w *Writer[C]) number(p Pointer) {
	if w.numbers == nil {
		w.numbers = map[Pointer]int{}
	}
	w.numbers[p], w.Pointers = len(w.Pointers), append(w.Pointers, p)
}

// Write writes *v.
func Write[T, C any](w *Writer[C], v *T) {
	w.schema.plan(reflect.TypeFor[T]()).write(w, unsafe.Pointer(v))
}

// WritePlain writes *v as if T had no hook.
func WritePlain[T, C any](w *Writer[C], v *T) {
	w.schema.plainPlan(reflect.TypeFor[T]()).write(w, unsafe.Pointer(v))
}

// Reader reads one graph, within a Try.
type Reader[C any] struct {
	Input
	// Pointers are those that were made.
	Pointers []Pointer
	schema   *Schema[C]
	context  C
}

// NewReader returns a reader whose hooks are given a context.
func NewReader[C any](s *Schema[C], context C, data string) *Reader[C] {
	return &Reader[C]{Input: Input{data}, schema: s, context: context}
}

// Read reads what Write wrote.
func Read[T, C any](r *Reader[C]) (v T) {
	r.schema.plan(reflect.TypeFor[T]()).read(r, unsafe.Pointer(&v))
	return v
}

// ReadPlain reads what WritePlain wrote.
func ReadPlain[T, C any](r *Reader[C]) (v T) {
	r.schema.plainPlan(reflect.TypeFor[T]()).read(r, unsafe.Pointer(&v))
	return v
}
