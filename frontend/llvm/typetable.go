package llvm

import (
	"encoding/binary"

	"github.com/llir/llvm/ir/types"
)

// typeTable makes each type once, so that equal types are ==. Function types
// are not shared, since no value has one.
type typeTable struct {
	ptr       *types.PointerType
	pointers  map[types.AddrSpace]*types.PointerType
	ints      map[uint64]*types.IntType
	sequences map[sequenceKey]types.Type
	literals  map[string]*types.StructType
	fieldIDs  map[types.Type]int
	unknown   map[string]types.Type

	named map[name]*namedType
	// order lists the named types by first mention.
	order []*namedType
	// closed says that every definition has been read.
	closed bool
	depths map[types.Type]int
}

type namedType struct {
	typ     types.Type
	at      token
	defined bool
}

type sequenceKey struct {
	elem             types.Type
	length           uint64
	vector, scalable bool
}

func newTypeTable() typeTable {
	return typeTable{
		ptr:       types.I8Ptr,
		pointers:  map[types.AddrSpace]*types.PointerType{},
		ints:      map[uint64]*types.IntType{1: types.I1, 8: types.I8, 16: types.I16, 32: types.I32, 64: types.I64},
		sequences: map[sequenceKey]types.Type{},
		literals:  map[string]*types.StructType{},
		fieldIDs:  map[types.Type]int{},
		unknown:   map[string]types.Type{},
		named:     map[name]*namedType{},
		depths:    map[types.Type]int{},
	}
}

// intern returns m[key], which it first makes if there is none.
func intern[K comparable, V any](m map[K]V, key K, create func() V) V {
	v, ok := m[key]
	if !ok {
		v = create()
		m[key] = v
	}
	return v
}

func (t *typeTable) pointer(space types.AddrSpace) *types.PointerType {
	if space == 0 {
		return t.ptr
	}
	return intern(t.pointers, space, func() *types.PointerType {
		return &types.PointerType{ElemType: types.I8, AddrSpace: space}
	})
}

func (t *typeTable) integer(width uint64) *types.IntType {
	return intern(t.ints, width, func() *types.IntType { return types.NewInt(width) })
}

func (t *typeTable) sequence(key sequenceKey) types.Type {
	return intern(t.sequences, key, func() types.Type {
		if key.vector {
			return &types.VectorType{Len: key.length, ElemType: key.elem, Scalable: key.scalable}
		}
		return types.NewArray(key.length, key.elem)
	})
}

// lanes returns elem, or a vector of it if shape is a vector.
func (t *typeTable) lanes(shape, elem types.Type) types.Type {
	if v, ok := shape.(*types.VectorType); ok {
		return t.sequence(sequenceKey{elem, v.Len, true, v.Scalable})
	}
	return elem
}

func (t *typeTable) literal(packed bool, fields ...types.Type) *types.StructType {
	key := make([]byte, 1, 32)
	if packed {
		key[0] = 1
	}
	for _, field := range fields {
		id := intern(t.fieldIDs, field, func() int { return len(t.fieldIDs) })
		key = binary.AppendUvarint(key, uint64(id))
	}
	return intern(t.literals, string(key), func() *types.StructType {
		return &types.StructType{Packed: packed, Fields: fields}
	})
}

// closeTypes checks the named types, once all are read.
func (p *parser) closeTypes() {
	p.types.closed = true
	for _, named := range p.types.order {
		if !named.defined {
			p.undefined(named.at)
		}
		p.typeDepth(named.at, named.typ, 0)
	}
}

// typeDepth returns how deeply t nests, and fails if that is without end or too deep.
func (p *parser) typeDepth(at token, t types.Type, above int) int {
	const open = -1
	depth, seen := p.types.depths[t]
	switch {
	case depth == open:
		p.failAt(at, "type %s contains itself", describe(t))
	case above+depth > MaxNesting:
		p.tooDeep(at)
	case seen:
		return depth
	}
	p.types.depths[t] = open
	switch t := t.(type) {
	case *types.ArrayType:
		depth = 1 + p.typeDepth(at, t.ElemType, above+1)
	case *types.StructType:
		for _, field := range t.Fields {
			depth = max(depth, 1+p.typeDepth(at, field, above+1))
		}
	}
	p.types.depths[t] = depth
	return depth
}
