package llvm

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"

	"github.com/sunder/sunder/ir"
)

// contractOf reads the attributes of a declaration. It returns nil if they say nothing.
func contractOf(source *ll.Func, f *ir.Function) *ir.Contract {
	// Attributes count parameters before they are split into scalars.
	if len(source.Blocks) > 0 || len(source.Params) != len(f.Params) {
		return nil
	}
	c := ir.Contract{
		Allocates: slices.Contains(source.ReturnAttrs, ll.ReturnAttribute(enum.ReturnAttrNoAlias)),
		NeverNull: slices.Contains(source.ReturnAttrs, ll.ReturnAttribute(enum.ReturnAttrNonNull)),
		Pure:      hasAttr(source, enum.FuncAttrReadNone) || hasAttr(source, enum.FuncAttrReadOnly),
	}
	readAttributes(&c, f, source.FuncAttrs)
	if len(f.Results) != 1 || f.Results[0].Kind != ir.Ptr {
		c.Allocates, c.NeverNull, c.Size = false, false, nil
	}
	if reflect.ValueOf(c).IsZero() {
		return nil
	}
	return &c
}

func readAttributes(c *ir.Contract, f *ir.Function, attrs []ll.FuncAttribute) {
	for _, attr := range attrs {
		switch a := attr.(type) {
		case *ll.AttrGroupDef:
			readAttributes(c, f, a.FuncAttrs)
		case ll.AllocSize:
			c.Size = parametersOf(f, ir.Int, a.ElemSizeIndex, a.NElemsIndex)
		case ll.AttrPair:
			// Package clang adds these, for the attributes that clang leaves out of the IR.
			var indices []int
			for _, field := range strings.Fields(a.Value) {
				if i, err := strconv.Atoi(field); err == nil {
					indices = append(indices, i)
				}
			}
			switch pointers := parametersOf(f, ir.Ptr, indices...); a.Key {
			case "sunder-allocates":
				c.Allocates = true
			case "sunder-family":
				c.Family = a.Value
			case "sunder-size":
				c.Size = parametersOf(f, ir.Int, indices...)
			case "sunder-releases":
				c.Releases = pointers
			case "sunder-keeps":
				c.Keeps = pointers
			case "sunder-nonnull":
				c.NonNull = pointers
			}
		}
	}
}

// parametersOf returns those of the indices at which f has a parameter of a kind.
func parametersOf(f *ir.Function, kind ir.Kind, indices ...int) (fitting []int) {
	for _, i := range indices {
		if i >= 0 && i < len(f.Params) && f.Params[i].Type.Kind == kind {
			fitting = append(fitting, i)
		}
	}
	return fitting
}

// noteRecords gives a declaration's parameter a source type while every call passes it the address of a struct.
// Debug information has no types for declarations, and these tell a program's own function from the C library's.
func (m *module) noteRecords(callee *ir.Value, args []*operand) {
	if callee.Op != ir.OpFunc || len(args) != len(callee.Func.Params) {
		return
	}
	for i, param := range callee.Func.Params {
		switch t := args[i].expr.Pointee(); {
		case len(args[i].parts) != 1 || param.Type.Kind != ir.Ptr || args[i].parts[0].Op == ir.OpNull || m.givenOthers[param]:
		case t != nil && t.Shape == ir.StructShape && !startsWithCharacters(t):
			param.Object = &ir.Object{Source: &ir.SourceType{Name: t.Name + " *", Shape: ir.PointerShape, Size: m.pointer.Size(), Elem: t}}
		default:
			param.Object, m.givenOthers[param] = nil, true
		}
	}
}

// startsWithCharacters reports whether the address of a t may be meant as that of a string.
func startsWithCharacters(t *ir.SourceType) bool {
	switch {
	case t == nil:
		return false
	case t.Shape == ir.ArrayShape:
		return startsWithCharacters(t.Elem)
	case len(t.Fields) > 0:
		return t.Shape == ir.UnionShape || startsWithCharacters(t.Fields[0].Type)
	}
	return t.Size == 1
}
