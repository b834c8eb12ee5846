package cells

import (
	"iter"
	"math/bits"
	"sort"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A filling says what bytes may be that no scalar write gave a cell.
type filling struct {
	kinds   byteKinds
	pattern byte
	// With dataBytes, the byte at offset o is byte o+shift of data's initial contents.
	data  *ir.Object
	shift int64
}

type byteKinds uint8

const (
	unsetBytes byteKinds = 1 << iota
	unsetSeen
	zeroBytes
	patternBytes
	dataBytes
	anyBytes

	valueKinds = zeroBytes | patternBytes | dataBytes | anyBytes
)

// A run is the filling from start up to the next run.
type run struct {
	start int64
	filling
}

const maxRuns = 128

func everywhere(f filling) []run { return []run{{lowest, f}} }

func fillingOf(f memory.Filler) filling {
	switch {
	case f.Unset:
		return filling{kinds: unsetBytes | unsetSeen}
	case f.Any:
		return filling{kinds: anyBytes}
	case f.Byte == 0:
		return filling{kinds: zeroBytes}
	}
	return filling{kinds: patternBytes, pattern: f.Byte}
}

// values is f without what it says of being unset.
func (f filling) values() filling {
	f.kinds &= valueKinds
	return f
}

// isMixed reports whether f offers several values, which a scalar that lies
// across two such fillings could combine.
func (f filling) isMixed() bool { return bits.OnesCount8(uint8(f.kinds&valueKinds)) > 1 }

func (f filling) moved(by int64) filling {
	if f.kinds&dataBytes != 0 {
		f.shift -= by
	}
	return f
}

// joinFillings returns a filling that covers both. Addresses in data that it drops are lost.
func (e *editor) joinFillings(f, g filling) filling {
	joined := filling{kinds: f.kinds | g.kinds, pattern: f.pattern | g.pattern, data: f.data, shift: f.shift}
	if f.data == nil {
		joined.data, joined.shift = g.data, g.shift
	}
	both := f.kinds & g.kinds
	if joined.kinds&anyBytes != 0 || both&patternBytes != 0 && f.pattern != g.pattern ||
		both&dataBytes != 0 && (f.data != g.data || f.shift != g.shift) {
		e.loseData(f)
		e.loseData(g)
		return filling{kinds: joined.kinds&^valueKinds | anyBytes}
	}
	return joined
}

// A segment is the part [lo, hi) of a run.
type segment struct {
	lo, hi int64
	filling
}

// segments yields the runs, cut to [lo, hi).
func segments(runs []run, lo, hi int64) iter.Seq[segment] {
	return func(yield func(segment) bool) {
		i := sort.Search(len(runs), func(k int) bool { return runs[k].start > lo }) - 1
		for ; i >= 0 && i < len(runs) && lo < hi; i++ {
			end := hi
			if i+1 < len(runs) {
				end = min(hi, runs[i+1].start)
			}
			if !yield(segment{lo, end, runs[i].filling}) {
				return
			}
			lo = end
		}
	}
}

// appendRun keeps the boundary between mixed fillings, so that reads across it are noticed.
func appendRun(runs []run, start int64, f filling) []run {
	if n := len(runs); n > 0 && runs[n-1].filling == f && !f.isMixed() {
		return runs
	}
	return append(runs, run{start, f})
}

// repaint returns runs with change applied to [lo, hi).
func (e *editor) repaint(runs []run, lo, hi int64, change func(filling) filling) []run {
	same := true
	for seg := range segments(runs, lo, hi) {
		same = same && change(seg.filling) == seg.filling
	}
	if same {
		return runs
	}
	painted := make([]run, 0, len(runs)+2)
	for seg := range segments(runs, lowest, lo) {
		painted = appendRun(painted, seg.lo, seg.filling)
	}
	for seg := range segments(runs, lo, hi) {
		painted = appendRun(painted, seg.lo, change(seg.filling))
	}
	for seg := range segments(runs, hi, highest) {
		painted = appendRun(painted, seg.lo, seg.filling)
	}
	return e.limitRuns(painted)
}

func (e *editor) joinRuns(a, b []run) []run {
	if len(a) == len(b) && &a[0] == &b[0] {
		return a
	}
	var joined []run
	for left := range segments(a, lowest, highest) {
		for right := range segments(b, left.lo, left.hi) {
			both := e.joinFillings(left.filling, right.filling)
			both.kinds &^= unsetSeen &^ memory.Seen(e.meeting, left.kinds, right.kinds)
			joined = appendRun(joined, right.lo, both)
		}
	}
	return e.limitRuns(joined)
}

func (e *editor) limitRuns(runs []run) []run {
	if len(runs) <= maxRuns {
		return runs
	}
	all := filling{kinds: anyBytes}
	for _, r := range runs {
		all = e.joinFillings(all, r.filling)
	}
	all.kinds &^= unsetSeen
	return everywhere(all)
}
