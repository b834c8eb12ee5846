package pending

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/repeat"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

func (t *settlement) findings(n *Notes) *result.Result {
	var r result.Result
	report := func(v Verdict) {
		f := result.Finding{Rule: v.Rule, Level: check.Unproven, Pos: v.Instr.Pos, Function: v.Function.Name, Message: v.Message()}
		if call := t.causes[v.If]; call != nil && call.Pos.Line != 0 {
			f.Notes = []result.Note{{Pos: call.Pos, Message: "that is not ruled out for what this call passes"}}
		}
		r.Findings, r.Checks = append(r.Findings, f), append(r.Checks, result.Check{Pos: f.Pos, Level: f.Level})
	}
	for _, v := range n.Verdicts {
		if t.isFounded(v.If) && !t.isRepeat(v.Instr, v.Function, safeties[v.Rule]) {
			report(v)
		}
	}
	for _, access := range n.Mixups {
		v := Verdict{Instr: access.Instr, Function: access.Function, Rule: check.OutOfBounds, Message: overrun}
		switch t.survey.Mixups[access.Instr] {
		case survey.Pun:
			v.Rule, v.Message = check.InvalidPointer, pun
		case survey.OtherMember:
			v.Rule, v.Message = check.InvalidPointer, otherMember
		}
		if t.surveyed && (t.survey.Mixups[access.Instr] == survey.OtherMember || !t.isRepeat(access.Instr, access.Function, repeat.Same)) {
			report(v)
			t.standIns = append(t.standIns, access.Instr.Pos)
		}
	}
	for _, read := range n.Reads {
		if len(t.known[Copied]) > 0 && !read.Instr.Has(ir.Raw) && t.known[Copied].Touches(t.survey.Spelled(t.survey.Of(read.Instr.Args[0])), survey.Interval{Hi: read.Instr.Type.Size()}) &&
			!t.isRepeat(read.Instr, read.Function, repeat.Set) {
			report(Verdict{Instr: read.Instr, Function: read.Function, Rule: check.UninitializedRead, Message: func() string {
				if name := read.Instr.Name(1); name != "" {
					return "'" + name + "' may be a copy of bytes that were never set"
				}
				return "what is read here may be a copy of bytes that were never set"
			}})
		}
	}
	return &r
}

func overrun() string {
	return "the access is not known to stay within its member, and what it may do to the others is not followed"
}

func pun() string { return "a pointer is read here from bytes that may have been written as a number" }

func otherMember() string {
	return "a pointer is read here from a union that may hold a pointer to another type"
}

// safeties has what rules out a fault of each rule.
var safeties = map[check.Rule]repeat.Safety{
	check.NullDereference: repeat.NotNull, check.UseAfterFree: repeat.Live, check.UseAfterScope: repeat.Live,
	check.OutOfBounds: repeat.Inside, check.UninitializedRead: repeat.Set,
}

// isRepeat reports whether an earlier access has answered for v in one way.
func (t *settlement) isRepeat(v *ir.Value, f *ir.Function, wanted repeat.Safety) bool {
	if v.Op != ir.OpLoad && v.Op != ir.OpStore || wanted == 0 {
		return false
	}
	if t.repeats[f] == nil {
		t.repeats[f] = repeat.Accesses(t.survey, f)
	}
	return t.repeats[f][v]&wanted != 0
}
