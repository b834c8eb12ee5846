package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A sequel is a second call by a library's client, of an entry that frees a block and never what the first has put in it.
type sequel struct {
	fn *function
	// to is the parameter that gets what the first call was given as from, or has returned if that is nil. It is nil if they share only globals.
	from, to *ir.Value
	// forgotten has the allocations whose loss is looked for.
	forgotten []*ir.Value
}

const (
	mostSequels, mostPerDestructor = 32, 2
	sequelSteps                    = 3000
)

// sequels lists the searches for a member that a destructor forgets.
func (all *program) sequels(budget int) (starts []start) {
	for _, destructor := range all.Entries {
		if all.functions[destructor] == nil {
			continue
		}
		forgotten, found := all.forgottenBy(destructor), 0
		for _, builder := range all.Entries {
			if forgotten == nil || found == mostPerDestructor || len(starts) == mostSequels {
				break
			}
			if next := all.sequelOf(builder, destructor, forgotten); next != nil {
				found++
				starts = append(starts, start{fn: all.functions[builder], entry: true, deep: true, budget: budget, turns: 4, repeats: 2, sequel: next})
			}
		}
	}
	return starts
}

// forgottenBy returns the heap objects that f never frees, though it frees one that holds them.
func (all *program) forgottenBy(f *ir.Function) (forgotten []*survey.Object) {
	frees := all.Survey.Effects(f).Frees
	for _, part := range frees {
		for _, o := range part.Object.Holds {
			if o.Kind == survey.Heap && frees.Of(o) == nil && !slices.Contains(forgotten, o) && !all.hasOtherDestructor(f, o) {
				forgotten = append(forgotten, o)
			}
		}
	}
	return forgotten
}

// hasOtherDestructor reports whether f frees its argument and another entry frees that with o, so that f may be meant to be shallow.
func (all *program) hasOtherDestructor(f *ir.Function, o *survey.Object) bool {
	return slices.ContainsFunc(f.Params, func(param *ir.Value) bool {
		own := all.typeOf(param)
		destroys := func(g *ir.Function) bool {
			return all.functions[g] != nil && all.Survey.Effects(g).Frees.Of(own) != nil
		}
		return own != nil && destroys(f) && slices.ContainsFunc(all.Entries, func(g *ir.Function) bool {
			return destroys(g) && all.Survey.Effects(g).Frees.Of(o) != nil
		})
	})
}

// typeOf returns the client's object that stands for the struct or pointer that a parameter points to, or nil.
func (all *program) typeOf(param *ir.Value) (own *survey.Object) {
	for _, t := range all.Survey.Of(param).Targets {
		if o := t.Object; o.Kind == survey.Client && o.Type != nil && (own == nil || o.Size < own.Size) {
			own = o
		}
	}
	if own == nil || own.Type.Shape != ir.StructShape && own.Type.Shape != ir.PointerShape {
		return nil
	}
	return own
}

// sequelOf returns nil unless the builder may allocate some of the forgotten objects.
func (all *program) sequelOf(builder, destructor *ir.Function, forgotten []*survey.Object) *sequel {
	if builder == destructor || all.functions[builder] == nil {
		return nil
	}
	next, below := &sequel{fn: all.functions[destructor]}, all.Survey.Below(builder)
	for _, o := range forgotten {
		outermost := o.Calls[len(o.Calls)-1].Block
		if slices.ContainsFunc(below, func(f *ir.Function) bool {
			return outermost.Index < len(f.Blocks) && f.Blocks[outermost.Index] == outermost
		}) {
			next.forgotten = append(next.forgotten, o.Calls[0])
		}
	}
	if next.forgotten == nil {
		return nil
	}
	returnsPointer := len(builder.Results) > 0 && builder.Results[0].Kind == ir.Ptr
	for _, param := range destructor.Params {
		own := all.typeOf(param)
		if own == nil {
			continue
		}
		if next.to = param; returnsPointer && slices.ContainsFunc(all.Survey.Result(builder).Targets, func(t survey.Target) bool { return t.Object.Type == own.Type }) {
			return next
		}
		if i := slices.IndexFunc(builder.Params, func(other *ir.Value) bool { return all.typeOf(other) == own }); i >= 0 {
			next.from = builder.Params[i]
			return next
		}
	}
	if slices.ContainsFunc(destructor.Params, func(param *ir.Value) bool { return param.Type.Kind == ir.Ptr }) ||
		!slices.ContainsFunc(all.Survey.Effects(destructor).Writes, func(part survey.Part) bool { return all.changed[part.Object.Var] }) {
		return nil
	}
	return next
}

// keepHandle holds on to the argument of the first call that the sequel is given too.
func (s *search) keepHandle() {
	if from := s.start.sequel.from; from != nil {
		s.handle = s.m.Table.NewID(from.Type)
		s.m.Set(s.handle, s.scalar(from))
	}
}

// enterSequel follows the return of the first call.
func (s *search) enterSequel(results []machine.Scalar) {
	next := s.start.sequel
	if s.p.changes == 0 {
		s.p = nil
		return
	}
	for i, x := range results {
		// The client keeps what it gets.
		register := s.m.Table.NewID(x.Type)
		s.m.Set(register, s.m.Fresh(x))
		results[i] = s.m.Get(register, x.Type)
	}
	s.enterFromOutside(s.sequence[1])
	switch {
	case next.from != nil:
		s.set(next.to, s.m.Get(s.handle, next.from.Type))
	case next.to != nil && len(results) > 0:
		s.set(next.to, s.m.Fresh(results[0]))
	}
}

// straysFromSequel reports whether a recursive call goes into a tree that the first call has not built, where it would find no end.
func (s *search) straysFromSequel(c *context, args []machine.Scalar) bool {
	return s.start.sequel != nil && c.recursion > 0 && slices.ContainsFunc(targetsOf(args), func(b memory.Base) bool { return s.p.history(b).given })
}

// forgottenLeaks returns the witnesses that a search with a sequel is for. They are warnings, as no client need make the two calls.
func (s *search) forgottenLeaks() []*witness {
	s.suspects.list = slices.DeleteFunc(s.suspects.list, func(x *suspect) bool {
		return !x.isLeak() || !slices.Contains(s.start.sequel.forgotten, x.instr) || x.context.root() != s.sequence[0] || !s.hasSequelFreed(x.at)
	})
	all, second := s.witnesses(), s.start.sequel.fn
	for _, w := range all {
		w.Level, w.maker, w.claim = check.Warning, nil, nil
		w.Notes = slices.Insert(w.Notes, 0, result.Note{Pos: second.Pos, Message: "'" + second.Name + "' may be called next, and frees what holds the block"})
	}
	return all
}

// hasSequelFreed reports whether the second call has freed a block by some moment.
func (s *search) hasSequelFreed(e *event) bool {
	for ; e != nil && e.context.root() == s.sequence[1]; e = e.before {
		if e.kind == freed {
			return true
		}
	}
	return false
}

func (c *context) root() *context {
	for c.parent != nil {
		c = c.parent
	}
	return c
}
