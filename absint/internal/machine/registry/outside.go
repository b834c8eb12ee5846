package registry

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Outside is the memory that the program neither declares nor allocates.
type Outside struct {
	table *memory.Table
	kinds map[*ir.Object]Kind
	named map[string]*ir.Object
}

// Kind says what an outside object is.
type Kind uint8

// The kinds.
const (
	Ordinary Kind = iota
	// A Client block is one that the search for paths is given. It is taken to be valid.
	Client
	// A Viewed object is that of a view.
	Viewed
	// A Text is a string that the C library or the system owns.
	Text
	// A Vector is an array of pointers that ends with null.
	Vector
	// A Private object is state of the C library, which no client passes to an entry.
	Private
)

// NewOutside returns an Outside with no objects.
func NewOutside(t *memory.Table) *Outside {
	return &Outside{t, map[*ir.Object]Kind{}, map[string]*ir.Object{}}
}

// Add enters o, or changes its kind, and returns it.
func (out *Outside) Add(o *ir.Object, kind Kind) *ir.Object {
	out.kinds[o] = kind
	return o
}

// Has reports whether o has been entered.
func (out *Outside) Has(o *ir.Object) bool {
	_, found := out.kinds[o]
	return found
}

// Library returns the object with the name of model, which describes it on first use.
func (out *Outside) Library(model ir.Object) *ir.Object {
	if out.named[model.Name] == nil {
		out.named[model.Name] = out.Add(new(model), Ordinary)
	}
	return out.named[model.Name]
}

// Named returns what Library has made under a name, or nil.
func (out *Outside) Named(name string) *ir.Object { return out.named[name] }

// KindOf returns the kind of b. A block with a declared size is Ordinary.
func (out *Outside) KindOf(b memory.Base) Kind {
	if o := out.table.Site(b).Object; o != nil && (o.Storage == ir.Global || o.Storage == ir.Stack) && o.Size == ir.UnknownSize {
		return out.kinds[o]
	}
	return Ordinary
}

// IsUnsized reports whether the size of b, and where in its block it starts, are not known.
func (out *Outside) IsUnsized(b memory.Base) bool {
	kind := out.KindOf(b)
	return kind == Client || kind == Viewed
}

// IsText reports whether b is a Text that is read-only.
func (out *Outside) IsText(b memory.Base) bool {
	return out.KindOf(b) == Text && out.table.Site(b).Object.ReadOnly
}

// IsNewText reports whether o is made by each call that returns it, and so may be the same string as any other of the system's.
func (out *Outside) IsNewText(o *ir.Object) bool { return o.Storage == ir.Stack && out.Has(o) }
