package witness

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// inputs are the library functions whose result may really be anything that their model allows.
var inputs = strings.Fields(`getenv secure_getenv getchar getchar_unlocked getc getc_unlocked fgetc fgetc_unlocked _IO_getc getwchar fgetwc getwc
	read pread recv recvfrom fread rand random rand_r lrand48 mrand48 arc4random arc4random_uniform`)

// parsers give such a result for a text that comes from the system.
var parsers = strings.Fields(`atoi atol atoll strtol strtoll strtoul strtoull strtoimax strtoumax`)

// describeCall says where the new numbers of a library call come from, and why it may go several ways.
func (s *search) describeCall(name string, model *libc.Model, args []machine.Scalar) reason {
	switch {
	case slices.Contains(inputs, name), strings.HasPrefix(name, "__VERIFIER_nondet_"), slices.Contains(parsers, name) && s.isUnseenText(args):
		s.pool.Source = symbolic.Input
		return byInput
	case !model.Pure:
		s.pool.Source = symbolic.Unknown
		return byInput
	}
	for _, x := range args {
		if x.Content == memory.Plain() {
			s.pool.Causes = append(s.pool.Causes, s.term(x))
		}
	}
	if len(s.pool.Causes) == 0 {
		s.pool.Source = symbolic.Unknown
	}
	return byUnknown
}

// isUnseenText reports whether the first argument is a text of the system's that the program has not looked into.
func (s *search) isUnseenText(args []machine.Scalar) bool {
	blocks := targetsOf(args[:min(len(args), 1)])
	return len(blocks) == 1 && s.m.IsOutside(s.m.Table.Site(blocks[0]).Object) && !s.p.history(blocks[0]).given && len(s.m.Memory.Cells(blocks[0])) == 0
}

func (s *search) callLibrary(v *ir.Value, callee *ir.Function) {
	m, p, args := s.m, s.p, s.arguments(v)
	model := libc.Lookup(callee)
	if model == nil {
		if s.pool.Source = symbolic.Unknown; len(s.program.Survey.Callbacks) > 0 {
			s.noteUnexplored(p)
		}
		if s.havoc(targetsOf(args)); callee.NoReturn {
			s.p = nil
		} else {
			s.yieldAnything(v)
		}
		return
	}
	const cost = 4
	s.steps += cost
	var result machine.Scalar
	if v.Type.Kind != ir.Void {
		result = s.scalar(v)
	}
	if len(resultsOf(v)) > 1 {
		s.yieldAnything(v)
	}
	for i, x := range args {
		if !model.Pure {
			s.forgetSlots(x)
		}
		if x.Register != 0 && x.Content != m.Fresh(x).Content {
			m.Set(x.Register, x)
		}
		if model.Frees && i == 0 && x.Content.Has(memory.Unchecked) && !m.IsNull(x) {
			// To release a null pointer would show nothing.
			m.AssumeNull(x, false)
			p.freedUntested = p.freedUntested || s.program.Survey.Of(v.Args[1]).Has(survey.Null) && slices.ContainsFunc(x.Content.Targets.Members(), func(b memory.Base) bool { return p.history(b).given })
		}
	}
	// The machine names a block after its context, so a new one for each call keeps all blocks apart.
	name := libc.SourceName(callee.Name)
	m.Context, m.Callee = &verdict.Context{Callee: p.context.Function}, name
	why, before, temps, shape := s.describeCall(name, model, args), p.state.Clone(), m.Temps(), m.Memory.Shape()
	mark := s.pool.Mark()
	outcomes := libc.Execute(m, s, model, args, result)
	m.DropTemps(temps, outcomes...)
	p.state = before
	s.resume(p)
	s.judge(v)
	site := m.Context
	paths := make([]*path, len(outcomes))
	for i, state := range outcomes {
		q := new(*p)
		q.state, q.blocks, paths[i] = state, p.blocks.Clone(), q
		s.resume(q)
		if len(outcomes) > 1 {
			s.noteOutcome(v, i, why)
		}
		if !model.Pure {
			s.noteBlocks(v, site, args, before.Memory, shape)
		}
		if v.Type.Kind == ir.Ptr {
			s.noteResult(v)
		} else if v.Type.Kind == ir.Int && why == byInput {
			s.noteStatus(v, mark)
		}
	}
	s.follow(paths...)
}

const allocationFails = "the allocation may fail here"

