package mull

// shape is what inference knows of the outermost layer of a type.
type shape uint8

const (
	unknownShape shape = iota
	holderShape        // has fields: the object elem, or a pointer to it
	intShape
	boolShape
	stringShape
	objectShape
	pointerShape
)

func (s shape) String() string {
	return [...]string{"unknown", "an object or a pointer to one", "an integer", "a boolean", "a string", "an object", "a pointer"}[s]
}

// term is a type under inference: a node of a union-find forest. Types may be cyclic.
type term struct {
	parent *term
	shape  shape
	line   int32 // where the shape comes from
	elem   *term // of a pointer or a holder
	*row         // of an object

	resolved *Type
}

// row holds the fields of an object type.
type row struct {
	fields map[string]*term
	names  []string // the keys of fields, in a fixed order
	// stored is the type of the first value stored in any field, and keyed of the
	// first one stored through a computed key.
	stored, keyed *term
}

func (t *term) root() *term {
	for t.parent != nil {
		if t.parent.parent != nil {
			t.parent = t.parent.parent
		}
		t = t.parent
	}
	return t
}

func newObject(line int32) *term {
	return &term{shape: objectShape, line: line, row: &row{fields: map[string]*term{}}}
}

// field returns the type of a field. One that is not known yet gets the type fresh.
func (r *row) field(name string, fresh *term) *term {
	if r.fields[name] == nil {
		r.fields[name] = fresh
		r.names = append(r.names, name)
	}
	return r.fields[name]
}

// equation says that two types are the same.
type equation struct {
	a, b     *term
	field    string // the innermost field that a and b belong to, if inField
	inField  bool
	pointers int // how many dereferences lead to a and b from there
}

// unify makes a and b the same type, or returns the part that conflicts.
func unify(a, b *term) *equation { return solve(a, b, false) }

// suggest makes a and b the same in every part where they do not conflict.
func suggest(a, b *term) { solve(a, b, true) }

// suggestedPointers bounds how far a suggestion follows pointers, which may be cyclic.
const suggestedPointers = 16

func solve(a, b *term, lenient bool) *equation {
	work := []equation{{a: a, b: b}}
	for len(work) > 0 {
		q := work[len(work)-1]
		work = work[:len(work)-1]
		q.a, q.b = q.a.root(), q.b.root()
		vague, other := q.a, q.b
		if other.shape < vague.shape {
			vague, other = other, vague
		}
		below := q
		below.a, below.b = vague.elem, other.elem
		switch {
		case vague == other:
		case vague.shape == unknownShape:
			vague.parent = other
		case vague.shape == holderShape && other.shape == objectShape:
			vague.parent, below.b = other, other
			work = append(work, below)
		case vague.shape == holderShape && (other.shape == holderShape || other.canPointToObjectOf(vague)):
			vague.parent = other
			work = append(work, below)
		case vague.shape != other.shape:
			if !lenient {
				conflict := q
				return &conflict
			}
		case vague.shape == objectShape:
			work = mergeObjects(vague, other, work)
		case vague.shape == pointerShape:
			// Pointers whose targets may conflict must stay apart.
			if !lenient {
				vague.parent = other
			}
			if below.pointers++; !lenient || below.pointers <= suggestedPointers {
				work = append(work, below)
			}
		}
	}
	return nil
}

// canPointToObjectOf reports whether t is a pointer whose target can be an object
// once holder is that pointer.
func (t *term) canPointToObjectOf(holder *term) bool {
	if t.shape != pointerShape {
		return false
	}
	target := t.elem.root()
	return target != holder && target.shape <= holderShape || target.shape == objectShape
}

// mergeObjects moves the smaller row into the larger, and adds the equations of common fields.
func mergeObjects(a, b *term, work []equation) []equation {
	if len(a.names) > len(b.names) {
		a, b = b, a
	}
	a.parent = b
	for _, name := range a.names {
		own := a.fields[name]
		work = append(work, equation{a: b.field(name, own), b: own, field: name, inField: true})
	}
	b.stored, b.keyed = earlier(a.stored, b.stored), earlier(a.keyed, b.keyed)
	return work
}

func earlier(a, b *term) *term {
	if a == nil || b != nil && b.line < a.line {
		return b
	}
	return a
}

// resolve returns the final type. What nothing has decided is an integer.
func (t *term) resolve() Type {
	var chain []*term
	endless := &Type{Kind: Endless}
	for t = t.root(); t.resolved == nil && t.shape == pointerShape; t = t.elem.root() {
		t.resolved = endless // stays so if the chain comes back here
		chain = append(chain, t)
	}
	var resolved Type
	switch {
	case t.resolved != nil:
		resolved = *t.resolved
	case t.shape == boolShape:
		resolved.Kind = Bool
	case t.shape == stringShape:
		resolved.Kind = String
	case t.shape == objectShape || t.shape == holderShape:
		resolved.Kind = Object
	}
	for i := len(chain) - 1; i >= 0 && resolved.Kind != Endless; i-- {
		resolved.Pointers++
		chain[i].resolved = &Type{resolved.Kind, resolved.Pointers}
	}
	return resolved
}
