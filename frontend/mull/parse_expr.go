package mull

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

const comparisonLevel = 3

// binaryOperators gives each operator a level. A higher one binds tighter.
var binaryOperators = map[string]struct {
	op    Op
	level int
}{
	"||": {Or, 1}, "&&": {And, 2},
	"==": {Eq, comparisonLevel}, "!=": {Ne, comparisonLevel},
	"<": {Lt, comparisonLevel}, "<=": {Le, comparisonLevel},
	">": {Gt, comparisonLevel}, ">=": {Ge, comparisonLevel},
	"+": {Add, 4}, "-": {Sub, 4}, "*": {Mul, 5}, "/": {Div, 5},
}

// finish completes e, which runs from start to the previous token.
func (p *parser) finish(start token, e *Expr) *Expr {
	if p.err != nil {
		return e
	}
	e.text = p.program.text[start.offset : p.previous.offset+len(p.previous.text)]
	for _, operand := range [...]*Expr{e.X, e.Y} {
		if operand != nil {
			e.height = max(e.height, operand.height+1)
		}
	}
	for _, field := range e.Fields {
		e.height = max(e.height, field.Value.height+1)
	}
	p.limitNesting(e.height, e.Pos, "operations")
	return e
}

func (p *parser) expression() *Expr { return p.binary(1) }

func (p *parser) binary(lowest int) *Expr {
	start := p.token
	e := p.unary()
	for {
		operator := binaryOperators[p.token.text]
		if operator.level < lowest {
			return e
		}
		pos := p.next().pos
		e = p.finish(start, &Expr{Op: operator.op, Pos: pos, X: e, Y: p.binary(operator.level + 1)})
	}
}

func (p *parser) unary() *Expr {
	start := p.token
	p.limitNesting(p.operators, start.pos, "operations")
	p.operators++
	defer func() { p.operators-- }()
	e := &Expr{Pos: start.pos}
	switch {
	case p.accept("!"):
		// The paper's grammar reads !a < b as !(a < b).
		e.Op, e.X = Not, p.binary(comparisonLevel)
	case p.accept("-"):
		e.Op, e.X = Neg, p.unary()
	case p.accept("*"):
		e.Op, e.X = Deref, p.unary()
	case p.accept("&"):
		e.Op, e.X = AddrOf, p.unary()
		if e.X.Op != Read {
			p.fail(start.pos, "'&' takes only a variable")
		}
	default:
		return p.accesses(start, p.primary(e))
	}
	return p.finish(start, e)
}

func (p *parser) accesses(start token, e *Expr) *Expr {
	for {
		pos := p.token.pos
		var key *Expr
		switch {
		case p.accept("."):
			name := p.fieldName()
			pos, key = name.pos, p.finish(name, &Expr{Op: StringLit, Pos: name.pos, Str: name.text})
		case p.accept("["):
			key = p.expression()
			p.expect("]")
		default:
			return e
		}
		e = p.finish(start, &Expr{Op: Access, Pos: pos, X: e, Y: key})
	}
}

func (p *parser) fieldName() token {
	if p.token.kind != wordToken {
		p.failExpecting("a field name")
	}
	return p.next()
}

// primary fills in e, unless the expression is in parentheses.
func (p *parser) primary(e *Expr) *Expr {
	start := p.token
	switch {
	case p.accept("("):
		e = p.expression()
		p.expect(")")
		return e
	case p.accept("true"):
		e.Op, e.Int = BoolLit, big.NewInt(1)
	case p.accept("false"):
		e.Op, e.Int = BoolLit, big.NewInt(0)
	case p.accept("{"):
		e.Op, e.Fields = ObjectLit, p.fields()
	case start.kind == numberToken:
		e.Op, e.Int = IntLit, p.number()
	case start.kind == stringToken:
		e.Op, e.Str = StringLit, p.quoted()
	case p.atName():
		p.next()
		if p.accept("(") {
			p.call(start, e)
		} else {
			e.Op, e.Var = Read, p.variable(start)
		}
	case start.text == "new":
		p.fail(start.pos, "'new' must be the whole right-hand side of an assignment")
	default:
		p.failExpecting("an expression")
	}
	return p.finish(start, e)
}

func (p *parser) number() *big.Int {
	if len(p.token.text) > MaxDigits {
		p.fail(p.token.pos, fmt.Sprintf("an integer may have at most %d digits", MaxDigits))
	}
	n, ok := new(big.Int).SetString(p.token.text, 10)
	if !ok {
		p.fail(p.token.pos, fmt.Sprintf("%s is not a decimal integer", p.token))
	}
	p.next()
	return n
}

func (p *parser) quoted() string {
	text, err := strconv.Unquote(p.token.text)
	if err != nil {
		p.fail(p.token.pos, `this string has an unknown escape; write \\ for a backslash`)
	}
	p.next()
	return text
}

func (p *parser) fields() []Field {
	var fields []Field
	seen := map[string]bool{}
	for p.err == nil && !p.accept("}") {
		name := p.fieldName()
		if seen[name.text] {
			p.fail(name.pos, fmt.Sprintf("field %s is given twice", name))
		}
		seen[name.text] = true
		p.expect(":")
		fields = append(fields, Field{name.text, p.expression()})
		if p.token.text != "}" && !p.accept(",") {
			p.failExpecting("',' or '}'")
		}
	}
	return fields
}

func (p *parser) call(name token, e *Expr) {
	switch {
	case name.text == "concat":
		e.Op, e.X = Concat, p.expression()
		p.expect(",")
		e.Y = p.expression()
	case name.text == "nd_int":
		e.Op, e.Type = Arbitrary, Type{Kind: Int}
	case name.text == "nd" || strings.HasPrefix(name.text, "nd_"):
		e.Op, e.Type = Arbitrary, Type{Kind: Bool}
	default:
		p.fail(name.pos, fmt.Sprintf("unknown function %s: μLL has concat(a, b), nd_int() and nd_NAME()", name))
	}
	p.expect(")")
}
