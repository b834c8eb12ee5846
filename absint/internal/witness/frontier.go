package witness

import (
	"iter"

	"github.com/sunder/sunder/ir"
)

// A frontier holds the paths that wait at a choice. Those go first that take a way which
// few paths have taken, so that a small budget reaches every part of a long function.
type frontier struct {
	byScore [maxScore + 1][]*path
	taken   map[way]uint8
}

const maxScore = 63

// A way is one side of a choice. With a heap, it only counts the paths that have allocated and freed alike.
type way struct {
	context *context
	choice  *ir.Value
	outcome int32
	heap    uint64
}

func waysOf(p *path) (plain, withHeap way) {
	plain = way{context: p.fork.context, choice: p.fork.instr, outcome: p.fork.outcome}
	withHeap = plain
	withHeap.heap = p.heap | 1
	return plain, withHeap
}

// score is low for a promising path, and only grows.
func (f *frontier) score(p *path) int {
	plain, withHeap := waysOf(p)
	return min(maxScore, 3*int(f.taken[withHeap])+2*min(int(f.taken[plain]), 3)+min(plain.context.depth, 4))
}

func (f *frontier) take(p *path) *path {
	plain, withHeap := waysOf(p)
	f.taken[plain], f.taken[withHeap] = min(f.taken[plain]+1, maxScore), min(f.taken[withHeap]+1, maxScore)
	return p
}

// offer returns the best of the paths, and keeps the others.
func (f *frontier) offer(paths []*path) *path {
	var best *path
	for _, p := range paths {
		if best == nil || f.score(p) < f.score(best) {
			best, p = p, best
		}
		if p != nil {
			f.push(p)
		}
	}
	if best == nil {
		return nil
	}
	return f.take(best)
}

func (f *frontier) push(p *path) {
	score := f.score(p)
	f.byScore[score] = append(f.byScore[score], p)
}

// pop returns the best path that waits, or nil.
func (f *frontier) pop() *path {
	for score := range f.byScore {
		for len(f.byScore[score]) > 0 {
			p := f.byScore[score][0]
			f.byScore[score][0], f.byScore[score] = nil, f.byScore[score][1:]
			if f.score(p) <= score {
				return f.take(p)
			}
			f.push(p)
		}
	}
	return nil
}

func (f *frontier) all() iter.Seq[*path] {
	return func(yield func(*path) bool) {
		for _, paths := range f.byScore {
			for _, p := range paths {
				if !yield(p) {
					return
				}
			}
		}
	}
}
