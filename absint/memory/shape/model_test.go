package shape_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/shape"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var (
	families    = flag.Int("families", 30, "how many families of random programs to run")
	firstFamily = flag.Int("first", 0, "the seed of the first")
)

var (
	pointerType = ir.Type{Kind: ir.Ptr, Bits: 64}
	dataType    = ir.Type{Kind: ir.Int, Bits: 64}
)

// TestStatesCoverConcreteHeaps runs programs that build and change lists and trees. After each step the
// states are folded and joined with those of earlier runs. States that contradict the concrete heap
// are dropped, so the test fails if none is left, or if a lost block gave no finding.
func TestStatesCoverConcreteHeaps(t *testing.T) {
	unfolded, backwards := 0, 0
	for seed := *firstFamily; seed < *firstFamily+*families; seed++ {
		m := newModel(t, seed)
		for range 6 {
			if m.run(); m.failure != "" {
				t.Fatalf("seed %d: %s after\n%s", seed, m.failure, strings.Join(m.trace, "\n"))
			}
		}
		unfolded, backwards = unfolded+m.unfolded, backwards+m.backwards
	}
	if unfolded < 10**families || backwards == 0 {
		t.Errorf("only %d blocks were unfolded, %d of them from the end", unfolded, backwards)
	}
}

type model struct {
	*machine.Machine
	folder    machine.Folder
	collector machine.Collector
	random    *rand.Rand
	style     *style
	initial   *product.State
	global    memory.Base
	sites     [numSites]*verdict.Check
	access    *verdict.Check
	ids       []ident.ID
	// variants are the joins of the folded states so far.
	variants            []*product.State
	unfolded, backwards int

	// The rest is of one run.
	states    []*product.State
	registers []pointer
	variable  *block
	blocks    []*block
	trace     []string
	failure   string
}

func newModel(t *testing.T, seed int) *model {
	values, err := domains.Values([][]string{nil, {"interval"}, {"constset"}}[seed%3])
	if err != nil {
		t.Fatal(err)
	}
	table := memory.NewTable(&ir.Program{PointerBits: 64}, 64)
	m := &model{Machine: machine.New(table, machine.Config{}), random: rand.New(rand.NewPCG(uint64(seed), 3))}
	m.folder, m.collector = machine.NewFolder(m.Machine), machine.NewCollector(m.Machine)
	m.style, m.MaxContexts, m.Context = newStyle(m.random), 8, &verdict.Context{}
	m.initial = &product.State{Values: values.NewState(), Memory: shape.Domain().NewState(table)}
	m.global = table.AddrOf(memory.Site{Object: &ir.Object{Size: blockSize}})
	newCheck := func(line int) *verdict.Check {
		return &verdict.Check{Instr: &ir.Value{Pos: ir.Pos{Line: int32(line)}, Args: []*ir.Value{{}}}, Function: &ir.Function{}}
	}
	for i := range m.sites {
		m.sites[i] = newCheck(i + 1)
	}
	m.access = newCheck(0)
	m.folder.KeepApart(true)
	return m
}

func (m *model) run() {
	m.states, m.registers, m.variable = []*product.State{m.initial.Clone()}, nil, &block{site: -1}
	m.blocks, m.trace, m.Log = nil, nil, &verdict.Log{}
	for range numRegisters {
		m.newRegister()
	}
	for range 8 + m.random.IntN(16) {
		m.style.steps[m.random.IntN(len(m.style.steps))](m, m.style, m.random)
		m.clear(scratch)
		m.clear(other)
		if m.fold(); len(m.states) > 50 {
			return
		}
	}
	m.checkLeaks()
	m.visitAll()
}

func (m *model) newRegister() int {
	r := len(m.registers)
	if m.registers = append(m.registers, pointer{}); r == len(m.ids) {
		m.ids = append(m.ids, m.Table.NewID(pointerType))
	}
	m.clear(r)
	return r
}

