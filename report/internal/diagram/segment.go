package diagram

import (
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// structure returns words to go before the type of a segment's blocks, such as "list of 1 or more ".
func structure(s *result.Segment) string {
	if s == nil {
		return ""
	}
	words := "list of "
	if len(s.Links) > 1 {
		words = "tree of "
	}
	if least, unbounded := strings.CutSuffix(s.Length, ", +inf]"); unbounded {
		return words + strings.TrimPrefix(least, "[") + " or more "
	}
	if s.Length == "" || s.Length == "top" {
		return words
	}
	return words + s.Length + " × "
}
