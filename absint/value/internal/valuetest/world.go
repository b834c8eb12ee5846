package valuetest

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

const maxMaps = 24

// A world is a state, and some of the maps that it must describe.
type world struct {
	state value.State
	maps  []Map
}

func (w world) clone() world { return world{w.state.Clone(), slices.Clone(w.maps)} }

// A trial runs one random program on a world.
type trial struct {
	generator
	t       *testing.T
	seed    uint64
	log     []string
	inspect Inspector
}

// Inspector checks the insides of a state against maps that it must describe.
type Inspector func(value.State, []Map) error

func newTrial(t *testing.T, seed uint64, inspect Inspector) *trial {
	return &trial{generator: generator{rand.New(rand.NewPCG(seed, 1))}, t: t, seed: seed, inspect: inspect}
}

func (r *trial) note(format string, args ...any) { r.log = append(r.log, fmt.Sprintf(format, args...)) }

func (r *trial) fail(format string, args ...any) {
	r.t.Helper()
	r.t.Fatalf("seed %d: %s, after\n%s", r.seed, fmt.Sprintf(format, args...), strings.Join(r.log, "\n"))
}

func (r *trial) start(d value.Domain) world {
	w := world{d.NewState(), []Map{{}}}
	for _, id := range ints {
		if r.IntN(8) > 0 {
			r.assign(&w, id, pick(r.generator, r.among(), r.among(), r.constant()), true)
		}
	}
	r.assign(&w, flag, value.Among(num.Span(0, 1)), true)
	return w
}

func (r *trial) setMaps(w *world, all []Map) {
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	w.maps = all[:min(len(all), maxMaps)]
}

func with(m Map, id ident.ID, n int64, exists bool) Map {
	if m = maps.Clone(m); exists {
		m[id] = n
	} else {
		delete(m, id)
	}
	return m
}

func (r *trial) assign(w *world, id ident.ID, e *value.Expr, strong bool) {
	r.note("%s := %s (strong: %t)", name(id), spell(e), strong)
	w.state.Assign(id, e, strong)
	var all []Map
	for i := 0; len(w.maps) > 0 && i < maxMaps; i++ {
		m := w.maps[i%len(w.maps)]
		if n, how := m.run(r.Rand, e); how == defined || how == missing && strong {
			all = append(all, with(m, id, n, how == defined))
		}
		if !strong {
			all = append(all, m)
		}
	}
	r.setMaps(w, all)
}

func (r *trial) assume(w *world, cond *value.Expr) {
	r.note("assume %s", spell(cond))
	w.state.Assume(cond)
	w.maps = slices.DeleteFunc(slices.Clone(w.maps), func(m Map) bool {
		n, how := m.run(r.Rand, cond)
		return how != defined || n == 0
	})
}

// likely returns a condition that some map meets, if it finds one.
func (r *trial) likely(w *world) *value.Expr {
	cond := r.condition(r.IntN(2))
	for i := 0; i < 8 && len(w.maps) > 0; i++ {
		if n, how := pick(r.generator, w.maps...).run(r.Rand, cond); how == defined && n != 0 {
			break
		}
		cond = r.condition(r.IntN(2))
	}
	return cond
}

// move copies from, in the same map or for an expansion in any map that agrees
// on the rest, and forgets it unless this is an expansion.
func (r *trial) move(w *world, to, from ident.ID, strong, expand bool) {
	var all []Map
	for _, m := range w.maps {
		source := m
		for _, other := range w.maps {
			if expand && r.IntN(2) == 0 && maps.Equal(with(m, from, 0, false), with(other, from, 0, false)) {
				source = other
			}
		}
		if n, ok := source[from]; ok || strong {
			all = append(all, with(m, to, n, ok))
		}
		if !strong {
			all = append(all, m)
		}
	}
	if r.setMaps(w, all); !expand {
		w.remove(from)
	}
}

func (w *world) remove(id ident.ID) {
	w.maps = slices.Clone(w.maps)
	for i, m := range w.maps {
		w.maps[i] = with(m, id, 0, false)
	}
}

func (r *trial) steps(w *world, count, depth int) {
	for range count {
		r.step(w, depth)
		r.check(w)
	}
}

func (r *trial) step(w *world, depth int) {
	x, y := r.id(), r.id()
	switch n := r.IntN(40); {
	case n >= 38:
		r.assign(w, x, value.Binary(value.OpDiv+value.Op(r.IntN(5)), value.Var(r.id()), value.Var(y)), true)
	case n >= 35:
		r.assign(w, x, value.Var(y), true)
	case n >= 32:
		r.sometimes(w, x)
	case n < 10:
		r.assign(w, x, r.integer(r.IntN(3)), n > 0)
	case n < 13:
		r.assign(w, x, value.Binary(value.OpAdd, value.Var(x), r.constant()), true)
	case n < 14:
		r.assign(w, flag, r.condition(1), r.IntN(4) > 0)
	case n < 20:
		r.assume(w, r.likely(w))
	case n < 21:
		r.forget(w, x)
	case n < 23:
		r.assign(w, x, r.among(), true)
	case n < 26 && x != y:
		r.substitute(w, x, y)
	case depth == 0:
	case n < 30:
		r.branch(w, depth-1)
	default:
		r.loop(w, depth-1)
	}
}

