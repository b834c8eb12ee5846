package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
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
	spinlock   = fixed(4)

	mutexAttributes   = sized("pthread_mutexattr_t", 4, 4, 4)
	condvarAttributes = sized("pthread_condattr_t", 4, 4, 4)
	rwlockAttributes  = sized("pthread_rwlockattr_t", 4, 8, 8)
	barrierAttributes = sized("pthread_barrierattr_t", 4, 4, 4)

	// code is 0 or an error number, for calls whose failure changes nothing that a program looks at.
	code = between(0, maxErrno)
)

var (
	mtx = sized("mtx_t", 4, 24, 40)
	cnd = sized("cnd_t", 4, 48, 48)
	// outcome is any of thrd_success, thrd_busy and the rest, whose values vary.
	outcome = between(0, 5)
)

var threadsH = table{
	"thrd_create":             {Run: standardThreads.create, Calls: true},
	"thrd_join":               {Run: standardThreads.join, Calls: true},
	"thrd_exit":               {Run: endThread},
	"thrd_detach thrd_yield":  fn(outcome),
	"thrd_current thrd_equal": fn(anything),
	"thrd_sleep":              fn(between(-maxInt-1, 0), in(timespec.size), optional(writing(func(c *Call, p machine.Scalar) { c.MayFill(p, timespec.size(c, p)) }))),

	"mtx_init":                             fn(outcome, out(mtx)),
	"mtx_lock mtx_trylock":                 holding(1, fn(outcome, updated(mtx))),
	"mtx_unlock":                           holding(-1, fn(outcome, updated(mtx))),
	"mtx_destroy":                          fn(outcome, updated(mtx)),
	"mtx_timedlock":                        holding(1, fn(outcome, updated(mtx), in(timespec.size))),
	"cnd_init":                             fn(outcome, out(cnd)),
	"cnd_signal cnd_broadcast cnd_destroy": fn(outcome, updated(cnd)),
	"cnd_wait":                             waiting(fn(outcome, updated(cnd), updated(mtx))),
	"cnd_timedwait":                        waiting(fn(outcome, updated(cnd), updated(mtx), in(timespec.size))),
}

var pthreadH = table{
	"pthread_create":         {Run: posixThreads.create, Calls: true},
	"pthread_join":           {Run: posixThreads.join, Calls: true},
	"pthread_tryjoin_np":     {Run: tryJoin, Calls: true},
	"pthread_timedjoin_np":   {Run: joinBy(2), Calls: true},
	"pthread_clockjoin_np":   {Run: joinBy(3), Calls: true},
	"pthread_exit":           {Run: func(c *Call) { c.Memory.Escape(c.Pointer(0).Content); endThread(c) }},
	"pthread_once call_once": {Run: runOnce, Calls: true},

	"pthread_detach pthread_cancel": fn(code),
	"pthread_kill":                  waiting(fn(code)),
	"sched_yield":                   fn(zeroOrEOF),
	"pthread_self pthread_equal":    fn(anything),

	"pthread_mutex_init":                       fn(code, out(mutex), optional(opaque(mutexAttributes))),
	"pthread_mutex_lock pthread_mutex_trylock": holding(1, fn(code, updated(mutex))),
	"pthread_mutex_unlock":                     holding(-1, fn(code, updated(mutex))),
	"pthread_mutex_destroy":                    fn(code, updated(mutex)),
	"pthread_mutex_timedlock":                  holding(1, fn(code, updated(mutex), in(timespec.size))),
	"pthread_rwlock_init":                      fn(code, out(rwlock), optional(opaque(rwlockAttributes))),
	"pthread_rwlock_rdlock pthread_rwlock_wrlock pthread_rwlock_tryrdlock pthread_rwlock_trywrlock": holding(1, fn(code, updated(rwlock))),
	"pthread_rwlock_unlock":                  holding(-1, fn(code, updated(rwlock))),
	"pthread_rwlock_destroy":                 fn(code, updated(rwlock)),
	"pthread_spin_init":                      fn(code, out(spinlock)),
	"pthread_spin_lock pthread_spin_trylock": holding(1, fn(code, updated(spinlock))),
	"pthread_spin_unlock":                    holding(-1, fn(code, updated(spinlock))),
	"pthread_spin_destroy":                   fn(code, updated(spinlock)),

	"pthread_mutexattr_init":                              fn(code, out(mutexAttributes)),
	"pthread_mutexattr_settype pthread_mutexattr_destroy": fn(code, updated(mutexAttributes)),
	"pthread_condattr_init":                               fn(code, out(condvarAttributes)),
	"pthread_condattr_setclock pthread_condattr_destroy":  fn(code, updated(condvarAttributes)),

	"pthread_cond_init": fn(code, out(condvar), optional(opaque(condvarAttributes))),
	"pthread_cond_signal pthread_cond_broadcast pthread_cond_destroy": fn(code, updated(condvar)),
	"pthread_cond_wait":       waiting(fn(code, updated(condvar), updated(mutex))),
	"pthread_cond_timedwait":  waiting(fn(code, updated(condvar), updated(mutex), in(timespec.size))),
	"pthread_barrier_init":    fn(code, out(barrier), optional(opaque(barrierAttributes))),
	"pthread_barrier_destroy": fn(code, updated(barrier)),
	"pthread_barrier_wait":    waiting(fn(between(-1, maxErrno), updated(barrier))),
	"sem_init":                fn(zeroOrEOF, out(semaphore)),
	"sem_post sem_destroy":    fn(zeroOrEOF, updated(semaphore)),

	"sem_wait sem_trywait": waiting(fn(zeroOrEOF, updated(semaphore))),
	"sem_timedwait":        waiting(fn(zeroOrEOF, updated(semaphore), in(timespec.size))),

	"pthread_attr_init": fn(code, out(attributes)),
	"pthread_attr_setdetachstate pthread_attr_setstacksize pthread_attr_destroy": fn(code, updated(attributes)),

	"pthread_setcancelstate pthread_setcanceltype": fn(code, plain, optional(out(ints(1)))),
	"pthread_setname_np":                           fn(erring(code), plain, text),
}

// waiting is a call during which other threads, signal handlers and functions that the library has been given may run.
func waiting(m Model) Model {
	return Model{Run: func(c *Call) { c.Yield(); m.Run(c) }, Calls: true}
}

// holding counts the locks that are held, for a host that follows single paths. A thread cannot be run
// where it is created if it may have to wait for one of those.
func holding(change int64, m Model) Model {
	counting := m
	counting.Run = func(c *Call) {
		if _, proves := c.Host.(Scheduler); !proves {
			c.Unchecked(func() { c.writeInt(c.heldLocks(), 0, machine.Add(c.readInt(c.heldLocks(), 0), lit(change))) })
		}
		m.Run(c)
	}
	return counting
}

func (c *Call) heldLocks() machine.Scalar {
	return c.LibraryPointer(ir.Object{Name: "the number of locks held", Size: c.word()})
}

func runOnce(c *Call) {
	// This is glibc's mark, and no library's PTHREAD_ONCE_INIT: that is 1 in newlib, and a signature on macOS.
	const done = 2
	stage := c.readInt(c.Pointer(0), 0)
	c.Either(func() { c.Assume(eq(stage, lit(done))) }, func() {
		c.Assume(ne(stage, lit(done)))
		c.writeInt(c.Pointer(0), 0, lit(done))
		c.Invoke(c.Pointer(1), ir.Type{})
	})
	c.ReturnInt(lit(0))
}
