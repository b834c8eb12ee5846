package machine

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A workspace is the current state, with its temporaries and mirrors. Its operations check and report nothing.
type workspace struct {
	*product.State
	Table *memory.Table

	mirrors mirrors
	// temps has the free temporaries, by sort.
	temps [4][]ident.ID
	inUse []ident.ID
	// sub and operand are scratch space for what the memory half answers.
	sub     memory.Sub
	operand memory.Operand
}

// SizeOf returns the size of b in bytes.
func (w *workspace) SizeOf(b memory.Base) *value.Expr {
	if size := w.Table.Site(b).Object.Size; size != ir.UnknownSize {
		return Int(size)
	}
	return w.ghost(b, memory.Size)
}

// MaxSize returns the size of the largest block that can be allocated.
func (w *workspace) MaxSize() int64 {
	return min(memory.MaxOffset, int64(1)<<(min(w.Table.Program.PointerBits, 63)-1)-1)
}

func (w *workspace) isStored(b memory.Base, storage ir.Storage) bool {
	o := w.Table.Site(b).Object
	return o != nil && o.Storage == storage
}

// Switch makes s the state to work on.
func (w *workspace) Switch(s *product.State) { w.State, w.mirrors = s, w.mirrors[:0] }

// apply carries out the pending substitution.
func (w *workspace) apply(stored *value.Expr) {
	product.ApplySub(w.Values, w.sub, stored)
	w.sub = w.sub[:0]
}

// ghost returns a ghost of b for reading.
func (w *workspace) ghost(b memory.Base, g memory.Ghost) *value.Expr {
	id := w.Table.Ghost(b, g)
	return value.Var(id)
}

func (w *workspace) setGhost(b memory.Base, g memory.Ghost, e *value.Expr) {
	id := w.Table.Ghost(b, g)
	w.Values.Assign(id, e, true)
}

func (w *workspace) setStatus(b memory.Base, status memory.Status) {
	w.Memory.Assume(b, status, &w.sub)
	w.apply(nil)
}

// Temp returns an identifier that lasts until the instruction ends.
func (w *workspace) Temp(sort ident.Sort) ident.ID {
	var id ident.ID
	if free := w.temps[sort]; len(free) > 0 {
		id, w.temps[sort] = free[len(free)-1], free[:len(free)-1]
	} else {
		id = w.Table.NewID(ir.Type{Kind: [...]ir.Kind{ident.Int: ir.Int, ident.Bool: ir.Bool, ident.Float: ir.Float, ident.String: ir.String}[sort]})
	}
	w.inUse = append(w.inUse, id)
	return id
}

// Temps returns a mark for DropTemps.
func (w *workspace) Temps() int { return len(w.inUse) }

// ClearTemps removes from a state the temporaries that were made since mark. Other states may still have them.
func (w *workspace) ClearTemps(mark int, s *product.State) {
	for _, id := range w.inUse[mark:] {
		Drop(s, id)
	}
}

// DropTemps clears the states, and frees those temporaries for other uses.
func (w *workspace) DropTemps(mark int, states ...*product.State) {
	for _, s := range states {
		w.ClearTemps(mark, s)
	}
	for _, id := range w.inUse[mark:] {
		w.temps[id.Sort()] = append(w.temps[id.Sort()], id)
		w.mirrors.dropRegister(id)
	}
	w.inUse = w.inUse[:mark]
}

// Forget removes a register that is not used again.
func (w *workspace) Forget(id ident.ID) {
	Drop(w.State, id)
	w.mirrors.dropRegister(id)
}

// Drop removes a register from both halves.
func Drop(s *product.State, id ident.ID) {
	s.Values.Forget(id)
	s.Memory.Bind(id, memory.Plain())
}
