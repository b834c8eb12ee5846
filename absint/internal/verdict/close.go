package verdict

import (
	"fmt"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
)

// Failed is a check that was not proved by one rule.
type Failed struct {
	Check   *Check
	Finding result.Finding
}

// Close ends the log. It returns the checks that were reached, and their findings, all unproven.
func (l *Log) Close() (reached []*Check, findings []Failed) {
	type key struct {
		check *Check
		rule  check.Rule
	}
	seen, reported := map[*Check]bool{}, map[key]bool{}
	for _, e := range l.entries {
		if !seen[e.check] {
			seen[e.check], reached = true, append(reached, e.check)
		}
		if e.fault == nil || reported[key{e.check, e.fault.rule}] {
			continue
		}
		reported[key{e.check, e.fault.rule}] = true
		f := result.Finding{Rule: e.fault.rule, Level: check.Unproven, Pos: e.check.Instr.Pos, Function: e.check.Function.Name, Calls: callsOf(e.context)}
		if f.Message, f.Notes = e.fault.detail(); e.strength&Certain != 0 {
			f.Message = "on some paths, " + f.Message
		}
		findings = append(findings, Failed{e.check, f})
	}
	return reached, findings
}

// maxCalls keeps the chain of a deep recursion readable.
const maxCalls = 16

func callsOf(c *Context) []result.Note {
	var calls []result.Note
	for ; c != nil && c.Call != nil && len(calls) < maxCalls; c = c.Parent {
		calls = append(calls, result.Note{Pos: c.Call.Pos, Message: fmt.Sprintf("in the call to '%s'", c.Callee.Name)})
	}
	return calls
}
