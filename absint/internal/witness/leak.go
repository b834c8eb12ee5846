package witness

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A maker is a call that returns a new block.
type maker struct {
	instr *ir.Value
	// function has the call, and calls lead there. wrapper is the symbol of the callee, if that was followed.
	function, wrapper string
	calls             []result.Note
}

func makerAt(e *event) *maker {
	m := &maker{instr: e.instr, function: e.context.Name, calls: callsOf(e.context)}
	if e.callee != nil {
		m.wrapper = e.callee.Symbol
	}
	return m
}

// separateLeaks takes out the leaks that get findings of their own, at the calls of an allocator's wrapper. Otherwise one
// finding in the wrapper would stand for every leak of the program, and a baseline would hide each new one.
// One leak stays at the allocation, and so do those that need an allocation to fail.
func separateLeaks(all []*witness, findings map[key]*result.Finding) (rest []*witness, separate []result.Finding) {
	keepers := map[key]*witness{}
	for _, w := range all {
		k := key{w.Pos, w.Rule}
		if old := keepers[k]; w.maker != nil && (old == nil || old.maker.instr.Pos != w.Pos && ranksAsKeeper(w, old)) {
			keepers[k] = w
		}
	}
	// Many leaks of one function's result are likely to have one cause.
	const mostPerWrapper = 3
	told, perWrapper := map[key]bool{}, map[string]int{}
	for _, w := range all {
		keeper := keepers[key{w.Pos, w.Rule}]
		if w.maker == nil || w.NeedsFailure || findings[key{w.Pos, w.Rule}] == nil || w.maker.instr == keeper.maker.instr ||
			w.maker.instr.Pos == w.Pos || w.maker.wrapper == "" || !isWrittenCall(w.maker.instr) {
			rest = append(rest, w)
			continue
		}
		switch k, wrapper := (key{w.maker.instr.Pos, w.Rule}), w.maker.wrapper; {
		case told[k]:
		case perWrapper[wrapper] == mostPerWrapper:
			rest = append(rest, w)
		default:
			perWrapper[wrapper]++
			f := w.Finding
			f.Notes = append([]result.Note{{Pos: f.Pos, Message: "the call allocates it here"}}, f.Notes...)
			f.Pos, f.Level, f.Function, f.Calls = k.pos, check.Warning, w.maker.function, w.maker.calls
			told[k], separate = true, append(separate, f)
		}
	}
	return rest, separate
}

// ranksAsKeeper reports whether w has no other place to be told, while old has.
func ranksAsKeeper(w, old *witness) bool {
	return w.maker.instr.Pos == w.Pos || w.NeedsFailure && !old.NeedsFailure && w.maker.instr != old.maker.instr
}

// isWrittenCall tells a call in the source from one that the search makes up to enter a function.
func isWrittenCall(v *ir.Value) bool { return v.Op == ir.OpCall && v.Block != nil && v.Pos.Line != 0 }
