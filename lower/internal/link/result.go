package link

import "github.com/sunder/sunder/ir"

// use is the set of ways in which the program refers to a function.
type use uint8

const (
	called use = 1 << iota
	resultUsed
	addressTaken
)

// excuseMissingResults drops the check that a function has set its result where
// nothing uses that result. C allows this, and older code relies on it.
func (l *linker) excuseMissingResults(kept []*Symbol) {
	for _, s := range kept {
		if s.ResultSlot != nil && l.uses[s.Address.Func]&resultUsed == 0 {
			excuse(s.Address.Func, s.ResultSlot, l.uses[s.Address.Func] == called)
		}
	}
}

// excuse spares a function with unknown callers only where it returns no value
// on any path, like a thread's start routine that was written as a procedure.
func excuse(f *ir.Function, slot *ir.Object, callersKnown bool) {
	for _, block := range f.Blocks {
		for _, v := range block.Instrs {
			switch {
			case v.Op == ir.OpRead && v.Object == slot && v.Args[0].Op == ir.OpUnset && (callersKnown || returnsOnce(f)):
				v.Op, v.Object, v.Args = ir.OpArbitrary, nil, nil
			case v.Op == ir.OpRead && v.Object == slot && callersKnown:
				v.Op, v.Object = ir.OpArbitrary, nil
			case v.Op == ir.OpLoad && v.Args[0].Op == ir.OpAddr && v.Args[0].Object == slot && callersKnown:
				v.Flags |= ir.Raw
			}
		}
	}
}

func returnsOnce(f *ir.Function) bool {
	returns := 0
	for _, block := range f.Blocks {
		if block.Terminator().Op == ir.OpReturn {
			returns++
		}
	}
	return returns == 1
}
