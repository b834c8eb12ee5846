package shape_test

import (
	"math/rand/v2"
	"slices"
)

const (
	numLinks = 3
	numSites = 3
	// A block is its links and then one number.
	linkSize, blockSize = 8, 32
)

// A block is a concrete one. Site -1 is the global variable.
type block struct {
	site  int
	links [numLinks]pointer
	data  int64
	freed bool
}

type pointer struct {
	to *block
	at int64
}

// The registers. Only those before scratch outlast a step.
const (
	head = iota
	cursor
	spare
	scratch
	other
	numRegisters
)

// A program does the same to a concrete heap and to the abstract states that should cover it.
type program interface {
	get(register int) pointer
	allocate(register, site int)
	// load and store do nothing through a pointer that is null or dangles.
	load(register, through, link int)
	store(through, link, register int)
	move(register, from int)
	clear(register int)
	addressOfGlobal(register int)
	free(register int)
}

// A style is how one family of programs links its blocks.
type style struct {
	next, prev, down int
	// at is the offset that links point to.
	at    int64
	steps []func(program, *style, *rand.Rand)
}

func newStyle(random *rand.Rand) *style {
	order := random.Perm(numLinks)
	s := &style{next: order[0], prev: order[1], down: order[2], at: linkSize * random.Int64N(2)}
	all := []func(program, *style, *rand.Rand){push, pushBoth, insertBoth, insertBelow, shareHead, ring, unlink, pop, retreat, descend, park, scramble}
	s.steps = append(s.steps, all[random.IntN(6)], advance, restart)
	for range 1 + random.IntN(3) {
		s.steps = append(s.steps, all[random.IntN(len(all))])
	}
	s.steps = append(s.steps, s.steps[0])
	return s
}

func push(p program, s *style, random *rand.Rand) {
	p.allocate(scratch, random.IntN(2))
	p.store(scratch, s.next, head)
	p.move(head, scratch)
}

func pushBoth(p program, s *style, _ *rand.Rand) {
	p.allocate(scratch, 0)
	p.store(scratch, s.next, head)
	p.store(head, s.prev, scratch)
	p.move(head, scratch)
}

// place returns the register of the block to add to, and makes a first one if there is none.
func place(p program) int {
	if p.get(head).to == nil {
		p.allocate(head, 0)
	}
	if p.get(cursor).to == nil {
		return head
	}
	return cursor
}

func insertBoth(p program, s *style, _ *rand.Rand) { insert(p, s, place(p), s.next, 0) }

func insertBelow(p program, s *style, random *rand.Rand) {
	insert(p, s, place(p), []int{s.next, s.down}[random.IntN(2)], 1)
}

func insert(p program, s *style, after, link, site int) {
	p.allocate(scratch, site)
	p.load(other, after, link)
	p.store(scratch, link, other)
	p.store(other, s.prev, scratch)
	p.store(scratch, s.prev, after)
	p.store(after, link, scratch)
}

func shareHead(p program, s *style, _ *rand.Rand) {
	after := place(p)
	p.allocate(scratch, 0)
	p.load(other, after, s.next)
	p.store(scratch, s.next, other)
	p.store(scratch, s.down, head)
	p.store(after, s.next, scratch)
}

// ring adds to a cyclic list that starts at the head, and now and then starts another.
func ring(p program, s *style, random *rand.Rand) {
	if p.get(head).to == nil || random.IntN(2) == 0 {
		push(p, s, rand.New(rand.NewPCG(0, 0)))
		p.store(head, s.down, head)
		return
	}
	p.allocate(scratch, 2)
	p.load(other, head, s.down)
	p.store(scratch, s.down, other)
	p.store(head, s.down, scratch)
}

func unlink(p program, s *style, random *rand.Rand) {
	p.load(scratch, cursor, s.next)
	p.load(other, scratch, s.next)
	p.store(cursor, s.next, other)
	if random.IntN(4) > 0 {
		p.store(other, s.prev, cursor)
	}
	p.free(scratch)
}

func pop(p program, s *style, _ *rand.Rand) {
	p.move(scratch, head)
	p.load(head, scratch, s.next)
	p.free(scratch)
}

func advance(p program, s *style, _ *rand.Rand) { p.load(cursor, cursor, s.next) }

func retreat(p program, s *style, _ *rand.Rand) { p.load(cursor, cursor, s.prev) }

func descend(p program, s *style, _ *rand.Rand) { p.load(cursor, cursor, s.down) }

func restart(p program, _ *style, _ *rand.Rand) { p.move(cursor, head) }

// park swaps the head with a pointer of the global variable.
func park(p program, s *style, _ *rand.Rand) {
	p.addressOfGlobal(scratch)
	p.load(other, scratch, s.next)
	p.store(scratch, s.next, head)
	p.move(head, other)
}

func scramble(p program, _ *style, random *rand.Rand) {
	a, b, link := random.IntN(scratch), random.IntN(scratch), random.IntN(numLinks)
	switch random.IntN(4) {
	case 0:
		p.load(a, b, link)
	case 1:
		p.store(a, link, b)
	case 2:
		p.move(a, b)
	default:
		p.clear(a)
	}
}

// reachable returns the blocks that some pointers lead to.
func reachable(from []pointer) []*block {
	var blocks []*block
	for ; len(from) > 0; from = from[1:] {
		if b := from[0].to; b != nil && !b.freed && !slices.Contains(blocks, b) {
			blocks, from = append(blocks, b), append(slices.Clip(from), b.links[:]...)
		}
	}
	return blocks
}
