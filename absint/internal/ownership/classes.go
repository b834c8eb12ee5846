package ownership

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
)

// classes is a partition of the survey's objects. One that it does not have is alone.
type classes map[*survey.Object]*[]*survey.Object

// of returns the class of o, in order.
func (c classes) of(o *survey.Object) []*survey.Object {
	if class := c[o]; class != nil {
		return *class
	}
	return []*survey.Object{o}
}

// unite reports whether the objects were of several classes.
func (c classes) unite(objects ...*survey.Object) (some bool) {
	for _, o := range objects {
		if o == objects[0] || c[o] != nil && c[o] == c[objects[0]] {
			continue
		}
		class := slices.Concat(c.of(objects[0]), c.of(o))
		slices.SortFunc(class, func(a, b *survey.Object) int { return cmp.Compare(a.ID, b.ID) })
		for _, o := range class {
			c[o] = &class
		}
		some = true
	}
	return some
}

// classify puts together the objects that one of the members may hold, and a client's object with the blocks
// that it is handed as that type, since its own stands for those wherever it stores them.
func (l *layout) classify(members []member) classes {
	c := classes{}
	for _, own := range l.survey.Objects {
		if own.Kind != survey.Client || own.Type == nil {
			continue
		}
		for _, o := range l.survey.Objects {
			if o.Kind == survey.Heap && o.Type == own.Type {
				c.unite(own, o)
			}
		}
	}
	for _, f := range l.survey.Entries {
		for _, param := range f.Params {
			c.unite(passedAs(l.survey.Of(param))...)
		}
	}
	for again := true; again; {
		again = false
		done := map[member]bool{}
		for _, m := range members {
			holders := c.of(m.object)
			if first := (member{holders[0], m.offset}); !m.object.IsOnStack() && !done[first] {
				done[first], again = true, c.unite(l.blocksAt(holders, m.offset)...) || again
			}
		}
	}
	return c
}

// passedAs returns the heap blocks that a parameter may be, and the client's object of its type. A larger one only starts with that.
func passedAs(p *survey.Pointer) (objects []*survey.Object) {
	var own *survey.Object
	for _, t := range p.Targets {
		switch o := t.Object; {
		case !t.At.IsSingle() || t.At.Lo != 0:
		case o.Kind == survey.Heap:
			objects = append(objects, o)
		case o.Kind == survey.Client && (own == nil || o.Size < own.Size):
			own = o
		}
	}
	if own == nil {
		return nil
	}
	return append(objects, own)
}
