package codec

import (
	"bytes"
	"reflect"
	"slices"
	"unsafe"
)

// compile returns the plan of t, which is not finished yet if t holds itself.
func (s *Schema[C]) compile(t reflect.Type) *plan[C] {
	if p := s.plans[t]; p != nil {
		return p
	}
	p := &plan[C]{}
	s.plans[t] = p
	switch t.Kind() {
	case reflect.Struct:
		s.compileStruct(p, t)
	case reflect.Array:
		s.compileArray(p, t)
	case reflect.Slice:
		s.compileSlice(p, t)
	case reflect.Pointer:
		s.compilePointer(p, t)
	case reflect.Map:
		s.compileMap(p, t)
	case reflect.String:
		p.write = func(w *Writer[C], at unsafe.Pointer) { w.Text(*(*string)(at)) }
		p.read = func(r *Reader[C], at unsafe.Pointer) { *(*string)(at) = r.Text() }
		if hook := s.hooks[reflect.TypeFor[string]()]; hook != nil && t != reflect.TypeFor[string]() {
			*p = *hook
		}
	case reflect.Interface, reflect.Func, reflect.Chan, reflect.UnsafePointer, reflect.Uintptr, reflect.Complex128:
		p.unsupported = t
		p.write = func(*Writer[C], unsafe.Pointer) { Fail("%s cannot be written", t) }
		p.read = func(*Reader[C], unsafe.Pointer) { Fail("%s cannot be read", t) }
	default:
		map[uintptr]func(*plan[C]){1: number[int8, C], 2: number[int16, C], 4: number[int32, C], 8: number[int64, C]}[t.Size()](p)
	}
	return p
}

// part returns the plan of something that p holds.
func (s *Schema[C]) part(p *plan[C], t reflect.Type) *plan[C] {
	part := s.hooks[t]
	if part == nil {
		part = s.compile(t)
	}
	p.parts = append(p.parts, part)
	return part
}

// number carries the bits of any number of the size of N.
func number[N int8 | int16 | int32 | int64, C any](p *plan[C]) {
	p.write = func(w *Writer[C], at unsafe.Pointer) { w.Int(int64(*(*N)(at))) }
	p.read = func(r *Reader[C], at unsafe.Pointer) { *(*N)(at) = N(r.Int()) }
}

func (s *Schema[C]) compileStruct(p *plan[C], t reflect.Type) {
	type field struct {
		*plan[C]
		offset uintptr
	}
	var fields []field
	for f := range t.Fields() {
		name := t.String() + "." + f.Name
		if _, omitted := s.omitted[name]; omitted {
			s.omitted[name] = true
		} else if f.Name != "_" {
			fields = append(fields, field{s.part(p, f.Type), f.Offset})
		}
	}
	p.write = func(w *Writer[C], at unsafe.Pointer) {
		for _, f := range fields {
			f.write(w, unsafe.Add(at, f.offset))
		}
	}
	p.read = func(r *Reader[C], at unsafe.Pointer) {
		for _, f := range fields {
			f.read(r, unsafe.Add(at, f.offset))
		}
	}
}

func (s *Schema[C]) compileArray(p *plan[C], t reflect.Type) {
	element, size, n := s.part(p, t.Elem()), t.Elem().Size(), uintptr(t.Len())
	p.write = func(w *Writer[C], at unsafe.Pointer) {
		for i := range n {
			element.write(w, unsafe.Add(at, i*size))
		}
	}
	p.read = func(r *Reader[C], at unsafe.Pointer) {
		for i := range n {
			element.read(r, unsafe.Add(at, i*size))
		}
	}
}

// A nil slice or map has the length -1.
func (s *Schema[C]) compileSlice(p *plan[C], t reflect.Type) {
	element, size := s.part(p, t.Elem()), t.Elem().Size()
	p.write = func(w *Writer[C], at unsafe.Pointer) {
		header := *(*[]struct{})(at)
		if header == nil {
			w.Int(-1)
			return
		}
		w.Int(int64(len(header)))
		for i := range uintptr(len(header)) {
			element.write(w, unsafe.Add(unsafe.Pointer(unsafe.SliceData(header)), i*size))
		}
	}
	p.read = func(r *Reader[C], at unsafe.Pointer) {
		if n := r.length(); n >= 0 {
			slice := reflect.MakeSlice(t, n, n)
			reflect.NewAt(t, at).Elem().Set(slice)
			for i := range uintptr(n) {
				element.read(r, unsafe.Add(slice.UnsafePointer(), i*size))
			}
		}
	}
}

