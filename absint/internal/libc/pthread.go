package libc

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// The objects of pthreads are opaque, and their sizes vary.
var (
	mutex      = sized("pthread_mutex_t", 4, 24, 40)
	rwlock     = sized("pthread_rwlock_t", 4, 32, 56)
	condvar    = sized("pthread_cond_t", 4, 48, 48)
	semaphore  = sized("sem_t", 4, 16, 32)
	barrier    = sized("pthread_barrier_t", 4, 20, 32)
	attributes = sized("pthread_attr_t", 4, 36, 56)
	small      = fixed(4)
	// code is 0 or an error number, for calls whose failure changes nothing that a program looks at.
	code = between(0, maxErrno)
)

var pthreadH = table{
	"pthread_create": {Run: startThread, Calls: true},
	"pthread_join":   {Run: joinThread, Calls: true},
	"pthread_exit":   {Run: func(c *Call) { c.Memory.Escape(c.Pointer(0).Content); c.Unwind() }},
	"pthread_once":   {Run: runOnce, Calls: true},

	"pthread_detach pthread_cancel pthread_kill": fn(code),
	"sched_yield":                fn(zeroOrEOF),
	"pthread_self pthread_equal": fn(anything),

	"pthread_mutex_init": fn(code, out(mutex), optional(in(small))),
	"pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock pthread_mutex_destroy": fn(code, updated(mutex)),
	"pthread_mutex_timedlock": fn(code, updated(mutex), in(timespec.size)),
	"pthread_rwlock_init":     fn(code, out(rwlock), optional(in(small))),
	"pthread_rwlock_rdlock pthread_rwlock_wrlock pthread_rwlock_tryrdlock pthread_rwlock_trywrlock pthread_rwlock_unlock pthread_rwlock_destroy": fn(code, updated(rwlock)),
	"pthread_spin_init pthread_mutexattr_init pthread_condattr_init":                                                                             fn(code, out(small)),
	"pthread_spin_lock pthread_spin_trylock pthread_spin_unlock pthread_spin_destroy":                                                            fn(code, updated(small)),
	"pthread_mutexattr_settype pthread_mutexattr_destroy pthread_condattr_setclock pthread_condattr_destroy":                                     fn(code, updated(small)),

	"pthread_cond_init": fn(code, out(condvar), optional(in(small))),
	"pthread_cond_signal pthread_cond_broadcast pthread_cond_destroy": fn(code, updated(condvar)),
	"pthread_cond_wait":       waiting(fn(code, updated(condvar), updated(mutex))),
	"pthread_cond_timedwait":  waiting(fn(code, updated(condvar), updated(mutex), in(timespec.size))),
	"pthread_barrier_init":    fn(code, out(barrier), optional(in(small))),
	"pthread_barrier_destroy": fn(code, updated(barrier)),
	"pthread_barrier_wait":    waiting(fn(between(-1, maxErrno), updated(barrier))),
	"sem_init":                fn(zeroOrEOF, out(semaphore)),
	"sem_post sem_destroy":    fn(zeroOrEOF, updated(semaphore)),

	"sem_wait sem_trywait": waiting(fn(zeroOrEOF, updated(semaphore))),
	"sem_timedwait":        waiting(fn(zeroOrEOF, updated(semaphore), in(timespec.size))),

	"pthread_attr_init": fn(code, out(attributes)),
	"pthread_attr_setdetachstate pthread_attr_setstacksize pthread_attr_destroy": fn(code, updated(attributes)),

	"pthread_setcancelstate pthread_setcanceltype": fn(code, plain, optional(out(ints(1)))),
	"pthread_setname_np":                           fn(code),
}

var waiters = []string{"pthread_cond_wait", "pthread_cond_timedwait", "pthread_barrier_wait", "sem_wait", "sem_trywait", "sem_timedwait"}

// waiting is a call that blocks until another thread or a signal handler has done something.
func waiting(m Model) Model {
	return Model{Run: func(c *Call) { c.Yield(); m.Run(c) }, Calls: true}
}

// A pthread_t points to a block of these words.
const (
	threadRoutine = iota
	threadArgument
	threadResult
	threadHasRun
	threadWords
)

