package soundness

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/sunder/sunder/testdata/cgen"
)

// reduce deletes the other scenarios, then lines and whole blocks, for as long as a violation of the same kind stays.
func (l *lab) reduce(ctx context.Context, s subject, v violation) (subject, []violation) {
	lines := slices.Collect(strings.Lines(s.source))
	attempt := func(shorter []string) bool {
		candidate := s
		candidate.source = strings.Join(shorter, "")
		violations, _ := l.try(ctx, candidate, []setting{v.setting}, new(tally))
		i := slices.IndexFunc(violations, func(w violation) bool { return w.kind == v.kind })
		if i >= 0 {
			s, lines, v = candidate, shorter, violations[i]
		}
		return i >= 0
	}
	for _, alone := range cgen.Isolated(s.source, v.line) {
		if attempt(slices.Collect(strings.Lines(alone))) {
			break
		}
	}
	for _, most := range map[bool][]int{false: {4, 1}, true: {16, 4, 1}}[s.family == "csmith"] {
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
	return s, []violation{v}
}

// essential lines are those that a native run would be wrong or pointless without.
var essential = regexp.MustCompile(`KEEP\(|main\(|^#|tests_null|pthread_(mutex|join|create)`)

// statementBefore returns the start of the line or block that ends at end, or end if none does.
func statementBefore(lines []string, end int) int {
	depth := 0
	for i := end - 1; i > 0 && !essential.MatchString(lines[i]); i-- {
		if depth += strings.Count(lines[i], "}") - strings.Count(lines[i], "{"); depth == 0 {
			return i
		} else if depth < 0 {
			break
		}
	}
	return end
}
