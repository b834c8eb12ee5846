package llvm

import "github.com/llir/llvm/ir/enum"

// modifiers are the words between an opcode and its operands.
type modifiers struct {
	nsw, nuw, exact, inBounds, atomic, volatile, weak bool
	// newer has the flags in the form that Module.Flags returns.
	newer Flags
}

// flags reads the modifiers. An unknown word is one too, if more words follow it.
func (p *parser) flags() (m modifiers) {
	for ; p.kind == tokWord && !p.atType(); p.skipAttribute() {
		switch p.text {
		case "nsw", "nusw":
			m.nsw, m.newer = true, m.newer|NoSignedWrap
		case "nuw":
			m.nuw, m.newer = true, m.newer|NoUnsignedWrap
		case "nneg":
			m.newer |= NonNegative
		case "disjoint":
			m.newer |= Disjoint
		case "samesign":
			m.newer |= SameSign
		case "exact":
			m.exact = true
		case "inbounds":
			m.inBounds = true
		case "atomic":
			m.atomic = true
		case "volatile":
			m.volatile = true
		case "weak":
			m.weak = true
		case "nnan", "ninf", "nsz", "arcp", "contract", "afn", "reassoc", "fast", "inalloca", "swifterror":
		default:
			if !p.atUnknownFlag() {
				return m
			}
		}
	}
	return m
}

// atUnknownFlag tells a flag from a predicate and an unknown type.
func (p *parser) atUnknownFlag() bool {
	_, isInt := intPredicates[p.text]
	_, isReal := realPredicates[p.text]
	if isInt || isReal {
		return false
	}
	ahead := p.peek()
	return ahead.kind == tokWord && ahead.line == p.line
}

// Instructions share these lists.
var (
	onlyNSW = []enum.OverflowFlag{enum.OverflowFlagNSW}
	onlyNUW = []enum.OverflowFlag{enum.OverflowFlagNUW}
	noWrap  = []enum.OverflowFlag{enum.OverflowFlagNUW, enum.OverflowFlagNSW}
)

func (m modifiers) overflow() []enum.OverflowFlag {
	switch {
	case m.nsw && m.nuw:
		return noWrap
	case m.nsw:
		return onlyNSW
	case m.nuw:
		return onlyNUW
	}
	return nil
}
