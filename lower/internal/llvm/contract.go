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
			indices := indicesIn(a)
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

func indicesIn(attr ll.AttrPair) (indices []int) {
	for _, field := range strings.Fields(attr.Value) {
		if i, err := strconv.Atoi(field); err == nil {
			indices = append(indices, i)
		}
	}
	return indices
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
