package concurrency

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// effects is what some code may do to memory.
type effects struct {
	writes, frees survey.Region
	// touches is the objects that it may access at all, and ends the variables on the stack whose life it may end.
	touches, ends survey.Region
	// copies is the part of writes that may be given bytes which are not set.
	copies survey.Region
	joins  bool
	// registers is set if it may register an exit handler.
	registers bool
	// closes is set if it may close a descriptor, and closesGiven if that may be one that it has not opened itself.
	closes, closesGiven bool
}

func (e *effects) add(other *effects) {
	e.writes, e.frees, e.copies = e.writes.Union(other.writes), e.frees.Union(other.frees), e.copies.Union(other.copies)
	e.touches, e.ends, e.joins = e.touches.Union(other.touches), e.ends.Union(other.ends), e.joins || other.joins
	e.closes, e.closesGiven = e.closes || other.closes, e.closesGiven || other.closesGiven
	e.registers = e.registers || other.registers
}

// ofInstruction leaves out the functions with a body that v calls.
func (p *planner) ofInstruction(v *ir.Value) *effects {
	e := &effects{touches: p.accessedBy(v), joins: p.roleOf(v)&joins != 0, registers: p.callsExternal(v, libc.RegistersExitHandler)}
	if e.closes = p.callsExternal(v, p.closesDescriptor); e.closes {
		e.closesGiven = !p.closesOwn(v)
	}
	if v.Op == ir.OpEnd {
		e.ends = p.variables(v.Object)
	} else if len(e.touches) > 0 || v.Op == ir.OpCall {
		own := p.survey.EffectsOf(v, p.owners[v])
		e.writes, e.frees = own.Writes, own.Frees
		if p.mayCopy(v) {
			e.copies = e.writes
		}
	}
	return e
}

func (p *planner) closesDescriptor(f *ir.Function) bool {
	switch nameOf(f) {
	case "close", "close_range", "closefrom":
		return true
	case "fclose":
		return len(p.externals["fdopen"]) > 0
	case "closedir":
		return len(p.externals["fdopendir"]) > 0
	}
	return false
}

// closesOwn reports whether a call is close, of what the same function has opened.
func (p *planner) closesOwn(v *ir.Value) bool {
	external := func(call *ir.Value) string {
		if call.Op != ir.OpCall || call.Args[0].Op != ir.OpFunc || call.Args[0].Func.Blocks != nil {
			return ""
		}
		return nameOf(call.Args[0].Func)
	}
	return external(v) == "close" && len(v.Args) > 1 && opening().MatchString(external(v.Args[1]))
}

func (p *planner) mayCopy(v *ir.Value) bool {
	return v.Op == ir.OpCopy || v.Op == ir.OpStore && v.Has(ir.Raw|ir.Masked) ||
		v.Op == ir.OpCall && slices.ContainsFunc(p.survey.Callees(v).Funcs, func(f *ir.Function) bool { return f.Blocks == nil && copying().MatchString(nameOf(f)) })
}

func (p *planner) variables(objects ...*ir.Object) (r survey.Region) {
	for _, o := range objects {
		if surveyed := p.survey.Variable(o); surveyed != nil {
			r = r.Union(survey.Whole(surveyed))
		}
	}
	return r
}

// frameOf returns the variables that end when f returns.
func (p *planner) frameOf(f *ir.Function) survey.Region {
	objects := slices.Clone(f.Locals)
	for v := range instructions(f) {
		if v.Op == ir.OpAlloc {
			objects = append(objects, v.Object)
		}
	}
	return p.variables(objects...)
}

// ofFunctions leaves out their callees.
func (p *planner) ofFunctions(functions []*ir.Function) *effects {
	all := &effects{}
	for _, f := range functions {
		if p.cache[f] == nil {
			p.cache[f] = &effects{ends: p.frameOf(f)}
			for v := range instructions(f) {
				p.cache[f].add(p.ofInstruction(v))
			}
		}
		all.add(p.cache[f])
	}
	return all
}

// accessedBy returns the memory that v itself may read or write.
func (p *planner) accessedBy(v *ir.Value) (r survey.Region) {
	s := p.survey
	through := func(pointers []*ir.Value, in survey.Interval) {
		for _, pointer := range pointers {
			if pointer.Type.Kind == ir.Ptr && pointer.Op != ir.OpNull && pointer.Op != ir.OpFunc {
				r = r.Union(s.Spelled(s.Of(pointer)).Region(in))
			}
		}
	}
	switch v.Op {
	case ir.OpLoad:
		through(v.Args[:1], survey.Interval{Hi: v.Type.Size()})
	case ir.OpStore:
		through(v.Args[:1], survey.Interval{Hi: v.Args[1].Type.Size()})
	case ir.OpCopy, ir.OpFill:
		through(v.Args, survey.All)
	case ir.OpOpaque:
		through(v.Args, survey.All)
		return s.Reach(r).Union(s.Exposed)
	case ir.OpCall:
		callees := s.Callees(v)
		if callees.Client || callees.Unknown || slices.ContainsFunc(callees.Funcs, accessesArguments) {
			through(v.Args[1:], survey.All)
			return s.Reach(r)
		}
		// A lock leads nowhere, but it must be live.
		if p.startsOnly(v) {
			through(v.Args[1:max(1, len(v.Args)-2)], survey.All)
		} else if p.callsExternal(v, func(*ir.Function) bool { return true }) {
			through(v.Args[1:], survey.All)
		}
	}
	return s.WithAliases(r)
}

// restrict keeps the objects of r that are also in other.
func restrict(r, other survey.Region) survey.Region {
	return r.Only(func(o *survey.Object) bool { return other.Of(o) != nil })
}

// interference returns what others can notice of e.
func (p *planner) interference(e *effects) *Interference {
	noticed := func(o *survey.Object) bool {
		return p.visible.Of(o) != nil && (o.Var == nil || !o.Var.Device && !slices.Contains(p.Private, o.Var))
	}
	i := &Interference{Writes: e.writes.Only(noticed), Frees: e.frees.Only(noticed), Closes: e.closesGiven}
	var held []*survey.Object
	for _, part := range i.Writes {
		for _, slot := range part.Object.Stored() {
			if part.Extent.Meets(survey.Interval{Lo: slot.At.Lo, Hi: slot.At.Hi + 1}) {
				for _, t := range slot.Holds.Targets {
					held = append(held, t.Object)
				}
			}
		}
	}
	i.Handed = p.allocationsOf(held)
	return i
}

func (p *planner) allocationsOf(objects []*survey.Object) (sites []Site) {
	for _, o := range objects {
		if o.Kind != survey.Heap {
			continue
		}
		if site := (Site{o.Calls[0], p.owners[o.Calls[0]]}); !slices.Contains(sites, site) {
			sites = append(sites, site)
		}
	}
	return sites
}

func (i *Interference) isEmpty() bool {
	return len(i.Writes)+len(i.Frees)+len(i.Ends) == 0 && !i.Closes
}
