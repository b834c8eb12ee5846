package ownership

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// call executes each of the things that a call may do.
func (r *run) call(v *ir.Value, before *state) (cases []*state) {
	callees, all := r.survey.Callees(v).Funcs, r.actionsOf(v)
	for i, a := range all {
		s := before
		if i < len(all)-1 {
			s = s.clone()
		}
		switch {
		case a == runs:
			cases = append(cases, r.enter(v, callees[i], s)...)
		case a == frees && len(v.Args) > 1:
			cases = append(cases, r.free(v, s)...)
		case a == resizes:
			cases = append(cases, r.resize(v, s)...)
		case a == allocates:
			r.borrow(v, s)
			cases = append(cases, r.allocate(v, s)...)
		default:
			if r.borrow(v, s); a != borrows {
				r.doubted[v] = true
			}
			r.skip(v, s)
			cases = append(cases, s)
		}
	}
	return cases
}

func (r *run) borrow(v *ir.Value, s *state) {
	for _, x := range v.Args[1:] {
		if x.Type.Kind == ir.Ptr {
			r.use(v, x, s)
		}
	}
}

// skip passes over a function with no body. Nothing that it may change is followed.
func (r *run) skip(v *ir.Value, s *state) {
	r.outdate(s, ending{call: v}, func() survey.Region { return r.survey.EffectsOf(v, r.function()).Frees })
	if r.survey.Callees(v).RunsUnknown {
		s.stale = allArguments
	}
}

func (r *run) allocate(v *ir.Value, s *state) (cases []*state) {
	calls := []*ir.Value{v}
	for _, a := range slices.Backward(r.calls[1:]) {
		calls = append(calls, a.call)
	}
	objects := r.survey.Allocated(calls)
	for _, k := range r.kindsOf(survey.StartOf(objects...)) {
		t := s.clone()
		t.recycle()
		// To read a slot that is not set is a fault of another rule.
		t.bind(v.ID, pointerTo(t.add(k, nowhere, nullPointer)))
		cases = append(cases, t)
	}
	if objects == nil {
		r.spoil(r.kindsOf(survey.StartOf(r.survey.Allocated(calls[:1])...))...)
	}
	if objects == nil || slices.ContainsFunc(objects, func(o *survey.Object) bool { return r.trackedKind(o) == nil }) {
		// What is not known covers a failure too.
		return append(cases, s)
	}
	s.bind(v.ID, nullPointer)
	return append(cases, s)
}

// resize either fails and leaves the block alone, or frees it and allocates another. Members that move with it are not followed.
func (r *run) resize(v *ir.Value, s *state) (cases []*state) {
	r.spoil(slices.DeleteFunc(r.kindsAmong([]*ir.Value{v, v.Args[1]}), func(k *kind) bool { return len(k.slots) == 0 })...)
	failed := s.clone()
	for _, freed := range r.free(v, s) {
		for _, t := range r.allocate(v, freed) {
			if r.eval(v, t) != nullPointer {
				cases = append(cases, t)
			}
		}
	}
	failed.bind(v.ID, nullPointer)
	return append(cases, failed)
}

func (s *state) recycle() {
	for n := range s.nodes {
		s.nodes[n].recycled = s.nodes[n].freed
	}
}

// enter executes a call of a function with a body.
func (r *run) enter(v *ir.Value, f *ir.Function, s *state) []*state {
	if !r.isExecuted(f) {
		r.outdate(s, ending{fn: f}, func() survey.Region { return r.survey.Effects(f).Frees })
		return []*state{s}
	}
	args := make([]value, len(f.Params))
	for i, x := range v.Args[1:min(len(v.Args), len(args)+1)] {
		if isAlike(x.Type, f.Params[i].Type) {
			args[i] = r.widen(r.eval(x, s), s)
		}
	}
	s.keep(r.liveness(r.function()).after[v].has)
	caller := s.frame
	s.frame = len(s.names)
	for i, param := range f.Params {
		s.bind(param.ID, args[i])
	}
	var returns []*state
	if slices.ContainsFunc(r.calls, func(a activation) bool { return a.fn == f }) {
		returns = r.recur(f, s, caller)
	} else {
		returns = r.execute(activation{f, v}, s, caller)
	}
	for _, s := range returns {
		if len(f.Results) > 0 && isAlike(f.Results[0], v.Type) {
			s.bind(v.ID, s.result)
		}
		s.result = value{}
	}
	return returns
}

func isAlike(a, b ir.Type) bool { return a.Kind == b.Kind && a.Bits == b.Bits }
