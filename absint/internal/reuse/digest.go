package reuse

import (
	"crypto/sha256"
	"unsafe"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

type digest [20]byte

func digestOf(bytes []byte) digest {
	sum := sha256.Sum256(bytes)
	return digest(sum[:len(digest{})])
}

// unread lists the fields that are in no digest. Every other field is, so one that is new can only cost hits.
var unread = []string{
	// These are gone through one by one.
	"ir.Program.Functions", "ir.Program.Globals", "survey.Survey.Objects", "survey.Survey.Functions", "survey.Survey.variables", "survey.Survey.code",
	// These are covered apart: by the order of the objects, by their Slots, and by the anchors.
	"survey.Object.ID", "survey.Object.read", "ir.Object.Pos",
	// These follow from the rest.
	"survey.Survey.global", "survey.Survey.loads", "survey.Survey.spelled", "survey.Survey.aliases", "survey.Survey.spellings", "survey.Survey.ends",
	"survey.Survey.holders",
	"survey.body.own", "survey.body.visible", "survey.body.outlived", "flow.Facts.Program", "flow.function.plan",
	// These only serve to make the survey and the plan of threads.
	"survey.node.edges", "survey.node.watchers", "survey.node.fresh", "survey.node.queued", "survey.node.growth", "survey.node.crowded", "survey.cell.by",
	"survey.body.writes", "survey.body.frees", "survey.body.lends", "survey.body.shares", "survey.body.declared", "survey.body.revealed",
	"concurrency.Thread.window", "concurrency.Thread.roles", "concurrency.Thread.effects",
	// Only the run from the start of the program reads these, and that is never kept.
	"flow.Facts.Size", "flow.function.all",
	// This has a line in it, and only tells one from another.
	"survey.Handle.Key",
	// An analysis says which symbols it has asked for.
	"flow.Facts.symbols",
}

// A stage says how much a hasher says of the things that are mentioned. Each needs the digests of the one before.
type stage uint8

const (
	byName   stage = iota
	byBrief        // and what may be read of them without their function's code
	withCode       // and the code around a value
)

// A hasher makes digests.
type hasher struct {
	*codec.Writer[*hasher]
	program *program
	stage   stage
	// own is the function that is being written, if any.
	own *function
	// spreads is set while the entries of maps go to the functions that they are about.
	spreads bool
	// inEffects is set within a survey.Effects. Of its confined objects, only those in kept count.
	inEffects bool
	kept      []*survey.Object
	// exportOf is nil unless a summary is being written.
	exportOf func(codec.Pointer) (export, bool)
	latest   ir.Pos
	anchor   *anchor
	scratch  codec.Output
}

func (p *program) newHasher(s stage) *hasher {
	h := &hasher{program: p, stage: s}
	h.Writer = codec.NewWriter(schemas().digests, h)
	return h
}

// sum ends one digest, and starts the next.
func (h *hasher) sum() digest {
	defer h.Reset()
	return digestOf(h.Bytes)
}

func (h *hasher) add(d digest) { h.Bytes = append(h.Bytes, d[:]...) }

func (h *hasher) mention(e *entity) digest {
	if h.stage == byName {
		return e.id
	}
	return e.brief
}

func newDigestSchema() *codec.Schema[*hasher] {
	s := codec.NewSchema[*hasher](unread...)
	codec.Hook(s, (*hasher).position, nil)
	codec.Hook(s, (*hasher).value, nil)
	codec.Hook(s, (*hasher).region, nil)
	codec.Hook(s, (*hasher).targets, nil)
	codec.Hook(s, (*hasher).effects, nil)
	codec.Hook(s, (*hasher).namedTypes, nil)
	codec.Hook(s, func(h *hasher, n num.Int) { writeNumber(&h.Output, n) }, nil)
	codec.Hook(s, func(h *hasher, b *ir.Block) {
		if h.Flag(b != nil) {
			h.Int(int64(b.Index))
		}
	}, nil)
	codec.Hook(s, func(h *hasher, f *ir.Function) {
		if h.Flag(f != nil) {
			h.add(h.mention(&h.program.function(f).entity))
		}
	}, nil)
	codec.Hook(s, func(h *hasher, o *survey.Object) {
		if h.Flag(o != nil) {
			h.add(h.mention(&h.program.objects[o.ID].entity))
		}
	}, nil)
	codec.Hook(s, func(h *hasher, o *ir.Object) {
		if !h.Flag(o != nil) {
			return
		}
		if v := h.program.variables[o]; h.Flag(v != nil) {
			h.add(h.mention(&v.entity))
		} else {
			codec.WritePlain(h.Writer, &o)
			h.position(o.Pos)
		}
	}, nil)
	codec.Hook(s, func(h *hasher, t *ir.SourceType) {
		if named := h.program.types[t]; h.Flag(named != nil) {
			h.add(named.id)
		} else {
			codec.WritePlain(h.Writer, &t)
		}
	}, nil)
	// Which of these are shared says nothing.
	byValue[survey.Pointer](s)
	codec.Hook(s, func(h *hasher, d *pending.Doubt) {
		if h.Int(int64(constantDoubt(d))); constantDoubt(d) < 0 {
			codec.WritePlain(h.Writer, &d)
		}
	}, nil)
	// A caller reads no notes. It only says whose it uses.
	codec.Hook(s, func(*hasher, *pending.Notes) {}, nil)
	byResult[*survey.Effects](s)
	byResult[survey.Region](s)
	codec.Divert(s, (*hasher).spreadFunction)
	codec.Divert(s, (*hasher).spreadValue)
	s.WriteForeign = func(h *hasher, p codec.Pointer) func() {
		if h.exportOf == nil {
			return nil
		}
		e, isForeign := h.exportOf(p)
		if !isForeign {
			return nil
		}
		return func() {
			h.add(e.unit.digest)
			h.Int(int64(e.index))
		}
	}
	return s
}

func byValue[T any](s *codec.Schema[*hasher]) {
	codec.Hook(s, func(h *hasher, p *T) {
		if h.Flag(p != nil) {
			codec.Write(h.Writer, p)
		}
	}, nil)
}

func byResult[T any](s *codec.Schema[*hasher]) {
	codec.Hook(s, func(h *hasher, f func() T) {
		if h.Flag(f != nil) {
			codec.Write(h.Writer, new(f()))
		}
	}, nil)
}

func (h *hasher) position(pos ir.Pos) {
	if pos.Line != h.latest.Line || pos.File != h.latest.File {
		if pos.Line == 0 {
			h.Flag(false)
			h.Text(pos.File)
			h.Int(0)
			h.Int(int64(pos.Column))
			return
		}
		h.latest, h.anchor = pos, h.program.anchorOf(pos)
	}
	if h.Flag(h.anchor != nil) {
		h.add(h.anchor.id)
		pos.Line -= h.anchor.Line
	} else {
		h.Text(pos.File)
	}
	h.Int(int64(pos.Line))
	h.Int(int64(pos.Column))
}

func (h *hasher) value(v *ir.Value) {
	if f := h.own; h.Flag(f != nil && v != nil && int(v.ID) < len(f.values) && f.values[v.ID] == v) {
		h.Int(int64(v.ID))
		return
	}
	switch f := h.program.ownerOf(v); {
	case !h.Flag(f != nil):
		codec.WritePlain(h.Writer, &v)
	case h.stage == withCode:
		h.add(f.body)
		h.Int(int64(v.ID))
	default:
		h.add(f.id)
		h.Text(f.valueNames()[v.ID])
	}
}

// A run identifies a slice that never changes.
type run[T any] struct {
	first  *T
	length int
}

func runOf[T any](slice []T) run[T] { return run[T]{unsafe.SliceData(slice), len(slice)} }

func (h *hasher) region(r survey.Region) {
	if h.inEffects {
		h.affected(r)
		return
	}
	if !h.Flag(len(r) > 0) {
		h.Flag(r == nil)
		return
	}
	sum := func() digest { return h.digestRegion(r, func(*object) bool { return true }) }
	if h.stage == byName {
		h.add(sum())
	} else {
		h.add(h.program.regions.get(runOf(r), sum))
	}
}

func (h *hasher) digestRegion(r survey.Region, counts func(*object) bool) digest {
	h.scratch.Bytes = h.scratch.Bytes[:0]
	for _, part := range r {
		if o := h.program.objects[part.Object.ID]; counts(o) {
			d := h.mention(&o.entity)
			h.scratch.Bytes = append(h.scratch.Bytes, d[:]...)
			writeExtent(&h.scratch, part.Extent)
		}
	}
	return digestOf(h.scratch.Bytes)
}

func (h *hasher) targets(all []survey.Target) {
	const few = 4
	if h.Flag(len(all) <= few) {
		codec.WritePlain(h.Writer, &all)
		return
	}
	h.add(h.program.pointers[min(h.stage, byBrief)].get(runOf(all), func() digest {
		start, pointers := len(h.Bytes), len(h.Pointers)
		if codec.WritePlain(h.Writer, &all); len(h.Pointers) > pointers {
			codec.Fail("a target points to more than the survey")
		}
		defer func() { h.Bytes = h.Bytes[:start] }()
		return digestOf(h.Bytes[start:])
	}))
}

// namedTypes leaves out the repeats, of which each unit may add one.
func (h *hasher) namedTypes(all []*ir.SourceType) {
	met := map[digest]bool{}
	for _, t := range all {
		if named := h.program.types[t]; named == nil || !met[named.id] {
			h.Flag(true)
			if codec.Write(h.Writer, &t); named != nil {
				met[named.id] = true
			}
		}
	}
	h.Flag(false)
}
