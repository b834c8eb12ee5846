package interp

import "github.com/sunder/sunder/absint/internal/machine"

// callClient stands in for a call of a function that a library's client passed.
func (r *run) callClient(args []machine.Scalar) {
	r.m.Rely("client-callbacks", "", "A function that a client passes may change whatever its arguments reach. It is assumed to leave that well formed, "+
		"not to replace the library's own pointers, to keep no pointer to a variable, to free nothing, to change nothing by calling the library, "+
		"to use nothing that the call under way has freed, and to be free of faults.")
	r.escape(args)
	lent := r.Config.Survey.Reach(r.m.Homes(args...))
	r.boundary.Lend(lent)
	r.m.Spoil(r.Config.Survey.WithAliases(lent))
	r.applier.DisturbLibrary()
}
