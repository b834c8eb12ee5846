// Package ssa turns naive code, in which every variable is a local with loads
// and stores, into the SSA form that the analysis reads.
//
// No pass moves, copies or drops a check that can be reached. Equal conversions
// and comparisons are not shared either: a guard between the two would refine
// the operand and leave the shared result as coarse as it was.
package ssa

import "github.com/sunder/sunder/ir"

// passes is the pipeline. The IR is valid after each pass.
var passes = []struct {
	name string
	run  func(*function)
}{
	{"remove unreachable blocks", (*function).removeUnreachable},
	{"mark lines", (*function).markLines},        // before any instruction can vanish
	{"simplify addresses", (*function).simplify}, // so that a cast does not look like an escape
	// Only once: a second time would promote x in p = &x, and miss a dangling p.
	{"promote locals", (*function).promote},
	{"clean up", (*function).cleanUp}, // threading wants a phi and its branch in one block
	{"thread jumps", (*function).threadJumps},
	{"fold offsets", (*function).foldOffsets},           // counts uses, so dead ones must be gone
	{"complete bindings", (*function).completeBindings}, // on the final edges
	{"remove dead values", (*function).removeDead},
	{"drop line marks", (*function).dropLineMarks},
	{"renumber", (*function).renumber},
	{"infer signedness", (*function).inferViews},
}

// function is a function under construction, with what the passes tell each other.
type function struct {
	*ir.Function
	keepVariables bool
	// bound lists the promoted variables that get an OpBind.
	bound []*variable
	// reads are the OpRead instructions that stand for loads of promoted variables.
	reads map[*ir.Value]bool
	// storedIn gives the first promoted variable with a source type that held an integer.
	storedIn map[*ir.Value]*ir.Object
}

// Build rewrites f in place.
//
// With keepVariables, the nearest OpBind that dominates a point gives each named
// variable's value there; before the first, it is unset or out of scope. A line
// that would lose all its instructions keeps an OpAssume of true. Phis that Build
// adds, and the bindings that follow them, have no position; a phi's Object is
// its variable, if it has one.
func Build(f *ir.Function, keepVariables bool) {
	if len(f.Blocks) == 0 {
		return
	}
	work := &function{Function: f, keepVariables: keepVariables}
	for _, pass := range passes {
		pass.run(work)
	}
}

// maxRounds bounds the repeats of passes that feed each other. What is left
// after that is still correct.
const maxRounds = 12

func (f *function) cleanUp() {
	f.simplify()
	for round := 0; round < maxRounds && (f.foldBranches() || f.dropSetReads()); round++ {
		f.simplify()
	}
	f.removeDead()
	f.mergeBlocks()
}

func (f *function) renumber() {
	f.NumValues = 0
	number := func(values []*ir.Value) {
		for _, v := range values {
			v.ID = f.NumValues
			f.NumValues++
		}
	}
	number(f.Params)
	for _, b := range f.Blocks {
		number(b.Instrs)
	}
}
