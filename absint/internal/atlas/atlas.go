// Package atlas puts the survey in the words of the source. It gathers the survey's objects in
// groups, and describes each group as a result.Object whose cells are its pointer members.
package atlas

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Atlas is one way to group the objects of a survey. Goroutines may share it.
type Atlas struct {
	survey *survey.Survey
	// types has the type of each object's elements, where that is known.
	types   map[*survey.Object]*ir.SourceType
	sites   map[*survey.Object]ir.Pos
	names   map[*survey.Object]string
	members map[string][]*survey.Object
	// byDeclaration leaves out the targets that a member's type speaks against. Its cell then has the value "top".
	byDeclaration bool
}

func newAtlas(s *survey.Survey) *Atlas {
	return &Atlas{survey: s, types: inferTypes(s), sites: sitesOf(s)}
}

// regroup makes a group of the objects that get the same name.
func (a *Atlas) regroup(nameOf func(*survey.Object) string) {
	names, members := map[*survey.Object]string{}, map[string][]*survey.Object{}
	for _, o := range a.survey.Objects {
		name := nameOf(o)
		names[o], members[name] = name, append(members[name], o)
	}
	a.names, a.members = names, members
}

// Cell describes a pointer by the groups that it may lead to.
func (a *Atlas) Cell(p *survey.Pointer) result.Cell {
	c := result.Cell{Unknown: p.Has(survey.Unknown)}
	if p.Has(survey.Null | survey.ClientNull) {
		c.Null = result.Maybe
	}
	offsets := map[string]memory.Span{}
	for _, t := range p.Targets {
		name := a.names[t.Object]
		if known, met := offsets[name]; met {
			t.At = t.At.Join(known)
		}
		offsets[name] = t.At
	}
	for name, at := range offsets {
		c.Targets = append(c.Targets, result.Target{Object: name, Offset: spell(at)})
	}
	slices.SortFunc(c.Targets, func(x, y result.Target) int { return strings.Compare(x.Object, y.Object) })
	return c
}

func spell(at memory.Span) string {
	bound := func(n int64, infinity string) string {
		if n <= -survey.Far/2 || n >= survey.Far/2 {
			return infinity
		}
		return strconv.FormatInt(n, 10)
	}
	switch {
	case at == memory.At(0):
		return ""
	case at.IsSingle():
		return strconv.FormatInt(at.Lo, 10)
	}
	return fmt.Sprintf("[%s, %s]", bound(at.Lo, "-inf"), bound(at.Hi, "+inf"))
}

// cells describes the members of a group that hold pointers.
func (a *Atlas) cells(objects []*survey.Object) (cells []result.Cell) {
	t, shown := a.types[objects[0]], map[*survey.Object]bool{}
	if t == nil && regionOf(objects[0]) == result.Outside {
		return nil
	}
	isArray := slices.ContainsFunc(objects, func(o *survey.Object) bool { return t != nil && o.Size != t.Size })
	for _, m := range pointerMembers(t) {
		var from survey.Pointer
		for _, o := range objects {
			at := m.at
			if o.Size != t.Size {
				at = at.Add(elements(t.Size))
			}
			from.Targets = append(from.Targets, survey.Target{Object: o, At: at})
		}
		held := a.survey.Load(&from, 0)
		for _, target := range held.Targets {
			shown[target.Object] = true
		}
		all := len(held.Targets)
		if a.byDeclaration {
			held.Targets = a.fitting(held.Targets, m.pointee)
		}
		if c := a.Cell(held); c.Unknown || len(c.Targets) > 0 {
			if len(held.Targets) < all {
				c.Value = "top"
			}
			if c.Path = m.path; isArray && m.path == "" {
				c.Path = "[0..]"
			}
			cells = append(cells, c)
		}
	}
	var rest survey.Pointer
	for _, o := range objects {
		for _, slot := range o.Stored() {
			for _, target := range slot.Holds.Targets {
				if !shown[target.Object] {
					rest.Targets = append(rest.Targets, target)
				}
			}
		}
	}
	if c := a.Cell(&rest); len(c.Targets) > 0 && (!a.byDeclaration || t == nil || len(c.Targets) <= maxStrays) {
		// These bytes have no type, so nothing says what else they hold.
		c.Path, c.Value = "+0..", "top"
		cells = append(cells, c)
	}
	return cells
}

// maxStrays is the most targets that a typed object is believed to hold outside its pointer members.
const maxStrays = 3

// fitting returns the targets that have the declared type at their offset, or all if none has.
func (a *Atlas) fitting(targets []survey.Target, declared *ir.SourceType) []survey.Target {
	isCode := declared != nil && declared.Shape == ir.OtherShape
	if declared = elementOf(declared); declared == nil && !isCode {
		return targets
	}
	fit := slices.DeleteFunc(slices.Clone(targets), func(t survey.Target) bool {
		own := a.types[t.Object]
		if isCode {
			return own != nil || t.Object.Kind == survey.Heap
		}
		return t.Object.Kind == survey.Code || own != nil && keyOf(own) != keyOf(declared) && (!t.At.IsSingle() || !embeds(own, t.At.Lo, declared))
	})
	if len(fit) == 0 {
		return targets
	}
	return fit
}

func embeds(outer *ir.SourceType, offset int64, inner *ir.SourceType) bool {
	return slices.ContainsFunc(outer.Fields, func(f ir.Field) bool {
		t := elementOf(f.Type)
		return t != nil && offset >= f.Offset && (offset == f.Offset && keyOf(t) == keyOf(inner) || embeds(t, offset-f.Offset, inner))
	})
}

// elements returns the offsets of the elements of an array of any length.
func elements(size int64) memory.Span {
	return memory.Span{Hi: survey.Far / size * size, Stride: size}
}

func regionOf(o *survey.Object) result.Region {
	switch {
	case o.Kind == survey.Heap:
		return result.Heap
	case o.Kind == survey.Code:
		return result.Code
	case o.IsOnStack():
		return result.Stack
	case o.Kind == survey.Variable:
		return result.Global
	}
	return result.Outside
}

func isLiteral(o *survey.Object) bool {
	return o.Kind == survey.Variable && o.Var.Name == "" && o.Var.ReadOnly && len(o.Holds) == 0
}
