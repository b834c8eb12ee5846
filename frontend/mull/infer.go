package mull

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sunder/sunder/ir"
)

// inference gives every variable, pointer target and field one type, by unification.
type inference struct {
	program *Program
	exprs   []*Expr
	// reads and writes are the field accesses, and allocations the uses of new.
	reads, writes []access
	allocations   []*Expr
	// latest is the string that each variable was last given in the text so far.
	latest map[*Variable]string
	err    error
}

type access struct {
	expr      *Expr
	object    *term
	likelyKey string
}

func infer(p *Program) error {
	in := inference{program: p, latest: map[*Variable]string{}}
	in.block(p.Body)
	in.checkFlatHeap()
	in.guessComputedReads()
	for _, e := range in.exprs {
		e.Type, e.term = e.term.resolve(), nil
		if (e.Op == Eq || e.Op == Ne) && (e.X.Type.IsPointer() || e.X.Type.IsObject()) {
			in.fail(e.Pos, fmt.Sprintf("only integers, booleans and strings can be compared, and %s is %s", e.X.Describe("the operand"), e.X.Type))
		}
	}
	p.Variables = slices.DeleteFunc(p.Variables, func(v *Variable) bool { return v.term == nil })
	for _, v := range p.Variables {
		v.Type, v.term = v.term.resolve(), nil
	}
	return in.err
}

func (in *inference) fail(pos ir.Pos, message string) {
	if in.err == nil {
		in.err = in.program.ErrorAt(pos, message)
	}
}

// require gives e the type want.
func (in *inference) require(e *Expr, want *term) {
	if conflict := unify(e.term, want); conflict != nil && in.err == nil {
		in.fail(e.Pos, "type conflict: "+conflict.explain(e))
	}
}

func (q *equation) explain(e *Expr) string {
	subject := e.Describe("this expression")
	if q.inField {
		subject = fmt.Sprintf("field '%s' of %s", q.field, subject)
	}
	if q.pointers > 0 {
		subject = "the target of " + subject
	}
	describe := func(t *term) string {
		name := t.shape.String()
		if t.shape == pointerShape && t.elem.root().shape != unknownShape {
			name += " to " + t.elem.root().shape.String()
		}
		if t.line != e.Pos.Line {
			name += fmt.Sprintf(" (from line %d)", t.line)
		}
		return name
	}
	if q.inField || q.pointers > 0 {
		if q.b.line < q.a.line {
			q.a, q.b = q.b, q.a
		}
		return fmt.Sprintf("%s cannot be both %s and %s", subject, describe(q.a), describe(q.b))
	}
	return fmt.Sprintf("%s is %s, and is used as %s", subject, describe(q.a), describe(q.b))
}

func (in *inference) block(b Block) {
	for _, s := range b.Stmts {
		switch s.Kind {
		case Skip:
		case Assign:
			in.assignment(s)
		default:
			in.operand(s.X, boolShape)
			in.block(s.Body)
			in.block(s.Else)
		}
	}
}

func (in *inference) assignment(s *Stmt) {
	value := in.expr(s.X)
	in.expr(s.Target)
	in.require(s.Target, value)
	switch s.Target.Op {
	case Read:
		in.latest[s.Target.Var] = in.likelyString(s.X)
	case Access:
		write := in.reads[len(in.reads)-1]
		in.reads, in.writes = in.reads[:len(in.reads)-1], append(in.writes, write)
		object := write.object.root()
		object.stored = cmp.Or(object.stored, value)
		if s.Target.Y.Op != StringLit {
			object.keyed = cmp.Or(object.keyed, value)
		}
	}
}

func (in *inference) operand(e *Expr, want shape) {
	if in.expr(e).root().shape != want {
		in.require(e, &term{shape: want, line: e.Pos.Line})
	}
}

// signatures has the operand and result shapes of the plain operations.
var signatures = map[Op][2]shape{
	IntLit: {1: intShape}, BoolLit: {1: boolShape}, StringLit: {1: stringShape},
	Neg: {intShape, intShape}, Add: {intShape, intShape}, Sub: {intShape, intShape},
	Mul: {intShape, intShape}, Div: {intShape, intShape},
	Not: {boolShape, boolShape}, And: {boolShape, boolShape}, Or: {boolShape, boolShape},
	Lt: {intShape, boolShape}, Le: {intShape, boolShape}, Gt: {intShape, boolShape}, Ge: {intShape, boolShape},
	Concat: {stringShape, stringShape},
}

func (in *inference) expr(e *Expr) *term {
	if e.Op == Read && e.Var.Name == "nd" && !e.Var.assigned {
		e.Op, e.Var, e.Type = Arbitrary, nil, Type{Kind: Bool}
	}
	t := &term{line: e.Pos.Line}
	switch e.Op {
	case Read:
		e.Var.term = cmp.Or(e.Var.term, t)
		t = e.Var.term
	case Arbitrary:
		t.shape = boolShape
		if e.Type.Kind == Int {
			t.shape = intShape
		}
	case AddrOf:
		t.shape, t.elem = pointerShape, in.expr(e.X)
		if e.X.Op != Read {
			in.fail(e.Pos, "'nd' is never assigned, so it is an arbitrary boolean and has no address")
		}
	case New:
		t.shape, t.elem = pointerShape, in.expr(e.X)
		in.allocations = append(in.allocations, e)
	case Deref:
		in.expr(e.X)
		in.require(e.X, &term{shape: pointerShape, line: t.line, elem: t})
	case Access:
		t = in.access(e, t)
	case ObjectLit:
		t = newObject(t.line)
		for _, field := range e.Fields {
			value := t.field(field.Name, in.expr(field.Value))
			t.stored = cmp.Or(t.stored, value)
		}
	case Eq, Ne:
		left := in.expr(e.X)
		in.expr(e.Y)
		in.require(e.Y, left)
		t.shape = boolShape
	default:
		signature := signatures[e.Op]
		for _, operand := range [...]*Expr{e.X, e.Y} {
			if operand != nil {
				in.operand(operand, signature[0])
			}
		}
		t.shape = signature[1]
	}
	e.term = t
	in.exprs = append(in.exprs, e)
	return t
}

// access returns the type of a field. A computed key leaves it as open as fresh.
func (in *inference) access(e *Expr, fresh *term) *term {
	object := newObject(e.Pos.Line)
	in.expr(e.X)
	in.require(e.X, &term{shape: holderShape, line: e.Pos.Line, elem: object})
	in.operand(e.Y, stringShape)
	in.reads = append(in.reads, access{e, object, in.likelyString(e.Y)})
	if e.Y.Op != StringLit {
		return fresh
	}
	return object.root().field(e.Y.Str, fresh)
}

// checkFlatHeap refuses a type that is both allocated with new and given an object as a field.
func (in *inference) checkFlatHeap() {
	nested := map[*term]int32{}
	note := func(object, value *term, pos ir.Pos) {
		if value.root().shape == objectShape {
			nested[object.root()] = cmp.Or(nested[object.root()], pos.Line)
		}
	}
	for _, e := range in.exprs {
		for _, field := range e.Fields {
			note(e.term, field.Value.term, field.Value.Pos)
		}
	}
	for _, write := range in.writes {
		note(write.object, write.expr.term, write.expr.Pos)
	}
	for _, e := range in.allocations {
		if line := nested[e.X.term.root()]; line != 0 {
			in.fail(e.Pos, fmt.Sprintf("heap objects are flat, but line %d puts an object in a field of this one; store a pointer there", line))
		}
	}
}
