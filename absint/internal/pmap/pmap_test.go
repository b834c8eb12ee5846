package pmap

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAgreesWithBuiltinMaps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var got [3]Map[int]
	want := [3]map[uint32]int{{}, {}, {}}
	for step := range 20000 {
		i, j := random.IntN(3), random.IntN(3)
		key := random.Uint32N(40) << (4 * random.UintN(8))
		switch op := random.IntN(40); {
		case op == 0:
			got[i], want[i] = got[j].Clone(), maps.Clone(want[j])
		case op == 1:
			got[i].Merge(&got[j], func(d Difference[int]) (int, bool) { return max(d.Left, d.Right), d.InRight })
			maps.DeleteFunc(want[i], func(k uint32, _ int) bool { return want[j][k] == 0 })
			for k, v := range want[j] {
				want[i][k] = max(want[i][k], v)
			}
		case op < 20:
			got[i].Delete(key)
			delete(want[i], key)
		default:
			want[i][key] = 1 + random.IntN(3)
			got[i].Set(key, want[i][key])
		}
		if v, _ := got[j].Get(key); v != want[j][key] || !maps.Equal(maps.Collect(got[j].All()), want[j]) {
			t.Fatalf("step %d: map %d went wrong", step, j)
		}
		var keys []uint32
		got[i].Diff(&got[j], func(d Difference[int]) bool { keys = append(keys, d.Key); return true })
		if !slices.IsSorted(keys) || (len(keys) == 0) != maps.Equal(want[i], want[j]) {
			t.Fatalf("step %d: differences %v", step, keys)
		}
	}
}
