// Package verdict collects what each execution of a check found.
//
// A loop is run many times before its state converges. So verdicts go to a log,
// which is rewound before each new round: what stays was judged on converged
// states, with no extra pass over the program.
package verdict

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Check is an instruction that can go wrong, in one analysis.
type Check struct {
	Instr    *ir.Value
	Function *ir.Function
	// Leak is set if it is the check that the instruction's block is not lost.
	Leak bool
	// survived and failed are where the log last mentioned the check, to keep repeats out.
	survived, failed int32
}

// Context is a chain of calls. Equal chains are the same pointer.
type Context struct {
	Parent *Context
	Call   *ir.Value // nil at an entry
	Callee *ir.Function
	// Shared stands for all chains that lead to Callee.
	Shared bool
}

// Strength says how sure a fault is.
type Strength uint8

// The strengths, which combine. With neither, a fault is merely not excluded.
const (
	// Evident faults have a bad value that is known to flow there.
	Evident Strength = 1 << iota
	// Certain faults happen in every execution of the state at hand.
	Certain
)

// Detail words a finding. It is only called for findings that are reported.
type Detail func() (message string, notes []result.Note)

type entry struct {
	check    *Check
	context  *Context
	strength Strength
	fault    *fault // nil if some execution got past the check
}

type fault struct {
	rule   check.Rule
	detail Detail
}

// Path is how an execution got to a check.
type Path struct {
	Context *Context
}

// Log is the verdicts of one analysis.
type Log struct {
	entries []entry
}

// Survive records that some execution may get past c.
func (l *Log) Survive(c *Check, by Path) {
	if e := l.at(c.survived); e != nil && e.check == c && e.context == by.Context && e.fault == nil {
		return
	}
	c.survived = int32(len(l.entries))
	l.entries = append(l.entries, entry{check: c, context: by.Context})
}

// Fail records a fault.
func (l *Log) Fail(c *Check, by Path, rule check.Rule, s Strength, detail Detail) {
	if e := l.at(c.failed); s&Certain == 0 && e != nil && e.check == c && e.fault != nil && e.fault.rule == rule && e.strength&Certain == 0 && s&^e.strength == 0 {
		return
	}
	c.failed = int32(len(l.entries))
	l.entries = append(l.entries, entry{check: c, context: by.Context, strength: s, fault: &fault{rule, detail}})
}

func (l *Log) at(i int32) *entry {
	if i < 0 || int(i) >= len(l.entries) {
		return nil
	}
	return &l.entries[i]
}

// Mark is a position in a Log.
type Mark int

// Mark returns the current position.
func (l *Log) Mark() Mark { return Mark(len(l.entries)) }

// Rewind drops what was recorded since m.
func (l *Log) Rewind(m Mark) {
	clear(l.entries[m:])
	l.entries = l.entries[:m]
}
