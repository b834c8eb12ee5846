// Package check says what counts as a fault: the rules and the levels of findings.
package check

// Rule is the id of a kind of fault.
type Rule string

// The rules. The last three apply to μLL only.
const (
	NullDereference   Rule = "null-dereference"
	OutOfBounds       Rule = "out-of-bounds"
	UseAfterFree      Rule = "use-after-free"
	UseAfterScope     Rule = "use-after-scope"
	DoubleFree        Rule = "double-free"
	InvalidFree       Rule = "invalid-free"
	InvalidPointer    Rule = "invalid-pointer"
	InvalidCall       Rule = "invalid-call"
	UninitializedRead Rule = "uninitialized-read"
	MemoryLeak        Rule = "memory-leak"
	DivisionByZero    Rule = "division-by-zero"
	SignedOverflow    Rule = "signed-overflow"
	InvalidShift      Rule = "invalid-shift"
	Assertion         Rule = "assertion"
	ResourceLeak      Rule = "resource-leak"
	OverlappingCopy   Rule = "overlapping-copy"
	MissingField      Rule = "missing-field"
	InexactDivision   Rule = "inexact-division"
	TypeMismatch      Rule = "type-mismatch"
)
