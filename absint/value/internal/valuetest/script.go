package valuetest

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"math/big"
	"strconv"
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Script analyses statements in Go's syntax, over integers: assignments, if,
// for, and these calls.
//
//	in(lo, hi), nd()    any integer in a range; any boolean
//	u8(x), i32(x), ...  x wrapped to that width
//	assume(c), forget(x, ...), weak(x, e), expand(to, from), fold(to, from), rename(to, from)
//	proved(c), open(c)  the test fails unless c is known to hold; or unless it may fail
//	spelled(e, "text")  the test fails unless e is described so
//	unreachable()       the test fails unless the state is bottom
//
// Loops widen at once and without thresholds, then descend once.
func Script(t *testing.T, d value.Domain, source string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), "", "package p; func _() {"+source+"\n}", 0)
	if err != nil {
		t.Fatal(err)
	}
	r := script{t: t, ids: map[string]ident.ID{}, judging: true}
	r.run(d.NewState(), file.Decls[0].(*ast.FuncDecl).Body)
}

type script struct {
	t       *testing.T
	ids     map[string]ident.ID
	judging bool
}

func (r *script) id(e ast.Expr) ident.ID {
	name := e.(*ast.Ident).Name
	if r.ids[name] == 0 {
		r.ids[name] = ident.New(uint32(len(r.ids)+1), ident.Int)
	}
	return r.ids[name]
}

func (r *script) run(s value.State, statement ast.Stmt) {
	switch n := statement.(type) {
	case *ast.BlockStmt:
		for _, inner := range n.List {
			r.run(s, inner)
		}
	case *ast.AssignStmt:
		s.Assign(r.id(n.Lhs[0]), r.expr(n.Rhs[0]), true)
	case *ast.IfStmt:
		other := s.Clone()
		s.Assume(r.expr(n.Cond))
		r.run(s, n.Body)
		other.Assume(value.Not(r.expr(n.Cond)))
		r.run(other, n.Else)
		s.Join(other)
	case *ast.ForStmt:
		r.run(s, n.Init)
		r.loop(s, n)
	case *ast.ExprStmt:
		call := n.X.(*ast.CallExpr)
		r.call(s, call.Fun.(*ast.Ident).Name, call.Args)
	}
}

func (r *script) loop(s value.State, n *ast.ForStmt) {
	around := func(head value.State) value.State {
		body := head.Clone()
		body.Assume(r.expr(n.Cond))
		r.run(body, n.Body)
		r.run(body, n.Post)
		return body
	}
	judging, head := r.judging, s.Clone()
	r.judging = false
	next := around(head)
	for ; !next.Leq(head); next = around(head) {
		head.Widen(next, nil)
	}
	s.JoinRelating(next)
	r.judging = judging
	around(s)
	s.Assume(value.Not(r.expr(n.Cond)))
}

func (r *script) call(s value.State, name string, args []ast.Expr) {
	switch name {
	case "assume":
		s.Assume(r.expr(args[0]))
	case "forget":
		for _, arg := range args {
			s.Forget(r.id(arg))
		}
	case "weak":
		s.Assign(r.id(args[0]), r.expr(args[1]), false)
	case "expand":
		s.Expand(r.id(args[0]), r.id(args[1]), true)
	case "fold":
		s.Fold(r.id(args[0]), r.id(args[1]))
	case "rename":
		s.Rename(r.id(args[0]), r.id(args[1]))
	default:
		if r.judging {
			r.judge(s, name, args)
		}
	}
}

func (r *script) judge(s value.State, name string, args []ast.Expr) {
	if name == "unreachable" {
		if !s.IsBottom() {
			r.t.Error("the state is not bottom")
		}
		return
	}
	want := map[string]string{"proved": "true", "open": "top"}[name]
	if name == "spelled" {
		want, _ = strconv.Unquote(args[1].(*ast.BasicLit).Value)
	}
	if got := s.Describe(r.expr(args[0])); got != want {
		r.t.Errorf("%s is %s, want %s", types.ExprString(args[0]), got, want)
	}
}

var tokens = map[token.Token]value.Op{
	token.ADD: value.OpAdd, token.SUB: value.OpSub, token.MUL: value.OpMul, token.QUO: value.OpDiv,
	token.REM: value.OpRem, token.SHL: value.OpShl, token.SHR: value.OpShr, token.XOR: value.OpXor,
	token.AND: value.OpAnd, token.LAND: value.OpAnd, token.OR: value.OpOr, token.LOR: value.OpOr,
	token.EQL: value.OpEq, token.NEQ: value.OpNe,
	token.LSS: value.OpLt, token.GTR: value.OpLt, token.LEQ: value.OpLe, token.GEQ: value.OpLe,
}

func (r *script) expr(e ast.Expr) *value.Expr {
	switch n := e.(type) {
	case *ast.ParenExpr:
		return r.expr(n.X)
	case *ast.BasicLit:
		literal, _ := new(big.Int).SetString(n.Value, 0)
		return value.Const(num.OfBig(literal))
	case *ast.UnaryExpr:
		if n.Op == token.NOT {
			return value.Not(r.expr(n.X))
		}
		return value.Const(r.expr(n.X).Int.Neg())
	case *ast.BinaryExpr:
		if n.Op == token.GTR || n.Op == token.GEQ {
			return value.Binary(tokens[n.Op], r.expr(n.Y), r.expr(n.X))
		}
		return value.Binary(tokens[n.Op], r.expr(n.X), r.expr(n.Y))
	case *ast.CallExpr:
		return r.function(n.Fun.(*ast.Ident).Name, n.Args)
	}
	return value.Var(r.id(e))
}

func (r *script) function(name string, args []ast.Expr) *value.Expr {
	switch name {
	case "nd":
		return &value.Expr{Op: value.OpAmong, Sort: ident.Bool, Set: &value.Set{Ints: num.Span(0, 1)}}
	case "in":
		return value.Among(num.Between(r.expr(args[0]).Int, r.expr(args[1]).Int))
	}
	bits, err := strconv.ParseUint(name[1:], 10, 16)
	if err != nil {
		r.t.Fatalf("unknown function %s", name)
	}
	return value.Wrap(r.expr(args[0]), uint16(bits), name[0] == 'u')
}
