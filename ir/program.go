// Package ir is the SSA form that both front ends lower to and that the
// abstract interpreter reads.
package ir

import (
	"fmt"
	"slices"
	"strings"
)

// Pos is a place in the user's source. Line and Column start at 1, and are 0
// when unknown. Column counts bytes.
type Pos struct {
	File   string `json:"file"`
	Line   int32  `json:"line"`
	Column int32  `json:"column"`
}

func (p Pos) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Program is a linked program. The analysis never changes it, so goroutines may share one.
type Program struct {
	Functions []*Function
	Globals   []*Object
	// Constructors run before an entry and Destructors after it, in this order.
	Constructors, Destructors []*Function
	// PointerBits is 0 when pointers are plain references with no arithmetic.
	PointerBits uint16
	BigEndian   bool
	// Triple names the target, as in "thumbv7m-unknown-none-eabi". It may be empty.
	Triple string
	// IntBits, LongBits and WcharBits are the widths of C's int, long and wchar_t.
	// They are 0 where PointerBits is.
	IntBits, LongBits, WcharBits uint16
	// Types has the source types that variables use, by names such as "struct stat" and "sigset_t". Units may differ on a name.
	Types map[string][]*SourceType
	// Reset, if not nil, is the function in a vector table that calls main. The program starts there.
	Reset *Function
}

// IsBareMetal reports whether the target has no operating system.
func (p *Program) IsBareMetal() bool {
	parts := strings.Split(p.Triple, "-")
	return p.Triple != "" && !strings.HasPrefix(p.Triple, "wasm") && (len(parts) < 3 || slices.Contains([]string{"none", "unknown", "elf", "eabi", ""}, parts[2]))
}

// Function is a definition, or a declaration when it has no blocks.
type Function struct {
	Name   string // as the source spells it
	Symbol string // as the linker spells it; library models are looked up by it
	Pos    Pos
	Params []*Value
	// Results has one type per scalar: a struct returned in registers has several.
	Results []Type
	// Source is the type of the result. It is nil for void, and without debug information.
	Source   *SourceType
	Variadic bool
	Exported bool
	NoReturn bool
	// Used says that an attribute keeps the function, so code outside the program may call it.
	Used bool
	// Interrupt marks a handler, which the hardware may call at any time.
	Interrupt bool
	// Contract is nil for a definition, and for a declaration of which nothing is known.
	Contract *Contract
	// Widths are those of C's types where the function is declared. They are 0 if they are not known.
	Widths Widths
	// Blocks[0] is the entry and has no predecessor. Every block is reachable from it.
	Blocks []*Block
	// Locals are the variables that stay in memory. Each is alive and unset from
	// the function's entry, or from an OpBegin if it is Scoped.
	Locals []*Object
	// NumValues is above the ID of every parameter and instruction.
	NumValues int32
	// Caveats say which faults of the source the code may not show. There is one of each kind at most.
	Caveats []Caveat
}

// Widths are the bits of C's int and long, and of a pointer.
type Widths struct{ Int, Long, Pointer uint16 }

// Caveat is an assumption that lowering made. A run that reaches the function lists it.
type Caveat struct {
	Kind    string
	Message string
	Pos     Pos
}

// Block is a basic block: phis first, and a terminator last.
type Block struct {
	Index  int // in Function.Blocks
	Name   string
	Instrs []*Value
	// A block may appear more than once in either list. The nth mention of s in
	// b.Succs and the nth mention of b in s.Preds are the same edge.
	Preds, Succs []*Block
}

// Terminator returns the block's last instruction.
func (b *Block) Terminator() *Value { return b.Instrs[len(b.Instrs)-1] }

// Storage says where an object lives.
type Storage uint8

// The kinds of storage.
const (
	Global Storage = iota
	Local          // a variable of a function
	Stack          // an OpAlloc site whose blocks end with the function
	Heap           // an OpAlloc site whose blocks outlive the function
)

// UnknownSize is the Size of an object that is sized at run time or elsewhere.
const UnknownSize = -1

// Object is a variable or an allocation site.
type Object struct {
	Name    string // empty for allocation sites, literals and temporaries
	Pos     Pos
	Storage Storage
	Size    int64
	Source  *SourceType // nil without debug information
	// Record objects hold one unnamed slot and any number of named fields, not
	// bytes. They are garbage collected: they never dangle and never leak.
	Record   bool
	Scoped   bool // its life runs from OpBegin to OpEnd
	ReadOnly bool
	Exported bool
	// External globals are defined outside the program: their contents are unknown.
	External bool
	// ThreadLocal globals exist once in each thread.
	ThreadLocal bool
	// Used says that an attribute keeps the global, so code outside the program may read it.
	Used bool
	// Section is the linker section that the source puts a global in, or "".
	Section string
	// A Device is an External global that stands for the memory at some constant addresses.
	// It is VolatileOnly if nothing says that it exists but the volatile accesses to it.
	Device, VolatileOnly bool
	// Owner is the function in whose body a static variable is declared.
	Owner *Function
	// Init is a global's initial contents, sorted and disjoint. Gaps are zero.
	Init []Datum
	// Align divides the address of a variable. It is 0 if that is not known.
	Align int64
}

// Datum is one piece of a global's initial contents: Bytes, or else Value.
// Integers are always given as Bytes, in the target's byte order.
type Datum struct {
	Offset int64
	Bytes  []byte
	// Value is a float OpConst, an OpAddr, an OpFunc or an OpArbitrary. It covers
	// Value.Type.Size() bytes. An OpArbitrary lists in Args the addresses it derives from.
	Value *Value
}

// Size returns the number of bytes that d covers.
func (d Datum) Size() int64 {
	if d.Value != nil {
		return d.Value.Type.Size()
	}
	return int64(len(d.Bytes))
}
