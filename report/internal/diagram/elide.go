package diagram

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// An array of more than maxArrayRows rows keeps its first and last few, and so
// does a whole object of more than maxObjectRows.
const (
	maxArrayRows  = 10
	maxObjectRows = 64
	keptAtEnd     = 2
)

// span is what becomes one row: a cell, a run of equal elements, or a gap.
type span struct {
	result.Cell
	hidden []span // what a gap stands for
}

// mergeRuns writes neighbouring elements that hold the same as one range.
func mergeRuns(cells []result.Cell) []span {
	var spans []span
	for _, cell := range cells {
		if n := len(spans) - 1; n >= 0 && SameContents(spans[n].Cell, cell) {
			if path, ok := joinPaths(spans[n].Path, cell.Path); ok {
				spans[n].Path = path
				continue
			}
		}
		spans = append(spans, span{Cell: cell})
	}
	return spans
}

// SameContents reports whether two cells hold the same, whatever their paths.
func SameContents(a, b result.Cell) bool {
	return a.Value == b.Value && a.Null == b.Null && a.Unknown == b.Unknown && a.Unset == b.Unset &&
		slices.Equal(a.Targets, b.Targets)
}

// joinPaths makes ".a[0..3]" of ".a[0..2]" and ".a[3]".
func joinPaths(a, b string) (string, bool) {
	array, first, end, ok := splitIndex(a)
	other, start, last, otherOK := splitIndex(b)
	if !ok || !otherOK || array != other || end+1 != start {
		return "", false
	}
	return array + "[" + strconv.Itoa(first) + ".." + strconv.Itoa(last) + "]", true
}

func splitIndex(path string) (array string, first, last int, ok bool) {
	open := strings.LastIndexByte(path, '[')
	if open < 0 || !strings.HasSuffix(path, "]") {
		return "", 0, 0, false
	}
	from, to, isRange := strings.Cut(path[open+1:len(path)-1], "..")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	return path[:open], first, last, firstErr == nil && lastErr == nil
}

// elide shortens each long array on its own, so the fields around it stay.
func elide(spans []span) []span {
	var kept []span
	for len(spans) > 0 {
		n := 1
		if array := arrayOf(spans[0].Path); array != "" {
			for n < len(spans) && arrayOf(spans[n].Path) == array {
				n++
			}
		}
		kept = append(kept, cutMiddle(spans[:n], maxArrayRows)...)
		spans = spans[n:]
	}
	return cutMiddle(kept, maxObjectRows)
}

// arrayOf returns the path up to and including its first index or byte offset sign.
func arrayOf(path string) string { return path[:strings.IndexAny(path, "[+")+1] }

func cutMiddle(spans []span, limit int) []span {
	if len(spans) <= limit {
		return spans
	}
	head, tail := limit-2*keptAtEnd, len(spans)-keptAtEnd
	var gap span
	for _, s := range spans[head:tail] {
		if s.hidden == nil {
			gap.hidden = append(gap.hidden, s)
		}
		gap.hidden = append(gap.hidden, s.hidden...)
	}
	return slices.Concat(spans[:head], []span{gap}, spans[tail:])
}
