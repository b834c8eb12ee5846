package llvm

import (
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
)

// expression reads a constant expression of type t.
func (p *parser) expression(t types.Type) constant.Constant {
	at := p.token
	var c constant.Constant
	switch opcode := at.text; opcode {
	case "getelementptr":
		c = p.constantGEP(p.openExpression())
	case "add", "sub", "mul", "shl", "udiv", "sdiv", "lshr", "ashr", "urem", "srem", "and", "or", "xor":
		c = p.constantArithmetic(opcode, p.openExpression())
	case "icmp":
		p.next()
		pred := needKeyword(p, intPredicates, "a comparison")
		p.expect('(')
		x, y, operands := p.constantPair(integerLanes | pointerLanes)
		c = &constant.ExprICmp{Pred: pred, X: x, Y: y, Typ: p.types.lanes(operands, types.I1)}
	case "select":
		p.openExpression()
		cond := p.constant(p.conditionType())
		p.expect(',')
		x, y, result := p.constantPair(values)
		c = &constant.ExprSelect{Cond: cond, X: x, Y: y, Typ: result}
	default:
		if _, ok := conversions[opcode]; !ok {
			return p.unknownConstant(t)
		}
		p.openExpression()
		c = p.constantConversion(opcode)
	}
	p.expect(')')
	if c.Type() != t {
		p.failAt(at, "this constant has type %s, not %s", describe(c.Type()), describe(t))
	}
	return c
}

// openExpression moves from an opcode to its first operand.
func (p *parser) openExpression() (m modifiers) {
	for p.next(); p.kind == tokWord; p.next() {
		m.nsw, m.nuw = m.nsw || p.is("nsw"), m.nuw || p.is("nuw")
		m.exact, m.inBounds = m.exact || p.is("exact"), m.inBounds || p.is("inbounds")
		if p.is("inrange") {
			p.next()
			p.skipArguments()
			break
		}
	}
	p.expect('(')
	return m
}

func (p *parser) constantPair(allowed class) (x, y constant.Constant, t types.Type) {
	t = p.typeOf(allowed)
	x = p.constant(t)
	p.expect(',')
	return x, p.constant(p.exactType(t)), t
}

func (p *parser) constantGEP(flags modifiers) constant.Constant {
	gep := &constant.ExprGetElementPtr{InBounds: flags.inBounds, ElemType: p.valueType()}
	p.expect(',')
	gep.Typ = p.typeOf(pointerLanes)
	gep.Src = p.constant(gep.Typ)
	for selected := gep.ElemType; p.accept(','); {
		p.acceptWord("inrange")
		at := p.token
		t := p.typeOf(integerLanes)
		index := p.constant(t)
		if len(gep.Indices) > 0 {
			selected = p.gepStep(at, selected, index)
		}
		gep.Indices, gep.Typ = append(gep.Indices, index), p.gepResult(gep.Typ, t)
	}
	return gep
}

// gepResult makes the address a vector if an index is one.
func (p *parser) gepResult(address, index types.Type) types.Type {
	if classOf(address) == pointerVectors {
		return address
	}
	return p.types.lanes(index, address)
}
