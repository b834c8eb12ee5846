package wording

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Origins gives handles to notes, so that a state can remember where something happened.
type Origins struct {
	notes   []result.Note
	handles map[originKey]memory.Origin
}

type originKey struct {
	instr   *ir.Value
	message string
}

// At returns the handle for a note on an instruction.
func (o *Origins) At(instr *ir.Value, message string) memory.Origin {
	key := originKey{instr, message}
	handle, known := o.handles[key]
	if !known {
		if o.handles == nil {
			o.handles = map[originKey]memory.Origin{}
		}
		handle = o.New(result.Note{Pos: instr.Pos, Message: message})
		o.handles[key] = handle
	}
	return handle
}

// New returns a handle that nothing else has.
func (o *Origins) New(note result.Note) memory.Origin {
	o.notes = append(o.notes, note)
	return memory.Origin(len(o.notes))
}

// Notes returns the note behind a handle, if there is one.
func (o *Origins) Notes(handle memory.Origin) []result.Note {
	if handle == 0 {
		return nil
	}
	return []result.Note{o.notes[handle-1]}
}
