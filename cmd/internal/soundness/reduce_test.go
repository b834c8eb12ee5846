package soundness

import (
	"context"
	"slices"
	"strings"
)

// reduce deletes lines, and whole blocks, for as long as a violation of the same kind stays.
func (l *lab) reduce(ctx context.Context, s subject, v violation) (subject, []violation) {
	lines := slices.Collect(strings.Lines(s.source))
	attempt := func(shorter []string) bool {
		violations, _ := l.try(ctx, subject{strings.Join(shorter, ""), s.inputs}, []setting{v.setting}, new(tally))
		i := slices.IndexFunc(violations, func(w violation) bool { return w.kind == v.kind })
		if i >= 0 {
			lines, v = shorter, violations[i]
		}
		return i >= 0
	}
	for _, most := range []int{16, 4, 1} {
		for end := len(lines); end > 1; {
			start := end
			for n := 0; n < most && statementBefore(lines, start) < start; n++ {
				start = statementBefore(lines, start)
			}
			switch {
			case start == end:
				end--
			case attempt(slices.Concat(lines[:start], lines[end:])), end-start <= most:
				end = start
			default:
				end = max(statementBefore(lines, end), end-most)
			}
		}
	}
	return subject{strings.Join(lines, ""), s.inputs}, []violation{v}
}

// statementBefore returns the start of the line or block that ends at end, or end if none does.
func statementBefore(lines []string, end int) int {
	depth := 0
	for i := end - 1; i > 0 && !strings.Contains(lines[i], "KEEP(") && !strings.Contains(lines[i], "main("); i-- {
		if depth += strings.Count(lines[i], "}") - strings.Count(lines[i], "{"); depth == 0 {
			return i
		} else if depth < 0 {
			break
		}
	}
	return end
}
