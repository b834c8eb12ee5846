// Package spell rebuilds source expressions, such as p->items[i], from the
// instructions that compute them, so that messages need not show registers.
package spell

import (
	"strconv"
	"strings"

	"github.com/sunder/sunder/ir"
)

// maxLength bounds a spelling: a longer one would not help a reader.
const maxLength = 64

// binding says how tightly a spelling holds together as an operand.
type binding uint8

const (
	postfix binding = iota
	prefix
	infix
)

// phrase is a piece of source text. The empty phrase is unknown.
type phrase struct {
	text    string
	binding binding
}

// join concatenates parts, and is unknown if any of them is.
func join(b binding, parts ...string) phrase {
	length := 0
	for _, part := range parts {
		if length += len(part); part == "" || length > maxLength {
			return phrase{}
		}
	}
	return phrase{strings.Join(parts, ""), b}
}

// within spells p where nothing looser than limit may stand.
func (p phrase) within(limit binding) string {
	if p.binding > limit && p.text != "" {
		return "(" + p.text + ")"
	}
	return p.text
}

// Expr is what is known of the source of a value. The zero Expr knows nothing.
type Expr struct {
	phrase
	typ *ir.SourceType

	// If address is set, the value points offset bytes into the lvalue that
	// phrase and typ describe.
	address bool
	offset  int64
	pointer phrase // the pointer or array that the lvalue is the target of
	through string // the pointer, array or variable that the lvalue was reached from
}

// Named returns a value that has a name.
func Named(name string, t *ir.SourceType) Expr { return Expr{phrase: phrase{text: name}, typ: t} }

// Number returns an integer literal.
func Number(n int64) Expr { return Named(strconv.FormatInt(n, 10), nil) }

// Variable returns the address of a variable.
func Variable(name string, t *ir.SourceType) Expr {
	return Expr{phrase: phrase{text: name}, typ: t, address: true, through: name}
}

// Binary returns the result of an infix operator.
func Binary(x Expr, operator string, y Expr) Expr {
	return Expr{phrase: join(infix, x.value().within(prefix), " ", operator, " ", y.value().within(prefix))}
}

// Negated returns -x.
func Negated(x Expr) Expr { return Expr{phrase: join(prefix, "-", x.value().within(postfix))} }

// Call returns the result of a call, leaving out all but a single argument.
func Call(callee Expr, args []string, result *ir.SourceType) Expr {
	name := callee.value().within(postfix)
	var p phrase
	switch len(args) {
	case 0:
		p = join(postfix, name, "()")
	case 1:
		p = join(postfix, name, "(", args[0], ")")
	}
	if p.text == "" {
		p = join(postfix, name, "(...)")
	}
	return Expr{phrase: p, typ: result}
}

// Converted returns e as a number of another type. Conversions are not spelled.
func (e Expr) Converted() Expr { return Expr{phrase: e.value()} }

// String spells the value, or returns "".
func (e Expr) String() string { return e.value().text }

// Type returns the type of a value that is not an address, or nil.
func (e Expr) Type() *ir.SourceType {
	if e.address {
		return nil
	}
	return e.typ
}

func (e Expr) value() phrase {
	if !e.address {
		return e.phrase
	}
	for depth := 0; e.offset != 0; depth++ {
		inner, ok := e.descend()
		if !ok || depth > maxDepth {
			return phrase{}
		}
		e = inner
	}
	switch {
	case e.pointer.text != "":
		return e.pointer
	case e.typ != nil && e.typ.Shape == ir.ArrayShape:
		return e.phrase
	}
	return join(prefix, "&", e.within(prefix))
}
