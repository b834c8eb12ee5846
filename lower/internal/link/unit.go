// Package link joins lowered modules into one program, as a static linker would.
package link

import "github.com/sunder/sunder/ir"

// Linkage ranks the symbols of one name: the highest wins.
type Linkage uint8

// The linkages.
const (
	Optional Linkage = iota // a weak declaration, whose address is null if nothing defines it
	Declared
	Available // an inline copy of a definition that may exist elsewhere
	Weak
	Common // a tentative definition; the largest wins
	Strong
	Private // not seen by other units
)

// Symbol is a function, a global or an alias of a unit.
type Symbol struct {
	Name    string
	Linkage Linkage
	// Address is the OpFunc or OpAddr by which the unit's code names the symbol.
	Address *ir.Value
	// Alias, if not nil, is the address that Address stands for.
	Alias *ir.Value
	// Hidden symbols are not part of a library's interface.
	Hidden bool
	// Scalar marks a global whose type is a number or a pointer.
	Scalar bool
	// Replaceable marks a weak definition, which another of the same name need not resemble.
	Replaceable bool
	// PresenceOf, if set, makes this a byte that is not 0 if the Optional symbol of that name exists.
	PresenceOf string
	// ResultSlot, if not nil, is the local that a function's return statements set.
	ResultSlot *ir.Object
}

// Hook is a constructor or a destructor.
type Hook struct {
	Priority int64
	Address  *ir.Value
}

// Target is the machine that a unit was compiled for.
type Target struct {
	Triple                                    string
	PointerBits, IntBits, LongBits, WcharBits uint16
	BigEndian                                 bool
}

// Unit is one lowered module.
type Unit struct {
	Path string
	Target
	Symbols                   []*Symbol
	Constructors, Destructors []Hook
	Types                     map[string]*ir.SourceType
}

// Defines reports whether u gives other units a definition of name.
func (u *Unit) Defines(name string) bool {
	for _, s := range u.Symbols {
		if s.Name == name && s.Linkage > Declared && s.Linkage != Private {
			return true
		}
	}
	return false
}

// entity is the function or the object behind an address.
type entity struct {
	function *ir.Function
	object   *ir.Object
}

func entityOf(address *ir.Value) entity {
	if address.Op == ir.OpFunc {
		return entity{function: address.Func}
	}
	return entity{object: address.Object}
}

func (s *Symbol) size() int64 {
	if s.Address.Op == ir.OpAddr {
		return s.Address.Object.Size
	}
	return ir.UnknownSize
}

func (s *Symbol) pos() ir.Pos {
	if s.Address.Op == ir.OpAddr {
		return s.Address.Object.Pos
	}
	return s.Address.Func.Pos
}

func (s *Symbol) sourceName() string {
	if s.Address.Op == ir.OpFunc {
		return s.Address.Func.Name
	}
	if name := s.Address.Object.Name; name != "" {
		return name
	}
	return s.Name
}
