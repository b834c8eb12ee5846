package machine

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// origins gives handles to notes, so that a state can remember where something happened.
type origins struct {
	notes   []result.Note
	handles map[originKey]memory.Origin
}

type originKey struct {
	instr   *ir.Value
	message string
}

// Origin returns a handle for a note on the instruction.
func (m *Machine) Origin(message string) memory.Origin {
	key := originKey{m.Check.Instr, message}
	handle, known := m.origins.handles[key]
	if !known {
		if m.origins.handles == nil {
			m.origins.handles = map[originKey]memory.Origin{}
		}
		m.origins.notes = append(m.origins.notes, result.Note{Pos: m.Pos(), Message: message})
		handle = memory.Origin(len(m.origins.notes))
		m.origins.handles[key] = handle
	}
	return handle
}

// notesOf returns the note behind a handle, if there is one.
func (m *Machine) notesOf(handle memory.Origin) []result.Note {
	if handle == 0 {
		return nil
	}
	return []result.Note{m.origins.notes[handle-1]}
}
