package survey

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// This file has what the analysis of threads and handlers needs of the survey.

// A share is the writes and releases of one instruction.
type share struct {
	writes []write
	frees  []*node
}

// attribute gives v what the body has been noted to do since it had so many writes and frees.
func (b *body) attribute(v *ir.Value, writes, frees int) {
	if writes == len(b.writes) && frees == len(b.frees) {
		return
	}
	if b.shares == nil {
		b.shares = map[*ir.Value]share{}
	}
	old := b.shares[v]
	b.shares[v] = share{append(old.writes, b.writes[writes:]...), append(old.frees, b.frees[frees:]...)}
}

// EffectsOf returns what an instruction of f may do, apart from the functions with a body that it calls.
func (s *Survey) EffectsOf(v *ir.Value, f *ir.Function) *Effects {
	own := s.bodies[f].shares[v]
	alone := &body{writes: own.writes, frees: own.frees, runsUnknown: v.Op == ir.OpOpaque}
	if c := s.calls[v]; c != nil {
		if alone.runsUnknown, alone.callsAnything = c.RunsUnknown, c.Unknown; c.Client {
			alone.lends = s.bodies[f].lends
		}
	}
	return s.ownEffects(alone)
}

// OwnEffects returns what all instructions of some functions may do, apart from the functions with a body that they call.
func (s *Survey) OwnEffects(functions []*ir.Function) *Effects {
	var writes, frees Gatherer
	for _, f := range functions {
		b := s.bodies[f]
		alone := &body{writes: b.writes, frees: b.frees, lends: b.lends, callsAnything: b.callsAnything}
		for _, block := range f.Blocks {
			for _, v := range block.Instrs {
				alone.runsUnknown = alone.runsUnknown || v.Op == ir.OpOpaque || v.Op == ir.OpCall && s.Callees(v).RunsUnknown
			}
		}
		e := s.ownEffects(alone)
		writes.Add(e.Writes)
		frees.Add(e.Frees)
	}
	return &Effects{Writes: writes.Region(), Frees: frees.Region()}
}

// Interfere adds to the effects of f what others may do while it runs. It must come before any call of Effects.
func (s *Survey) Interfere(f *ir.Function, writes, frees Region) {
	b := s.bodies[f]
	b.suffered = Effects{Writes: b.suffered.Writes.Union(writes), Frees: b.suffered.Frees.Union(frees)}
}

// callHandlers lets the hardware call the functions that are marked as handlers. In firmware,
// so may it any function of a handler's type whose address has left the program's sight.
func (s *solver) callHandlers() (some bool) {
	p := s.Program
	firmware := p.IsBareMetal() || slices.ContainsFunc(p.Globals, func(g *ir.Object) bool { return g.Device })
	for _, f := range p.Functions {
		installed := firmware && s.code[f] != nil && s.code[f].Exposed && len(f.Params)+len(f.Results) == 0 && f != p.Reset && f.Symbol != "main"
		if (f.Interrupt || installed) && f.Blocks != nil && !slices.Contains(s.Handlers, f) {
			s.Handlers, some = append(s.Handlers, f), true
			s.callWithAnything(s.instanceOf(f))
		}
	}
	return some
}

// ThreadResults returns what a thread may return.
func (s *Survey) ThreadResults() *Pointer { return s.threadResults }

// WritesWord says that a number as wide as a pointer is written at an argument.
func (c *Call) WritesWord(i int) {
	if c.arg(i) != nil {
		c.s.fill(c.in, c.args[i], exactly(c.s.word()), false)
	}
}

// WritesInt is WritesWord for an int.
func (c *Call) WritesInt(i int) {
	if size := int64(c.s.Program.IntBits / 8); c.arg(i) != nil {
		c.s.fill(c.in, c.args[i], exactly(size), false)
	}
}

// Yields says that the functions which unknown code may call can run meanwhile.
func (c *Call) Yields() { c.in.runsUnknown = true }
