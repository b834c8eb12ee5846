package llvm

import (
	"strconv"
	"strings"

	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
)

// sourceTypes converts debug types.
type sourceTypes struct {
	pointerSize int64
	pos         func(llvm.Position) ir.Pos
	converted   map[*llvm.DebugType]*ir.SourceType
	members     map[*ir.SourceType][]llvm.Member
	structs     map[string]*ir.SourceType // by tag or typedef name
	byName      map[string]*ir.SourceType // as ir.Program.Types
	unfinished  []conversion
}

type conversion struct {
	from *llvm.DebugType
	to   *ir.SourceType
}

func newSourceTypes(pointerSize int64, pos func(llvm.Position) ir.Pos) *sourceTypes {
	return &sourceTypes{
		pointerSize: pointerSize,
		pos:         pos,
		converted:   map[*llvm.DebugType]*ir.SourceType{},
		members:     map[*ir.SourceType][]llvm.Member{},
		byName:      map[string]*ir.SourceType{},
		structs:     map[string]*ir.SourceType{},
	}
}

// of converts t, which is nil for void.
func (s *sourceTypes) of(t *llvm.DebugType) *ir.SourceType {
	result := s.start(t)
	for len(s.unfinished) > 0 {
		next := s.unfinished[0]
		s.unfinished = s.unfinished[1:]
		next.to.Elem = s.start(elemOf(next.from))
		for _, member := range next.from.Members {
			next.to.Fields = append(next.to.Fields, s.field(member))
		}
		if len(next.from.Members) > 0 {
			s.members[next.to] = next.from.Members
		}
	}
	return result
}

func elemOf(t *llvm.DebugType) *llvm.DebugType {
	if t.Kind == llvm.PointerType || t.Kind == llvm.ArrayType {
		return t.Elem
	}
	return nil
}

func (s *sourceTypes) field(member llvm.Member) ir.Field {
	return ir.Field{Name: member.Name, Offset: member.Offset / 8, Type: s.start(member.Type), BitField: member.BitField}
}

// start converts t without the types that it refers to, since those may refer back.
func (s *sourceTypes) start(t *llvm.DebugType) *ir.SourceType {
	for t != nil && t.Kind == llvm.AliasType && t.Name == "" {
		t = t.Elem
	}
	plain := t.Underlying()
	if plain == nil {
		return nil
	}
	if done := s.converted[t]; done != nil {
		return done
	}
	result := &ir.SourceType{Name: typeName(t), Shape: sourceShape(plain), Size: plain.Bits / 8, Pos: s.pos(plain.Definition)}
	if plain.Kind == llvm.PointerType && result.Size == 0 {
		result.Size = s.pointerSize
	}
	if result.Shape == ir.StructShape && result.Size > 0 {
		for _, name := range []string{plain.Name, t.Name} {
			if name != "" && s.structs[name] == nil {
				s.structs[name] = result
			}
		}
	}
	for name := t; name != nil && result.Size > 0; name = name.Elem {
		if name.Name != "" && s.byName[typeName(name)] == nil {
			s.byName[typeName(name)] = result
		}
		if name == plain {
			break
		}
	}
	s.converted[t] = result
	s.unfinished = append(s.unfinished, conversion{plain, result})
	return result
}

func sourceShape(t *llvm.DebugType) ir.Shape {
	switch t.Kind {
	case llvm.SignedType, llvm.UnsignedType, llvm.BoolType, llvm.EnumType:
		if t.Unsigned() {
			return ir.UnsignedShape
		}
		return ir.SignedShape
	case llvm.FloatType:
		return ir.FloatShape
	case llvm.PointerType:
		return ir.PointerShape
	case llvm.ArrayType:
		return ir.ArrayShape
	case llvm.StructType:
		return ir.StructShape
	case llvm.UnionType:
		return ir.UnionShape
	}
	return ir.OtherShape
}

var keywords = map[llvm.TypeKind]string{
	llvm.StructType: "struct", llvm.UnionType: "union", llvm.EnumType: "enum", llvm.FunctionType: "function",
}

// typeName spells t as a C type name, without qualifiers.
func typeName(t *llvm.DebugType) string {
	declarator := ""
	for ; t != nil; t = t.Elem {
		switch {
		case t.Kind == llvm.AliasType && t.Name == "":
		case t.Kind == llvm.PointerType && t.Name == "":
			declarator = "*" + declarator
		case t.Kind == llvm.ArrayType:
			if strings.HasPrefix(declarator, "*") {
				declarator = "(" + declarator + ")"
			}
			length := ""
			if t.Count >= 0 {
				length = strconv.FormatInt(t.Count, 10)
			}
			declarator += "[" + length + "]"
		default:
			return declare(strings.TrimSpace(keywords[t.Kind]+" "+t.Name), declarator)
		}
	}
	return declare("void", declarator)
}

func declare(base, declarator string) string {
	if declarator == "" || declarator[0] == '[' {
		return base + declarator
	}
	return base + " " + declarator
}

// named returns the source struct that clang named t after, or nil.
func (s *sourceTypes) named(t *types.StructType, size int64) *ir.SourceType {
	_, name, _ := strings.Cut(t.TypeName, ".")
	if found := s.structs[name]; found != nil && found.Size == size {
		return found
	}
	return nil
}

// bitField returns the bit-field of record that holds a bit.
func (s *sourceTypes) bitField(record *ir.SourceType, bit int64) (ir.Field, bool) {
	for i, member := range s.members[record] {
		if member.BitField && member.Offset <= bit && bit < member.Offset+member.Bits {
			return record.Fields[i], true
		}
	}
	return ir.Field{}, false
}
