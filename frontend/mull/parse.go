package mull

import (
	"fmt"

	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
)

// Parse reads a program and infers its types. An error is a *source.Error.
func Parse(path string, raw []byte) (*Program, error) {
	if len(raw) > MaxBytes {
		return nil, &source.Error{File: path, Message: fmt.Sprintf("a μLL file may have at most %d MiB", MaxBytes>>20)}
	}
	program := &Program{Path: path, text: source.Decode(raw)}
	p := parser{scanner: scanner{program: program, rest: program.text, line: 1}, variables: map[string]*Variable{}}
	p.token.pos = p.pos()
	p.next()
	program.Body = Block{Stmts: p.statements(), End: p.previous.pos}
	if p.token.kind != endToken {
		p.fail(p.token.pos, "this '}' closes no block")
	}
	if p.err != nil {
		return nil, p.err
	}
	if err := infer(program); err != nil {
		return nil, err
	}
	return program, nil
}

type parser struct {
	scanner
	variables         map[string]*Variable
	blocks, operators int // how many of each the parser is inside
}

func (p *parser) accept(text string) bool {
	if p.token.text != text {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.failExpecting("'" + text + "'")
	}
}

// failExpecting points at the current token, or just past the previous one if
// that ends its line, since that is where something is missing.
func (p *parser) failExpecting(what string) {
	pos := p.token.pos
	if p.token.kind == endToken || pos.Line != p.previous.pos.Line && p.previous.text != ";" && p.previous.kind != endToken {
		pos = p.previous.pos
		pos.Column += int32(len(p.previous.text))
	}
	p.fail(pos, fmt.Sprintf("expected %s, found %s", what, p.token))
}

func (p *parser) limitNesting(depth int, pos ir.Pos, what string) {
	if depth > MaxNesting {
		p.fail(pos, fmt.Sprintf("%s may be nested at most %d deep", what, MaxNesting))
	}
}

func (p *parser) statements() []*Stmt {
	var stmts []*Stmt
	for p.token.kind != endToken && p.token.text != "}" {
		if !p.accept(";") {
			stmts = append(stmts, p.statement())
		}
	}
	return stmts
}

func (p *parser) block() Block {
	open := p.token.pos
	p.expect("{")
	stmts := p.statements()
	if !p.accept("}") {
		p.fail(open, "this '{' has no closing '}'")
	}
	return Block{Stmts: stmts, End: p.previous.pos}
}

func (p *parser) statement() *Stmt {
	s := &Stmt{Pos: p.token.pos}
	switch {
	case p.token.text == "if" || p.token.text == "while":
		p.compound(s)
		return s
	case p.accept("skip"):
		s.Kind = Skip
	case p.accept("assert"):
		s.Kind, s.X = Assert, p.expression()
	case p.accept("assume"):
		s.Kind, s.X = Assume, p.expression()
	case p.token.text == "*" || p.token.text == "(" || p.atName():
		p.assignment(s)
	default:
		p.fail(s.Pos, fmt.Sprintf("expected a statement, found %s", p.token))
	}
	if p.token.kind != endToken && p.token.text != "}" {
		p.expect(";")
	}
	return s
}

func (p *parser) compound(s *Stmt) {
	p.blocks++
	defer func() { p.blocks-- }()
	p.limitNesting(p.blocks, s.Pos, "blocks")
	s.Kind = While
	if p.next().text == "if" {
		s.Kind = If
	}
	s.X = p.expression()
	s.Body = p.block()
	switch {
	case s.Kind == While || !p.accept("else"):
	case p.token.text == "if":
		s.Else.Stmts = []*Stmt{p.statement()}
		s.Else.End = p.previous.pos
	default:
		s.Else = p.block()
	}
}

func (p *parser) assignment(s *Stmt) {
	s.Kind, s.Target = Assign, p.unary()
	root := s.Target
	for root.Op == Access {
		root = root.X
	}
	if root.Op != Read && root.Op != Deref {
		p.fail(s.Pos, "only a variable, a field or *p can be assigned")
	}
	if v := s.Target.Var; v != nil && !v.assigned {
		v.assigned, v.Pos = true, s.Target.Pos
	}
	p.expect("=")
	if start := p.token; p.accept("new") {
		s.X = p.finish(start, &Expr{Op: New, Pos: start.pos, X: p.expression()})
	} else {
		s.X = p.expression()
	}
}

var keywords = map[string]bool{
	"if": true, "else": true, "while": true, "skip": true, "assert": true, "assume": true,
	"new": true, "true": true, "false": true,
}

func (p *parser) atName() bool { return p.token.kind == wordToken && !keywords[p.token.text] }

func (p *parser) variable(name token) *Variable {
	v := p.variables[name.text]
	if v == nil {
		v = &Variable{Name: name.text, Pos: name.pos}
		p.variables[v.Name] = v
		p.program.Variables = append(p.program.Variables, v)
	}
	return v
}
