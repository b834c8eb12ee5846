package cells

import "github.com/sunder/sunder/absint/memory"

// Escape implements memory.State.
func (s *State) Escape(c memory.Content) {
	for _, b := range c.Targets.Members() {
		s.escape(b)
	}
}

func (s *State) escape(b memory.Base) {
	for work := []memory.Base{b}; len(work) > 0; {
		b, work = work[len(work)-1], work[:len(work)-1]
		if status := s.Status(b); status&memory.Escaped != 0 || status&memory.Live == 0 {
			continue
		}
		blk := s.edit(b)
		blk.status |= memory.Escaped
		s.exposed.Set(uint32(b), struct{}{})
		for c := range blk.contents() {
			work = append(work, c.Targets.Members()...)
		}
		e := s.editor(nil)
		for _, r := range blk.runs {
			e.loseData(r.filling)
		}
		for _, sp := range blk.spreads {
			e.loseData(sp.filling)
		}
		work = append(work, e.lost.Members()...)
	}
}

// Clobber implements memory.State.
func (s *State) Clobber(keep func(memory.Base) bool, sub *memory.Sub) {
	// What a wiped block pointed to escapes, and must be wiped in turn.
	for again := true; again; {
		again = false
		e, exposed := s.editor(sub), s.exposed.Clone()
		for key := range exposed.All() {
			b := memory.Base(key)
			if keep != nil && keep(b) {
				continue
			}
			if blk, site := s.peek(b), s.table.Site(b); blk != nil && blk.status&memory.Live != 0 && site.Object != nil && !site.Object.ReadOnly {
				s.wipe(&e, blk)
			}
			s.exposed.Delete(key)
		}
		for _, b := range e.lost.Members() {
			if status := s.Status(b); status&memory.Escaped == 0 && status&memory.Live != 0 {
				again = true
				s.escape(b)
			}
		}
	}
}

func (s *State) wipe(e *editor, blk *block) {
	wiped := *blk
	wiped.owner = nil
	e.wipe(&wiped)
	e.setStatus(&wiped, wiped.status&^(memory.Measured|memory.Ended|memory.Terminated))
	if initial := s.untouched(blk.base); initial != nil && initial.status == wiped.status && sameLayout(initial, &wiped) {
		s.put(blk.base, nil)
	} else if wiped.status != blk.status || !sameLayout(blk, &wiped) {
		s.put(blk.base, &wiped)
	}
}