// The ways in which a pointer is written. A later mention is firstMention plus its number.
const (
	nilPointer = iota
	newPointer
	foreignPointer
	firstMention
)

func (s *Schema[C]) compilePointer(p *plan[C], t reflect.Type) {
	to := t.Elem()
	target := s.part(p, to)
	p.write = func(w *Writer[C], at unsafe.Pointer) {
		pointer := Pointer{*(*unsafe.Pointer)(at), to}
		if pointer.address == nil {
			w.Uint(nilPointer)
			return
		}
		if number, met := w.numbers[pointer]; met {
			w.Uint(firstMention + uint64(number))
			return
		}
		if s.WriteForeign != nil {
			if write := s.WriteForeign(w.context, pointer); write != nil {
				w.Uint(foreignPointer)
				write()
				return
			}
		}
		w.Uint(newPointer)
		w.number(pointer)
		target.write(w, pointer.address)
	}
	p.read = func(r *Reader[C], at unsafe.Pointer) {
		var pointer Pointer
		switch way := r.Uint(); {
		case way == nilPointer:
			return
		case way == newPointer:
			pointer = Pointer{reflect.New(to).UnsafePointer(), to}
			r.Pointers = append(r.Pointers, pointer)
			target.read(r, pointer.address)
		case way == foreignPointer && s.ReadForeign != nil:
			pointer = s.ReadForeign(r.context)
		case way-firstMention < uint64(len(r.Pointers)):
			pointer = r.Pointers[way-firstMention]
		}
		if pointer.to != to {
			Fail("expected a %s", t)
		}
		*(*unsafe.Pointer)(at) = pointer.address
	}
}

// Entries go in the order of their keys' bytes, so a key must not hold a pointer that is new.
func (s *Schema[C]) compileMap(p *plan[C], t reflect.Type) {
	keys, values, take := s.part(p, t.Key()), s.part(p, t.Elem()), s.takers[t.Key()]
	type entry struct {
		key   []byte
		value unsafe.Pointer
	}
	p.write = func(w *Writer[C], at unsafe.Pointer) {
		m, key := reflect.NewAt(t, at).Elem(), reflect.New(t.Key())
		if m.IsNil() {
			w.Int(-1)
			return
		}
		var entries []entry
		start, pointers := len(w.Bytes), len(w.Pointers)
		for i := m.MapRange(); i.Next(); w.Bytes = w.Bytes[:start] {
			boxed := reflect.New(t.Elem())
			key.Elem().SetIterKey(i)
			boxed.Elem().SetIterValue(i)
			value := boxed.UnsafePointer()
			if take == nil || !take(w, key.UnsafePointer(), func(w *Writer[C]) { values.write(w, value) }) {
				keys.write(w, key.UnsafePointer())
				entries = append(entries, entry{slices.Clone(w.Bytes[start:]), value})
			}
		}
		if len(w.Pointers) > pointers {
			Fail("the keys of a %s have no order", t)
		}
		slices.SortFunc(entries, func(a, b entry) int { return bytes.Compare(a.key, b.key) })
		w.Int(int64(len(entries)))
		for _, e := range entries {
			w.Bytes = append(w.Bytes, e.key...)
			values.write(w, e.value)
		}
	}
	p.read = func(r *Reader[C], at unsafe.Pointer) {
		if n := r.length(); n >= 0 {
			m := reflect.MakeMapWithSize(t, n)
			reflect.NewAt(t, at).Elem().Set(m)
			for range n {
				key, value := reflect.New(t.Key()), reflect.New(t.Elem())
				keys.read(r, key.UnsafePointer())
				values.read(r, value.UnsafePointer())
				m.SetMapIndex(key.Elem(), value.Elem())
			}
		}
	}
}
