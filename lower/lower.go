// Package lower translates μLL programs and LLVM modules to the shared IR.
//
// Both translations first emit naive code, in which every variable lives in
// memory, and then turn it into SSA form with the same passes.
package lower

// Options control lowering.
type Options struct {
	// KeepVariables records which value each source variable holds, and keeps an
	// instruction on every source line, so that invariants and graphs can speak
	// of the source. Finding faults does not need it, and is faster without.
	KeepVariables bool
}
