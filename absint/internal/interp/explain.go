package interp

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// explain adds to an unproven finding where the knowledge was lost.
func (r *run) explain(c *verdict.Check, f *result.Finding) {
	if f.Level != check.Unproven {
		return
	}
	switch f.Rule {
	case check.OutOfBounds, check.SignedOverflow, check.DivisionByZero, check.InvalidShift, check.InexactDivision, check.Assertion:
	default:
		return
	}
	if note, found := r.sourceOfDoubt(c); found {
		f.Notes = append(f.Notes, note)
	}
}

// sourceOfDoubt walks back from a check to the nearest place that makes a number imprecise.
func (r *run) sourceOfDoubt(c *verdict.Check) (result.Note, bool) {
	const farthest = 64
	queue := c.Instr.Args
	if c.Instr.Op == ir.OpCall && assertionFailureIn(c.Instr.Block) == c.Instr {
		queue = nil
		for _, pred := range c.Instr.Block.Preds {
			queue = append(queue, pred.Terminator().Args...)
		}
	}
	queue = append([]*ir.Value{}, queue...)
	plan := r.Facts.Plan(c.Function)
	var fallback result.Note
	for i := 0; i < len(queue) && i < farthest; i++ {
		v := queue[i]
		note := result.Note{Pos: v.Pos}
		switch {
		case v.Op == ir.OpPhi && plan.LoopEnd[plan.Position[v.Block.Index]] != 0:
			return result.Note{Pos: firstPos(v.Block), Message: "the value is approximated over all iterations of this loop"}, true
		case v.Op == ir.OpArbitrary, v.Op == ir.OpLoad && v.Has(ir.Volatile):
			return result.Note{Pos: v.Pos, Message: "the value is arbitrary here"}, v.Pos.Line != 0
		case v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && v.Type.Kind != ir.Ptr:
			return result.Note{Pos: v.Pos, Message: "the value depends on the result of '" + v.Args[0].Func.Name + "'"}, v.Pos.Line != 0
		case v.Op == ir.OpLoad:
			note.Message = "the value is read from memory here, and is not known well enough"
		case v.Op == ir.OpParam && r.entry.Func == c.Function && r.entry.Kind == summarised:
			note.Message = "the value depends on a parameter of '" + c.Function.Name + "', which was analysed once for all its callers"
		case v.Op == ir.OpParam:
			note.Message = "the value depends on a parameter of '" + c.Function.Name + "'"
		default:
			queue = append(queue, v.Args...)
		}
		if note.Message != "" && (fallback.Message == "" || v.Type.Kind != ir.Ptr && i < len(c.Instr.Args)) {
			fallback = note
		}
	}
	return fallback, fallback.Message != "" && fallback.Pos.Line != 0
}

// firstPos returns the first position in a block.
func firstPos(b *ir.Block) ir.Pos {
	for _, v := range b.Instrs {
		if v.Pos.Line != 0 {
			return v.Pos
		}
	}
	return ir.Pos{}
}
