package survey

import (
	"github.com/sunder/sunder/ir"
)

// Kind is the class of an object.
type Kind uint8

// The kinds.
const (
	Variable  Kind = iota // a global, a local, or a site on the stack
	Heap                  // the blocks of one allocation
	Code                  // a function
	Client                // all that a client passes of one type
	Outside               // all that the C library owns
	Arguments             // the unnamed arguments of a function
)

// Object stands for all blocks that are made at one place.
type Object struct {
	ID   int32
	Kind Kind
	// isOnStack spares the loops over long regions a look at Var.
	isOnStack bool
	Var       *ir.Object
	// Func is the function of Code, and the one that declares a variable on the stack.
	Func *ir.Function
	// Calls is an allocation, and then the calls of the wrappers around it.
	Calls []*ir.Value
	// Type is nil if it is not known.
	Type *ir.SourceType
	// Size is that of every block, or ir.UnknownSize. A client's blocks may be larger.
	Size int64
	// Exposed is set if an unknown pointer may lead to it, and Held if memory may point to it.
	Exposed, Held bool
	// Resized is set if its blocks start with the contents of others, which its slots leave out.
	Resized bool
	// Holders lists the places in which the program may store a pointer to a block that can be freed.
	Holders []Slot
	// Holds lists what it may point to.
	Holds []*Object

	// maker has the outermost of Calls.
	maker *ir.Function
	// declared is the type that the source gives a heap block.
	declared      *ir.SourceType
	written, read []*cell
	holdsUnknown  bool
	// lent is set if a client's callback is given its address.
	lent, opaque bool
}

// IsReadOnly reports whether writing to o is a fault.
func (o *Object) IsReadOnly() bool { return o.Kind == Code || o.Var != nil && o.Var.ReadOnly }

// MayVary reports whether o is neither code nor a constant whose contents are known.
func (o *Object) MayVary() bool {
	return !o.IsReadOnly() || o.Var != nil && (o.Var.External || o.IsOnStack())
}

// isLiteral reports whether o is a constant that is nothing but bytes.
func (o *Object) isLiteral() bool {
	return o.Var != nil && o.Var.ReadOnly && len(o.Var.Init) == 1 && o.Var.Init[0].Value == nil
}

// IsClientVariable reports whether o stands for the pointer variables whose address a client passes.
func (o *Object) IsClientVariable() bool {
	return o.Kind == Client && o.Type != nil && o.Type.Shape == ir.PointerShape
}

// isMixed reports whether o stands for blocks of many types, so that a number in one says nothing of a pointer in another.
func (o *Object) isMixed() bool { return o.Kind == Outside || o.Kind == Client && o.Type == nil }

// holdsNumbers reports whether o is a client's array of numbers.
func (o *Object) holdsNumbers() bool {
	return o.Kind == Client && o.Type != nil && o.Type.Shape < ir.PointerShape
}

// IsOnStack reports whether the blocks of o end with a call.
func (o *Object) IsOnStack() bool { return o.isOnStack }

// IsGlobal reports whether o is a variable that outlives all calls.
func (o *Object) IsGlobal() bool { return o.Kind == Variable && !o.isOnStack }

// Slot is a place in an object that holds pointers.
type Slot struct {
	Target
	Holds *Pointer
}

// Slots returns the places from which the program reads a pointer.
func (o *Object) Slots() []Slot {
	var slots []Slot
	for _, c := range o.read {
		if c.isPointer && c.used {
			slots = append(slots, Slot{Target{Object: o, At: c.at}, &c.Pointer})
		}
	}
	return slots
}

// Stored returns the places to which an address may be written.
func (o *Object) Stored() []Slot {
	var slots []Slot
	for _, c := range o.written {
		if len(c.Targets) > 0 {
			slots = append(slots, Slot{Target{Object: o, At: c.at}, &c.Pointer})
		}
	}
	return slots
}

func (s *solver) newObject(o Object) *Object {
	o.ID, o.isOnStack = int32(len(s.Objects)), o.Kind == Arguments || o.Kind == Variable && o.Var.Storage != ir.Global
	s.Objects = append(s.Objects, &o)
	return &o
}

func (s *solver) variable(v *ir.Object, owner *ir.Function) *Object {
	o := s.variables[v]
	if o != nil {
		return o
	}
	o = s.newObject(Object{Kind: Variable, Var: v, Type: v.Source, Size: v.Size})
	s.variables[v] = o
	if v.Storage != ir.Global {
		o.Func = owner
	} else {
		s.later(func() { s.initialise(o) })
	}
	return o
}

// initialise writes the initial contents of a global.
func (s *solver) initialise(o *Object) {
	if o.Var.External {
		s.expose(o)
		s.include(&s.writtenCell(o, bytesAt(everywhere, 1)).node, Pointer{Flags: Unknown})
		return
	}
	reached := int64(0)
	bytes := func(end int64, flags Flags) {
		if reached < end {
			s.include(&s.writtenCell(o, bytesAt(at(reached), end-reached)).node, Pointer{Flags: flags})
		}
		reached = end
	}
	for _, d := range o.Var.Init {
		switch bytes(d.Offset, Null); {
		case d.Value == nil:
			// Bytes may run over several members, of which the pointers are zero.
			for i := int64(0); i < d.Size() && d.Size() <= maxCells*s.word(); {
				n := min(s.word()-reached%s.word(), d.Size()-i)
				bytes(reached+n, flagsOfBytes(d.Bytes[i:i+n]))
				i += n
			}
			bytes(d.Offset+d.Size(), Null|Number)
		case d.Value.Op == ir.OpAddr || d.Value.Op == ir.OpFunc:
			s.link(s.constant(d.Value, nil), &s.writtenCell(o, pointerAt(at(d.Offset), s.word())).node)
			reached += d.Size()
		default:
			for _, hidden := range d.Value.Args {
				s.link(s.constant(hidden, nil), s.exposure)
			}
			bytes(reached+d.Size(), Unknown)
		}
	}
	bytes(o.Size, Null)
}

func flagsOfBytes(bytes []byte) Flags {
	for _, b := range bytes {
		if b != 0 {
			return Number
		}
	}
	return Null
}

func (s *solver) codeOf(f *ir.Function) *Object {
	if s.code[f] == nil {
		s.code[f] = s.newObject(Object{Kind: Code, Func: f, Size: ir.UnknownSize})
	}
	return s.code[f]
}

// expose lets unknown pointers lead to o, and so to all that it holds.
func (s *solver) expose(o *Object) {
	if o.Exposed {
		return
	}
	o.Exposed = true
	s.readCell(o, bytesAt(everywhere, 1))
	for _, c := range o.written {
		s.link(&c.node, s.exposure)
	}
	s.exposedList = append(s.exposedList, o)
}

// An objectSet has a bit for each ID. It is for what is kept of every function, where a Region would take too much room.
type objectSet []uint64

func (set objectSet) has(o *Object) bool { return set[o.ID/64]>>(o.ID%64)&1 != 0 }

func (s *Survey) setOf(regions ...Region) objectSet {
	set := make(objectSet, len(s.Objects)/64+1)
	for _, r := range regions {
		for _, part := range r {
			set[part.Object.ID/64] |= 1 << (part.Object.ID % 64)
		}
	}
	return set
}
