package result

import "github.com/sunder/sunder/ir"

// PointKind says where in a function a Point stands.
type PointKind string

// The kinds of point.
const (
	BlockEntry PointKind = "block" // at the start of a basic block, after its phis
	AfterLine  PointKind = "line"  // whenever execution leaves a source line
	Exit       PointKind = "exit"  // at the function's returns, while its variables still exist
	// WholeProgram is at any time. Its objects have cells only for their pointers, and do not say what is set or freed.
	WholeProgram PointKind = "program"
)

// NameSeparator joins the sites that one Object of a WholeProgram stands for.
const NameSeparator = ", "

// Point is the invariant at one place, over all calling contexts.
type Point struct {
	Kind      PointKind `json:"kind"`
	Function  string    `json:"function"`
	Pos       ir.Pos    `json:"position"`
	Reachable bool      `json:"reachable"`
	// Block, BlockName and Successors give the control-flow graph, for a BlockEntry.
	Block      int      `json:"block"`
	BlockName  string   `json:"blockName,omitempty"`
	Successors []int    `json:"successors,omitempty"`
	Objects    []Object `json:"objects,omitempty"`
}

// Region groups objects in pictures.
type Region string

// The regions.
const (
	Stack   Region = "stack"
	Global  Region = "global"
	Heap    Region = "heap"
	Code    Region = "code"    // a function whose address is held
	Outside Region = "outside" // memory that a library's caller or the C library owns
)

// Certainty says in how many of the executions something holds.
type Certainty uint8

// The certainties.
const (
	Never Certainty = iota
	Maybe
	Always
)

// Object is a variable or a block of memory.
type Object struct {
	// Name is unique in its Point: "x", "heap@7", "heap@7*", "stack@1", or "main::x" in a caller's frame.
	Name    string    `json:"name"`
	Region  Region    `json:"region"`
	Frame   string    `json:"frame,omitempty"` // the function that owns a Stack object
	Type    string    `json:"type,omitempty"`
	Size    string    `json:"size,omitempty"` // in bytes, for blocks that are sized at run time
	Pos     ir.Pos    `json:"position"`
	Summary bool      `json:"summary,omitempty"` // stands for several blocks
	Freed   Certainty `json:"freed,omitempty"`   // or, on the stack, out of scope
	Cells   []Cell    `json:"cells,omitempty"`
	Segment *Segment  `json:"segment,omitempty"` // how the blocks of a summary are linked, if that is known
}

// Segment says that the blocks of a summary form lists or trees: no link is shared, and none closes a cycle among them.
type Segment struct {
	// Links are the Paths of the cells that lead on: one in a list, and several in a tree. Back are those that lead back.
	Links []string `json:"links"`
	Back  []string `json:"back,omitempty"`
	// Length is the number of blocks in each list or tree, or "".
	Length string `json:"length,omitempty"`
}

// Cell is one scalar of an object. Its full name is the object's Name followed by Path.
type Cell struct {
	// Path is "" for the object's own value, or such as ".next", "[3]", "[0..99].x",
	// "+8" (a byte offset), or ".*" (any field written through an unknown key).
	Path string `json:"path"`
	// Value is the value domain's spelling. It is "" if the cell holds only addresses or nothing.
	Value   string    `json:"value,omitempty"`
	Targets []Target  `json:"targets,omitempty"`
	Null    Certainty `json:"null,omitempty"`
	Unknown bool      `json:"unknown,omitempty"` // may hold an address that the analysis does not track
	Unset   Certainty `json:"unset,omitempty"`   // or, for a field of a record, absent
}

// Target is an object that a cell may point into.
type Target struct {
	Object string `json:"object"`           // the Name of an Object of the same Point
	Offset string `json:"offset,omitempty"` // in bytes; "" for the object's start
}

// Must reports whether the cell points into one and the same object in every execution.
func (c Cell) Must() bool {
	return len(c.Targets) == 1 && c.Null == Never && c.Unset == Never && !c.Unknown && c.Value == ""
}
