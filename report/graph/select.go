// Package graph draws invariants: the points-to graph of one point, and the
// control-flow graph of a function. The same input gives the same bytes.
package graph

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// Options narrow a picture. The zero Options draw every object.
type Options struct {
	// Focus names objects. Only they and what they lead to are drawn.
	Focus []string
	// Depth, if positive, is the number of pointers followed from the Focus or,
	// without one, from the globals and the variables of the point's function.
	Depth int
}

// maxListed is the number of names that an error offers.
const maxListed = 40

// validate refuses a Focus that names an object of none of the points.
func (o Options) validate(points ...result.Point) error {
	if o.Depth < 0 {
		return fmt.Errorf("the depth is %d, and must not be negative", o.Depth)
	}
	for _, name := range o.Focus {
		if !slices.ContainsFunc(points, func(p result.Point) bool { return len(named(p, name)) > 0 }) {
			var known []string
			for _, p := range points {
				for _, object := range p.Objects {
					if p.Kind != result.WholeProgram {
						known = append(known, object.Name)
					} else if typeOf(object) != "" && object.Region != result.Global {
						known = append(known, typeOf(object))
					} else if object.Region != result.Code {
						known = append(known, sitesOf(object)[0])
					}
				}
			}
			return fmt.Errorf("nothing named %q to focus on in %s; %s", name, cmp.Or(points[0].Function, "the program"), offer(known))
		}
	}
	return nil
}

func offer(names []string) string {
	slices.Sort(names)
	names = slices.Compact(names)
	switch {
	case len(names) == 0:
		return "there is none to choose from"
	case len(names) > maxListed:
		return fmt.Sprintf("choose from: %s and %d more", strings.Join(names[:maxListed], ", "), len(names)-maxListed)
	}
	return "choose from: " + strings.Join(names, ", ")
}

// named finds an object by its name, or else by the name that it has in a caller's frame.
func named(p result.Point, name string) []string {
	if p.Kind == result.WholeProgram {
		return namedInProgram(p, name)
	}
	var inCallers []string
	for _, object := range p.Objects {
		switch {
		case object.Name == name, object.Frame+"::"+object.Name == name:
			return []string{object.Name}
		case object.Name == object.Frame+"::"+name:
			inCallers = append(inCallers, object.Name)
		}
	}
	return inCallers
}

// visible returns the objects to draw, in the point's order.
func (o Options) visible(p result.Point) []result.Object {
	if len(o.Focus) == 0 && o.Depth == 0 {
		return p.Objects
	}
	unseen := make(map[string]result.Object, len(p.Objects))
	for _, object := range p.Objects {
		unseen[object.Name] = object
	}
	frontier := o.roots(p)
	for depth := 0; len(frontier) > 0 && (o.Depth == 0 || depth <= o.Depth); depth++ {
		var next []string
		for _, name := range frontier {
			for _, cell := range unseen[name].Cells {
				for _, target := range cell.Targets {
					next = append(next, target.Object)
				}
			}
			delete(unseen, name)
		}
		frontier = next
	}
	return slices.DeleteFunc(slices.Clone(p.Objects), func(object result.Object) bool {
		_, hidden := unseen[object.Name]
		return hidden
	})
}

func (o Options) roots(p result.Point) []string {
	var roots []string
	for _, name := range o.Focus {
		roots = append(roots, named(p, name)...)
	}
	if len(o.Focus) > 0 {
		return roots
	}
	if p.Kind == result.WholeProgram {
		return rootsOfProgram(p)
	}
	for _, object := range p.Objects {
		if object.Region == result.Global || isOwn(p, object) {
			roots = append(roots, object.Name)
		}
	}
	return roots
}

// isOwn reports whether the object is in the frame of the point's function.
func isOwn(p result.Point, o result.Object) bool {
	return o.Region == result.Stack && (o.Frame == p.Function || o.Frame == "")
}
