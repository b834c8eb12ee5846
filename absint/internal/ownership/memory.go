package ownership

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// use doubts v unless the block of one of its operands is live. It returns that operand.
func (r *run) use(v, operand *ir.Value, s *state) value {
	p := r.eval(operand, s)
	switch {
	case p.tag == null, p.tag == address && !s.nodes[p.node].freed, p.tag == argument && s.stale>>p.node&1 == 0:
	case flow.Root(operand).Op == ir.OpAddr:
	default:
		home := r.survey.Of(r.origin(operand))
		if home.IsLost() || slices.ContainsFunc(home.Targets, func(t survey.Target) bool { return t.Object.CanBeFreed() || t.Object.IsOnStack() }) {
			r.doubted[v] = true
		}
	}
	return p
}

// faults reports whether no execution gets past an access through p.
func (s *state) faults(p value) bool {
	return p.tag == null || p.tag == address && s.nodes[p.node].freed
}

// origin returns the argument that a parameter stands for, of which the survey knows more.
func (r *run) origin(v *ir.Value) *ir.Value {
	for _, a := range slices.Backward(r.calls) {
		for v.Op == ir.OpConvert && v.Args[0].Type.Kind == ir.Ptr {
			v = v.Args[0]
		}
		i := slices.Index(a.fn.Params, v) + 1
		if i == 0 || a.call == nil || i >= len(a.call.Args) {
			break
		}
		v = a.call.Args[i]
	}
	return v
}

// isExact reports whether it is known which slots lie in so many bytes at p.
func (s *state) isExact(p value, size int64) bool {
	return p.tag == address && p.n >= 0 && size < survey.Far && p.n <= s.nodes[p.node].kind.size-size
}

// A reading is a state, and what a cell holds in it.
type reading struct {
	*state
	value
}

// read returns the cases of the pointer at p.
func (r *run) read(p value, s *state) (cases []reading) {
	var sl *slot
	if s.isExact(p, r.word) {
		sl = s.nodes[p.node].kind.slotAt(p.n)
	}
	if sl == nil {
		return []reading{{state: s}}
	}
	at := place{p.node, sl.index}
	var states []*state
	if s.nodes[p.node].blank = false; s.cell(at).tag == unread && sl.role == back {
		states = s.unfoldBack(p.node)
	} else {
		states = s.unfold(at)
	}
	for _, s := range states {
		switch x := s.cell(at); x.tag {
		case unread:
			cases = append(cases, reading{s, s.backFor(p.node, nowhere)})
		case foreign:
			cases = append(cases, reading{state: s})
		default:
			cases = append(cases, reading{s, x})
		}
	}
	return cases
}

func (r *run) load(v *ir.Value, s *state) (cases []*state) {
	p := r.use(v, v.Args[0], s)
	if s.faults(p) {
		return nil
	}
	if v.Type.Kind != ir.Ptr || v.Has(ir.Volatile) {
		return []*state{s}
	}
	for _, c := range r.read(p, s) {
		c.bind(v.ID, c.value)
		cases = append(cases, c.state)
	}
	return cases
}

func (r *run) store(v *ir.Value, s *state) (cases []*state) {
	p, x, size := r.use(v, v.Args[0], s), r.eval(v.Args[1], s), v.Args[1].Type.Size()
	isPointer := v.Args[1].Type.Kind == ir.Ptr
	if x.tag == number && x.n == 0 && !v.Has(ir.Masked) {
		x = nullPointer
	} else if !isPointer {
		x = value{}
	}
	if s.faults(p) {
		return nil
	}
	if s.isExact(p, size) {
		return r.write(s, p, size, func(int64) value { return x })
	}
	to := r.survey.Of(r.origin(v.Args[0]))
	if isPointer && x.tag != null {
		r.lendStored(to, r.survey.Of(v.Args[1]))
	}
	slots := r.slotsAt(to, size)
	if slots == nil {
		return []*state{s}
	}
	spots := r.spotsOf(to)
	if !s.canLocate(spots) || r.partial || slices.ContainsFunc(spots, func(at spot) bool { return at.offset < 0 || at.offset > at.kind.size-size }) {
		r.drop(slots...)
		return nil
	}
	// If the write is no fault, it goes to some live block.
	for _, at := range spots {
		for _, c := range s.locate(at.kind, false) {
			cases = append(cases, r.each(findEnds([]*state{c.state}, c.node), func(s *state) []*state {
				return r.write(s, value{address, c.node, at.offset}, size, func(int64) value { return x })
			})...)
		}
	}
	return cases
}

func (r *run) slotsAt(p *survey.Pointer, size int64) []*slot {
	return r.slotsIn(r.withAliases(p.Region(survey.Interval{Hi: size})))
}

