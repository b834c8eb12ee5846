package ir

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Contract is what attributes, or the user, say of a function with no body. Its numbers are indices into Params.
type Contract struct {
	// Allocates says that the result is null or a new block.
	Allocates bool
	// Size lists the parameters whose product is the size of the block that the result points to.
	Size []int
	// Family, if not "", names the allocator whose blocks the function returns or releases. That of the C library is "malloc".
	Family string
	// Releases lists the parameters whose block it frees, and Keeps those whose block it takes over and leaves alive.
	Releases, Keeps []int
	// NonNull lists the parameters that must not be null.
	NonNull   []int
	NeverNull bool
	// Pure says that it writes no memory.
	Pure bool
}

// Allocator names a library's function that returns new blocks, and the one that releases them.
type Allocator struct {
	Allocate string `json:"allocate"`
	// Size and Count are positions of parameters, from 1, or 0 for none. A block's size is their product.
	Size  int `json:"size,omitempty"`
	Count int `json:"count,omitempty"`
	// Release may be "". Pointer is the position of its parameter that takes the block, or 0 for the first pointer.
	Release string `json:"release,omitempty"`
	Pointer int    `json:"pointer,omitempty"`
}

// Declare gives the functions that a names their contracts. It passes over those that have a body, or that p does not use.
func (p *Program) Declare(a Allocator) error {
	for _, f := range p.Functions {
		if f.Blocks != nil || f.Name != a.Allocate && f.Name != a.Release {
			continue
		}
		if f.Contract == nil {
			f.Contract = &Contract{}
		}
		declare := a.declareRelease
		if f.Name == a.Allocate {
			declare = a.declareAllocation
		}
		if err := declare(f); err != nil {
			return fmt.Errorf("the allocator '%s' does not fit the declaration of '%s': %w", a.Allocate, f.Name, err)
		}
		f.Contract.Family = a.Release
	}
	return nil
}

func (f *Function) hasParameter(position int, kind Kind) bool {
	return position >= 1 && position <= len(f.Params) && f.Params[position-1].Type.Kind == kind
}

func (a Allocator) declareAllocation(f *Function) error {
	if len(f.Results) != 1 || f.Results[0].Kind != Ptr {
		return errors.New("it returns no pointer")
	}
	var size []int
	for _, position := range []int{a.Size, a.Count} {
		switch {
		case position == 0:
		case !f.hasParameter(position, Int):
			return fmt.Errorf("it has no integer as parameter %d", position)
		default:
			size = append(size, position-1)
		}
	}
	if f.Contract.Allocates = true; size != nil {
		f.Contract.Size = size
	}
	return nil
}

func (a Allocator) declareRelease(f *Function) error {
	first := 1 + slices.IndexFunc(f.Params, func(param *Value) bool { return param.Type.Kind == Ptr })
	position := cmp.Or(a.Pointer, first, 1)
	if !f.hasParameter(position, Ptr) {
		return fmt.Errorf("it has no pointer as parameter %d", position)
	}
	f.Contract.Releases = []int{position - 1}
	return nil
}
