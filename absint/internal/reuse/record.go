package reuse

import (
	"sync"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A recorder writes or reads the value of one record.
type recorder struct {
	store *Store
	w     *codec.Writer[*recorder]
	r     *codec.Reader[*recorder]
	// A record depends on the functions and summaries that it mentions, whether or not its analysis said so.
	functions list[*function]
	units     list[*Unit]
	// isPinned is set if it holds a line number that does not move with its anchor.
	isPinned bool
}

// A list has each item once.
type list[T comparable] struct {
	items   []T
	indices map[T]int
}

func (l *list[T]) add(item T) int {
	i, known := l.indices[item]
	if !known {
		if l.indices == nil {
			l.indices = map[T]int{}
		}
		i = len(l.items)
		l.indices[item], l.items = i, append(l.items, item)
	}
	return i
}

type allSchemas struct {
	types   *codec.Schema[*typeWriter]
	digests *codec.Schema[*hasher]
	records *codec.Schema[*recorder]
}

var schemas func() allSchemas

func init() {
	schemas = sync.OnceValue(func() allSchemas { return allSchemas{newTypeSchema(), newDigestSchema(), newRecordSchema()} })
}

func newRecordSchema() *codec.Schema[*recorder] {
	s := codec.NewSchema[*recorder]()
	codec.Hook(s, (*recorder).writeText, (*recorder).readText)
	codec.Hook(s, (*recorder).writePosition, (*recorder).readPosition)
	codec.Hook(s, (*recorder).writeStep, (*recorder).readStep)
	codec.Hook(s, (*recorder).writeValue, (*recorder).readValue)
	codec.Hook(s, (*recorder).writeVariable, (*recorder).readVariable)
	codec.Hook(s, (*recorder).writeType, (*recorder).readType)
	codec.Hook(s, (*recorder).writeDoubt, (*recorder).readDoubt)
	codec.Hook(s, (*recorder).writeUse, (*recorder).readUse)
	codec.Hook(s, func(c *recorder, n num.Int) { writeNumber(&c.w.Output, n) }, func(c *recorder) num.Int { return readNumber(&c.r.Input) })
	hookUnlessNil(s, func(c *recorder, f *ir.Function) { c.writeName(&c.store.function(f).entity) },
		func(c *recorder) *ir.Function { return readName[function](c).Function })
	hookUnlessNil(s, func(c *recorder, o *survey.Object) { c.w.Uint(uint64(c.store.table.objects[o.ID])) },
		func(c *recorder) *survey.Object { return readName[object](c).Object })
	hookUnlessNil(s, func(c *recorder, b *ir.Block) { c.writeValue(b.Terminator()) }, func(c *recorder) *ir.Block { return c.readValue().Block })
	hookList(s, (*Store).writeRegion, (*Store).readRegion)
	hookList(s, (*Store).writeTargets, (*Store).readTargets)
	codec.Hook(s, func(c *recorder, message func() string) {
		if c.w.Flag(message != nil) {
			c.writeText(message())
		}
	}, func(c *recorder) func() string {
		if !c.r.Flag() {
			return nil
		}
		text := c.readText()
		return func() string { return text }
	})
	s.WriteForeign, s.ReadForeign = (*recorder).writeForeign, (*recorder).readForeign
	return s
}

func hookUnlessNil[T any](s *codec.Schema[*recorder], write func(*recorder, *T), read func(*recorder) *T) {
	codec.Hook(s, func(c *recorder, p *T) {
		if c.w.Flag(p != nil) {
			write(c, p)
		}
	}, func(c *recorder) *T {
		if !c.r.Flag() {
			return nil
		}
		return read(c)
	})
}

func (c *recorder) readNumber() int { return c.r.Below(len(c.store.old.texts)) }

func (c *recorder) writeName(e *entity) { c.w.Uint(uint64(c.store.table.number(e.name))) }

func readName[T any](c *recorder) *T { return lookUp[T](c.store.old, c.readNumber()) }

func (c *recorder) writeText(text string) {
	c.isPinned = c.isPinned || c.store.table.tellsLine(text)
	c.w.Uint(uint64(c.store.table.number(text)))
}

func (c *recorder) readText() string { return c.store.old.texts[c.readNumber()] }

func (c *recorder) writePosition(pos ir.Pos) {
	if a := c.store.anchorOf(pos); c.w.Flag(a != nil) {
		if c.writeName(&a.entity); a.function != nil {
			c.functions.add(a.function)
		}
		pos.Line -= a.Line
	} else {
		c.writeText(pos.File)
	}
	c.w.Int(int64(pos.Line))
	c.w.Int(int64(pos.Column))
}

func (c *recorder) readPosition() (pos ir.Pos) {
	if c.r.Flag() {
		pos = readName[anchor](c).Pos
	} else {
		pos.File = c.readText()
	}
	return ir.Pos{File: pos.File, Line: pos.Line + int32(c.r.Int()), Column: int32(c.r.Int())}
}

func (c *recorder) writeStep(step result.Step) {
	after := ir.Pos{File: step.Pos.File, Line: step.After}
	if c.w.Flag(step.After != 0 && c.store.anchorOf(after) == c.store.anchorOf(step.Pos)) {
		step.After -= step.Pos.Line
	} else if step.After != 0 {
		c.isPinned = true
	}
	codec.WritePlain(c.w, &step)
}

func (c *recorder) readStep() result.Step {
	isRelative, step := c.r.Flag(), codec.ReadPlain[result.Step](c.r)
	if isRelative {
		step.After += step.Pos.Line
	}
	return step
}

func (c *recorder) writeValue(v *ir.Value) {
	if f := c.store.ownerOf(v); c.w.Flag(f != nil) {
		c.w.Uint(uint64(c.functions.add(f)))
		c.w.Uint(uint64(v.ID))
	} else {
		codec.WritePlain(c.w, &v)
	}
}

func (c *recorder) readValue() *ir.Value {
	if !c.r.Flag() {
		return codec.ReadPlain[*ir.Value](c.r)
	}
	f := c.functions.items[c.r.Below(len(c.functions.items))]
	return f.values[c.r.Below(len(f.values))]
}

func (c *recorder) writeVariable(o *ir.Object) {
	if v := c.store.variables[o]; !c.w.Flag(v != nil) {
		codec.WritePlain(c.w, &o)
	} else if c.writeName(&v.entity); v.owner != nil {
		c.functions.add(v.owner)
	}
}

func (c *recorder) readVariable() *ir.Object {
	if !c.r.Flag() {
		return codec.ReadPlain[*ir.Object](c.r)
	}
	return readName[variable](c).Object
}

func (c *recorder) writeType(t *ir.SourceType) {
	if named := c.store.types[t]; c.w.Flag(named != nil) {
		c.writeName(&named.entity)
	} else {
		codec.WritePlain(c.w, &t)
	}
}

func (c *recorder) readType() *ir.SourceType {
	if !c.r.Flag() {
		return codec.ReadPlain[*ir.SourceType](c.r)
	}
	return readName[ir.SourceType](c)
}

func (c *recorder) writeDoubt(d *pending.Doubt) {
	if c.w.Uint(uint64(constantDoubt(d) + 1)); constantDoubt(d) < 0 {
		codec.WritePlain(c.w, &d)
	}
}

func (c *recorder) readDoubt() *pending.Doubt {
	if i := c.r.Below(len(constantDoubts) + 1); i > 0 {
		return constantDoubts[i-1]
	}
	return codec.ReadPlain[*pending.Doubt](c.r)
}

// writeUse writes the place of a function's notes as the needs that it is in.
func (c *recorder) writeUse(notes **pending.Notes) {
	needs, known := c.store.needs.find(notes)
	if !known {
		codec.Fail("the notes of no summary are used")
	}
	codec.Write(c.w, &needs)
}

func (c *recorder) readUse() **pending.Notes {
	needs := codec.Read[*summary.Needs](c.r)
	if needs == nil {
		codec.Fail("expected the needs of a function")
	}
	return &needs.Notes
}

func (c *recorder) writeForeign(p codec.Pointer) func() {
	e, isForeign := c.store.published.find(p)
	if !isForeign {
		return nil
	}
	return func() {
		c.w.Uint(uint64(c.units.add(e.unit)))
		c.w.Uint(uint64(e.index))
	}
}

func (c *recorder) readForeign() codec.Pointer {
	exports := c.units.items[c.r.Below(len(c.units.items))].exports
	return exports[c.r.Below(len(exports))]
}
