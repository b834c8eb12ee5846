package memory_test

import (
	"flag"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var scripts = flag.Int("scripts", 1000, "how many random scripts to run on each memory domain")

const blockSize = 24

var (
	pointer = ir.Type{Kind: ir.Ptr, Bits: 64}
	scalars = []ir.Type{
		{Kind: ir.Int, Bits: 8, Unsigned: true}, {Kind: ir.Int, Bits: 8}, {Kind: ir.Int, Bits: 16}, {Kind: ir.Int, Bits: 32},
		{Kind: ir.Int, Bits: 32, Unsigned: true}, {Kind: ir.Int, Bits: 64}, pointer, pointer, {Kind: ir.Float, Bits: 32}, {Kind: ir.Float, Bits: 64},
	}
)

// A script does random operations to an abstract state, and to some of the concrete memories that it describes.
type script struct {
	*rand.Rand
	*machine.Machine
	worlds  []world
	site    memory.Site
	targets []memory.Base
	types   []ir.Type
	sub     memory.Sub
	trace   []string
}

func newScript(t *testing.T, domain string, seed int) *script {
	s := &script{Rand: rand.New(rand.NewPCG(uint64(seed), 1))}
	values, err := domains.Values([][]string{nil, {"interval"}, {"constset", "congruence"}}[seed%3])
	if err != nil {
		t.Fatal(err)
	}
	memories, err := domains.Memory(domain)
	if err != nil {
		t.Fatal(err)
	}
	table := memory.NewTable(&ir.Program{PointerBits: 64, BigEndian: seed%5 == 0}, []int{2, 5, 64, 64}[seed%4])
	s.Machine = machine.New(table, machine.Config{})
	s.Switch(&product.State{Values: values.NewState(), Memory: memories.NewState(table)})
	s.Begin(&verdict.Check{Instr: &ir.Value{}})
	for range 3 {
		s.targets = append(s.targets, table.AddrOf(memory.Site{Object: &ir.Object{Size: 8}}))
		s.types = append(s.types, scalars[s.IntN(len(scalars))])
	}
	s.site = memory.Site{Object: &ir.Object{Size: blockSize, Storage: ir.Heap}}
	local := table.AddrOf(memory.Site{Object: &ir.Object{Size: blockSize, Storage: ir.Local}})
	s.Memory.FreshStack(local, &s.sub)
	initialised := table.AddrOf(memory.Site{Object: &ir.Object{Size: blockSize, Init: []ir.Datum{
		{Bytes: []byte{1, 2, 3, 4, 0, 0, 0x80}},
		{Offset: 8, Value: &ir.Value{Op: ir.OpAddr, Type: pointer, Object: table.Site(s.targets[0]).Object, Int: num.Of(4)}},
	}}})
	w := world{
		local:       {slices.Repeat([]datum{{unset: true}}, blockSize)},
		initialised: {slices.Concat(bytesOf(0x80000004030201, 8, false), addressOf(s.targets[0], 4), make([]datum, 8))},
		table.AddrOf(memory.Site{Object: &ir.Object{Size: blockSize}}): {make([]datum, blockSize)},
	}
	for range 12 {
		s.worlds = append(s.worlds, w.clone())
	}
	return s
}

func (s *script) note(format string, args ...any) {
	s.trace = append(s.trace, fmt.Sprintf(format, args...))
}

func (s *script) apply(stored *value.Expr) {
	product.ApplySub(s.Values, s.sub, stored)
	s.sub = nil
}

// base returns one that all worlds have, since a program can use no other.
func (s *script) base() memory.Base {
	bases := slices.DeleteFunc(slices.Sorted(maps.Keys(s.worlds[0])), func(b memory.Base) bool {
		return slices.ContainsFunc(s.worlds, func(w world) bool { return w[b] == nil })
	})
	return bases[max(s.IntN(len(bases)), s.IntN(len(bases)))]
}

// span returns numbers from 0 to most, which are often multiples of align.
func (s *script) span(most, align int64) memory.Span {
	if s.IntN(4) == 0 {
		align = 1
	}
	lo, stride := s.Int64N(most/align+1)*align, align<<s.IntN(3)
	if count := (most - lo) / stride; count > 0 && s.IntN(2) == 0 {
		return memory.Span{Lo: lo, Hi: lo + stride*(1+s.Int64N(count)), Stride: stride}
	}
	return memory.At(lo)
}

func (s *script) member(span memory.Span) int64 { return span.Lo + span.Stride*s.Int64N(span.Count()) }

func (s *script) place(size, align int64) memory.Place {
	return memory.Place{Base: s.base(), Offsets: s.span(blockSize-size, align)}
}

// at returns the bytes from one of the addresses of a place.
func (s *script) at(w world, p memory.Place) []datum {
	return w[p.Base][s.IntN(len(w[p.Base]))][s.member(p.Offsets):]
}

// write does a concrete write in every world or, if it is not strong, in some.
func (s *script) write(to memory.Place, strong bool, data func(world) []datum) {
	for _, w := range s.worlds {
		if strong || s.IntN(3) != 0 {
			copy(s.at(w, to), data(w))
		}
	}
}

func (s *script) assign() {
	t := s.types[s.IntN(len(s.types))]
	to, strong, big := s.place(t.Size(), t.Size()), s.IntN(4) != 0, s.Table.Program.BigEndian
	n := []int64{0, 1, 5, 126, -2, 0x01020304}[s.IntN(6)]
	numbers := num.Span(n, n+s.Int64N(2)).Wrap(t.Bits, t.Unsigned)
	c, e := memory.Plain(), product.Among(numbers)
	data := func(world) []datum {
		return bytesOf([]num.Int{numbers.Lo(), numbers.Hi()}[s.IntN(2)].Uint64(), t.Size(), big)
	}
	switch target := s.targets[s.IntN(len(s.targets))]; {
	case t.Kind == ir.Float:
		bits := map[uint16]uint64{32: uint64(math.Float32bits(float32(n % 256))), 64: math.Float64bits(float64(n % 256))}[t.Bits]
		e, data = value.AmongFloats(num.SingleFloat(float64(n%256))), func(world) []datum { return bytesOf(bits, t.Size(), big) }
	case t.Kind == ir.Ptr && n == 0:
		c, data = memory.Content{Flags: memory.Null}, func(world) []datum { return make([]datum, 8) }
	case t.Kind == ir.Ptr:
		c, e = memory.Content{Targets: s.Table.Single(target)}, machine.Int(n&7)
		data = func(world) []datum { return addressOf(target, byte(n&7)) }
	}
	s.note("assign %v %s strong=%t: %v %s", to, t, strong, c.Targets.Members(), numbers)
	s.Memory.Assign(to.Base, memory.Selector{Offsets: to.Offsets}, t, c, strong, &s.sub)
	s.apply(e)
	s.write(to, strong, data)
}

func (s *script) size() (size memory.Span, align int64) {
	align = s.types[s.IntN(len(s.types))].Size()
	return s.span([]int64{8, 16, blockSize}[s.IntN(3)], align), align
}

func (s *script) fill() {
	size, align := s.size()
	to, strong := s.place(size.Hi, align), s.IntN(4) != 0
	with := []memory.Filler{{}, {}, {Byte: 1}, {Byte: 0xff}, {Any: true}, {Unset: true}}[s.IntN(6)]
	s.note("fill %v size %v strong=%t: %+v", to, size, strong, with)
	s.Memory.Fill(to, size, with, strong, &s.sub)
	s.apply(nil)
	s.write(to, strong, func(world) []datum {
		data := slices.Repeat([]datum{{unset: with.Unset, n: with.Byte}}, int(s.member(size)))
		for i := 0; with.Any && i < len(data); i++ {
			data[i].n = byte(s.Uint32())
		}
		return data
	})
}

func (s *script) move() {
	size, align := s.size()
	to, from, strong := s.place(size.Hi, align), s.place(size.Hi, align), s.IntN(4) != 0
	s.note("copy %v from %v size %v strong=%t", to, from, size, strong)
	s.Memory.Copy(to, from, size, strong, &s.sub)
	s.apply(nil)
	s.write(to, strong, func(w world) []datum { return s.at(w, from)[:s.member(size)] })
}

// rename moves the blocks of one base to another.
func (s *script) rename(from, to memory.Base) {
	for _, w := range s.worlds {
		if w[from] != nil && from != to {
			w[to] = append(w[to], w[from]...)
			delete(w, from)
		}
	}
}

func (s *script) allocate() {
	b := s.Memory.FreshHeap(s.site, &s.sub)
	s.apply(nil)
	s.note("allocate %d", b)
	s.rename(b, s.Table.Aged(b, memory.Older))
	for _, w := range s.worlds {
		w[b] = [][]datum{slices.Repeat([]datum{{unset: true}}, blockSize)}
	}
	for range s.IntN(4) {
		s.step(0)
	}
	sealed := s.Memory.Seal(b, &s.sub)
	s.apply(nil)
	s.note("seal as %d", sealed)
	s.rename(b, sealed)
}

func (s *script) materialize() {
	summary := s.base()
	b := s.Memory.Materialize(summary, &s.sub)
	if s.apply(nil); b == summary {
		return
	}
	s.note("materialize %d as %d", summary, b)
	s.rename(b, summary)
	for _, w := range s.worlds {
		i := s.IntN(len(w[summary]))
		w[b] = [][]datum{w[summary][i]}
		if w[summary] = slices.Delete(w[summary], i, i+1); len(w[summary]) == 0 {
			delete(w, summary)
		}
	}
}

// fork runs two ways, each in half of the worlds, and returns the state of the first.
func (s *script) fork(depth int) *product.State {
	worlds, start := s.worlds, s.Clone()
	s.Shuffle(len(worlds), func(i, j int) { worlds[i], worlds[j] = worlds[j], worlds[i] })
	way := func(some []world) {
		s.note("way {")
		s.worlds = some
		for range s.IntN(4) {
			s.step(depth - 1)
		}
		s.note("}")
	}
	way(worlds[:len(worlds)/2])
	first := s.State
	s.Switch(start)
	way(worlds[len(worlds)/2:])
	s.worlds = worlds
	return first
}

// noLimits lets widening go to infinity at once.
type noLimits struct{}

func (noLimits) Above(ident.ID, num.Int) num.Int { return num.PosInf() }
func (noLimits) Below(ident.ID, num.Int) num.Int { return num.NegInf() }

var widening = product.Widening{Values: true, Limits: noLimits{}, Memory: true}

// step does one operation. At depth 0 it is a write.
func (s *script) step(depth int) {
	switch n := s.IntN(8 + 4*min(depth, 1)); {
	case n < 4:
		s.assign()
	case n < 5:
		s.fill()
	case n < 8:
		s.move()
	case n == 8:
		s.allocate()
	case n == 9:
		s.materialize()
	case s.IntN(8) == 0:
		s.Absorb(s.fork(depth), widening)
		s.note("widen")
	default:
		s.Join(s.fork(depth))
	}
}

// verify reads at random, and compares with every world.
func (s *script) verify() error {
	state := s.State
	defer s.Switch(state)
	for range 12 {
		t := []ir.Type{s.types[s.IntN(len(s.types))], scalars[s.IntN(len(scalars))]}[s.IntN(2)]
		from, temps := s.place(t.Size(), t.Size()), s.Temps()
		s.Switch(state.Clone())
		x := s.Peek([]memory.Place{from}, t)
		unset := s.Memory.Unset(from.Base, from.Offsets.Lo, from.Offsets.Hi+t.Size()).UnsetBits != 0
		for _, w := range s.worlds {
			data := s.at(w, from)[:t.Size()]
			if err := covers(s.Machine, x, data); err != nil {
				return fmt.Errorf("%s at %v: %w", t, from, err)
			}
			if !unset && slices.Contains(data, datum{unset: true}) {
				return fmt.Errorf("%s at %v is said to be set", t, from)
			}
		}
		s.DropTemps(temps)
	}
	return nil
}

func forScripts(t *testing.T, count int, test func(*script) error) {
	for _, domain := range domains.MemoryNames() {
		var shortest []string
		failures := 0
		for seed := range count {
			s := newScript(t, domain, seed)
			if err := test(s); err != nil {
				if failures++; shortest == nil || len(s.trace) < len(shortest)-1 {
					shortest = append(s.trace, fmt.Sprintf("seed %d: %v", seed, err))
				}
			}
		}
		if failures > 0 {
			t.Errorf("%s: %d scripts fail, and the shortest is:\n%s", domain, failures, strings.Join(shortest, "\n"))
		}
	}
}

func TestReadsCoverConcreteBytes(t *testing.T) {
	forScripts(t, *scripts, func(s *script) error {
		for range 8 {
			s.step(2)
			if err := s.verify(); err != nil {
				return err
			}
		}
		return nil
	})
}
