package libc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Scheduler is a Host that accounts for every way in which threads may interleave.
// Any other is given two: a thread runs where it is created, or where it is joined.
type Scheduler interface {
	// Spawn checks the thread that the current call creates, by running it on a copy of the state.
	// It reports whether nothing can see the thread's work before it is joined, so that it may be run again there.
	Spawn(argument machine.Scalar, run func()) (quiet bool)
	// Join accounts for the end of a thread. If run is nil, it may be any thread, and none has been run in this state.
	Join(run func())
	// ThreadLocals returns the variables of which a new thread gets its own copy.
	ThreadLocals() []*ir.Object
}

// Sampler is a Host that tries only those two schedules, and must know that there are more.
type Sampler interface {
	SkipSchedules()
}

// threadAPI is how one family of functions differs from the other.
type threadAPI struct {
	routine  int // the index of that argument of create; the thread's own follows it
	standard bool
}

var posixThreads, standardThreads = threadAPI{routine: 2}, threadAPI{routine: 1, standard: true}

// A thread's handle points to a block of these words.
const (
	threadRoutine = iota
	threadArgument
	threadResult
	threadStage
	threadWords
)

// The values of threadStage.
const (
	notRun = iota
	hasRun
	notRunnable
)

func (c *Call) wordOf(thread machine.Scalar, i int64) machine.Scalar {
	return c.at(thread, lit(i*c.word()))
}

func (api threadAPI) resultType(c *Call) ir.Type {
	if api.standard {
		return signed(c.Table.Program.IntBits)
	}
	return c.PointerType()
}

// success is 0, but for the thrd_success of the BSDs and of newlib.
func (api threadAPI) success(c *Call) int64 {
	if p := c.Table.Program; api.standard && (p.IsBareMetal() || strings.Contains(p.Triple, "freebsd")) {
		return 4
	}
	return 0
}

func (api threadAPI) create(c *Call) {
	c.Rely("threads", "", "The program is assumed to have no data race: what one thread writes, another sees only after both have synchronised.")
	if !api.standard {
		optional(opaque(attributes)).play(c, c.Pointer(1), true)
	}
	start := func(stage int64) machine.Scalar {
		var thread machine.Scalar
		// A block of its own keeps each stage apart from the others.
		c.onPath(c.Path+uint64(stage), func() {
			thread = c.Keep(c.Allocate(machine.Block{Size: lit(threadWords * c.word()), Managed: true, Init: c.Zero}))
		})
		c.Write(c.Pointer(0), c.Convert(thread, c.SizeType(), false))
		if c.Write(c.wordOf(thread, threadStage), machine.Number(c.SizeType(), lit(stage))); stage == notRun {
			c.Write(c.wordOf(thread, threadRoutine), c.Pointer(api.routine))
			c.Write(c.wordOf(thread, threadArgument), c.Pointer(api.routine+1))
		}
		c.ReturnInt(lit(api.success(c)))
		return thread
	}
	fail := func() {
		c.MayFill(c.Pointer(0), lit(c.word()))
		c.ReturnInt(c.Hold(among(1, maxErrno)))
		c.Assume(ne(c.Signed(c.Fresh(c.result)), lit(api.success(c))))
	}
	if c.result.Register == 0 {
		fail = func() { c.MayFill(c.Pointer(0), lit(c.word())) }
	}
	scheduler, proves := c.Host.(Scheduler)
	if !proves {
		if sampler, ok := c.Host.(Sampler); ok {
			sampler.SkipSchedules()
		}
		c.Cases(func() {
			if c.Assume(machine.Le(c.readInt(c.heldLocks(), 0), lit(0))); !c.IsBottom() {
				api.run(c, start(hasRun), c.Pointer(api.routine), c.Pointer(api.routine+1))
			}
		}, func() { start(notRun) }, fail)
		return
	}
	c.Cases(func() {
		stage := int64(notRunnable)
		if scheduler.Spawn(c.Pointer(api.routine+1), func() {
			c.MayFill(c.Pointer(0), lit(c.word()))
			c.Memory.Escape(api.call(c, c.Pointer(api.routine), c.Pointer(api.routine+1)).Content)
		}) && c.Symbol("pthread_cancel") == nil { // a thread that is cancelled stops short of its end
			stage = notRun
		}
		start(stage)
	}, fail)
}

