package concurrency

import (
	"regexp"
	"slices"
	"sync"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// role is how an instruction may take part in synchronising threads.
type role uint8

const (
	acquires role = 1 << iota // it may see what others have released
	releases
	joins
	creates
	// leaves is set for the end of a thread anywhere but at its routine's return.
	leaves
)

func names(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:` + pattern + `)$`) })
}

var (
	releasing = names(`(pthread_(mutex|rwlock|spin)|mtx)_unlock|(pthread_cond|cnd)_(signal|broadcast)|sem_post|funlockfile|pthread_kill|kill|sigqueue`)
	acquiring = names(`(pthread_(mutex|rwlock|spin)|mtx)_\w*lock|(pthread_cond|cnd|sem|pthread_barrier)_\w*wait|sem_getvalue|pthread_once|call_once|f(try)?lockfile|` +
		`sig(wait|waitinfo|timedwait|suspend)|pause|syscall|__cxa_guard_\w+|__VERIFIER_atomic_(begin|end)`)
	// Input and output can order threads once the program has something to talk to itself through.
	makesChannel = names(`pipe2?|socket(pair)?|eventfd|mkfifo(at)?|mq_open|popen|openpty|posix_openpt|flock|lockf`)
	usesChannel  = names(`(p|f|eventfd_)?(read|write)v?(64|_unlocked)?|(recv|send|accept|connect|shutdown|epoll_p?wait|mq_)\w*|p?(poll|select)|f?close|flock|lockf|fflush|` +
		`v?[fd](printf|scanf)|f?(get|put)[cs](_unlocked)?|get(line|delim)`)
	opening = names(`(open|openat|creat)(64)?|socket|accept4?|dup|eventfd|epoll_create1?|mko?stemp(64)?`)
	// These come back whether or not the thread has ended.
	tryingJoin = names(`pthread_(try|timed|clock)join_np`)
	copying    = names(`\w*mem(p?cpy|ccpy|move)\w*|bcopy|swab|qsort\w*|lsearch`)
	// The objects of these are opaque, and what a new thread does with its argument is its own effect.
	opaqueArguments = names(`pthread_(mutex|rwlock|spin|cond|barrier)_\w+|(mtx|cnd)_\w+|sem_(post|\w*wait)|(pthread|thrd)_create`)
)

func nameOf(f *ir.Function) string { return libc.SourceName(f.Symbol) }

func accessesArguments(f *ir.Function) bool {
	return f.Blocks == nil && !opaqueArguments().MatchString(nameOf(f))
}

func (p *planner) roleOf(v *ir.Value) (r role) {
	switch {
	case v.Op == ir.OpOpaque:
		return acquires | releases
	case v.Has(ir.Atomic | ir.Volatile):
		// Older code uses volatile flags as newer code does atomic ones.
		if !slices.ContainsFunc(p.accessedBy(v), p.isShareable) {
			return 0
		} else if v.Op == ir.OpStore {
			return releases
		}
		return acquires | releases
	case v.Op != ir.OpCall:
		return 0
	}
	callees := p.survey.Callees(v)
	if callees.Client || callees.Unknown {
		r = acquires | releases
	}
	for _, f := range callees.Funcs {
		if f.Blocks == nil {
			r |= p.roleOfExternal(f)
		}
	}
	return r
}

func (p *planner) isShareable(part survey.Part) bool {
	o := part.Object
	return p.visible.Of(o) != nil && (o.Var == nil || !o.Var.Device && !slices.Contains(p.Private, o.Var))
}

func (p *planner) roleOfExternal(f *ir.Function) role {
	switch name := nameOf(f); {
	case libc.Lookup(f) == nil:
		return acquires | releases
	case name == "pthread_create" || name == "thrd_create":
		return creates | releases
	case name == "pthread_join" || name == "thrd_join" || tryingJoin().MatchString(name):
		return joins
	case name == "pthread_exit" || name == "thrd_exit":
		return leaves | joins | releases // the exit handlers run once all threads have ended
	case name == "__cxa_thread_atexit":
		return leaves
	case releasing().MatchString(name):
		return releases
	case acquiring().MatchString(name), p.channels && usesChannel().MatchString(name):
		return acquires | releases
	}
	return 0
}

// isLocking reports whether v is meant for nothing but to wait for other threads, or to see their work.
func (p *planner) isLocking(v *ir.Value) bool {
	return v.Op == ir.OpLoad && v.Has(ir.Atomic) || v.Op == ir.OpCall && slices.ContainsFunc(p.survey.Callees(v).Funcs, func(f *ir.Function) bool {
		return f.Blocks == nil && acquiring().MatchString(nameOf(f)) && !releasing().MatchString(nameOf(f))
	})
}
