// Package concrete runs μLL programs by the concrete semantics of section 4 of
// the paper. It is the judge of every abstract result.
package concrete

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Value is an Int, a Bool, a String, an Address or an Object.
type Value interface{ String() string }

// Int is an unbounded integer. It is never changed in place.
type Int struct{ *big.Int }

// Bool is a boolean.
type Bool bool

func (b Bool) String() string { return strconv.FormatBool(bool(b)) }

// String is a string.
type String string

func (s String) String() string { return strconv.Quote(string(s)) }

// Address is the address of a variable or of a heap cell.
type Address struct {
	Variable string // "" on the heap
	Cell     int    // counts allocations from 1
}

// Name names the location itself: "x" or "heap#1".
func (a Address) Name() string {
	if a.Variable != "" {
		return a.Variable
	}
	return fmt.Sprintf("heap#%d", a.Cell)
}

func (a Address) String() string { return "&" + a.Name() }

// Object maps field names to values. No two locations of a State share one.
type Object map[string]Value

// Names returns the field names in order.
func (o Object) Names() []string { return slices.Sorted(maps.Keys(o)) }

func (o Object) String() string {
	var text strings.Builder
	o.write(&text)
	return text.String()
}

func (o Object) write(text *strings.Builder) {
	text.WriteString("{")
	for i, name := range o.Names() {
		if i > 0 {
			text.WriteString(", ")
		}
		text.WriteString(spellField(name) + ": ")
		if nested, ok := o[name].(Object); ok {
			nested.write(text)
		} else {
			text.WriteString(o[name].String())
		}
	}
	text.WriteString("}")
}

// spellField quotes the names that only a computed key can make.
func spellField(name string) string {
	quoted := strconv.Quote(name)
	if name == "" || len(quoted) > len(name)+2 || strings.ContainsAny(name, " ,:{}") {
		return quoted
	}
	return name
}

// State is the paper's stack and heap in one map, since their keys never meet.
type State map[Address]Value

// Compare orders variables by name, and then heap cells by age.
func (a Address) Compare(b Address) int {
	if a.Cell != b.Cell {
		return a.Cell - b.Cell
	}
	return strings.Compare(a.Variable, b.Variable)
}

// Addresses returns the locations in order.
func (s State) Addresses() []Address { return slices.SortedFunc(maps.Keys(s), Address.Compare) }

// String gives one line for each location.
func (s State) String() string {
	var text strings.Builder
	for _, address := range s.Addresses() {
		fmt.Fprintf(&text, "%s = %s\n", address.Name(), s[address])
	}
	return text.String()
}
