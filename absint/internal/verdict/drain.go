package verdict

import "github.com/sunder/sunder/absint/check"

// Verdict is one entry of a Log, for a reader that judges each instruction as it runs.
type Verdict struct {
	Check   *Check
	Context *Context
	// Rule is empty if some execution got past the check.
	Rule     check.Rule
	Strength Strength
	Detail   Detail
}

// Drain appends the verdicts to into, and empties the log.
func (l *Log) Drain(into []Verdict) []Verdict {
	for _, e := range l.entries {
		v := Verdict{Check: e.check, Context: e.context, Strength: e.strength}
		if e.fault != nil {
			v.Rule, v.Detail = e.fault.rule, e.fault.detail
		}
		into = append(into, v)
	}
	l.Rewind(0)
	return into
}

// LastRule returns the rule of the latest entry, which is empty unless that is a fault.
func (l *Log) LastRule() check.Rule {
	if e := l.at(int32(len(l.entries) - 1)); e != nil && e.fault != nil {
		return e.fault.rule
	}
	return ""
}
