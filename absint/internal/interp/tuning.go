package interp

import (
	"fmt"
	"strconv"
	"strings"
)

// Tuning lets tests reach, in small programs, what otherwise takes large ones.
type Tuning struct {
	// SelfCheck makes the analysis test its own fixpoints and summaries, and fail if one is wrong.
	SelfCheck bool
	// Follow, if set, is for how many steps calls are followed. With 0, every call takes a summary.
	Follow *int64
}

// ParseTuning reads a list such as "check,follow=0".
func ParseTuning(list string) (Tuning, error) {
	var t Tuning
	for item := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ' ' }) {
		name, text, _ := strings.Cut(item, "=")
		steps, err := strconv.ParseInt(text, 10, 64)
		switch {
		case item == "check":
			t.SelfCheck = true
		case name == "follow" && err == nil && steps >= 0:
			t.Follow = &steps
		default:
			return t, fmt.Errorf("expected check or follow=STEPS, not %q", item)
		}
	}
	return t, nil
}
