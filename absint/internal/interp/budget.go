package interp

import "github.com/sunder/sunder/absint/internal/machine"

// Budget bounds the costly ways of being precise. It counts steps, that is, abstract
// instructions and the searches of the value domain, so results are the same on every
// machine. Past a bound the analysis gets coarser and stays sound.
type Budget struct {
	// States is how many states are kept apart at one point, and Eager is for how
	// many steps they are kept apart with no particular reason.
	States int
	Eager  int64
	// Relating is for how many steps of a function its joins look for new relations, as those at loop heads always do.
	Relating int64
	// Iterations and LoopSteps bound the unrolling of one run of a loop, in which exact steps count for less.
	// LeakyIterations bounds that of a loop that some executions have left.
	Iterations, LeakyIterations int
	LoopSteps                   int64
	// Patience is how often a cell may grow in a loop before it is widened.
	Patience int
	// Depth is how deep a recursion with known arguments is followed.
	Depth int
	// Cells bounds the separate cells of a block, and Contexts the blocks of an allocation site.
	Cells, Contexts int
	// Light is the weight up to which a callee is always followed. Any other is followed for Follow steps,
	// and then takes its summary. Steps on a state that is still exact count for less.
	Light  int
	Follow int64
	// While nearly all checks are proved, following pays, and goes on for up to Paying steps. A function
	// that has a check which is not proved is followed for Function steps.
	Paying, Function int64
	// Careful is for how many steps loops are unrolled and states kept apart.
	Careful int64
	// Linked is the steps for folding lists and trees, and for finding out where to. They count against no other budget.
	Linked int64
}

// approximateStep is the cost of a step in a loop that is being widened. Such steps
// are slower than those on constants, and being exact about them gains less.
const approximateStep = 4

// BudgetFor returns the budget of an analysis at a precision from 1 up. size is the number of
// instructions of the program for Start, and else of the function.
func BudgetFor(precision int, kind Kind, size int) Budget {
	scale := func(n int64) int64 { return max(1, n<<(2*precision)>>6) }
	b := Budget{
		States: 1 << precision, Eager: scale(20_000), Relating: scale(20_000),
		Iterations: int(scale(1100)), LeakyIterations: 8 << precision, LoopSteps: scale(60_000),
		Patience: precision - 1, Depth: 8 << precision, Cells: 64 << precision, Contexts: 8 << precision,
		Light: 8 << precision, Follow: scale(120_000 + 4*int64(size)),
	}
	b.Paying, b.Function = 160*b.Follow, scale(60_000)
	// A large function needs more steps merely to be run once.
	b.Careful = b.Follow + 4*approximateStep*int64(size)
	b.Linked = scale(250_000)
	if kind != Start {
		b.Linked = scale(2000 + 40*int64(size))
		b.Patience, b.Eager, b.States, b.Follow, b.Paying = 0, 0, max(2, b.States/2), 0, 0
		b.LoopSteps, b.Careful = scale(1000), scale(3000)+scale(12*int64(size))
	}
	return b
}

// isSpent reports whether the analysis has stopped unrolling loops and keeping states apart.
func (r *run) isSpent() bool { return r.waste > r.budget.Careful && !r.isPaying() }

func (r *run) isPaying() bool {
	return r.waste < min(r.budget.Paying, r.budget.Follow*int64(r.checks)/int64(2*r.m.Failing()+2))
}

// follows decides between running a callee in the caller's state and applying its summary.
func (f *frame) follows(fn *function, args []machine.Scalar) bool {
	weight, light := f.Config.Summaries.weightOf(fn.Function), f.budget.Light
	switch affordable := (f.waste < f.budget.Follow || f.isPaying()) && (fn.waste < f.budget.Function+32*int64(fn.plan.Size) || !f.m.Fails(fn.Function)); {
	case f.Config.Follow != nil && *f.Config.Follow == 0:
		return false
	case fn.depth > 0:
		return affordable && f.isWorthRecursing(fn, args)
	case fn.Variadic:
		// A summary knows little of the unnamed arguments.
		light *= 4
		fallthrough
	default:
		return affordable || weight <= light || f.entry.Laws != nil && f.isWorthFollowingLawfully(fn.Function)
	}
}

// spend counts the execution of an instruction.
func (f *frame) spend() {
	// exactShare is how many steps on a state of constants count as one.
	const exactShare = 8
	cost := int64(1)
	if f.solving > 0 {
		cost = approximateStep
	}
	if cost, f.m.Work = cost+f.m.Work, 0; f.meter != nil {
		cost += f.meter.Work()
	}
	f.steps, f.fn.spent, f.fn.steps = f.steps+cost, f.fn.spent+cost, f.fn.steps+1
	if f.shaping.foldings > 0 {
		f.shaping.spent += cost
	} else if cost > 1 || f.entry.Kind != Start || f.steps%exactShare == 0 {
		f.waste, f.fn.waste = f.waste+cost, f.fn.waste+cost
	}
}

// A meter is a value state that counts its own searches, for all its copies together.
type meter interface {
	// Work returns how many steps' worth it has done since it was last asked.
	Work() int64
}