// sometimes leaves id in only some maps, related there to the others, and then often forgets one.
func (r *trial) sometimes(w *world, id ident.ID) {
	without := w.clone()
	r.forget(&without, id)
	r.note("or, in place of that {")
	other := func() *value.Expr { return value.Var(r.id()) }
	r.assign(w, id, pick(r.generator, r.among(), other()), true)
	r.assume(w, value.Binary(value.OpLe, other(), value.Var(id)))
	r.assume(w, value.Binary(value.OpLe, value.Var(id), other()))
	r.note("}")
	w.state.Join(without.state)
	r.setMaps(w, slices.Concat(w.maps, without.maps))
	if r.check(w); r.IntN(2) == 0 {
		r.forget(w, pick(r.generator, id, r.id()))
	}
}

func (r *trial) forget(w *world, id ident.ID) {
	r.note("forget %s", name(id))
	w.state.Forget(id)
	w.remove(id)
}

func (r *trial) substitute(w *world, to, from ident.ID) {
	switch n := r.IntN(6); n {
	case 0:
		r.note("rename %s to %s", name(from), name(to))
		w.state.Rename(to, from)
		r.move(w, to, from, true, false)
	case 1:
		r.note("fold %s into %s", name(from), name(to))
		w.state.Fold(to, from)
		r.move(w, to, from, false, false)
	case 2:
		r.note("copy %s from a state in which it is %s", name(to), name(from))
		other := w.state.Clone()
		other.Rename(to, from)
		w.state.CopyAt(to, other)
		var all []Map
		for _, m := range w.maps {
			n, ok := pick(r.generator, w.maps...)[from]
			all = append(all, with(m, to, n, ok))
		}
		w.maps = all
	default:
		r.note("expand %s to %s (strong: %t)", name(from), name(to), n > 3)
		w.state.Expand(to, from, n > 3)
		r.move(w, to, from, n > 3, true)
	}
}

func (r *trial) branch(w *world, depth int) {
	other := w.clone()
	cond, guarded := r.likely(w), r.IntN(2) == 0
	r.note("either {")
	if guarded {
		r.assume(w, cond)
	}
	r.steps(w, r.IntN(4), depth)
	r.note("} or {")
	if guarded {
		r.assume(&other, value.Not(cond))
	}
	r.steps(&other, r.IntN(4), depth)
	r.note("}")
	r.compare(w, &other)
	r.compare(&other, w)
	pick(r.generator, w.state.Join, w.state.JoinRelating)(other.state)
	r.setMaps(w, slices.Concat(w.maps, other.maps))
	r.check(&other)
}

// loop repeats one body, by drawing it from the same seed each time.
func (r *trial) loop(w *world, depth int) {
	outer, seed := r.generator, r.Uint64()
	for range 3 {
		r.note("loop {")
		body := w.clone()
		for i := range uint64(3) {
			r.generator = generator{rand.New(rand.NewPCG(seed, i))}
			r.steps(&body, 1, depth)
		}
		r.generator = outer
		r.note("}")
		r.compare(&body, w)
		w.state.Widen(body.state, tens{})
		r.setMaps(w, slices.Concat(w.maps, body.maps))
		r.check(w)
	}
}

// compare holds the order to its word: the larger state must describe the maps of the smaller.
func (r *trial) compare(a, b *world) {
	if a.state.Leq(b.state) {
		r.note("(one side is below the other)")
		r.check(&world{b.state, a.maps})
	}
	x, y := a.state.Clone(), b.state.Clone()
	x.Detach()
	y.Detach()
	if x.LeqAt(flag, y) && !slices.ContainsFunc(ints, func(id ident.ID) bool { return !x.LeqAt(id, y) }) {
		r.note("(one side is below the other at each identifier)")
		r.check(&world{y, a.maps})
	}
}

func (r *trial) check(w *world) {
	if len(w.maps) == 0 {
		return
	}
	if w.state.IsBottom() {
		r.fail("the state is bottom, but has %v", w.maps[0])
	}
	queries := []*value.Expr{value.Var(flag), r.difference(), r.difference(), r.integer(2), r.condition(1)}
	for _, id := range ints {
		queries = append(queries, value.Var(id))
	}
	for _, e := range queries {
		got := w.state.Eval(e)
		for _, m := range w.maps {
			if n, how := m.run(r.Rand, e); how == defined && !got.Contains(num.Of(n)) {
				r.fail("%s is said to be %s, but is %d in %v", spell(e), got, n, m)
			}
		}
	}
	if r.inspect != nil {
		if err := r.inspect(w.state, w.maps); err != nil {
			r.fail("%v", err)
		}
	}
}
