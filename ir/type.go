package ir

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Kind is the class of a scalar.
type Kind uint8

// The kinds of scalar. Aggregates and vectors are split into scalars by lowering.
const (
	Void Kind = iota
	Bool
	Int
	Ptr
	Float
	String
)

// Type is the type of a scalar.
type Type struct {
	Kind Kind
	// Unsigned says which number stands for an integer's bits in the value
	// domain. It is a hint: operations carry their own signedness, operands
	// may differ in it, and either choice is sound.
	Unsigned bool
	// Bits is 0 for unbounded integers, for references and for strings.
	Bits uint16
	// Tag tells apart reference types that a Strict load must not confuse.
	Tag uint32
}

// Size returns the bytes that a load or store covers. Types with no width take one slot.
func (t Type) Size() int64 { return max(1, (int64(t.Bits)+7)/8) }

func (t Type) String() string {
	switch {
	case t.Kind == Int && t.Bits == 0:
		return "int"
	case t.Kind == Int && t.Unsigned:
		return fmt.Sprintf("u%d", t.Bits)
	case t.Kind == Int:
		return fmt.Sprintf("i%d", t.Bits)
	case t.Kind == Float:
		return fmt.Sprintf("f%d", t.Bits)
	}
	return [...]string{Void: "void", Bool: "bool", Ptr: "ptr", String: "string"}[t.Kind]
}

// Shape is the class of a source type.
type Shape uint8

// The shapes of source types.
const (
	SignedShape Shape = iota
	UnsignedShape
	FloatShape
	PointerShape
	ArrayShape
	StructShape
	UnionShape
	OtherShape
)

// SourceType is a type as the user wrote it. It names things in reports, and tells
// library models how structs are laid out. Pointers may make it cyclic.
type SourceType struct {
	Name   string // such as "struct node", "size_t" or "char[8]"
	Shape  Shape
	Size   int64
	Elem   *SourceType // of a pointer or an array; nil for void
	Fields []Field
	// Pos is where a struct or union is defined. It is unknown for one that is only declared.
	Pos Pos
}

// InHeader reports whether a struct or union is defined in a file that is not
// named like a C or C++ source, so that other code may know its members.
func (t *SourceType) InHeader() bool {
	sources := []string{".c", ".i", ".cc", ".cp", ".cpp", ".cxx", ".c++", ".ii"}
	return t.Pos.File != "" && !slices.Contains(sources, strings.ToLower(filepath.Ext(t.Pos.File)))
}

// Field is a member of a struct or union. Bit-fields give the byte that they start in.
type Field struct {
	Name     string
	Offset   int64
	Type     *SourceType
	BitField bool
}
