// Package codec writes graphs of Go values as bytes, and reads them back. It finds the fields by
// reflection, exported or not, so a type may grow with no change here. Equal graphs give equal bytes.
//
// Shared pointers and cycles are kept. Slices and maps are copied for each mention, and a pointer
// into another value comes back as a pointer to a copy.
package codec

import (
	"fmt"
	"reflect"
	"sync"
	"unsafe"
)

// Schema says how types are written. C is what its hooks need to know. Once it is in use it
// takes no more hooks, and goroutines may share it.
type Schema[C any] struct {
	// WriteForeign may write a pointer that is met for the first time in a way of its own, which ReadForeign then reads.
	WriteForeign func(c C, p Pointer) (write func())
	ReadForeign  func(c C) Pointer

	hooks   map[reflect.Type]*plan[C]
	takers  map[reflect.Type]taker[C]
	omitted map[string]bool // whether the field has been met

	lock     sync.Mutex
	plans    map[reflect.Type]*plan[C]
	finished sync.Map // of the same
}

// A plan is the compiled code for one type.
type plan[C any] struct {
	write func(*Writer[C], unsafe.Pointer)
	read  func(*Reader[C], unsafe.Pointer)
	// parts and unsupported are for Check.
	parts       []*plan[C]
	unsupported reflect.Type
}

type taker[C any] func(w *Writer[C], key unsafe.Pointer, value func(*Writer[C])) bool

// NewSchema returns a schema that leaves out some fields, which are named like "ir.Value.ID".
func NewSchema[C any](omitted ...string) *Schema[C] {
	s := &Schema[C]{hooks: map[reflect.Type]*plan[C]{}, takers: map[reflect.Type]taker[C]{}, omitted: map[string]bool{}, plans: map[reflect.Type]*plan[C]{}}
	for _, field := range omitted {
		s.omitted[field] = false
	}
	return s
}

// Hook replaces the way in which every T is written and read. With no read, it cannot be read.
func Hook[T, C any](s *Schema[C], write func(C, T), read func(C) T) {
	s.hooks[reflect.TypeFor[T]()] = &plan[C]{
		write: func(w *Writer[C], p unsafe.Pointer) { write(w.context, *(*T)(p)) },
		read: func(r *Reader[C], p unsafe.Pointer) {
			if read == nil {
				Fail("%s cannot be read", reflect.TypeFor[T]())
			}
			*(*T)(p) = read(r.context)
		},
	}
}

// Divert offers take each entry of each map with keys of type K. An entry that it takes is left out, and may be written elsewhere.
func Divert[K, C any](s *Schema[C], take func(c C, key K, value func(*Writer[C])) bool) {
	s.takers[reflect.TypeFor[K]()] = func(w *Writer[C], key unsafe.Pointer, value func(*Writer[C])) bool {
		return take(w.context, *(*K)(key), value)
	}
}

// Check reports a type that a T may hold and that cannot be written: an interface, a function or a channel with no hook.
func Check[T, C any](s *Schema[C]) error {
	root := s.plainPlan(reflect.TypeFor[T]())
	seen := map[*plan[C]]bool{root: true}
	for work := []*plan[C]{root}; len(work) > 0; work = work[1:] {
		if t := work[0].unsupported; t != nil {
			return fmt.Errorf("%s holds a %s, which cannot be written", reflect.TypeFor[T](), t)
		}
		for _, part := range work[0].parts {
			if !seen[part] {
				seen[part], work = true, append(work, part)
			}
		}
	}
	return nil
}

// Unmet returns the omitted fields that no type so far has had.
func (s *Schema[C]) Unmet() (fields []string) {
	s.lock.Lock()
	defer s.lock.Unlock()
	for field, met := range s.omitted {
		if !met {
			fields = append(fields, field)
		}
	}
	return fields
}

func (s *Schema[C]) plan(t reflect.Type) *plan[C] {
	if hook := s.hooks[t]; hook != nil {
		return hook
	}
	return s.plainPlan(t)
}

// plainPlan passes over a hook of t itself.
func (s *Schema[C]) plainPlan(t reflect.Type) *plan[C] {
	if p, known := s.finished.Load(t); known {
		return p.(*plan[C])
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	p := s.compile(t)
	s.finished.Store(t, p)
	return p
}

type failure struct{ error }

// Fail ends the work of the nearest Try.
func Fail(format string, args ...any) { panic(failure{fmt.Errorf(format, args...)}) }

// Try runs work that writes or reads, and returns why it failed.
func Try(work func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			f, ours := cause.(failure)
			if !ours {
				panic(cause)
			}
			err = f.error
		}
	}()
	work()
	return nil
}
