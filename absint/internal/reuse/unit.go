package reuse

import (
	"reflect"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/ir"
)

// Task is one analysis.
type Task struct {
	// Name is that of all that sets it up.
	Name string
	// Summarises is one of the functions whose summaries it makes, or nil. Others may point into what such a task yields.
	Summarises *ir.Function
	// Solve returns the unit that summarises a function, or nil if this task cannot use that.
	Solve func(*ir.Function) *Unit
}

// Name returns a short text that tells a setup from all others, whatever fields it has. If there is
// no store, or the setup cannot be written, that is "", and a task of that name is never kept.
func Name[T any](s *Store, setup T) string {
	if s == nil {
		return ""
	}
	h := s.newHasher(byName)
	h.Text(reflect.TypeFor[T]().String())
	if codec.Try(func() { codec.Write(h.Writer, &setup) }) != nil {
		return ""
	}
	sum := h.sum()
	return string(sum[:])
}

// Reads is what an analysis has read of the program.
type Reads struct {
	// Functions are all of which it has read more than the declaration.
	Functions []*ir.Function
	// Symbols are the names that it has looked up.
	Symbols []string
	// Units have the summaries that it has asked for. A nil one could not be kept.
	Units []*Unit
	// Everything is set if that is not all, so that the outcome is not to be kept.
	Everything bool
}

// Unit is the outcome of a task that summarises.
type Unit struct {
	function *function
	digest   digest
	// exports are the pointers in it, in an order that the digest decides.
	exports []codec.Pointer
}

type export struct {
	unit  *Unit
	index int
}

type published = memo[codec.Pointer, export]

func (s *Store) publish(u *Unit) {
	for i, p := range u.exports {
		s.published.set(p, export{u, i})
	}
}

func (s *Store) listNeeds(u *Unit) {
	for _, p := range u.exports {
		if needs := codec.As[summary.Needs](p); needs != nil {
			s.needs.set(&needs.Notes, needs)
		}
	}
}

// Check says why a T may be impossible to keep. Its task would then be redone in each run.
func Check[T any]() error { return codec.Check[T](schemas().records) }

// Keep records the outcome of a task, before anyone else can see it. It returns the unit, if the task summarises.
func Keep[T any](s *Store, task Task, reads Reads, outcome T) (u *Unit) {
	if s == nil {
		return nil
	}
	s.Redone.Add(1)
	if codec.Try(func() {
		if task.Summarises != nil {
			h := s.newHasher(withCode)
			h.published = &s.published
			codec.Write(h.Writer, &outcome)
			u = &Unit{function: s.function(task.Summarises), digest: digestOf(h.Bytes), exports: h.Pointers}
			s.listNeeds(u)
		}
		write(s, task, reads, u, outcome)
	}) != nil {
		return nil
	}
	if u != nil {
		s.publish(u)
	}
	return u
}

// write makes a record: what the outcome depends on, the outcome, and what it exports.
func write[T any](s *Store, task Task, reads Reads, u *Unit, outcome T) {
	c := &recorder{store: s}
	for _, f := range reads.Functions {
		c.functions.add(s.function(f))
	}
	for _, callee := range reads.Units {
		reads.Everything = reads.Everything || callee == nil
		c.units.add(callee)
	}
	if reads.Everything || task.Name == "" {
		return
	}
	c.w = codec.NewWriter(schemas().records, c)
	if codec.Write(c.w, &outcome); u != nil {
		c.w.Text(string(u.digest[:]))
		c.w.Uint(uint64(len(u.exports)))
		for _, p := range u.exports {
			number, written := c.w.Number(p)
			if !written {
				codec.Fail("a summary has a pointer that its record lacks")
			}
			c.w.Uint(uint64(number))
		}
	}
	var out codec.Output
	var symbols list[string]
	for _, symbol := range reads.Symbols {
		symbols.add(symbol)
	}
	out.Flag(c.isPinned)
	writeNames(&out, s.table, c.functions.items, func(f *function) string { return f.name })
	writeNames(&out, s.table, symbols.items, func(symbol string) string { return symbol })
	out.Text(c.digestCode(symbols.items))
	writeNames(&out, s.table, c.units.items, func(u *Unit) string { return u.function.name })
	out.Text(c.digestUnits())
	s.records.set(task.Name, string(append(out.Bytes, c.w.Bytes...)))
}

func writeNames[T any](out *codec.Output, t *table, all []T, name func(T) string) {
	out.Uint(uint64(len(all)))
	for _, item := range all {
		out.Uint(uint64(t.number(name(item))))
	}
}

func (c *recorder) digestCode(symbols []string) string {
	var out codec.Output
	for _, f := range c.functions.items {
		if out.Bytes = append(out.Bytes, f.body[:]...); c.isPinned {
			out.Bytes = append(out.Bytes, f.lines[:]...)
		}
	}
	for _, symbol := range symbols {
		if f := c.store.Facts.Symbol(symbol); out.Flag(f != nil) {
			out.Bytes = append(out.Bytes, c.store.function(f).brief[:]...)
		}
	}
	sum := digestOf(out.Bytes)
	return string(sum[:])
}

func (c *recorder) digestUnits() string {
	var all []byte
	for _, u := range c.units.items {
		all = append(all, u.digest[:]...)
	}
	sum := digestOf(all)
	return string(sum[:])
}

// Find returns the outcome that the task had in the last run, if it would have that again.
func Find[T any](s *Store, task Task) (outcome T, u *Unit, found bool) {
	if s == nil || s.oldRecords[task.Name] == "" {
		return outcome, nil, false
	}
	c := &recorder{store: s}
	c.r = codec.NewReader(schemas().records, c, s.oldRecords[task.Name])
	if codec.Try(func() {
		reads := c.verify(task)
		if outcome = codec.Read[T](c.r); task.Summarises != nil {
			u = c.readUnit(task)
			s.listNeeds(u)
		}
		if s.neededSize == 0 {
			write(s, task, reads, u, outcome)
		} else {
			s.records.set(task.Name, s.oldRecords[task.Name])
		}
	}) != nil {
		return *new(T), nil, false
	}
	if s.Reused.Add(1); u != nil {
		s.publish(u)
	}
	return outcome, u, true
}

// verify fails unless all that a record depends on is as it was.
func (c *recorder) verify(task Task) (reads Reads) {
	c.isPinned = c.r.Flag()
	for range c.r.Count() {
		f := readName[function](c)
		c.functions.items, reads.Functions = append(c.functions.items, f), append(reads.Functions, f.Function)
	}
	for range c.r.Count() {
		reads.Symbols = append(reads.Symbols, c.readText())
	}
	// The code comes first, since it says whether the summaries are still those of callees.
	if c.r.Text() != c.digestCode(reads.Symbols) {
		codec.Fail("some code has changed")
	}
	for range c.r.Count() {
		u := task.Solve(readName[function](c).Function)
		if u == nil {
			codec.Fail("a summary is missing")
		}
		c.units.items = append(c.units.items, u)
	}
	if c.r.Text() != c.digestUnits() {
		codec.Fail("some summary has changed")
	}
	reads.Units = c.units.items
	return reads
}

func (c *recorder) readUnit(task Task) *Unit {
	u := &Unit{function: c.store.function(task.Summarises)}
	copy(u.digest[:], c.r.Text())
	u.exports = make([]codec.Pointer, c.r.Count())
	for i := range u.exports {
		u.exports[i] = c.r.Pointers[c.r.Below(len(c.r.Pointers))]
	}
	return u
}
