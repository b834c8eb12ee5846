// Package verdict collects what each execution of a check found, and ranks it.
//
// A loop is run many times before its state converges. So verdicts go to a log,
// which is rewound before each new round: what stays was judged on converged
// states, with no extra pass over the program.
package verdict

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Check is an instruction that can go wrong, in one analysis.
type Check struct {
	Instr    *ir.Value
	Function *ir.Function
	// Loose is set once an access was found to overshoot by more than one element.
	Loose bool
	// survived and failed are where the log last mentioned the check, to keep repeats out.
	survived, failed int32
}

// Context is a chain of calls. Equal chains are the same pointer.
type Context struct {
	Parent *Context
	Call   *ir.Value // nil at an entry
	Callee *ir.Function
	// Shared stands for all chains that reuse one result of Callee, and for those below them.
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
	// Remote faults are certain on a path that is not: the bad value passed a guess on its way.
	Remote
	// Unconditional faults are evident on any path: an allocation that may fail is one.
	Unconditional
)

// Detail words a finding. It is only called for findings that are reported.
type Detail func() (message string, notes []result.Note)

type entry struct {
	check    *Check
	context  *Context
	guess    *product.Guess
	strength Strength
	// departed is set if the check is a call that some execution made with no record of what it met there.
	departed bool
	fault    *fault // nil if some execution got past the check
	// Instead of the above, an entry may replay a Bundle.
	bundle *Bundle
}

type fault struct {
	rule   check.Rule
	detail Detail
}

// Bundle is the verdicts of one call, kept for reuse.
type Bundle struct {
	entries []entry
	visited bool
}

// Path is how an execution got to a check.
type Path struct {
	Context *Context
	Guess   *product.Guess
}

// Log is the verdicts of one analysis.
type Log struct {
	entries []entry
	floor   int
}

// Survive records that some execution may get past c.
func (l *Log) Survive(c *Check, by Path) {
	if e := l.at(c.survived); e != nil && e.check == c && e.context == by.Context && e.guess == by.Guess && e.fault == nil {
		return
	}
	c.survived = int32(len(l.entries))
	l.entries = append(l.entries, entry{check: c, context: by.Context, guess: by.Guess})
}

// Depart records that some execution makes the call c, and is not followed into it.
func (l *Log) Depart(c *Check, by Path) {
	l.entries = append(l.entries, entry{check: c, context: by.Context, departed: true})
}

// Fail records a fault.
func (l *Log) Fail(c *Check, by Path, rule check.Rule, s Strength, detail Detail) {
	if e := l.at(c.failed); s&Certain == 0 && e != nil && e.check == c && e.fault != nil && e.fault.rule == rule && e.strength&Certain == 0 && s&^e.strength == 0 {
		return
	}
	c.failed = int32(len(l.entries))
	l.entries = append(l.entries, entry{check: c, context: by.Context, guess: by.Guess, strength: s, fault: &fault{rule, detail}})
}

func (l *Log) at(i int32) *entry {
	if int(i) < l.floor || int(i) >= len(l.entries) {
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

// Doom notes that every execution of a loop that began at start ended in one of the
// certain faults since last. Earlier iterations that got past those checks count for nothing.
func (l *Log) Doom(start, last Mark) {
	fatal := map[*Check]bool{}
	for _, e := range l.entries[last:] {
		fatal[e.check] = fatal[e.check] || e.strength&(Certain|Evident) == Certain|Evident
	}
	for i := start; i < last; i++ {
		if e := &l.entries[i]; e.check != nil && e.fault == nil && fatal[e.check] {
			*e = entry{}
		}
	}
}

// Record runs f, and returns what it logged. The verdicts also stay in the log.
func (l *Log) Record(f func()) *Bundle {
	start, floor := l.Mark(), l.floor
	l.floor = int(start)
	f()
	b := &Bundle{entries: append([]entry(nil), l.entries[start:]...)}
	l.floor = floor
	l.Rewind(start)
	l.Replay(b)
	return b
}

// Replay adds the verdicts of a bundle again.
func (l *Log) Replay(b *Bundle) {
	if n := len(l.entries); n <= l.floor || l.entries[n-1].bundle != b {
		l.entries = append(l.entries, entry{bundle: b})
	}
}
