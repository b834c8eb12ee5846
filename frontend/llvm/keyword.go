package llvm

import (
	"fmt"

	"github.com/llir/llvm/ir/enum"
)

// The words of llir's enumerations.
var (
	linkages       = spellings(enum.LinkageAppending, enum.LinkageExternWeak)
	visibilities   = spellings(enum.VisibilityDefault, enum.VisibilityProtected)
	preemptions    = spellings(enum.PreemptionDSOLocal, enum.PreemptionDSOPreemptable)
	unnamedAddrs   = spellings(enum.UnnamedAddrLocalUnnamedAddr, enum.UnnamedAddrUnnamedAddr)
	funcAttrWords  = spellings(enum.FuncAttrAlwaysInline, enum.FuncAttrWriteOnly)
	paramAttrWords = spellings(enum.ParamAttrImmArg, enum.ParamAttrZeroExt)
	resultWords    = spellings(enum.ReturnAttrInReg, enum.ReturnAttrZeroExt)
	intPredicates  = spellings(enum.IPredEQ, enum.IPredULT)
	realPredicates = spellings(enum.FPredFalse, enum.FPredUNO)
	atomicOps      = spellings(enum.AtomicOpAdd, enum.AtomicOpXor)
	orderings      = spellings(enum.AtomicOrderingUnordered, enum.AtomicOrderingSequentiallyConsistent)
	clauseTypes    = spellings(enum.ClauseTypeCatch, enum.ClauseTypeFilter)
	tails          = spellings(enum.TailMustTail, enum.TailTail)
)

// interruptConventions are the only calling conventions that the reader keeps.
var interruptConventions = map[string]enum.CallingConv{
	"x86_intrcc": enum.CallingConvX86Interrupt, "msp430_intrcc": enum.CallingConvMSP430Interrupt,
	"avr_intrcc": enum.CallingConvAVRInterrupt, "avr_signalcc": enum.CallingConvAVRSignal,
}

func spellings[T interface {
	~uint8
	fmt.Stringer
}](first, last T) map[string]T {
	words := map[string]T{}
	for v := first; v <= last; v++ {
		words[v.String()] = v
	}
	return words
}

// keyword moves past the current token and stores its value, if it is one of the words.
func keyword[T any](p *parser, words map[string]T, into *T) bool {
	v, ok := words[p.text]
	if !ok || p.kind != tokWord {
		return false
	}
	*into = v
	p.next()
	return true
}

func needKeyword[T any](p *parser, words map[string]T, what string) (v T) {
	if !keyword(p, words, &v) {
		p.expected(what)
	}
	return v
}