func (c *Call) wordOf(thread machine.Scalar, i int64) machine.Scalar {
	return c.at(thread, lit(i*c.word()))
}

// startThread runs the routine at once, or leaves it for joinThread.
func startThread(c *Call) {
	c.Rely("threads", "", "A thread is assumed to run without interruption, where it is created or joined, except that memory "+
		"may change while it waits on a condition, semaphore or barrier. Races are not found.")
	optional(opaque(attributes)).play(c, c.Pointer(1), true)
	if slices.ContainsFunc(waiters, func(name string) bool { return c.Symbol(name) != nil }) {
		c.Memory.Escape(c.Pointer(3).Content)
	}
	start := func(atOnce bool) {
		path := c.Path
		if atOnce {
			// A block of its own keeps this state apart from the other.
			path = ^path
		}
		var thread machine.Scalar
		c.onPath(path, func() {
			thread = c.Keep(c.Allocate(machine.Block{Size: lit(threadWords * c.word()), Managed: true, Init: c.Zero}))
		})
		c.Write(c.Pointer(0), c.Convert(thread, c.SizeType(), false))
		if atOnce {
			runThread(c, thread, c.Pointer(2), c.Pointer(3))
		} else {
			c.Write(c.wordOf(thread, threadRoutine), c.Pointer(2))
			c.Write(c.wordOf(thread, threadArgument), c.Pointer(3))
		}
		c.ReturnInt(lit(0))
	}
	c.Cases(func() { start(true) }, func() { start(false) }, func() {
		c.MayFill(c.Pointer(0), lit(c.word()))
		c.returnBetween(1, maxErrno)
	})
}

func runThread(c *Call, thread, routine, argument machine.Scalar) {
	finish := func(result machine.Scalar) {
		c.Unchecked(func() {
			c.Write(c.wordOf(thread, threadResult), result)
			c.Write(c.wordOf(thread, threadHasRun), machine.Number(c.SizeType(), lit(1)))
		})
	}
	returns := func() { finish(c.Invoke(routine, c.PointerType(), argument)) }
	if c.Symbol("pthread_exit") == nil && c.Symbol("pthread_cancel") == nil {
		returns()
		return
	}
	c.Either(returns, func() {
		c.Memory.Escape(c.Fresh(argument).Content)
		c.Yield()
		finish(c.Arbitrary(c.PointerType(), "the pointer is the result of a thread that may have exited early"))
	})
}

// isThread reports whether p certainly comes from startThread.
func (c *Call) isThread(p machine.Scalar) bool {
	for _, b := range p.Content.Targets.Members() {
		if o := c.Table.Site(b).Object; o == nil || o.Storage != ir.Heap || c.Memory.Status(b)&memory.Live == 0 || c.Room(p, 64) != threadWords*c.word() {
			return false
		}
	}
	return p.Content.Targets != nil && !p.Content.Has(nullable)
}

func joinThread(c *Call) {
	thread := c.Keep(c.Pointer(0))
	result := c.Arbitrary(c.PointerType(), "the pointer is the result of a thread that is not known")
	if !c.isThread(thread) {
		c.Yield()
	} else {
		read := func(i int64) machine.Scalar { return c.Read(c.wordOf(thread, i), c.PointerType()) }
		// Where it may have run already, a second run would repeat its effects.
		if c.AtMost(c.Unsigned(c.Read(c.wordOf(thread, threadHasRun), c.SizeType())), lit(0)) {
			runThread(c, thread, read(threadRoutine), read(threadArgument))
		}
		result = read(threadResult)
	}
	c.unlessNull(c.Pointer(1), func(p machine.Scalar) { c.Write(p, c.Fresh(result)) })
	c.returnBetween(0, maxErrno)
}

func runOnce(c *Call) {
	done := c.readInt(c.Pointer(0), 0)
	c.Either(func() { c.Assume(ne(done, lit(0))) }, func() {
		c.Assume(eq(done, lit(0)))
		c.writeInt(c.Pointer(0), 0, among(1, maxInt))
		c.Invoke(c.Pointer(1), ir.Type{})
	})
	c.ReturnInt(lit(0))
}
