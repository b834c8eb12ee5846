// Package survey is one flow-insensitive, field-sensitive Andersen analysis of a whole
// program: the memory domain of the paper, run once. It says what each pointer may point
// to, whom each call may reach, and what each function may write and free.
package survey

import (
	"encoding/binary"
	"slices"

	"github.com/sunder/sunder/ir"
)

// Setup says where a program starts, and what lies outside it.
type Setup struct {
	// Entries are called by a client, which passes back what it was handed.
	Entries []*ir.Function
	// Library is set if the client can also name exported globals.
	Library bool
	// Model returns how a function with no body moves pointers, or nil if that is not known.
	Model func(*ir.Function) Flow
}

// Survey is the result. Goroutines may share it.
type Survey struct {
	Program *ir.Program
	Objects []*Object
	// Outside stands for the memory that the C library and the system own.
	Outside *Object
	// Functions are those with a body that an entry may reach.
	Functions []*ir.Function
	// Entries are those of the Setup, and the functions whose address the client is handed.
	Entries []*ir.Function
	// AtExit are the functions that may be registered to run when the program ends.
	AtExit []*ir.Function
	// Threads are the functions with which a thread may start.
	Threads []*ir.Function
	// Callbacks are the functions that unknown code may call.
	Callbacks []*ir.Function
	// Handlers are the functions that the hardware may call.
	Handlers []*ir.Function
	// Exposed is the memory that an unknown pointer may lead to.
	Exposed Region

	// Mixups are the accesses that may make a pointer of a number. All else here holds only if they do not.
	Mixups map[*ir.Value]Mixup
	// Handles are the opaque structs that the library makes.
	Handles []*Handle
	// Links has the members by which a client's struct points to its like.
	Links Region

	everEnded     func() Region
	threadResults *Pointer
	variables     map[*ir.Object]*Object
	code          map[*ir.Function]*Object
	sites         map[*ir.Value][]*Object
	values        map[*ir.Value]*Pointer
	calls         map[*ir.Value]*Callees
	bodies        map[*ir.Function]*body
	// members has, for a client's scalar, the members of structs that it may be.
	members      map[*Object]Region
	loads        memo[member, *Pointer]
	spelled      memo[*Pointer, *Pointer]
	aliases      memo[string, Region]
	holders      memo[string, Region]
	ofCallbacks  func() *Effects
	byHand       map[*ir.Value]bool
	handleBlocks Region
	// passed has the handle that each parameter of an entry points to.
	passed        map[*ir.Value]*Handle
	passedMembers map[*ir.Value]*Member
	copyings      map[*ir.Value][]copying
	ends          memo[*ir.Value, *Ends]
	spellings     memo[string, []Target]
	// punned pairs a client's numbers with its bytes.
	punned  map[*Object]Region
	scalars []*Object // the keys of members
	global  func() Region
}

// Callees is whom a call may reach.
type Callees struct {
	Funcs []*ir.Function
	// Client is set if it may reach a function that a client passed, and Unknown if it may reach any other.
	Client, Unknown bool
	// RunsUnknown is set if it may run unknown code, or hand a function to that.
	RunsUnknown bool
	// Hook is set if Funcs has an allocator that a client may have replaced. The replacement is left out.
	Hook bool
}

// Run surveys p.
func Run(p *ir.Program, setup Setup) *Survey {
	s := newSolver(p, setup)
	for _, f := range slices.Concat(p.Constructors, p.Destructors) {
		s.instanceOf(f)
	}
	s.admitClient()
	for s.propagate(); s.settleOutside(); {
		s.propagate()
	}
	s.finish()
	s.compact()
	return s.Survey
}

// Of returns what a pointer value may be, in any call of its function.
func (s *Survey) Of(v *ir.Value) *Pointer {
	switch {
	case v.Op == ir.OpAddr && s.variables[v.Object] != nil:
		return &Pointer{Targets: []Target{{Object: s.variables[v.Object], At: spanOf(v.Int)}}}
	case v.Op == ir.OpFunc && s.code[v.Func] != nil:
		return StartOf(s.code[v.Func])
	case s.values[v] != nil:
		return s.values[v]
	}
	return &Pointer{Flags: Unknown}
}

// Callees returns whom a call may reach. For a call of the C library, that includes what it calls back.
func (s *Survey) Callees(call *ir.Value) *Callees {
	if c := s.calls[call]; c != nil {
		return c
	}
	return &Callees{Unknown: true}
}

