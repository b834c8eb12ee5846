// Package domains finds value and memory domains by the names that the command line uses.
package domains

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/congruence"
	"github.com/sunder/sunder/absint/value/constant"
	"github.com/sunder/sunder/absint/value/constset"
	"github.com/sunder/sunder/absint/value/interval"
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/absint/value/sign"
	"github.com/sunder/sunder/absint/value/zone"
	"github.com/sunder/sunder/ir/num"
)

// nonRelational is in the order in which a product spells its parts.
var nonRelational = []struct {
	name   string
	domain func() *nonrel.Domain
}{
	{"sign", sign.Domain},
	{"constant", constant.Domain},
	{"constset", constset.Domain},
	{"interval", interval.Domain},
	{"congruence", congruence.Domain},
}

const zoneName = "zone"

// ValueNames returns the names that Values takes.
func ValueNames() []string {
	var names []string
	for _, entry := range nonRelational {
		names = append(names, entry.name)
	}
	return append(names, zoneName)
}

// Values returns the reduced product of the named domains, whose order does not
// matter. Alone, zone keeps its bounds in intervals. With no names it returns
// the default: zone over intervals, congruences and "not zero".
func Values(names []string) (value.Domain, error) {
	if len(names) == 0 {
		return zone.Over(nonrel.New[num.Range](nonrel.Ranges{})), nil
	}
	for _, name := range names {
		if known := ValueNames(); !slices.Contains(known, name) {
			return nil, fmt.Errorf("unknown value domain %q: choose from %s", name, strings.Join(known, ", "))
		}
	}
	var factors []*nonrel.Domain
	for _, entry := range nonRelational {
		if slices.Contains(names, entry.name) {
			factors = append(factors, entry.domain())
		}
	}
	if len(factors) == 0 {
		factors = append(factors, interval.Domain())
	}
	product := nonrel.Product(factors[0], factors[1:]...)
	if slices.Contains(names, zoneName) {
		return zone.Over(product), nil
	}
	return product, nil
}
