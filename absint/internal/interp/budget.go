package interp

// Budget bounds the costly ways of being precise. It counts steps, that is,
// abstract instructions, so results are the same on every machine. Past a
// bound the analysis gets coarser and stays sound.
type Budget struct {
	// States is how many states are kept apart at one point, and Eager is for how
	// many steps they are kept apart with no particular reason.
	States int
	Eager  int64
	// Relating is for how many steps of a function its joins look for new relations, as those at loop heads always do.
	Relating int64
	// Iterations and LoopSteps bound the unrolling of one run of a loop.
	// LeakyIterations bounds that of a loop that some executions have left.
	Iterations, LeakyIterations int
	LoopSteps                   int64
	// Patience is how often a cell may grow in a loop before it is widened.
	Patience int
	// Depth is how deep a recursion with known arguments is followed.
	Depth int
	// Cells bounds the separate cells of a block, and Contexts the blocks of an allocation site.
	Cells, Contexts int
	// Function is the steps that the body of one function gets at each pace, and Total those of the whole entry.
	Function, Total [numPaces - 1]int64
}

// approximateStep is the cost of a step in a loop that is being widened. Such steps
// are slower than those on constants, and being exact about them gains less.
const approximateStep = 4

// A pace is how much care a call gets. Spending moves a function, or the whole analysis, to the next.
type pace uint8

const (
	// inline runs the callee in the caller's state.
	inline pace = iota
	// memoised reuses the results of earlier calls on the memory that they used.
	memoised
	// hurried also stops unrolling loops and keeping states apart.
	hurried
	// apart replaces the call by its worst effects, and leaves the callee to be analysed once, for any caller.
	apart
	numPaces
)

// BudgetFor returns the budget of an entry at a precision from 1 up, in a program of that many instructions.
func BudgetFor(precision int, kind Kind, size int) Budget {
	scale := func(n int64) int64 { return max(1, n<<(2*precision)>>6) }
	b := Budget{
		States: 1 << precision, Eager: scale(20_000), Relating: scale(20_000),
		Iterations: int(scale(1100)), LeakyIterations: 8 << precision, LoopSteps: scale(60_000),
		Patience: precision - 1, Depth: 8 << precision, Cells: 64 << precision, Contexts: 8 << precision,
		Function: [...]int64{scale(60_000), scale(500_000), scale(3_000_000)},
		Total:    [...]int64{scale(600_000), scale(6_000_000), scale(16_000_000)},
	}
	if kind != Start {
		b.Patience = 0
	}
	switch kind {
	case Exported:
		b.Eager, b.LoopSteps, b.States, b.Depth = scale(500), scale(3000), max(2, b.States/2), 1
		b.Total = [...]int64{scale(15_000), scale(15_000), scale(40_000)}
	case Apart:
		b.Eager, b.LoopSteps, b.States, b.Depth = 0, scale(1000), max(2, b.States/2), 1
		b.Total = [...]int64{scale(1500), scale(1500), scale(1500)}
	default:
		// A large program needs more steps merely to be run once.
		for i := range b.Total {
			b.Total[i] += 4 * approximateStep * int64(size)
		}
	}
	return b
}

func (r *run) paceOf(fn *function) pace {
	// A long function is not hot for having run a few times.
	spent := fn.spent - 8*approximateStep*int64(fn.plan.Size)
	p := inline
	for p < apart && (spent > r.budget.Function[p] || r.steps > r.budget.Total[p]) {
		p++
	}
	return p
}