// Variable returns the object of a variable or of a site on the stack, or nil if no reached code names it.
func (s *Survey) Variable(o *ir.Object) *Object { return s.variables[o] }

// Code returns the object of a function whose address is taken, or nil.
func (s *Survey) Code(f *ir.Function) *Object { return s.code[f] }

// Allocated returns the objects that a block may belong to, given the call that
// allocated it and as many as are known of the calls around that, innermost first.
func (s *Survey) Allocated(calls []*ir.Value) []*Object {
	var objects []*Object
	for _, o := range s.sites[calls[0]] {
		if n := min(len(calls), len(o.Calls)); slices.Equal(calls[:n], o.Calls[:n]) {
			objects = append(objects, o)
		}
	}
	return objects
}

// Load returns what the pointer at an offset from p may be.
func (s *Survey) Load(p *Pointer, offset int64) *Pointer {
	return s.loads.get(member{p, offset}, func() *Pointer { return s.member(p, offset) })
}

type member struct {
	of     *Pointer
	offset int64
}

func (s *Survey) member(p *Pointer, offset int64) *Pointer {
	loaded := &node{}
	loaded.Flags = p.Flags & Unknown
	for _, t := range p.Targets {
		if t.Object.Exposed && p.Has(Unknown) {
			// It holds only what is exposed too.
			loaded.Flags |= Null
			continue
		}
		at, inside := within(t.Object, pointerAt(add(t.At, at(offset)), s.word()))
		for _, c := range t.Object.written {
			if some, aligned := overlap(c.place, at); some && inside {
				targets, flags, added := passed(c.place, at, aligned)
				if loaded.Flags |= c.Flags&flags | added; targets {
					loaded.absorb(Pointer{Targets: c.Targets})
				}
			}
		}
		if t.Object.Kind == Client && len(loaded.Targets) == 0 {
			loaded.Flags |= Unknown
		}
	}
	loaded.Flags = loaded.Flags.outward() &^ Number
	return &loaded.Pointer
}

func (s *Survey) word() int64 { return max(1, int64(s.Program.PointerBits)/8) }

// Reach returns the objects of r and all that their contents lead to.
func (s *Survey) Reach(r Region) Region {
	seen := make([]bool, len(s.Objects))
	var work []*Object
	visit := func(o *Object) {
		if !seen[o.ID] {
			seen[o.ID], work = true, append(work, o)
		}
	}
	for _, part := range r {
		visit(part.Object)
	}
	wild := false
	for i := 0; i < len(work); i++ {
		if work[i].holdsUnknown && !wild {
			wild = true
			for _, part := range s.Exposed {
				visit(part.Object)
			}
		}
		// What is exposed holds only its like.
		if !wild || !work[i].Exposed {
			for _, o := range work[i].Holds {
				visit(o)
			}
		}
	}
	return draft(len(work), func(reached Region) Region {
		for id, isSeen := range seen {
			if isSeen {
				reached = append(reached, Part{s.Objects[id], whole})
			}
		}
		return reached
	})
}

// Global returns all that the program's globals lead to.
func (s *Survey) Global() Region { return s.global() }

// WithMembers adds to some blocks that end the scalars of a client that may be members of them, or their bytes.
func (s *Survey) WithMembers(r Region) Region {
	all := r
	for _, part := range r {
		all = all.Union(s.punned[part.Object])
	}
	for _, scalar := range s.scalars {
		if r.Meets(s.members[scalar]) {
			all = all.Union(Whole(scalar))
		}
	}
	return all
}

// WithAliases adds to r the memory that it may be under another name. A client may pass a member beside its struct,
// two places in one array, or a number beside its bytes.
func (s *Survey) WithAliases(r Region) Region {
	var parts []Region
	var key []byte
	add := func(o *Object, way byte, more Region) {
		parts, key = append(parts, more), append(binary.AppendUvarint(key, uint64(o.ID)), way)
	}
	for _, part := range r {
		if o := part.Object; o.Kind == Client && !isRecord(o.Type) {
			add(o, 0, Whole(o).Union(s.punned[o]))
		}
	}
	for _, scalar := range s.scalars {
		switch members := s.members[scalar]; {
		case r.Of(scalar) != nil:
			add(scalar, 1, members)
		case r.Meets(members):
			add(scalar, 2, Whole(scalar))
		}
	}
	if parts == nil {
		return r
	}
	return r.Union(s.aliases.get(string(key), func() (all Region) {
		for _, part := range parts {
			all = all.Union(part)
		}
		return all
	}))
}
