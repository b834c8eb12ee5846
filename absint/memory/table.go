package memory

import (
	"iter"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/ir"
)

// Base names a block, or a summary of blocks. The zero Base names nothing.
type Base uint32

// Site is what a base stands for: the blocks of Object, or the code of Func.
type Site struct {
	Object *ir.Object
	Func   *ir.Function
	// Context tells apart the activations of a variable and the callers of an allocation.
	Context uint32
	Age     Age
	// Serial tells apart the blocks and the segments that a Shaper keeps of one site.
	Serial uint32
}

// Age says which of a site's blocks a base stands for.
type Age uint8

// The ages.
const (
	Recent  Age = iota // the newest block, and every variable
	Older              // a summary of the blocks before the newest
	Focused            // one block taken out of a summary
	Every              // a summary of all blocks
	Gone               // blocks that no longer exist; Context is the Origin of their end
)

// Ghost is a number about a block that the value half keeps.
type Ghost uint8

// The ghosts.
const (
	Size   Ghost = iota // of a block whose Object has no fixed size
	Length              // see Measured
	Prefix              // see Prefixed
	End                 // see Ended
	NumGhosts
)

// Table is the naming convention of one analysis, shared by all of its states.
type Table struct {
	Program *ir.Program
	// MaxCells is how many separate cells a block may have.
	MaxCells int
	// Arbitrary reports whether a global starts escaped, with unknown contents.
	Arbitrary func(*ir.Object) bool
	// Lazy, if set, reports whether such a global starts Stale and unset instead, which there means not yet read or written.
	Lazy func(*ir.Object) bool
	// Watch, if set, is told of every block that is read or written.
	Watch func(b Base, written bool)

	ids        ident.Pool
	types      []ir.Type // by identifier
	entries    []entry
	bases      map[Site]Base
	sets       map[string]*Set
	unions     map[[2]*Set]*Set
	fields     map[string]int64
	fieldNames []string
}

type entry struct {
	site   Site
	single *Set
	ghosts [NumGhosts]ident.ID
}

// NewTable returns a table with no names in it yet.
func NewTable(p *ir.Program, maxCells int) *Table {
	return &Table{
		Program: p, MaxCells: maxCells,
		types:      make([]ir.Type, 1),
		Arbitrary:  func(o *ir.Object) bool { return o.External },
		entries:    make([]entry, 1),
		bases:      map[Site]Base{},
		sets:       map[string]*Set{},
		unions:     map[[2]*Set]*Set{},
		fields:     map[string]int64{},
		fieldNames: []string{""},
	}
}

// NewID returns an unused identifier for scalars of a type.
func (t *Table) NewID(typ ir.Type) ident.ID {
	t.types = append(t.types, typ)
	return t.ids.Fresh(SortOf(typ))
}

// TypeOf returns the type that id was made for. Its width is that of all that id will hold.
func (t *Table) TypeOf(id ident.ID) ir.Type { return t.types[id.Index()] }

// AddrOf returns the base that stands for a site.
func (t *Table) AddrOf(site Site) Base {
	b, known := t.bases[site]
	if !known {
		b = Base(len(t.entries))
		t.bases[site] = b
		t.entries = append(t.entries, entry{site: site, single: &Set{[]Base{b}, t}})
	}
	return b
}

// Site returns what b stands for.
func (t *Table) Site(b Base) Site { return t.entries[b].site }

// Sites yields what each base so far stands for.
func (t *Table) Sites() iter.Seq[Site] {
	return func(yield func(Site) bool) {
		for _, e := range t.entries[1:] {
			if !yield(e.site) {
				return
			}
		}
	}
}

// Aged returns the base for the blocks of another age from the same site and context as b.
func (t *Table) Aged(b Base, age Age) Base {
	site := t.Site(b)
	site.Age = age
	return t.AddrOf(site)
}

// Single returns the set of b alone.
func (t *Table) Single(b Base) *Set { return t.entries[b].single }

// Ghost returns the identifier of a ghost of b.
func (t *Table) Ghost(b Base, g Ghost) ident.ID {
	id := &t.entries[b].ghosts[g]
	if *id == 0 {
		*id = t.NewID(ir.Type{Kind: ir.Int})
	}
	return *id
}

// Field returns the slot that a field has in every record.
func (t *Table) Field(name string) int64 {
	slot, known := t.fields[name]
	if !known {
		slot = int64(len(t.fieldNames))
		t.fields[name] = slot
		t.fieldNames = append(t.fieldNames, name)
	}
	return slot
}

// FieldName is the inverse of Field.
func (t *Table) FieldName(slot int64) string { return t.fieldNames[slot] }

// SortOf returns the sort of the identifiers that hold scalars of type t.
func SortOf(t ir.Type) ident.Sort {
	switch t.Kind {
	case ir.Bool:
		return ident.Bool
	case ir.Float:
		return ident.Float
	case ir.String:
		return ident.String
	}
	return ident.Int
}
