package ir

import "github.com/sunder/sunder/ir/num"

// Value is a constant, a parameter or an instruction. Each Op says which fields it uses.
type Value struct {
	Op    Op
	Flags Flags
	// ID is unique among a function's parameters and instructions. Constants have none.
	ID    int32
	Type  Type
	Args  []*Value
	Block *Block // nil for constants and parameters
	Pos   Pos
	Int   num.Int
	// Scale is OpOffset's element size and the size of an access that an OpIndex guards.
	Scale  int64
	Object *Object
	// Names spells Args as the source does, such as "p->next", for messages.
	// It may be shorter than Args, and "" is an operand with no known spelling.
	Names []string
	*Extra
}

// Extra holds the fields that few values need. It is nil where the Op uses none of them.
type Extra struct {
	Func    *Function
	Float   float64
	Text    string
	Rule    string
	Cases   []num.Int
	Results []Type
	Mask    uint64
	// Length is that of the array which an OpOffset subscripts, if it is known.
	Length int64
	// Rooms has, for each argument of a call that points into a member array or a row, the bytes from there to its end, and else 0.
	Rooms []int64
}

// Name returns the source spelling of operand i, or "".
func (v *Value) Name(i int) string {
	if i < len(v.Names) {
		return v.Names[i]
	}
	return ""
}

// Has reports whether v has any of the flags.
func (v *Value) Has(f Flags) bool { return v.Flags&f != 0 }

// Flags modify an operation.
type Flags uint16

// The flags.
const (
	// NoOverflow makes signed overflow a fault of OpAdd, OpSub, OpMul and OpShl.
	NoOverflow Flags = 1 << iota
	// Signed makes a division, remainder, right shift, order test or conversion
	// read its integers as signed. Unbounded integers are always signed. With
	// NoOverflow, it makes a negative operand a fault of OpShl, as in C.
	Signed
	// Exact makes a remainder a fault of OpDiv.
	Exact
	// Unordered makes a float comparison true when an operand is NaN.
	Unordered
	// Volatile makes a load yield an arbitrary value.
	Volatile
	// Raw marks a load that only moves bits, as for a struct passed by value.
	// Unset bits are no fault, and travel with the value to a later store.
	Raw
	// Masked limits a load or store to the bits in Mask, for bit-fields. The
	// load needs only those bits set, and the store sets only those. The value
	// is still the whole word.
	Masked
	// Strict makes it a fault to load a slot that was stored with another type.
	Strict
	// Writes marks an OpIndex that guards a store.
	Writes
	// Speculative marks arithmetic that an optimiser may have moved off its
	// guard. A bad operand is no certain fault, and gives an arbitrary result.
	Speculative
	// Length marks an OpIndex of the last element of a new variable-length array: it fails
	// if the length, which is x + 1, is not positive.
	Length
	// Atomic marks a load or store by which threads may synchronise.
	Atomic
	// Disjoint makes it a fault of OpCopy if the two runs of bytes overlap.
	Disjoint
	// Assignment marks a Disjoint copy that may assign a struct, and so may copy it onto itself.
	Assignment
)
