package absint

import (
	"context"
	"slices"

	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/internal/law"
	"github.com/sunder/sunder/absint/internal/pending"
)

// withLaws gives a library's entries the laws that all of them keep. Each round drops those that some entry breaks while it assumes the rest.
func withLaws(ctx context.Context, c *interp.Config, entries []interp.Entry) ([]interp.Entry, error) {
	const mostRounds = 8
	laws := law.Guess(c.Survey)
	for round := 0; len(laws) > 0 && round < mostRounds && ctx.Err() == nil; round++ {
		lawful := slices.Clone(entries)
		var keepers []interp.Entry
		for i, entry := range lawful {
			var mayBreak bool
			if lawful[i].Laws, mayBreak = law.Concerning(c.Survey, entry.Func, laws); mayBreak {
				keepers = append(keepers, lawful[i])
			}
		}
		kept, err := keptBy(ctx, c, keepers, laws)
		if err != nil || len(kept) == len(laws) {
			return lawful, err
		}
		laws = kept
	}
	return entries, nil
}

// keptBy returns the laws that some entry starts, and none breaks.
func keptBy(ctx context.Context, c *interp.Config, entries []interp.Entry, laws []law.Law) ([]law.Law, error) {
	if len(entries) == 0 {
		return nil, nil
	}
	roots, err := runAll(ctx, c, entries)
	upkeep := map[law.Law]pending.Upkeep{}
	for i, root := range roots {
		for k, l := range entries[i].Laws {
			if root.Upkeep == nil {
				upkeep[l] = pending.Broken
			} else {
				upkeep[l] = max(upkeep[l], root.Upkeep[k])
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(laws), func(l law.Law) bool { return upkeep[l] != pending.Started }), err
}
