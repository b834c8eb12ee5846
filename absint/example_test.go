package absint_test

import (
	"context"
	"fmt"
	"log"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower"
)

// parity is a new lattice of integers. Its values are sets of remainders modulo 2.
type parity struct{}

const even, odd = 1, 2

func (parity) Abstract(r num.Range) (set int) {
	for _, bit := range []int{even, odd} {
		if !r.Meet(parity{}.Range(bit)).IsEmpty() {
			set |= bit
		}
	}
	return set
}

func (parity) Range(set int) num.Range {
	if set == even|odd {
		return num.Top()
	}
	return num.Top().Mul(num.Exactly(2)).Add(num.Exactly(int64(set - even)))
}

func (parity) Leq(a, b int) bool                   { return a&^b == 0 }
func (parity) Join(a, b int) int                   { return a | b }
func (parity) Widen(a, b int, _ nonrel.Limits) int { return a | b }
func (parity) Spell(set int) string                { return []string{"bottom", "even", "odd", "top"}[set] }

// A new value domain works with every memory domain.
func Example_newValueDomain() {
	const source = `
		p = new 1;
		while nd { *p = *p + 2; }
		assert *p != 0;
		assert *p != 7;`
	parsed, err := mull.Parse("odd.mull", []byte(source))
	if err != nil {
		log.Fatal(err)
	}
	program, err := lower.Mull(parsed, lower.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, name := range domains.MemoryNames() {
		memory, err := domains.Memory(name)
		if err != nil {
			log.Fatal(err)
		}
		found, err := absint.Analyze(context.Background(), program, absint.Options{Values: nonrel.New[int](parity{}), Memory: memory})
		if err != nil {
			log.Fatal(err)
		}
		for _, finding := range found.Findings {
			fmt.Printf("%s: %s on line %d\n", name, finding.Rule, finding.Pos.Line)
		}
	}
	// Output:
	// andersen: assertion on line 5
	// recency: assertion on line 5
	// shape: assertion on line 5
}
