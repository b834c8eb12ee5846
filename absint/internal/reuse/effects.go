package reuse

import (
	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// The effects of a function list the variables of all functions below it, so one new variable would change the digests of all above.
// A confined variable matters only while its own function runs. It is then among the effects of a callee just if the two
// are in one component. So digests leave it out, and each has its function's component and what that does to its own variables.

func (p *program) findConfined() {
	for _, o := range p.objects {
		o.isConfined = o.Kind == survey.Variable && o.IsOnStack() && !o.Held && !o.Exposed
	}
	for _, f := range p.Survey.Functions {
		for v := range valuesOf(f) {
			if v.Type.Kind != ir.Ptr {
				continue
			}
			for _, t := range p.Survey.Of(v).Targets {
				if t.Object.Func != f {
					p.objects[t.Object.ID].isConfined = false
				}
			}
		}
	}
	h := p.newHasher(byName)
	for _, members := range p.Survey.Components() {
		codec.Write(h.Writer, &members)
		component := h.sum()
		for _, f := range members {
			p.functions[f].component = component
		}
	}
}

func (h *hasher) effects(e survey.Effects) {
	h.inEffects = true
	codec.WritePlain(h.Writer, &e)
	h.inEffects = false
}

func (h *hasher) affected(r survey.Region) {
	for _, o := range h.kept {
		writeExtent(&h.Output, r.Of(o))
	}
	h.Flag(len(r) > 0)
	h.add(h.program.effects.get(runOf(r), func() digest {
		return h.digestRegion(r, func(o *object) bool { return !o.isConfined })
	}))
}

// calls writes what the calls in f, which is reached, do if they are skipped.
func (h *hasher) calls(f *function) {
	s := h.program.Survey
	h.add(f.component)
	for _, callee := range s.Calls(f.Function) {
		codec.Write(h.Writer, s.Effects(callee))
	}
	for _, v := range f.variables {
		if o := s.Variable(v.Object); o != nil {
			h.Flag(h.program.objects[o.ID].isConfined)
			h.kept = append(h.kept, o)
		}
	}
	codec.Write(h.Writer, s.Effects(f.Function))
	h.kept = h.kept[:0]
}
