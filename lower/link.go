package lower

import (
	"fmt"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/link"
)

// Link joins units into a program. It takes them over: to link a module into
// another program, lower it again.
func Link(units []*Unit) (*ir.Program, error) {
	parts := make([]*link.Unit, len(units))
	for i, u := range units {
		if u.linked {
			return nil, fmt.Errorf("%s is already linked: lower it again for another program", u.unit.Path)
		}
		u.linked, parts[i] = true, u.unit
	}
	return link.Link(parts)
}
