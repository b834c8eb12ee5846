package value_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/valuetest"
)

func named(t testing.TB, list string) value.Domain {
	t.Helper()
	d, err := domains.Values(strings.FieldsFunc(list, func(r rune) bool { return r == ',' }))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// forEachDomain runs test on the default, on each domain, on each pair, and on all together.
func forEachDomain(t *testing.T, test func(t *testing.T, d value.Domain, relational bool)) {
	names := domains.ValueNames()
	lists := slices.Concat([]string{"", strings.Join(names, ",")}, names)
	for i, name := range names {
		for _, other := range names[:i] {
			lists = append(lists, other+","+name)
		}
	}
	for _, list := range lists {
		t.Run("values="+list, func(t *testing.T) { test(t, named(t, list), list == "" || strings.Contains(list, "zone")) })
	}
}

func TestLatticeLaws(t *testing.T) {
	forEachDomain(t, func(t *testing.T, d value.Domain, relational bool) { valuetest.Laws(t, d, 8, !relational) })
}

func TestStatesDescribeConcreteMaps(t *testing.T) {
	forEachDomain(t, func(t *testing.T, d value.Domain, _ bool) { valuetest.Soundness(t, d, 20, nil) })
}