// call runs a thread's routine with thread-local variables of its own, errno among them.
func (api threadAPI) call(c *Call, routine, argument machine.Scalar) machine.Scalar {
	if !c.seesErrno() || c.IsBottom() {
		return api.callWithVariables(c, routine, argument)
	}
	var outer num.Range
	c.Unchecked(func() { outer = c.Range(c.readInt(c.errno(), 0)); c.writeInt(c.errno(), 0, among(0, maxErrno)) })
	result := c.Keep(api.callWithVariables(c, routine, argument))
	c.Unchecked(func() { c.writeInt(c.errno(), 0, product.Among(outer)) })
	return c.Fresh(result)
}

func (api threadAPI) callWithVariables(c *Call, routine, argument machine.Scalar) machine.Scalar {
	variables := slices.DeleteFunc(slices.Clone(c.Table.Program.Globals), func(g *ir.Object) bool { return !g.ThreadLocal })
	if scheduler, ok := c.Host.(Scheduler); ok {
		variables = scheduler.ThreadLocals()
	}
	variables = slices.DeleteFunc(slices.Clone(variables), func(g *ir.Object) bool { return g.ReadOnly || g.Size <= 0 })
	if len(variables) == 0 || c.IsBottom() {
		return c.Invoke(routine, api.resultType(c), argument)
	}
	each := func(do func(variable machine.Scalar, g *ir.Object, offset int64)) (total int64) {
		for _, g := range variables {
			do(c.PointerTo(c.Table.AddrOf(memory.Site{Object: g})), g, total)
			total += (g.Size + c.word() - 1) / c.word() * c.word()
		}
		return total
	}
	var saved machine.Scalar
	c.onPath(^c.Path, func() {
		saved = c.Keep(c.Allocate(machine.Block{Size: lit(each(func(machine.Scalar, *ir.Object, int64) {})), Managed: true}))
	})
	c.Unchecked(func() {
		each(func(variable machine.Scalar, g *ir.Object, offset int64) {
			initial := ir.Object{Name: fmt.Sprintf("%s, as initialised at %s", g.Name, g.Pos), Size: g.Size, Init: g.Init, External: g.External, ReadOnly: true}
			c.Copy(c.at(saved, lit(offset)), variable, lit(g.Size))
			c.Copy(variable, c.LibraryPointer(initial), lit(g.Size))
		})
	})
	result := c.Invoke(routine, api.resultType(c), argument)
	c.Unchecked(func() {
		each(func(variable machine.Scalar, g *ir.Object, offset int64) {
			c.Copy(variable, c.at(saved, lit(offset)), lit(g.Size))
		})
	})
	return c.Fresh(result)
}

// run runs a thread to its end, and keeps its result.
func (api threadAPI) run(c *Call, thread, routine, argument machine.Scalar) {
	result := api.call(c, routine, argument)
	c.Unchecked(func() {
		c.Write(c.wordOf(thread, threadResult), result)
		c.Write(c.wordOf(thread, threadStage), machine.Number(c.SizeType(), lit(hasRun)))
	})
}

// stageOf returns the stage of a thread, which is notRunnable unless it is known to be one thread that create made.
func (c *Call) stageOf(thread machine.Scalar) int64 {
	b, only := thread.Content.Targets.Only()
	if !only || thread.Content.Has(nullable) || c.Memory.IsSummary(b) || c.Memory.Status(b)&memory.Live == 0 {
		return notRunnable
	}
	if o := c.Table.Site(b).Object; o == nil || o.Storage != ir.Heap || c.Room(thread, 64) != threadWords*c.word() {
		return notRunnable
	}
	stage, known := c.constant(c.Unsigned(c.Read(c.wordOf(thread, threadStage), c.SizeType())))
	if !known {
		return notRunnable
	}
	return stage
}

