package reuse

import (
	"sync/atomic"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/survey"
)

// Regions and the targets of pointers are long, and many records have the same. So each is a text of the table, and is read once.

func hookList[S ~[]E, E any](s *codec.Schema[*recorder], write func(*Store, S) int, read func(*Store, int) S) {
	codec.Hook(s, func(c *recorder, all S) {
		if c.w.Flag(all != nil) {
			c.w.Uint(uint64(write(c.store, all)))
		}
	}, func(c *recorder) S {
		if !c.r.Flag() {
			return nil
		}
		return read(c.store, c.readNumber())
	})
}

func once[T any](known *atomic.Pointer[T], work func() T) T {
	if known.Load() == nil {
		known.CompareAndSwap(nil, new(work()))
	}
	return *known.Load()
}

func (s *Store) writeRegion(r survey.Region) int {
	t := s.table
	return t.regions.get(runOf(r), func() int {
		out, last := codec.Output{Bytes: make([]byte, 0, 4*len(r)+1)}, 0
		out.Uint(uint64(len(r)))
		for _, part := range r {
			out.Int(int64(t.objects[part.Object.ID] - last))
			last = t.objects[part.Object.ID]
			writeExtent(&out, part.Extent)
		}
		return t.number(string(out.Bytes))
	})
}

func (s *Store) readRegion(number int) survey.Region {
	return once(&s.old.regions[number], func() survey.Region {
		in := &codec.Input{Rest: s.old.texts[number]}
		r, name := make(survey.Region, in.Count()), 0
		for i := range r {
			name += int(in.Int())
			r[i] = survey.Part{Object: lookUp[object](s.old, name).Object, Extent: readExtent(in)}
		}
		return r
	})
}

func (s *Store) writeTargets(all []survey.Target) int {
	return s.table.pointers.get(runOf(all), func() int {
		c := &recorder{store: s}
		c.w = codec.NewWriter(schemas().records, c)
		if codec.WritePlain(c.w, &all); len(c.functions.items)+len(c.units.items) > 0 || c.isPinned {
			codec.Fail("a target depends on more than the survey")
		}
		return s.table.number(string(c.w.Bytes))
	})
}

func (s *Store) readTargets(number int) []survey.Target {
	return once(&s.old.pointers[number], func() []survey.Target {
		c := &recorder{store: s}
		c.r = codec.NewReader(schemas().records, c, s.old.texts[number])
		return codec.ReadPlain[[]survey.Target](c.r)
	})
}
