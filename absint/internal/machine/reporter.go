package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/notebook"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A reporter takes the verdicts, doubts and assumptions of each instruction. It sees no state.
type reporter struct {
	Step
	Log         *verdict.Log
	Assumptions map[AssumptionKey]result.Assumption

	// notes is nil for a machine that makes no views.
	notes   *notebook.Notebook
	origins wording.Origins
	// failing has the checks that have ever failed, if only in an early round of a loop.
	failing map[*verdict.Check]bool
	failed  map[*ir.Function]bool
}

func newReporter() reporter {
	return reporter{
		Log: &verdict.Log{}, Assumptions: map[AssumptionKey]result.Assumption{},
		failing: map[*verdict.Check]bool{}, failed: map[*ir.Function]bool{},
	}
}

// Unchecked runs operations whose faults were already judged, and reports none of them.
func (rp *reporter) Unchecked(operations func()) {
	mark, step := rp.Mark(), rp.Step
	operations()
	rp.Rewind(mark)
	rp.Step = step
}

// Step is the instruction that is being executed.
type Step struct {
	Check   *verdict.Check
	Context *verdict.Context
	// Callee is the library function that the instruction calls, for messages.
	Callee string
	// certain is set once every execution of the state has faulted at this instruction.
	certain bool
}

// AssumptionKey identifies an assumption.
type AssumptionKey struct{ Kind, Subject string }

// Begin starts the execution of a check.
func (rp *reporter) Begin(c *verdict.Check) { rp.Check, rp.Callee, rp.certain = c, "", false }

// Finish ends the execution of a check.
func (rp *reporter) Finish() {
	if !rp.certain {
		rp.Log.Survive(rp.Check, rp.Way())
	}
}

// Way returns how the state got to the instruction.
func (rp *reporter) Way() verdict.Path { return verdict.Path{Context: rp.Context} }

// Pos returns the position of the instruction.
func (rp *reporter) Pos() ir.Pos { return rp.Check.Instr.Pos }

// Fail reports a fault of the instruction. It does not end any execution.
func (rp *reporter) Fail(rule check.Rule, s verdict.Strength, detail verdict.Detail) {
	rp.certain = rp.certain || s&verdict.Certain != 0
	rp.failing[rp.Check], rp.failed[rp.Check.Function] = true, true
	rp.Log.Fail(rp.Check, rp.Way(), rule, s, detail)
}

// FailInstead reports the instruction in the place of a later fault that it may lead to, and that is not followed.
func (rp *reporter) FailInstead(rule check.Rule, message string) {
	rp.Fail(rule, 0, Say(message))
	rp.notes.StandIn(rp.Pos())
}

// Failing returns how many checks have failed so far.
func (rp *reporter) Failing() int { return len(rp.failing) }

// Fails reports whether a check of f has failed so far.
func (rp *reporter) Fails(f *ir.Function) bool { return rp.failed[f] }

// Say returns a Detail with a fixed message.
func Say(message string) verdict.Detail {
	return func() (string, []result.Note) { return message, nil }
}

// Rely lists an assumption, at the instruction if there is one.
func (rp *reporter) Rely(kind, subject, message string) {
	key := AssumptionKey{kind, subject}
	if _, listed := rp.Assumptions[key]; !listed {
		rp.Assumptions[key] = result.Assumption{Kind: kind, Subject: subject, Message: message, Pos: rp.Pos()}
	}
}

// Mark is a position in the verdicts of a machine.
type Mark struct {
	log        verdict.Mark
	judgements int
}

// Mark returns the current position.
func (rp *reporter) Mark() Mark {
	mark := Mark{log: rp.Log.Mark()}
	if rp.notes != nil {
		mark.judgements = rp.notes.Mark()
	}
	return mark
}

// Rewind drops the verdicts since a mark.
func (rp *reporter) Rewind(mark Mark) {
	if rp.Log.Rewind(mark.log); rp.notes != nil {
		rp.notes.Rewind(mark.judgements)
	}
}

// failIf reports a fault of the instruction, if a doubt is founded. The message must not refer to the machine.
func (rp *reporter) failIf(d *pending.Doubt, rule check.Rule, message func() string) {
	rp.notes.FailIf(d, rp.Check, rule, message)
}

// Origin returns a handle for a note on the instruction.
func (rp *reporter) Origin(message string) memory.Origin {
	return rp.origins.At(rp.Check.Instr, message)
}
