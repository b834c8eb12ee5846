package reuse

import (
	"cmp"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/concurrency"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// Inputs is all that an analysis can read, but for summaries.
type Inputs struct {
	Survey      *survey.Survey
	Facts       *flow.Facts
	Concurrency *concurrency.Plan
	// Options spells those that can change a result.
	Options string
	// Weight is what a caller knows of the cost of a function.
	Weight func(*ir.Function) int
}

// A program has the digests of the inputs. What is about one function is in the digest of its body, and the rest is in that of the world.
type program struct {
	Inputs
	*names
	types   map[*ir.SourceType]*sourceType
	regions memo[run[survey.Part], digest]
	// pointers has the digests of lists of targets, by stage.
	pointers [byBrief + 1]memo[run[survey.Target], digest]
	// effects has the digests of regions without their confined objects.
	effects memo[run[survey.Part], digest]
	world   digest
}

// A remark is an entry of a map that is about a function or one of its values.
type remark struct {
	// place tells the map by where it is in the world.
	place, value int
	write        func(*codec.Writer[*hasher])
}

func newProgram(in Inputs, jobs int) (*program, error) {
	p := &program{Inputs: in, names: newNames(in.Survey), types: map[*ir.SourceType]*sourceType{}}
	if err := codec.Try(func() {
		p.nameTypes()
		p.digestBriefs()
		p.findConfined()
		p.digestWorld()
	}); err != nil {
		return nil, err
	}
	var next atomic.Int64
	var group errgroup.Group
	for range max(jobs, 1) {
		group.Go(func() error {
			return codec.Try(func() {
				h, all := p.newHasher(byBrief), in.Survey.Program.Functions
				for i := int(next.Add(1)) - 1; i < len(all); i = int(next.Add(1)) - 1 {
					h.digestBody(p.functions[all[i]])
				}
			})
		})
	}
	return p, group.Wait()
}

func (p *program) function(f *ir.Function) *function {
	if p.functions[f] == nil {
		codec.Fail("'%s' is not in the program", f.Name)
	}
	return p.functions[f]
}

// digestBriefs goes by names, as things mention each other in cycles. No brief needs another: what a variable or
// an object mentions is in memory, and so in the world.
func (p *program) digestBriefs() {
	h := p.newHasher(byName)
	for _, f := range p.functions {
		header := *f.Function
		header.Blocks, header.Locals, header.NumValues, header.Caveats = nil, nil, 0, nil
		h.own = f
		h.add(f.id)
		h.Flag(f.Blocks != nil)
		h.Flag(p.Survey.IsReached(f.Function))
		codec.Write(h.Writer, &header)
		for _, param := range f.Params {
			codec.Write(h.Writer, &param.Type)
			h.Flag(param.Object != nil) // for a declaration, this decides whether a model fits
		}
		f.brief = h.sum()
	}
	h.own = nil
	for _, o := range p.objects {
		h.add(o.id)
		codec.Write(h.Writer, o.Object)
		codec.Write(h.Writer, new(o.Slots()))
		if o.Kind == survey.Code {
			h.add(p.function(o.Func).brief)
		}
		o.brief = h.sum()
	}
	for _, v := range p.variables {
		h.add(v.id)
		h.Flag(v.Pos.Line == 0)
		h.Text(v.Pos.File)
		codec.Write(h.Writer, v.Object)
		if o := p.Survey.Variable(v.Object); o != nil {
			h.add(p.objects[o.ID].brief)
			p.objects[o.ID].brief = digestOf(h.Bytes)
		}
		v.brief = h.sum()
	}
}

// findPrivate marks the constants that are not looked for by name, and to which no memory points.
func (p *program) findPrivate() {
	for _, g := range p.Survey.Program.Globals {
		p.variables[g].isPrivate = g.ReadOnly && !g.External && !g.Exported && !g.ThreadLocal && !g.Used && g.Size != ir.UnknownSize
	}
	for _, g := range p.Survey.Program.Globals {
		for _, d := range g.Init {
			if d.Value == nil {
				continue
			}
			for _, v := range append([]*ir.Value{d.Value}, d.Value.Args...) {
				if named := p.variables[v.Object]; named != nil {
					named.isPrivate = false
				}
			}
		}
	}
	for _, o := range p.objects {
		if v := p.variables[o.Var]; v != nil && (o.Held || o.Exposed) {
			v.isPrivate = false
		}
	}
}

func (p *program) digestWorld() {
	p.findPrivate()
	h := p.newHasher(byBrief)
	h.spreads = true
	h.Text(p.Options)
	codec.Write(h.Writer, p.Survey)
	codec.Write(h.Writer, p.Facts)
	codec.Write(h.Writer, &p.Concurrency)
	for _, o := range p.objects {
		if v := p.variables[o.Var]; v == nil || !v.isPrivate {
			h.add(o.brief)
		}
	}
	for _, g := range p.Survey.Program.Globals {
		if v := p.variables[g]; !v.isPrivate {
			h.add(v.brief)
		}
		// A message may spell where it is.
		if h.place(p.variables[g]); g.ThreadLocal {
			h.Int(int64(g.Pos.Line))
		}
	}
	for _, f := range p.Survey.Program.Functions {
		for _, v := range p.functions[f].variables {
			h.place(v)
		}
	}
	p.world = h.sum()
}

// place leaves the position of a variable with its anchor, on which all who tell it depend.
func (h *hasher) place(v *variable) {
	write := func(w *codec.Writer[*hasher]) {
		w.Text(v.name)
		codec.Write(w, &v.Pos)
	}
	if a := h.program.anchorOf(v.Pos); a != nil && a.function != nil {
		a.function.annex = append(a.function.annex, remark{write: write})
	} else if v.Pos.Line != 0 {
		write(h.Writer)
	}
}

func (h *hasher) spreadFunction(f *ir.Function, write func(*codec.Writer[*hasher])) bool {
	return h.spread(h.program.functions[f], -1, write)
}

func (h *hasher) spreadValue(v *ir.Value, write func(*codec.Writer[*hasher])) bool {
	f := h.program.ownerOf(v)
	return f != nil && h.spread(f, int(v.ID), write)
}

func (h *hasher) spread(f *function, value int, write func(*codec.Writer[*hasher])) bool {
	if !h.spreads || f == nil {
		return false
	}
	f.annex = append(f.annex, remark{len(h.Bytes), value, write})
	return true
}

func (h *hasher) digestBody(f *function) {
	p := h.program
	h.own = f
	h.add(f.brief)
	codec.Write(h.Writer, f.Function)
	for _, b := range f.Blocks {
		codec.Write(h.Writer, b)
	}
	for v := range valuesOf(f.Function) {
		codec.Write(h.Writer, v)
	}
	slices.SortStableFunc(f.annex, func(a, b remark) int { return cmp.Or(cmp.Compare(a.place, b.place), cmp.Compare(a.value, b.value)) })
	for _, r := range f.annex {
		h.Int(int64(r.place))
		h.Int(int64(r.value))
		r.write(h.Writer)
	}
	f.annex = nil
	if h.Int(int64(p.Weight(f.Function))); p.Survey.IsReached(f.Function) {
		h.calls(f)
	}
	var lines codec.Output
	home, isSplit := p.anchorOf(f.Pos), false
	for v := range valuesOf(f.Function) {
		lines.Int(int64(v.Pos.Line))
		isSplit = isSplit || v.Pos.Line != 0 && p.anchorOf(v.Pos) != home
	}
	lines.Int(int64(f.Pos.Line))
	// Where its parts move apart, lines that were equal may differ.
	if f.lines = digestOf(lines.Bytes); isSplit {
		h.add(f.lines)
	}
	f.body = h.sum()
}
