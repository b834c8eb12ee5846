package llvm

import (
	"fmt"
	"strings"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// class is a set of kinds of type.
type class uint16

const (
	integers class = 1 << iota
	floats
	pointers
	integerVectors
	floatVectors
	pointerVectors
	aggregates
	otherValues
	voids
	metadataArgs
	functions

	vectors      = integerVectors | floatVectors | pointerVectors
	integerLanes = integers | integerVectors
	floatLanes   = floats | floatVectors
	pointerLanes = pointers | pointerVectors
	values       = integers | floats | pointers | vectors | aggregates | otherValues
)

// classOf returns no class for a label.
func classOf(t types.Type) class {
	switch t := t.(type) {
	case *types.IntType:
		return integers
	case *types.PointerType:
		return pointers
	case *types.FloatType:
		return floats
	case *types.VectorType:
		return classOf(t.ElemType) * integerVectors
	case *types.StructType, *types.ArrayType:
		return aggregates
	case *types.TokenType, *types.MMXType:
		return otherValues
	case *types.VoidType:
		return voids
	case *types.MetadataType:
		return metadataArgs
	case *types.FuncType:
		return functions
	}
	return 0
}

// typeOf reads a type, which must be in the class.
func (p *parser) typeOf(allowed class) types.Type {
	at := p.token
	t := p.anyType()
	if classOf(t)&allowed == 0 {
		p.failAt(at, "type %s is not allowed here", describe(t))
	}
	return t
}

func (p *parser) valueType() types.Type    { return p.typeOf(values) }
func (p *parser) resultType() types.Type   { return p.typeOf(values | voids) }
func (p *parser) argumentType() types.Type { return p.typeOf(values | metadataArgs) }

// exactType reads a type, which must be want.
func (p *parser) exactType(want types.Type) types.Type {
	at := p.token
	if t := p.anyType(); t != want {
		p.failAt(at, "expected type %s, found %s", describe(want), describe(t))
	}
	return want
}

// describe names a type for a message. It leaves out what nests, which may be huge.
func describe(t types.Type) string {
	switch t := t.(type) {
	case *types.PointerType:
		return strings.Replace(strings.TrimSuffix(t.String(), "*"), "i8", "ptr", 1)
	case *types.ArrayType:
		if classOf(t.ElemType) == aggregates {
			return fmt.Sprintf("[%d x ...]", t.Len)
		}
		return fmt.Sprintf("[%d x %s]", t.Len, describe(t.ElemType))
	case *types.StructType:
		if t.TypeName == "" {
			return "{...}"
		}
	case *types.FuncType:
		return "function"
	}
	return t.String()
}

func laneCount(t types.Type) uint64 {
	if v, ok := t.(*types.VectorType); ok {
		return v.Len
	}
	return 0
}

// element returns the type of one element of an array or struct.
func (p *parser) element(at token, t types.Type, index uint64) types.Type {
	switch t := t.(type) {
	case *types.ArrayType:
		if index < t.Len {
			return t.ElemType
		}
	case *types.StructType:
		if index < uint64(len(t.Fields)) {
			return t.Fields[index]
		}
	}
	p.failAt(at, "%s has no element %d", describe(t), index)
	return nil
}

// gepStep returns the type that an index of a getelementptr selects from t.
func (p *parser) gepStep(at token, t types.Type, index value.Value) types.Type {
	switch t := t.(type) {
	case *types.ArrayType:
		return t.ElemType
	case *types.VectorType:
		return t.ElemType
	}
	if lanes, ok := index.(*constant.Vector); ok {
		index = lanes.Elems[0]
	}
	switch index := index.(type) {
	case *constant.ZeroInitializer:
		return p.element(at, t, 0)
	case *constant.Int:
		if index.Typ == types.I32 && index.X.IsUint64() {
			return p.element(at, t, index.X.Uint64())
		}
	}
	p.failAt(at, "an index into %s must be the number of a field, as an i32", describe(t))
	return nil
}