func (m *model) fold() {
	m.trace = append(m.trace, "fold")
	var joined []*product.State
	for _, s := range m.states {
		m.Switch(s)
		m.Begin(m.access)
		m.folder.FoldBlocks()
		i := slices.IndexFunc(m.variants, func(v *product.State) bool {
			return m.folder.Outline(v, false) == m.folder.Outline(s, false) && machine.Fit(v, s)
		})
		if i < 0 {
			i, m.variants = len(m.variants), append(m.variants, s)
		} else {
			m.variants[i].Absorb(s, product.Widening{})
		}
		if !slices.Contains(joined, m.variants[i]) {
			joined = append(joined, m.variants[i])
		}
	}
	m.states = nil
	for _, v := range joined {
		s := v.Clone()
		// A join of unlike states must be sound too.
		if m.random.IntN(40) == 0 {
			s.Join(m.variants[m.random.IntN(len(m.variants))])
		}
		m.states = append(m.states, s)
	}
}

// visitAll reads every pointer of the concrete heap into a register of its own.
func (m *model) visitAll() {
	m.addressOfGlobal(scratch)
	var visited []*block
	for r := 0; r < len(m.registers) && len(m.states) <= 50; r++ {
		if b := m.registers[r].to; b != nil && !slices.Contains(visited, b) {
			visited = append(visited, b)
			for _, link := range m.random.Perm(numLinks) {
				m.load(m.newRegister(), r, link)
			}
		}
	}
}

func (m *model) checkLeaks() {
	for _, s := range m.states {
		m.Switch(s.Clone())
		m.collector.End(machine.Returned)
	}
	_, findings := m.Log.Close()
	held := reachable(append(slices.Clone(m.registers), pointer{to: m.variable}))
	for _, b := range m.blocks {
		if !b.freed && !slices.Contains(held, b) && m.failure == "" && !slices.ContainsFunc(findings, func(f verdict.Failed) bool {
			return f.Finding.Rule == check.MemoryLeak && f.Check.Instr == m.sites[b.site].Instr
		}) {
			m.failure = fmt.Sprintf("a lost block of site %d gave no finding", b.site)
		}
	}
}

// each does something to every state, and keeps those that still allow the concrete registers.
func (m *model) each(do func(), format string, args ...any) {
	if m.failure != "" {
		return
	}
	m.trace = append(m.trace, fmt.Sprintf(format, args...))
	m.states = slices.DeleteFunc(m.states, func(s *product.State) bool {
		m.Switch(s)
		m.Begin(m.access)
		defer m.DropTemps(m.Temps(), s)
		do()
		return m.IsBottom() || !m.allowsRegisters()
	})
	if len(m.states) == 0 {
		m.failure = "no state covers the heap"
	}
}

func (m *model) scalar(r int) machine.Scalar { return m.Get(m.ids[r], pointerType) }

func (m *model) allowsRegisters() bool {
	blockOf, baseOf := map[memory.Base]*block{}, map[*block]memory.Base{}
	for r, p := range m.registers {
		x := m.scalar(r)
		if p.to == nil {
			if !m.MayBeNull(x) {
				return false
			}
			continue
		}
		if !slices.ContainsFunc(x.Content.Targets.Members(), func(b memory.Base) bool { return m.allows(b, p.to) }) || !m.Range(x.Expr).Contains(num.Of(p.at)) {
			return false
		}
		b, only := x.Content.Targets.Only()
		if !only || m.Table.Site(b).Age != memory.Recent || p.to.freed {
			continue
		}
		if blockOf[b] != nil && blockOf[b] != p.to || baseOf[p.to] != 0 && baseOf[p.to] != b {
			return false
		}
		blockOf[b], baseOf[p.to] = p.to, b
	}
	return true
}

