// Package spell has the words for invariants that text and JSON share.
package spell

import "github.com/sunder/sunder/absint/result"

// Targets names what a cell may point to: objects, then "null" and "unknown".
// With offsets, an object's name is followed by where in it, as in "buf+[0, 7]".
func Targets(cell result.Cell, offsets bool) []string {
	var names []string
	for _, target := range cell.Targets {
		name := target.Object
		if offsets && target.Offset != "" {
			name += "+" + target.Offset
		}
		if len(names) == 0 || names[len(names)-1] != name {
			names = append(names, name)
		}
	}
	if cell.Null != result.Never {
		names = append(names, "null")
	}
	if cell.Unknown {
		names = append(names, "unknown")
	}
	return names
}
