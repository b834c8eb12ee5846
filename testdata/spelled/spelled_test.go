package spelled

import (
	"math/big"
	"testing"
)

func TestSpellingsAreReadRight(t *testing.T) {
	for spelling, want := range map[string]bool{
		"top": true, "-3": true, "-": true, "!=0": true, "{-3, 1}": true, "[-inf, -3]": true, "2Z+1": true, "<=0 and [-9, 9] 3Z": true,
		"": false, "bottom": false, "3": false, ">=0": false, "{1, 3}": false, "[-2, +inf]": false, "2Z": false, "- and 4Z+3": false,
	} {
		if got := Allows(spelling, big.NewInt(-3)); got != want {
			t.Errorf("%q allows -3: got %t", spelling, got)
		}
	}
}
