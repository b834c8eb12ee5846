package ir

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
