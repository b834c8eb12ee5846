package atlas

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Whole describes the memory of a whole program by allocation site and member. It leaves out the
// objects that neither hold a pointer nor are held, and the scalars of the stack or a client that are not held.
func Whole(s *survey.Survey) []result.Object {
	a := newAtlas(s)
	a.byDeclaration = true
	a.regroup(a.siteNamer())
	a.mergeAlike()
	objects := a.describe()
	held := holdersOf(objects)
	return slices.DeleteFunc(objects, func(o result.Object) bool {
		t := a.types[a.members[o.Name][0]]
		isScalar := (o.Region == result.Stack || o.Region == result.Outside) && (t == nil || len(t.Fields) == 0)
		return len(held[o.Name]) == 0 && (len(o.Cells) == 0 && o.Region != result.Heap || isScalar)
	})
}

// siteNamer gives objects one name only if they have one site and one type.
func (a *Atlas) siteNamer() func(*survey.Object) string {
	files := map[string]bool{}
	for o, pos := range a.sites {
		if o.Kind == survey.Heap {
			files[pos.File] = true
		}
	}
	type key struct {
		name string
		site ir.Pos
		typ  typeKey
	}
	names, taken := map[key]string{}, map[string]int{}
	return func(o *survey.Object) string {
		pos := a.sites[o]
		line := fmt.Sprint(pos.Line)
		if len(files) > 1 {
			line = filepath.Base(pos.File) + ":" + line
		}
		k := key{site: ir.Pos{File: pos.File, Line: pos.Line}, typ: keyOf(a.types[o])}
		switch {
		case isLiteral(o):
			return "literals"
		case o.Kind == survey.Heap:
			k.name = "heap@" + line
		case o.Kind == survey.Code:
			k.name = o.Func.Name + "()"
		case o.Kind == survey.Outside:
			k.name = "the C library's"
		case o.Kind == survey.Client:
			k.name = "the client's " + cmp.Or(typeName(a.types[o]), "own")
		case o.Kind == survey.Arguments:
			k.name = "arguments"
		case o.Var.Name == "":
			k.name = "unnamed@" + line
		case o.Func != nil:
			k.name = o.Func.Name + "::" + o.Var.Name
		default:
			k.name = o.Var.Name
		}
		if names[k] == "" {
			if taken[k.name]++; taken[k.name] > 1 {
				names[k] = fmt.Sprint(k.name, "#", taken[k.name])
			} else {
				names[k] = k.name
			}
		}
		return names[k]
	}
}

// mergeAlike makes one group of the sites of a type and a region that the same members of the same types hold.
// Functions are merged likewise, and a client's structs join the first site of their type. The name lists them all.
func (a *Atlas) mergeAlike() {
	objects := a.describe()
	held := holdersOf(objects)
	type likeness struct {
		region  result.Region
		typ     typeKey
		holders string
	}
	alike := map[likeness][]string{}
	allocated := map[typeKey]likeness{}
	slices.SortStableFunc(objects, func(x, y result.Object) int { return cmp.Compare(x.Region, y.Region) }) // the heap before the client
	for _, o := range objects {
		l := likeness{region: o.Region, typ: keyOf(a.types[a.members[o.Name][0]])}
		var holders []string
		for _, h := range held[o.Name] {
			// Variables come and go, and would tell apart sites that play one part.
			if h.object.Region != result.Stack || o.Region != result.Heap {
				holders = append(holders, fmt.Sprint(keyOf(a.types[a.members[h.object.Name][0]]), h.path))
			}
		}
		slices.Sort(holders)
		if l.holders = strings.Join(slices.Compact(holders), "\n"); o.Name == "literals" || o.Region == result.Outside || o.Region == result.Global && l.holders == "" {
			l.holders = o.Name
		}
		switch first, met := allocated[l.typ]; {
		case met && o.Region == result.Outside:
			l = first
		case !met && o.Region == result.Heap && l.typ.line > 0:
			allocated[l.typ] = l
		}
		alike[l] = append(alike[l], o.Name)
	}
	merged := map[string]string{}
	for _, names := range alike {
		all := strings.Join(names, result.NameSeparator)
		for _, name := range names {
			merged[name] = all
		}
	}
	a.regroup(func(o *survey.Object) string { return merged[a.names[o]] })
}

// describe returns all groups, in the order of the source.
func (a *Atlas) describe() (objects []result.Object) {
	for _, first := range a.survey.Objects {
		members := a.members[a.names[first]]
		if members[0] != first {
			continue
		}
		if i := slices.IndexFunc(members, func(m *survey.Object) bool { return m.Kind == survey.Heap }); i >= 0 {
			first = members[i]
		}
		o := result.Object{Name: a.names[first], Region: regionOf(first), Pos: a.sites[first], Cells: a.cells(members)}
		o.Summary = o.Region == result.Heap || o.Region == result.Outside || len(members) > 1
		if t := a.types[first]; t != nil && first.Kind != survey.Client {
			if o.Type = typeName(t); slices.ContainsFunc(members, func(m *survey.Object) bool { return m.Size != t.Size }) {
				o.Type += "[]"
			}
		}
		objects = append(objects, o)
	}
	slices.SortStableFunc(objects, func(x, y result.Object) int { return result.ComparePos(x.Pos, y.Pos) })
	return objects
}

type holder struct {
	object *result.Object
	path   string
}

func holdersOf(objects []result.Object) map[string][]holder {
	held := map[string][]holder{}
	for i, o := range objects {
		for _, c := range o.Cells {
			for _, t := range c.Targets {
				held[t.Object] = append(held[t.Object], holder{&objects[i], c.Path})
			}
		}
	}
	return held
}