// overwrite executes an OpFill or an OpCopy. Neither is a fault if it is empty.
func (r *run) overwrite(v *ir.Value, s *state) []*state {
	to, from, size := r.use(v, v.Args[0], s), value{}, int64(survey.Far)
	if v.Op == ir.OpCopy {
		from = r.use(v, v.Args[1], s)
	}
	if n := r.eval(v.Args[2], s); n.tag == number && n.n >= 0 {
		size = min(size, n.n)
	}
	switch {
	case (s.faults(to) || s.faults(from)) && 0 < size && size < survey.Far:
		return nil
	case s.faults(to):
		return []*state{s}
	case !s.isExact(to, size):
		target := r.survey.Of(r.origin(v.Args[0]))
		if v.Op == ir.OpCopy {
			for _, source := range r.survey.Of(v.Args[1]).Targets {
				r.lendStored(target, survey.StartOf(source.Object.Holds...))
			}
		}
		r.drop(r.slotsAt(target, size)...)
		return []*state{s}
	case v.Op == ir.OpFill && r.eval(v.Args[1], s) == truth(false):
		return r.write(s, to, size, func(int64) value { return nullPointer })
	}
	return r.copy(s, to, from, size, nil)
}

// copy reads what the slots that are not yet in contents will get, and then writes them all.
func (r *run) copy(s *state, to, from value, size int64, contents []value) (cases []*state) {
	slots := s.nodes[to.node].kind.slots
	if len(contents) == len(slots) {
		return r.write(s, to, size, func(offset int64) value { return contents[slots[0].holder.slotAt(offset).index] })
	}
	source, sl := value{}, slots[len(contents)]
	if distance := sl.offset - to.n; sl.role != ignored && 0 <= distance && distance < size && from.n >= 0 {
		source = value{from.tag, from.node, from.n + distance}
	}
	for _, c := range r.read(source, s) {
		if r.spend(1) {
			cases = append(cases, r.copy(c.state, to, from, size, append(slices.Clip(contents), c.value))...)
		}
	}
	return cases
}

// write gives each slot in so many bytes at p the content for its offset.
func (r *run) write(s *state, p value, size int64, content func(offset int64) value) []*state {
	states := []*state{s}
	for _, sl := range s.nodes[p.node].kind.slots {
		switch {
		case sl.role == ignored || sl.offset+r.word <= p.n || p.n+size <= sl.offset:
		case sl.offset < p.n || p.n+size < sl.offset+r.word:
			r.drop(sl)
		default:
			states = r.each(states, func(s *state) []*state { return r.assign(s, place{p.node, sl.index}, content(sl.offset)) })
		}
	}
	return states
}

func (r *run) assign(s *state, at place, x value) []*state {
	sl, holder := s.slot(at), s.nodes[at.node]
	if sl.role != owning {
		s.set(at, r.widen(x, s))
		return []*state{s}
	}
	if x != nullPointer && (x != pointerTo(x.node) || s.nodes[x.node].kind != sl.target) {
		if x != (value{tag: argument, node: x.node}) || !r.consume(x.node, sl) {
			r.refute(sl)
		}
		return nil
	}
	if sl == holder.kind.link() {
		r.beforeRelinking(s, at.node)
	}
	s.nodes[at.node].blank = false
	cases := s.unfold(at)
	for _, s := range cases {
		// What a client's variable holds before it gets a result is the client's affair, unless it may be the head of a list or tree.
		if old := s.cell(at); holder.blank && old.tag == address && len(sl.target.recurring) == 0 {
			s.nodes[old.node].given = true
		}
		s.set(at, x)
	}
	return cases
}

func (r *run) beforeRelinking(s *state, n int) {
	if lasts := s.nodes[n].kind.lasts; lasts != nil && s.mayHaveHiddenHead(n) {
		r.drop(lasts...)
	}
}

func (r *run) free(v *ir.Value, s *state) []*state {
	p := r.use(v, v.Args[1], s)
	switch {
	case p.tag == null:
		return []*state{s}
	case s.faults(p):
		return nil
	case p != pointerTo(p.node) || s.nodes[p.node].kind.storage != ir.Heap:
		operand := r.origin(v.Args[1])
		home := r.survey.Spelled(r.survey.Of(operand))
		if p != (value{tag: argument, node: p.node}) || !r.consume(p.node, nil) {
			r.spoil(slices.DeleteFunc(r.kindsOf(home), func(k *kind) bool { return k.storage != ir.Heap })...)
		}
		r.outdate(s, ending{value: operand}, func() survey.Region { return home.Region(survey.All) })
		return []*state{s}
	}
	k, states := s.nodes[p.node].kind, []*state{s}
	r.outdate(s, ending{kind: k}, func() survey.Region { return survey.Whole(k.objects...) })
	for _, sl := range k.owning {
		states = r.each(states, func(s *state) []*state { return s.unfold(place{p.node, sl.index}) })
	}
	for _, s := range states {
		s.end(p.node)
	}
	return states
}

// A state has a bit for so many arguments.
const (
	mostArguments = 64
	allArguments  = 1<<mostArguments - 1
)

// An ending is something that frees blocks. One of its fields is set.
type ending struct {
	kind        *kind
	value, call *ir.Value
	fn          *ir.Function
}

// outdate marks the arguments with no node that may lie in the blocks that are freed.
func (r *run) outdate(s *state, by ending, freed func() survey.Region) {
	stale, known := r.endings[by]
	if !known {
		region := r.survey.WithMembers(r.survey.WithAliases(freed()))
		for i, param := range r.entry.Params {
			if param.Type.Kind == ir.Ptr && region.Touches(r.survey.Spelled(r.survey.Of(param)), survey.All) {
				stale |= 1 << i
			}
		}
		r.endings[by] = stale
	}
	s.stale |= stale
}
