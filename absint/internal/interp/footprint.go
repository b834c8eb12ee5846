package interp

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
)

// A usage lists the memory that a call read or wrote.
type usage struct {
	bases []use[memory.Base]
	ids   []use[ident.ID]
}

type use[Name ~uint32] struct {
	name    Name
	written bool
}

// A tally builds one list of a usage.
type tally[Name ~uint32] struct {
	uses  []use[Name]
	index map[Name]int
	// last saves a lookup for a run of uses of one name.
	last use[Name]
}

func (t *tally[Name]) note(name Name, written bool) {
	if name == 0 || t.last.name == name && (t.last.written || !written) {
		return
	}
	i, known := t.index[name]
	if !known {
		if t.index == nil {
			t.index = map[Name]int{}
		}
		i, t.index[name], t.uses = len(t.uses), len(t.uses), append(t.uses, use[Name]{name: name})
	}
	t.uses[i].written = t.uses[i].written || written
	t.last = t.uses[i]
}

// A footprint notes what memory the calls that are being memoised use.
type footprint struct{ current *recording }

type recording struct {
	bases tally[memory.Base]
	ids   tally[ident.ID]
}

func (p *footprint) isRecording() bool { return p.current != nil }

func (p *footprint) listen(m *machine.Machine, r *recording) {
	p.current, m.Table.Watch, m.Touch = r, nil, nil
	if r != nil {
		m.Table.Watch, m.Touch = r.bases.note, r.ids.note
	}
}

// record returns what body uses.
func (p *footprint) record(m *machine.Machine, body func()) usage {
	outer, r := p.current, &recording{}
	p.listen(m, r)
	body()
	p.listen(m, outer)
	return usage{r.bases.uses, r.ids.uses}
}

// pause stops recording until the function that it returns is called.
func (p *footprint) pause(m *machine.Machine) (resume func()) {
	outer := p.current
	p.listen(m, nil)
	return func() { p.listen(m, outer) }
}

// replay adds a callee's usage to its caller's.
func (p *footprint) replay(u usage) {
	if p.current == nil {
		return
	}
	for _, b := range u.bases {
		p.current.bases.note(b.name, b.written)
	}
	for _, id := range u.ids {
		p.current.ids.note(id.name, id.written)
	}
}

// replaceAll notes that all of b was written, if a call has cut it anew.
func (p *footprint) replaceAll(t *memory.Table, before, after *product.State, b memory.Base) {
	if p.current == nil || before.Memory.SameCut(b, after.Memory) {
		return
	}
	for _, c := range append(before.Memory.Cells(b), after.Memory.Cells(b)...) {
		p.current.ids.note(c.ID, true)
	}
	for g := range memory.NumGhosts {
		p.current.ids.note(t.Ghost(b, g), true)
	}
}
