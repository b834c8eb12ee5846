// Package split has the split state of section 5 of the paper: a concrete state
// with its values set apart from its addresses, and nothing lost.
package split

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sunder/sunder/frontend/mull/concrete"
)

// State is a split state. Every location that holds an object is in the Fields of
// both halves, and each of its fields is in exactly one.
type State struct {
	Values Half // integers, booleans and strings
	Memory Half // addresses
}

// Half is one side of a split state.
type Half struct {
	Scalars concrete.State // the paper's subscript ih
	Fields  Objects        // the paper's subscript f
}

// side returns the half that holds values like v.
func (s State) side(v concrete.Value) Half {
	switch v.(type) {
	case concrete.Address, Location:
		return s.Memory
	}
	return s.Values
}

// Alpha is the paper's α on one state.
func Alpha(state concrete.State) State {
	s := State{Half{concrete.State{}, Objects{}}, Half{concrete.State{}, Objects{}}}
	for address, value := range state {
		if _, isObject := value.(concrete.Object); !isObject {
			s.side(value).Scalars[address] = value
		}
	}
	for at, object := range Explode(state) {
		s.Values.Fields[at], s.Memory.Fields[at] = concrete.Object{}, concrete.Object{}
		for name, value := range object {
			s.side(value).Fields[at][name] = value
		}
	}
	return s
}

// Gamma is the paper's γ on one state, and the inverse of Alpha.
func Gamma(s State) concrete.State {
	flat := Objects{}
	for _, half := range []Half{s.Values, s.Memory} {
		for at, object := range half.Fields {
			if flat[at] == nil {
				flat[at] = concrete.Object{}
			}
			maps.Copy(flat[at], object)
		}
	}
	state := Implode(flat)
	maps.Copy(state, s.Values.Scalars)
	maps.Copy(state, s.Memory.Scalars)
	return state
}

// String gives each half under a heading, with one line for each location.
func (s State) String() string {
	return "values:\n" + s.Values.indented() + "memory:\n" + s.Memory.indented()
}

func (h Half) indented() string {
	var text strings.Builder
	for line := range strings.Lines(h.Scalars.String()) {
		text.WriteString("  " + line)
	}
	for _, at := range slices.SortedFunc(maps.Keys(h.Fields), Location.compare) {
		fmt.Fprintf(&text, "  %s = %s\n", at, h.Fields[at])
	}
	return text.String()
}
