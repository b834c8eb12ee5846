// Package ident has the identifiers through which the value half and the
// memory half of a state speak of the same location.
package ident

// Sort is the kind of value that an identifier holds.
type Sort uint8

// The sorts. A pointer's identifier is an Int, and holds its offset.
const (
	Int Sort = iota
	Bool
	Float
	String
)

// ID names an SSA value, a memory cell or a ghost such as a block's size.
// The zero ID names nothing.
type ID uint32

const sortShift = 30

// New returns the identifier with that index, which must be positive and below 2^30.
func New(index uint32, sort Sort) ID { return ID(index) | ID(sort)<<sortShift }

// Index is dense, and unique across sorts.
func (id ID) Index() uint32 { return uint32(id) & (1<<sortShift - 1) }

// Sort returns the kind of value that id holds.
func (id ID) Sort() Sort { return Sort(id >> sortShift) }

// Pool hands out the identifiers of one analysis.
type Pool struct{ last uint32 }

// Fresh returns an unused identifier.
func (p *Pool) Fresh(sort Sort) ID {
	p.last++
	return New(p.last, sort)
}
