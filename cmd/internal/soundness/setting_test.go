package soundness

import (
	"cmp"
	"fmt"
	"math/rand/v2"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/domains"
)

// A setting is one way to analyse a program. Empty domains are the default ones.
type setting struct {
	values, memory string
	precision      int
	// follow is for how many steps calls are followed before summaries are used, or byBudget.
	follow int
	mode   mode
}

const byBudget = -1

type mode string

const (
	plain mode = "plain"
	// library makes main an exported function, which a client calls.
	library mode = "library"
	// entries names each function of a library as an entry.
	entries mode = "entries"
	// observed asks for the invariants of all lines.
	observed mode = "observed"
	// optimised analyses what clang makes at -O2.
	optimised mode = "optimised"
)

// tuning turns on the engine's check of its own fixpoints.
func (s setting) tuning() string {
	if s.follow == byBudget {
		return "check"
	}
	return fmt.Sprint("check,follow=", s.follow)
}

func (s setting) String() string {
	return fmt.Sprintf("values %s, memory %s, precision %d, tuning %s, %s",
		cmp.Or(s.values, "default"), cmp.Or(s.memory, "default"), s.precision, s.tuning(), s.mode)
}

// settingsFor returns each way of analysing a call, and domains that cover every pair as the seed goes up.
func settingsFor(s subject, seed int) []setting {
	random := rand.New(rand.NewPCG(uint64(seed), 0x5e77))
	pick := func(choices ...int) int { return choices[random.IntN(len(choices))] }
	// The budget runs out somewhere in the program, so that followed calls and summaries meet.
	midway := func() int { return 1 + random.IntN(20<<random.IntN(8)) }
	anyWay := func() int { return pick(byBudget, 0, midway()) }
	const low, usual = absint.MinPrecision, absint.DefaultPrecision

	allValues, memories := append(domains.ValueNames(), "interval,congruence", "sign,constset,zone", ""), domains.MemoryNames()
	values, memory := allValues[seed/len(memories)%len(allValues)], memories[seed%len(memories)]
	others := []setting{
		{"", "", pick(low, low+1, usual), anyWay(), map[bool]mode{false: library, true: entries}[s.library]},
		{values, memory, low, anyWay(), observed},
		{"", "", pick(low, low+1), anyWay(), observed},
		{"", "", pick(low, low+1), anyWay(), optimised},
	}
	settings := []setting{
		{"", "", pick(low, usual), byBudget, plain},
		{"", "", pick(low, usual), 0, plain},
		{values, memory, pick(low, low, low, low+1), midway(), plain},
		others[pick(0, 0, 1, 2, 3)],
	}
	for _, other := range memories {
		if s.family == "shapes" && other != memory {
			settings = append(settings, setting{"", other, low + 1, anyWay(), plain})
		}
	}
	return settings
}
