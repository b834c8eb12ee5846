package ownership

import (
	"slices"
	"strings"
	"sync"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/ir"
)

// An action is what a function does to the lives of blocks.
type action uint8

const (
	// other is all that is not known here.
	other action = iota
	// runs is a function with a body.
	runs
	allocates
	frees
	// resizes is a realloc that is never given a size of zero, with which it would free the block and fail.
	resizes
	// borrows uses no block but those that its arguments point into. So does allocates.
	borrows
	aborts
	exits
	jumps
)

var actions = sync.OnceValue(func() map[string]action {
	all := map[string]action{}
	for a, symbols := range map[action]string{
		allocates: "malloc calloc aligned_alloc strdup strndup wcsdup",
		frees:     "free",
		resizes:   "realloc reallocarray",
		borrows: "memcpy memmove memset memcmp bcmp memchr strlen strnlen strcmp strncmp strcasecmp strncasecmp strcpy strncpy strcat strncat " +
			"strchr strrchr strstr strspn strcspn strpbrk atoi atol atoll atof printf sprintf snprintf puts",
		aborts: "abort",
		exits:  "exit _exit _Exit quick_exit err errx verr verrx error error_at_line",
	} {
		for symbol := range strings.FieldsSeq(symbols) {
			all[symbol] = a
		}
	}
	return all
})

func actionOf(f *ir.Function) action {
	if f.Blocks != nil {
		return runs
	}
	model := libc.Lookup(f)
	if model == nil {
		return other
	}
	if a, listed := actions()[f.Symbol]; listed && (f.Contract == nil || f.Contract.Family == "" || f.Contract.Family == "malloc") {
		return a
	}
	switch {
	case model.FailsAssertion:
		return aborts
	case f.NoReturn || strings.Contains(f.Symbol, "longjmp"):
		return jumps
	}
	return other
}

// actionsOf returns the action of each function that a call may reach, and other if it may reach more.
func (l *layout) actionsOf(call *ir.Value) (all []action) {
	callees := l.survey.Callees(call)
	for _, f := range callees.Funcs {
		a := actionOf(f)
		if a == resizes && (len(call.Args) < 3 || slices.Contains(l.emptied, call.Pos)) {
			a = other
		}
		all = append(all, a)
	}
	if callees.Client || callees.Unknown || all == nil {
		all = append(all, other)
	}
	return all
}
