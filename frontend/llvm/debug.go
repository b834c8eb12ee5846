package llvm

import (
	"path/filepath"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/value"
)

// File is a source file. Name may be relative to Directory.
type File struct {
	Name, Directory string
}

// Path joins the two parts.
func (f File) Path() string {
	name := filepath.Clean(f.Name)
	if filepath.IsAbs(name) || name[0] == filepath.Separator {
		return name
	}
	return filepath.Join(f.Directory, name)
}

// Position is a place in the source. Line and Column count from 1, and are 0
// where they are not known.
type Position struct {
	File         File
	Line, Column int
}

// Location is where an instruction came from.
type Location struct {
	Position
	// Function is the source function that holds the position, or nil.
	Function *Subprogram
	// InlinedAt is the call through which Function was inlined, or nil.
	InlinedAt *Location
	// Block is the innermost block inside Function's body that holds the position, or nil.
	Block *Block
}

// Block is a block of the source. One block is always the same pointer.
type Block struct {
	// Parent is nil for a block that lies directly in a function's body.
	Parent *Block
}

// Contains reports whether inner is b or lies in it.
func (b *Block) Contains(inner *Block) bool {
	for inner != nil && inner != b {
		inner = inner.Parent
	}
	return inner == b
}

// Subprogram is a function of the source.
type Subprogram struct {
	// Name is the name in the source, without scope or mangling.
	Name string
	Position
	// Result is the result type, or nil for void.
	Result *DebugType
	// Params are the parameter types.
	Params []*DebugType
}

// Variable is a local or global variable of the source. One variable is always
// the same pointer.
type Variable struct {
	// Name is empty for a string literal and for an unnamed parameter.
	Name string
	Position
	// Type is nil if it is not known.
	Type *DebugType
	// Function encloses a local or a static local. It is nil at file scope.
	Function *Subprogram
	// Arg is the number of a parameter, from 1, and otherwise 0.
	Arg int
	// Artificial says that the compiler made the variable up.
	Artificial bool
	// Inner says that it is declared in a block inside its function's body.
	Inner bool
}

// Binding ties a source variable to an LLVM value.
type Binding struct {
	Variable *Variable
	// Value is nil if the variable was optimised out or is made of several values.
	Value value.Value
	// Address says that Value is the variable's address (dbg.declare), not its
	// value from here on (dbg.value, dbg.assign).
	Address bool
	// Whole says that no expression stands between Value and the variable. If it
	// is false, Value is a fragment of the variable or needs further computing.
	Whole bool
}

// Location returns the source location of an instruction or terminator, or nil.
func (m *Module) Location(n Node) *Location {
	return query(m.debug, (*debugInfo).location, siteOf(n).dbg)
}

// Subprogram returns the source function that f was compiled from, or nil.
func (m *Module) Subprogram(f *ir.Func) *Subprogram {
	return query(m.debug, (*debugInfo).enclosing, siteOf(f).dbg)
}

// GlobalVariable returns the source variable that g holds, or nil. It is nil
// too if an optimiser has split the variable or changed its form.
func (m *Module) GlobalVariable(g *ir.Global) *Variable {
	return query(m.debug, (*debugInfo).globalVariable, siteOf(g).dbg)
}

// Binding decodes a call to llvm.dbg.declare, llvm.dbg.value or llvm.dbg.assign.
// It reports false for any other instruction, and for one that names no variable.
// No call to a function named llvm.dbg.* has any effect.
func (m *Module) Binding(inst ir.Instruction) (Binding, bool) {
	call, ok := inst.(*ir.InstCall)
	if !ok || len(call.Args) < 3 {
		return Binding{}, false
	}
	callee, ok := call.Callee.(*ir.Func)
	if !ok {
		return Binding{}, false
	}
	b := Binding{Address: callee.GlobalName == "llvm.dbg.declare"}
	if !b.Address && callee.GlobalName != "llvm.dbg.value" && callee.GlobalName != "llvm.dbg.assign" {
		return Binding{}, false
	}
	if b.Variable = query(m.debug, (*debugInfo).variable, nodeText(call.Args[1])); b.Variable == nil {
		return Binding{}, false
	}
	b.Whole = query(m.debug, (*debugInfo).isIdentity, nodeText(call.Args[2]))
	switch v := wrapped(call.Args[0]).(type) {
	case *constant.Undef, *constant.Poison:
	case value.Value:
		b.Value = v
	}
	return b, true
}

// wrapped returns what a metadata argument holds, or nil.
func wrapped(arg value.Value) metadata.Metadata {
	if v, ok := arg.(*metadata.Value); ok {
		return v.Value
	}
	return nil
}

func nodeText(arg value.Value) string {
	switch node := wrapped(arg).(type) {
	case rawNode:
		return string(node)
	case metadata.Definition:
		return node.Ident()
	}
	return ""
}
