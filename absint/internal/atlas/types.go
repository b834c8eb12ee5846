package atlas

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A member is a pointer in a type, or the same pointer in all elements of an array.
type member struct {
	path    string
	at      memory.Span
	pointee *ir.SourceType
}

func pointerMembers(t *ir.SourceType) (members []member) {
	var walk func(t *ir.SourceType, path string, at memory.Span)
	walk = func(t *ir.SourceType, path string, at memory.Span) {
		switch {
		case t == nil:
		case t.Shape == ir.PointerShape:
			members = append(members, member{path, at, t.Elem})
		case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0:
			if each := elements(t.Elem.Size); t.Size == 0 {
				at = at.Add(each)
			} else if each.Hi = t.Size - t.Elem.Size; each.Hi > 0 {
				at = at.Add(each)
			}
			walk(t.Elem, path+"[0..]", at)
		default:
			for _, f := range t.Fields {
				walk(f.Type, strings.TrimSuffix(path+"."+f.Name, "."), at.Add(memory.At(f.Offset)))
			}
		}
	}
	walk(t, "", memory.At(0))
	return members
}

// elementOf strips arrays. It returns nil for a type with no size.
func elementOf(t *ir.SourceType) *ir.SourceType {
	for t != nil && t.Shape == ir.ArrayShape {
		t = t.Elem
	}
	if t == nil || t.Size <= 0 {
		return nil
	}
	return t
}

// A guess is what one pointer says of the type of a block.
type guess struct {
	typ *ir.SourceType
	// fit is 2 for a struct of the block's size, 1 for what is larger than a character, and else 0.
	fit int
	// rivals counts the objects that the pointer may lead to. With fewer, it is less likely to have been mixed up.
	rivals int
}

type guesses map[*survey.Object]guess

func (all guesses) add(p *survey.Pointer, pointee *ir.SourceType) {
	t := elementOf(pointee)
	for _, target := range p.Targets {
		o := target.Object
		if t == nil || o.Kind != survey.Heap && (o.Var == nil || o.Type != nil) || !target.At.Contains(0) || o.Size >= 0 && o.Size < t.Size {
			continue
		}
		g := guess{typ: t, rivals: len(p.Targets)}
		if o.Size == t.Size && len(t.Fields) > 0 {
			g.fit = 2
		} else if t.Size > 1 && len(p.Targets) == 1 {
			g.fit = 1
		}
		if old, met := all[o]; !met || cmp.Or(cmp.Compare(g.fit, old.fit), cmp.Compare(old.rivals, g.rivals)) > 0 {
			all[o] = g
		}
	}
}

// inferTypes takes the type of a heap block from the variables, results and members that point to it.
func inferTypes(s *survey.Survey) map[*survey.Object]*ir.SourceType {
	all := guesses{}
	for _, f := range s.Functions {
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				switch {
				case v.Op == ir.OpBind && len(v.Args) > 0:
					all.add(s.Of(v.Args[0]), survey.Pointee(v.Object.Source))
				case v.Op == ir.OpReturn && len(v.Args) > 0:
					all.add(s.Of(v.Args[0]), survey.Pointee(f.Source))
				}
			}
		}
	}
	types := map[*survey.Object]*ir.SourceType{}
	for known := -1; known < len(types); {
		known = len(types)
		for _, o := range s.Objects {
			t := cmp.Or(all[o].typ, elementOf(o.Type))
			if t == nil || types[o] != nil {
				continue
			}
			types[o] = t
			for _, m := range pointerMembers(t) {
				all.add(s.Load(&survey.Pointer{Targets: []survey.Target{{Object: o, At: m.at}}}, 0), m.pointee)
			}
		}
	}
	return types
}

// sitesOf places each heap object at its allocation or, if that is in a wrapper that returns void *, at the call of the wrapper.
func sitesOf(s *survey.Survey) map[*survey.Object]ir.Pos {
	isWrapped := map[*ir.Value]bool{}
	for _, f := range s.Functions {
		if f.Source != nil && f.Source.Shape == ir.PointerShape && f.Source.Elem == nil {
			for _, b := range f.Blocks {
				for _, v := range b.Instrs {
					isWrapped[v] = v.Op == ir.OpCall
				}
			}
		}
	}
	sites := map[*survey.Object]ir.Pos{}
	for _, o := range s.Objects {
		switch {
		case len(o.Calls) > 0:
			i := slices.IndexFunc(o.Calls, func(call *ir.Value) bool { return !isWrapped[call] })
			if i < 0 {
				i = len(o.Calls) - 1
			}
			sites[o] = o.Calls[i].Pos
		case o.Var != nil:
			sites[o] = o.Var.Pos
		case o.Func != nil:
			sites[o] = o.Func.Pos
		}
	}
	return sites
}

// typeName is the same for a type with and without const, and for all kinds of byte.
func typeName(t *ir.SourceType) string {
	switch {
	case t == nil:
		return ""
	case t.Size == 1 && t.Shape < ir.PointerShape:
		return "char"
	}
	return strings.TrimPrefix(t.Name, "const ")
}

// typeKey is equal for types with the same members, whatever typedef or file names them.
type typeKey struct {
	name string
	line int32
	size int64
}

func keyOf(t *ir.SourceType) typeKey {
	switch {
	case t == nil:
		return typeKey{}
	case t.Shape == ir.PointerShape && t.Elem != nil:
		key := keyOf(t.Elem)
		return typeKey{name: fmt.Sprint(key, "*"), size: t.Size}
	case t.Pos.File != "" && len(t.Fields) > 0:
		return typeKey{t.Fields[0].Name + " " + t.Fields[len(t.Fields)-1].Name, t.Pos.Line, t.Size}
	}
	return typeKey{name: typeName(t), size: t.Size}
}
