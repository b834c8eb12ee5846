package llvm_test

import (
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
)

// structure prints every field of every node that the reader promises to
// keep, with its debug information, so that two modules can be compared.
func structure(m *llvm.Module) string {
	var d dumper
	for _, g := range m.Globals {
		d.node(g)
		d.variable(m.GlobalVariable(g))
	}
	for _, f := range m.Funcs {
		d.node(f)
		if s := m.Subprogram(f); s != nil {
			d.print(s.Name, s.Position, len(s.Params))
		}
		for _, n := range nodes(f) {
			d.node(n)
			d.print(m.Flags(n))
			if sig := m.CallType(n); sig != nil {
				d.walk(reflect.ValueOf(sig))
			}
			for at := m.Location(n); at != nil; at = at.InlinedAt {
				d.print(at.Position)
			}
		}
		for _, b := range bindings(m, f) {
			d.variable(b.Variable)
			d.print(b.Address, b.Whole, b.Value == nil)
		}
	}
	return d.String()
}

type dumper struct{ strings.Builder }

// dropped are the fields that the reader leaves out, and those that llir fills lazily.
var dropped = []string{
	"Metadata", "Parent", "Blocks", "Successors", "Typ", "FastMathFlags", "CallingConv", "Comdat", "TLSModel", "mu",
}

func (d *dumper) print(parts ...any) { fmt.Fprint(&d.Builder, parts, " ") }

func (d *dumper) node(n llvm.Node) {
	d.WriteString("\n" + reflect.TypeOf(n).String())
	if v, ok := n.(value.Value); ok {
		d.walk(reflect.ValueOf(v.Type()))
	}
	d.walk(reflect.ValueOf(n).Elem())
}

func (d *dumper) variable(v *llvm.Variable) {
	if v == nil {
		return
	}
	d.WriteString("\n")
	d.print(v.Name, v.Position, v.Arg)
	for t := v.Type; t != nil; t = t.Elem {
		d.print(t.Kind, t.Name, t.Bits, t.Count, len(t.Members))
	}
}

func (d *dumper) walk(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() && !d.leaf(v) {
			d.walk(v.Elem())
		}
	case reflect.Slice:
		for i := range v.Len() {
			d.walk(v.Index(i))
		}
	case reflect.Struct:
		d.print(v.Type().Name())
		for field, value := range v.Fields() {
			if field.IsExported() && !slices.Contains(dropped, field.Name) {
				d.walk(value)
			}
		}
	default:
		d.print(v.Interface())
	}
}

// leaf prints what is a reference or has a simpler form, and reports whether v was such.
func (d *dumper) leaf(v reflect.Value) bool {
	switch x := v.Interface().(type) {
	case *types.PointerType:
		d.print("ptr", x.AddrSpace)
	case *types.StructType:
		d.print(x.TypeName)
		return x.TypeName != ""
	case *constant.Index:
		d.walk(reflect.ValueOf(x.Constant))
	case *metadata.Value:
	case *big.Int:
		d.print(x)
	case *big.Float:
		d.print(x.Text('p', 0))
	case *ir.Param:
		return false
	case value.Named:
		d.print(x.Ident())
	default:
		return false
	}
	return true
}
