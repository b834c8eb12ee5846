package domains

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/andersen"
	"github.com/sunder/sunder/absint/memory/recency"
	"github.com/sunder/sunder/absint/memory/shape"
)

var memories = map[string]func() memory.Domain{
	"andersen": andersen.Domain,
	"recency":  recency.Domain,
	"shape":    shape.Domain,
}

// MemoryNames returns the names that Memory accepts.
func MemoryNames() []string { return slices.Sorted(maps.Keys(memories)) }

// Memory returns the memory domain of that name, or the default one for "".
func Memory(name string) (memory.Domain, error) {
	domain, known := memories[cmp.Or(name, "shape")]
	if !known {
		return nil, fmt.Errorf("unknown memory domain %q: choose from %s", name, strings.Join(MemoryNames(), ", "))
	}
	return domain(), nil
}
