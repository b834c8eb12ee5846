package llvm

// TypeKind says what a DebugType is.
type TypeKind uint8

// The kinds of source type.
const (
	OtherType    TypeKind = iota
	SignedType            // a signed integer or character
	UnsignedType          // an unsigned integer or character
	BoolType
	FloatType
	EnumType    // Elem is the integer type, if known
	PointerType // also a reference; Elem is nil for void
	ArrayType   // also a vector; int[2][3] is an array of 2 arrays of 3
	StructType  // also a class
	UnionType
	FunctionType
	AliasType // a typedef, or with no Name a qualifier such as const; Elem is nil for void
)

// DebugType is a type of the source. A nil *DebugType is void or unknown, and
// its methods accept nil. Every cycle of types passes through both a pointer
// and a member, so following only Elem, or never following pointers, ends.
type DebugType struct {
	Kind TypeKind
	Name string
	// Bits is the size, or 0 if it is not known.
	Bits int64
	// Elem is the type pointed to, repeated or renamed.
	Elem *DebugType
	// Count is the length of an array, or -1 if it is variable or not given.
	Count int64
	// Members are the fields and base classes of a struct or union, in source order.
	Members []Member
	// Definition is where a struct or union is defined. It is empty for one that is only declared.
	Definition Position
}

// Member is a field. An anonymous struct or union and a base class have no Name.
type Member struct {
	Name string
	Type *DebugType
	// Offset and Bits are in bits.
	Offset, Bits int64
	BitField     bool
}

// Underlying returns t without its typedefs and qualifiers.
func (t *DebugType) Underlying() *DebugType {
	for t != nil && t.Kind == AliasType {
		t = t.Elem
	}
	return t
}

// Unsigned reports whether t is an unsigned integer, a boolean, or an
// enumeration or alias of one.
func (t *DebugType) Unsigned() bool {
	for t != nil && (t.Kind == AliasType || t.Kind == EnumType) {
		t = t.Elem
	}
	return t != nil && (t.Kind == UnsignedType || t.Kind == BoolType)
}
