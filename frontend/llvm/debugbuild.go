package llvm

import (
	"slices"
	"strings"
)

// record is a struct or union whose members are not known yet. They are added
// after the type is in the table, which is how a list can point to itself.
type record struct {
	elements string
	filling  bool
}

var typeTags = map[string]TypeKind{
	"DW_TAG_pointer_type": PointerType, "DW_TAG_reference_type": PointerType, "DW_TAG_rvalue_reference_type": PointerType,
	"DW_TAG_typedef": AliasType, "DW_TAG_template_alias": AliasType, "DW_TAG_const_type": AliasType,
	"DW_TAG_volatile_type": AliasType, "DW_TAG_restrict_type": AliasType, "DW_TAG_atomic_type": AliasType,
	"DW_TAG_structure_type": StructType, "DW_TAG_class_type": StructType, "DW_TAG_union_type": UnionType,
	"DW_TAG_array_type": ArrayType, "DW_TAG_enumeration_type": EnumType,
}

var typeEncodings = map[string]TypeKind{
	"DW_ATE_signed": SignedType, "DW_ATE_signed_char": SignedType,
	"DW_ATE_unsigned": UnsignedType, "DW_ATE_unsigned_char": UnsignedType, "DW_ATE_UTF": UnsignedType,
	"DW_ATE_boolean": BoolType, "DW_ATE_float": FloatType,
}

func (d *debugInfo) debugType(ref string) *DebugType {
	return memo(d, d.types, ref, func(n node) *DebugType {
		if !strings.HasSuffix(n.kind, "Type") {
			return nil
		}
		t := &DebugType{Kind: typeTags[n.get("tag")], Name: n.text("name"), Bits: n.number("size", 0)}
		switch n.kind {
		case "DIBasicType":
			t.Kind = typeEncodings[n.get("encoding")]
		case "DISubroutineType":
			t.Kind = FunctionType
		}
		switch t.Kind {
		case StructType, UnionType:
			d.unfilled, d.records[t] = append(d.unfilled, t), &record{elements: n.get("elements")}
			if !n.hasFlag("DIFlagFwdDecl") {
				t.Definition = position(d.fileOf(n), n)
			}
		case PointerType, EnumType, AliasType, ArrayType:
			t.Elem = d.debugType(n.get("baseType"))
			if t.Kind == ArrayType {
				d.dimensions(t, n)
			} else if t.Kind == AliasType && t.Elem != nil {
				t.Bits = t.Elem.Bits
			}
		}
		return t
	})
}

// dimensions turns an array with several subranges into an array of arrays.
func (d *debugInfo) dimensions(t *DebugType, n node) {
	t.Count = -1
	subranges := d.node(n.get("elements")).fields
	for i, subrange := range slices.Backward(subranges[:min(len(subranges), MaxNesting)]) {
		count := d.node(subrange.text).number("count", -1)
		if i == 0 {
			t.Count = count
			return
		}
		row := &DebugType{Kind: ArrayType, Elem: t.Elem, Count: count}
		if row.Elem != nil && count > 0 {
			row.Bits = times(uint64(count), row.Elem.Bits)
		}
		t.Elem = row
	}
}

// fill gives t its members. It reports false if t is already being filled,
// which means that t contains itself, or if it lies too deep.
func (d *debugInfo) fill(t *DebugType) bool {
	r := d.records[t]
	if r == nil {
		return true
	}
	if r.filling || d.depth >= maxChain {
		return false
	}
	r.filling = true
	d.depth++
	for _, element := range d.node(r.elements).fields {
		n := d.node(element.text)
		if tag := n.get("tag"); tag != "DW_TAG_member" && tag != "DW_TAG_inheritance" ||
			n.hasFlag("DIFlagStaticMember") || n.hasFlag("DIFlagVirtual") {
			continue // it has no fixed place in the object
		}
		t.Members = append(t.Members, d.member(n))
	}
	d.depth--
	delete(d.records, t)
	return true
}

func (d *debugInfo) member(n node) Member {
	m := Member{
		Name: n.text("name"), Type: d.debugType(n.get("baseType")),
		Offset: n.number("offset", 0), Bits: n.number("size", 0), BitField: n.hasFlag("DIFlagBitField"),
	}
	held := m.Type
	for held != nil && held.Kind != PointerType && held.Elem != nil {
		held = held.Elem
	}
	if !d.fill(held) {
		m.Type = nil
	}
	if m.Bits == 0 && m.Type != nil && !m.BitField { // a base class gives no size
		m.Bits = m.Type.Bits
	}
	return m
}
