package flow

import "github.com/sunder/sunder/ir"

// A cursor is a place that execution may reach: an instruction of a block of a function.
type cursor struct {
	fn    *function
	block *ir.Block
	index int
}

// findReturning marks the functions in which a path leads to a return, through calls that return.
func (facts *Facts) findReturning() {
	var work []cursor
	for _, f := range facts.Program.Functions {
		if f.Blocks == nil {
			facts.functions[f].returns = true
		} else {
			work = append(work, cursor{fn: facts.functions[f], block: f.Blocks[0]})
		}
	}
	waiting, visited := map[*function][]cursor{}, map[*ir.Block]bool{}
	for len(work) > 0 {
		at := work[len(work)-1]
		work = work[:len(work)-1]
		if callee, after := facts.nextObstacle(at); callee != nil {
			waiting[callee] = append(waiting[callee], after)
			continue
		}
		if at.block.Terminator().Op == ir.OpReturn {
			at.fn.returns = true
			work = append(work, waiting[at.fn]...)
			delete(waiting, at.fn)
		}
		for _, succ := range at.block.Succs {
			if !visited[succ] {
				visited[succ] = true
				work = append(work, cursor{fn: at.fn, block: succ})
			}
		}
	}
}

// nextObstacle returns the first callee in the rest of a block that is not yet known to return, and the place after its call.
func (facts *Facts) nextObstacle(at cursor) (*function, cursor) {
	for _, v := range at.block.Instrs[at.index:] {
		at.index++
		if v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && !facts.functions[v.Args[0].Func].returns {
			return facts.functions[v.Args[0].Func], at
		}
	}
	return nil, at
}
