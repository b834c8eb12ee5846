package witness

import (
	"testing"

	"github.com/sunder/sunder/absint/internal/reuse"
)

func TestAnOutcomeCanBeKept(t *testing.T) {
	if err := reuse.Check[outcome](); err != nil {
		t.Error(err)
	}
}
