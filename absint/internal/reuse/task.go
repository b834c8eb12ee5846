package reuse

import (
	"reflect"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/ir"
)

// Task is one analysis.
type Task struct {
	// Name is that of all that sets it up.
	Name string
	// Solve returns the unit of a function's summary, or nil if this task cannot use that.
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

// Check says why a T may be impossible to keep. Its task would then be redone in each run.
func Check[T any]() error { return codec.Check[T](schemas().records) }

// Keep records the outcome of a task, before anyone else can see it. If that is a []*summary.Summary, it returns a unit for each.
func Keep[T any](s *Store, task Task, reads Reads, outcome T) (units []*Unit) {
	if s == nil {
		return nil
	}
	s.Redone.Add(1)
	if codec.Try(func() {
		units = s.digestSummaries(summariesIn(outcome))
		s.listNeeds(units)
		write(s, task, reads, units, outcome)
	}) != nil {
		return nil
	}
	s.publish(units)
	return units
}

// write makes a record: what the outcome depends on, the outcome, and what it exports.
func write[T any](s *Store, task Task, reads Reads, units []*Unit, outcome T) {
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
	codec.Write(c.w, &outcome)
	for _, u := range units {
		c.writeUnit(u)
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
func Find[T any](s *Store, task Task) (outcome T, units []*Unit, found bool) {
	if s == nil || s.oldRecords[task.Name] == "" {
		return outcome, nil, false
	}
	c := &recorder{store: s}
	c.r = codec.NewReader(schemas().records, c, s.oldRecords[task.Name])
	if codec.Try(func() {
		reads := c.verify(task)
		outcome = codec.Read[T](c.r)
		for _, one := range summariesIn(outcome) {
			units = append(units, c.readUnit(one))
		}
		if s.listNeeds(units); s.neededSize == 0 {
			write(s, task, reads, units, outcome)
		} else {
			s.records.set(task.Name, s.oldRecords[task.Name])
		}
	}) != nil {
		return *new(T), nil, false
	}
	s.Reused.Add(1)
	s.publish(units)
	return outcome, units, true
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
