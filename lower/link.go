package lower

import (
	"fmt"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/link"
)

// Link joins units into a program. It takes them over: to link a module into
// another program, lower it again.
func Link(units []*Unit) (*ir.Program, error) { return LinkFor(Hardware{}, units) }

// Hardware is what the user knows of the machine that a program runs on.
type Hardware struct {
	// Interrupts name handlers, besides those that attributes and vector tables show.
	Interrupts []string
	// DeviceMemory lists the constant addresses that the program may access. With none, any volatile access is allowed.
	DeviceMemory []AddressRange
}

// AddressRange is the addresses from First to Last.
type AddressRange struct{ First, Last uint64 }

// LinkFor is Link for firmware.
func LinkFor(h Hardware, units []*Unit) (*ir.Program, error) {
	ranges := make([]link.Range, len(h.DeviceMemory))
	for i, r := range h.DeviceMemory {
		ranges[i] = link.Range(r)
	}
	parts := make([]*link.Unit, len(units))
	for i, u := range units {
		if u.linked {
			return nil, fmt.Errorf("%s is already linked: lower it again for another program", u.unit.Path)
		}
		u.linked, parts[i] = true, u.unit
	}
	return link.Link(parts, h.Interrupts, ranges)
}
