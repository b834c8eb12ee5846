package survey

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/ir"
)

// A Handle is an opaque struct that a library makes on the heap, and that its client passes back.
type Handle struct {
	Key  string
	Type *ir.SourceType
	// Blocks points to the start of each that the client may pass.
	Blocks *Pointer
	// Makers are the functions that allocate them.
	Makers []*ir.Function
}

// Has reports whether the blocks of o are among those of the handle.
func (h *Handle) Has(o *Object) bool {
	_, found := h.Blocks.find(o)
	return found
}

// HandleOf returns the handle that a client passes for a parameter of an entry, or nil.
func (s *Survey) HandleOf(param *ir.Value) *Handle { return s.passed[param] }

// IsPassed reports whether a client passes a handle to an entry.
func (s *Survey) IsPassed(h *Handle, entry *ir.Function) bool {
	return slices.ContainsFunc(entry.Params, func(param *ir.Value) bool { return s.HandleOf(param) == h })
}

// HandleBlocks returns the blocks of all handles.
func (s *Survey) HandleBlocks() Region { return s.handleBlocks }

func (s *solver) findHandles() {
	for _, key := range slices.Sorted(maps.Keys(s.client.pools)) {
		p := s.client.pools[key]
		if !p.own.opaque || p.typ.Shape != ir.StructShape || p.Has(Unknown) || len(p.Targets) < 2 || slices.ContainsFunc(p.Targets, func(t Target) bool {
			return t.At != at(0) || t.Object.Kind != Heap && t.Object != p.own
		}) {
			continue
		}
		h := &Handle{Key: key, Type: p.typ, Blocks: &Pointer{Targets: slices.Clone(p.Targets)}}
		if s.showsMembers(h, p) {
			continue
		}
		for _, t := range p.Targets {
			if o := t.Object; o.Kind == Heap && !slices.Contains(h.Makers, o.maker) {
				h.Makers = append(h.Makers, o.maker)
			}
		}
		s.Handles, s.handleBlocks = append(s.Handles, h), s.handleBlocks.Union(h.Blocks.Region(All))
	}
	for _, f := range s.Entries {
		for _, param := range f.Params {
			if param.Object != nil && isRecord(Pointee(param.Object.Source)) {
				key, _ := s.keyOf(Pointee(param.Object.Source))
				if i := slices.IndexFunc(s.Handles, func(h *Handle) bool { return h.Key == key }); i >= 0 {
					s.passed[param] = s.Handles[i]
				}
			}
		}
	}
}

// showsMembers reports whether the client may be handed the address of a member of h, and so change that.
func (s *solver) showsMembers(h *Handle, own *pool) bool {
	for _, p := range s.client.pools {
		if p != own && slices.ContainsFunc(p.Targets, func(t Target) bool { return h.Has(t.Object) && (p.typ != nil || t.At != at(0)) }) {
			return true
		}
	}
	return false
}
