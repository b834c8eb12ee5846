package mull

import "fmt"

// Kind is what lies at the end of a chain of pointers.
type Kind uint8

// The kinds.
const (
	Int Kind = iota
	Bool
	String
	Object
	Endless // a pointer to its own type, as in p = &p; no run can make one
)

// Type is what a run must know of a type. It leaves out the fields of objects:
// a computed key can change them, so each read of a field is checked instead.
type Type struct {
	Kind     Kind
	Pointers int // how many dereferences lead to Kind
}

// IsPointer reports whether values of t are addresses.
func (t Type) IsPointer() bool { return t.Pointers > 0 || t.Kind == Endless }

// IsObject reports whether values of t are objects.
func (t Type) IsObject() bool { return t == Type{Kind: Object} }

// String names t with its article, such as "a pointer to an integer".
func (t Type) String() string {
	name := [...]string{"an integer", "a boolean", "a string", "an object", "a pointer to its own type"}[t.Kind]
	switch t.Pointers {
	case 0:
		return name
	case 1:
		return "a pointer to " + name
	}
	return fmt.Sprintf("a %d-level pointer to %s", t.Pointers, name)
}
