package libc

import (
	"github.com/sunder/sunder/ir"
)

// Leaving is the ways in which control may leave the calls that are under way.
type Leaving uint8

// The ways to leave.
const (
	// Exits ends the program by way of its exit handlers, and Quits without them.
	Exits Leaving = 1 << iota
	Quits
	// Jumps goes on in a caller, or ends the thread.
	Jumps
	// Vanishes is for unknown code that does not return. It exits, or jumps if there is anywhere to land.
	Vanishes
)

// LeavingOf returns how a call of a function with no body may leave.
func LeavingOf(f *ir.Function) Leaving {
	switch model := standardModel(f); {
	case model == nil && f.NoReturn:
		return Vanishes
	case model == nil:
		return 0
	case isThrower(f):
		return Jumps
	}
	// _Unwind_Resume only goes on with a jump that has begun elsewhere.
	switch SourceName(f.Symbol) {
	case "exit", "quick_exit", "err", "errx", "verr", "verrx", "error", "error_at_line":
		return Exits
	case "_exit", "_Exit":
		return Quits
	case "pthread_exit", "thrd_exit":
		return Exits | Jumps
	case "longjmp", "_longjmp", "siglongjmp", "__longjmp_chk", "__builtin_longjmp",
		"__cxa_throw", "__cxa_rethrow", "__cxa_call_unexpected", "__cxa_bad_cast", "__cxa_bad_typeid", "__cxa_throw_bad_array_new_length":
		return Jumps
	}
	return 0
}

// RegistersExitHandler reports whether the first argument of f is called when the program ends.
func RegistersExitHandler(f *ir.Function) bool {
	switch SourceName(f.Symbol) {
	case "atexit", "at_quick_exit", "on_exit", "__cxa_atexit":
		return f.Blocks == nil && standardModel(f) != nil
	}
	return false
}