func (s *search) noteOutcome(v *ir.Value, outcome int, why reason) {
	if v.Type.Kind == ir.Ptr && s.m.IsNull(s.scalar(v)) && !s.scalar(v).Content.Has(memory.NullSeen) {
		why = byUnknown
	} else if v.Type.Kind == ir.Ptr && s.m.IsNull(s.scalar(v)) && s.chooser.Explain(s.scalar(v).Content.Origin) == allocationFails {
		why = byFailure
	}
	e := s.p.choose(v, outcome, why)
	if v.Type.Kind == ir.Int {
		if n, constant := s.term(s.scalar(v)).Constant(); constant {
			e.text = fmt.Sprintf("'%s' returns %s", s.m.Callee, n)
		}
	}
}

// noteBlocks adds to the trail what a library call has allocated and freed.
func (s *search) noteBlocks(v *ir.Value, site *verdict.Context, args []machine.Scalar, before memory.State, shape uint64) {
	m, p := s.m, s.p
	for _, b := range targetsOf(args) {
		if before.Status(b)&memory.Live != 0 && m.Memory.Status(b)&(memory.Live|memory.Freed) == memory.Freed {
			history := *p.history(b)
			history.freed = p.note(freed, v, s.chooser.Explain(m.Memory.Released(b)))
			history.ordered = history.ordered || history.given && !s.m.AtMost(args[0].Expr, machine.Int(0))
			p.blocks.Set(uint32(b), &history)
			p.change(v)
		}
	}
	if m.Memory.Shape() == shape {
		return
	}
	for b := range m.Memory.Bases() {
		if o := m.Table.Site(b).Object; o != nil && o.Storage == ir.Heap && before.Status(b) == 0 && m.Memory.Status(b)&memory.Live != 0 {
			e := p.note(allocated, v, m.BirthOf(b))
			p.blocks.Set(uint32(b), &block{born: e})
			p.change(v)
			if size := m.SizeOf(b); p.values().Term(size).Source() > symbolic.Input && !m.AtMost(size, machine.Int(0)) {
				// A size that is not known is taken to be as the code expects.
				m.Assume(machine.Le(machine.Int(1), size))
			}
			if s.births[site] == nil {
				s.births[site] = e
			}
		}
	}
}

// noteStatus takes a result that is only success or failure for input.
func (s *search) noteStatus(v *ir.Value, call symbolic.Mark) {
	if x := s.scalar(v); x.Content == memory.Plain() && s.term(x).IsNewSince(call) && s.m.Range(x.Expr) == num.Span(-1, 0) {
		s.setTerm(v, s.pool.Leaf(num.Span(-1, 0), symbolic.Input))
	}
}

// noteResult gives a null result its origin, and makes any other point to one block.
func (s *search) noteResult(v *ir.Value) {
	x := s.scalar(v)
	if x.Content.Targets != nil || !s.m.IsNull(x) || s.origins[x.Content.Origin] != nil {
		s.settle(v)
		return
	}
	e := s.p.note(arose, v, s.chooser.Explain(x.Content.Origin))
	e.quiet = !x.Content.Has(memory.NullSeen)
	x.Content.Origin = s.originAt(e)
	s.set(v, x)
}

// checkSignature reports a call that does not fit its callee, and whether there was one.
func (s *search) checkSignature(v *ir.Value, callee *ir.Function, args []machine.Scalar) bool {
	clash := func(a, b ir.Type) bool {
		return a.Kind != ir.Void && ((a.Kind == ir.Float) != (b.Kind == ir.Float) || (a.Kind == ir.Ptr || b.Kind == ir.Ptr) && a.Bits != b.Bits)
	}
	var problem string
	for i, param := range callee.Params {
		if i >= len(args) {
			problem = fmt.Sprintf("passes %d arguments, and it takes %d", len(args), len(callee.Params))
		} else if clash(args[i].Type, param.Type) {
			problem = fmt.Sprintf("passes argument %d with another type than it takes", i+1)
		}
	}
	if len(callee.Results) > 0 && clash(v.Type, callee.Results[0]) {
		problem = "expects another type than it returns"
	}
	if machine.UsesVoidResult(s.p.context.Function, v, callee) {
		problem = "uses a result, and it returns none"
	}
	if problem != "" {
		s.m.Fail(check.InvalidCall, verdict.Evident, machine.Say("the call to '"+callee.Name+"' "+problem))
	}
	return problem != ""
}
