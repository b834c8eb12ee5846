package interp

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
)

// A footprint notes what memory the calls that are being memoised use.
type footprint struct {
	current *recording
}

type recording struct {
	usage
	index map[memory.Base]int
	// last saves a lookup for a run of accesses to one block.
	last baseUse
}

func (p *footprint) isRecording() bool { return p.current != nil }

func (r *recording) useBase(b memory.Base, written bool) {
	if r.last.base == b && (r.last.written || !written) {
		return
	}
	i, known := r.index[b]
	if !known {
		i, r.index[b], r.bases = len(r.bases), len(r.bases), append(r.bases, baseUse{base: b})
	}
	r.bases[i].written = r.bases[i].written || written
	r.last = r.bases[i]
}

func (r *recording) useID(id ident.ID, written bool) {
	if was, known := r.ids[id]; id != 0 && (!known || written && !was) {
		r.ids[id] = written
	}
}

func (p *footprint) listen(m *machine.Machine, r *recording) {
	p.current, m.Table.Watch, m.Touch = r, nil, nil
	if r != nil {
		m.Table.Watch, m.Touch = r.useBase, r.useID
	}
}

// record returns what body uses.
func (p *footprint) record(m *machine.Machine, body func()) usage {
	outer, r := p.current, &recording{usage: usage{ids: map[ident.ID]bool{}}, index: map[memory.Base]int{}}
	p.listen(m, r)
	body()
	p.listen(m, outer)
	p.replay(r.usage)
	return r.usage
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
	for _, use := range u.bases {
		p.current.useBase(use.base, use.written)
	}
	for id, written := range u.ids {
		p.current.useID(id, written)
	}
}