func (api threadAPI) join(c *Call) {
	thread, t := c.Keep(c.Pointer(0)), api.resultType(c)
	read := func(i int64, t ir.Type) machine.Scalar { return c.Read(c.wordOf(thread, i), t) }
	var run func()
	stage := c.stageOf(thread)
	if stage == notRun {
		run = func() {
			api.run(c, thread, read(threadRoutine, c.PointerType()), read(threadArgument, c.PointerType()))
		}
	}
	switch scheduler, proves := c.Host.(Scheduler); {
	case stage == hasRun:
	case proves:
		if run == nil {
			c.Memory.Escape(thread.Content) // and with it the argument
		}
		scheduler.Join(run)
	case run != nil:
		run()
	default:
		c.Yield()
	}
	result := c.Arbitrary(t, "the pointer is the result of a thread")
	if stage != notRunnable && !c.IsBottom() {
		result = read(threadResult, t)
		// The handle must not keep the result from being lost.
		c.Unchecked(func() { c.Write(c.wordOf(thread, threadResult), machine.Number(c.SizeType(), lit(0))) })
		c.Unchecked(func() { c.Write(c.wordOf(thread, threadArgument), machine.Number(c.SizeType(), lit(0))) })
	}
	c.unlessNull(c.Pointer(1), func(p machine.Scalar) { c.Write(p, c.Fresh(result)) })
	c.returnBetween(0, maxErrno)
}

// tryJoin is a join that may give up.
func tryJoin(c *Call) {
	c.Cases(func() { posixThreads.join(c); c.ReturnInt(lit(0)) }, func() { c.returnBetween(1, maxErrno) })
}

// joinBy is tryJoin with a deadline in an argument.
func joinBy(deadline int) func(*Call) {
	return func(c *Call) {
		optional(in(timespec.size)).play(c, c.Pointer(deadline), true)
		tryJoin(c)
	}
}

// endThread is pthread_exit. If the first thread ends so, the program exits once the others have ended.
func endThread(c *Call) {
	hasHandlers := c.Symbol("atexit") != nil || c.Symbol("on_exit") != nil || c.Symbol("__cxa_atexit") != nil || len(c.Table.Program.Destructors) > 0
	if scheduler, proves := c.Host.(Scheduler); proves && hasHandlers && !c.isInCreatedThread() {
		c.Probe(func() { scheduler.Join(nil); c.Exit() })
	}
	c.Unwind()
}

func (c *Call) isInCreatedThread() bool {
	for context := c.Context; context != nil; context = context.Parent {
		if v := context.Call; v != nil && v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && v.Args[0].Func.Blocks == nil &&
			slices.Contains([]string{"pthread_create", "thrd_create"}, v.Args[0].Func.Symbol) {
			return true
		}
	}
	return false
}

// threadFlows say that the objects of locks are opaque: the program reads no pointer from them.
var threadFlows = map[string]survey.Flow{
	"pthread_create":         func(c *flowCall) { c.WritesWord(0); c.StartsThread(2, c.Argument(3)) },
	"thrd_create":            func(c *flowCall) { c.WritesWord(0); c.StartsThread(1, c.Argument(2)) },
	"thrd_join":              func(c *flowCall) { c.JoinsThread(none); c.WritesInt(1) },
	"pthread_exit":           func(c *flowCall) { c.EndsThread(0); c.Leaves() },
	"thrd_exit":              (*flowCall).Leaves,
	"pthread_once call_once": func(c *flowCall) { c.WritesInt(0); c.Invokes(1) },

	"pthread_join pthread_tryjoin_np pthread_timedjoin_np pthread_clockjoin_np": func(c *flowCall) { c.JoinsThread(1) },

	"pthread_cond_wait pthread_cond_timedwait pthread_barrier_wait sem_wait sem_trywait sem_timedwait cnd_wait cnd_timedwait": (*flowCall).Yields,
	"pthread_mutex_init pthread_mutex_lock pthread_mutex_trylock pthread_mutex_timedlock pthread_mutex_unlock pthread_mutex_destroy " +
		"pthread_rwlock_init pthread_rwlock_rdlock pthread_rwlock_wrlock pthread_rwlock_tryrdlock pthread_rwlock_trywrlock pthread_rwlock_unlock " +
		"pthread_rwlock_destroy pthread_spin_init pthread_spin_lock pthread_spin_trylock pthread_spin_unlock pthread_spin_destroy " +
		"pthread_cond_init pthread_cond_signal pthread_cond_broadcast pthread_cond_destroy pthread_barrier_init pthread_barrier_destroy " +
		"sem_init sem_post sem_destroy mtx_init mtx_lock mtx_trylock mtx_timedlock mtx_unlock mtx_destroy cnd_init cnd_signal cnd_broadcast cnd_destroy": func(*flowCall) {},
}