func (m *model) allows(b memory.Base, concrete *block) bool {
	status := m.Memory.Status(b)
	switch {
	case int(m.Table.Site(b).Object.Pos.Line) != concrete.site+1:
		return false
	case concrete.freed:
		return status&memory.Freed != 0
	case status&memory.Live == 0:
		return false
	}
	data := m.Peek([]memory.Place{{Base: b, Offsets: memory.At(numLinks * linkSize)}}, dataType)
	return m.Range(data.Expr).Contains(num.Of(concrete.data))
}

func (m *model) get(r int) pointer { return m.registers[r] }

func (m *model) usable(r int) *block {
	if b := m.registers[r].to; b != nil && !b.freed {
		return b
	}
	return nil
}

// field returns the address of a member of the block that a register points into.
func (m *model) field(r int, offset int64) machine.Scalar {
	return m.Offset(m.scalar(r), machine.Int(offset-m.registers[r].at))
}

func (m *model) unfold(r int, offset, size int64) {
	for i := 0; i < len(m.states) && m.failure == ""; {
		m.Switch(m.states[i])
		isLast := func(g memory.Segment) bool { return m.scalar(r).Content.Targets.Contains(g.Exit) && g.Exit != g.Holder }
		backwards := slices.ContainsFunc(m.Memory.(memory.Shaper).Segments(), isLast)
		cases := m.folder.Unfold(m.field(r, offset), size, false)
		// A pointer that is read while it is still folded must be sound too.
		if cases == nil || m.random.IntN(50) == 0 {
			i++
			continue
		}
		if m.unfolded++; backwards && offset == int64(m.style.prev*linkSize) {
			m.backwards++
		}
		m.states = slices.Replace(m.states, i, i+1, cases...)
	}
}

func (m *model) allocate(r, site int) {
	b := &block{site: site, data: m.random.Int64N(8)}
	m.blocks, m.registers[r] = append(m.blocks, b), pointer{b, m.style.at}
	m.each(func() {
		m.Begin(m.sites[site])
		p := m.Allocate(machine.Block{Size: machine.Int(blockSize), Init: m.Zero})
		m.Write(m.Offset(p, machine.Int(numLinks*linkSize)), machine.Number(dataType, machine.Int(b.data)))
		m.Set(m.ids[r], m.Offset(p, machine.Int(m.style.at)))
	}, "r%d = new of site %d", r, site)
}

func (m *model) load(r, through, link int) {
	b := m.usable(through)
	if b == nil {
		m.clear(r)
		return
	}
	m.unfold(through, int64(link*linkSize), linkSize)
	from := machine.Int(int64(link*linkSize) - m.registers[through].at)
	m.registers[r] = b.links[link]
	m.each(func() { m.Set(m.ids[r], m.Read(m.Keep(m.Offset(m.scalar(through), from)), pointerType)) }, "r%d = r%d.%d", r, through, link)
}

func (m *model) store(through, link, r int) {
	if b := m.usable(through); b != nil {
		m.unfold(through, int64(link*linkSize), linkSize)
		b.links[link] = m.registers[r]
		m.each(func() { m.Write(m.Keep(m.field(through, int64(link*linkSize))), m.scalar(r)) }, "r%d.%d = r%d", through, link, r)
	}
}

func (m *model) move(r, from int) {
	m.registers[r] = m.registers[from]
	m.each(func() { m.Set(m.ids[r], m.scalar(from)) }, "r%d = r%d", r, from)
}

func (m *model) clear(r int) {
	m.registers[r] = pointer{}
	m.each(func() { m.Set(m.ids[r], m.Null("")) }, "r%d = null", r)
}

func (m *model) addressOfGlobal(r int) {
	m.registers[r] = pointer{to: m.variable}
	m.each(func() { m.Set(m.ids[r], m.PointerTo(m.global)) }, "r%d = &global", r)
}

func (m *model) free(r int) {
	if b := m.usable(r); b != nil && b != m.variable {
		m.unfold(r, 0, blockSize)
		b.freed = true
		m.each(func() { m.Free(m.Keep(m.field(r, 0))) }, "free r%d", r)
	}
}
