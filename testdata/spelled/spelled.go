// Package spelled reads values as the domains spell them, for tests.
package spelled

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
)

var (
	term   = regexp.MustCompile(`\{[^}]*\}|\[[^\]]*\]|\S+`)
	stride = regexp.MustCompile(`^(\d+)Z(?:\+(\d+))?$`)
	signs  = map[string][]int{"+": {1}, "-": {-1}, ">=0": {0, 1}, "<=0": {-1, 0}, "!=0": {-1, 1}}
)

// Allows reports whether v, a number or any other value, is a member. A term that it does not know allows nothing.
func Allows(spelling string, v fmt.Stringer) bool {
	return slices.ContainsFunc(strings.Split(spelling, " or "), func(alternative string) bool {
		terms := term.FindAllString(alternative, -1)
		return terms != nil && !slices.ContainsFunc(terms, func(term string) bool { return !termAllows(term, v.String()) })
	})
}

func termAllows(term, v string) bool {
	members := strings.Split(strings.Trim(term, "{}[]"), ", ")
	n, isInt := new(big.Int).SetString(v, 10)
	switch {
	case term == "top" || term == "and":
		return true
	case !isInt:
	case term[0] == '[':
		lo, loIsFinite := new(big.Int).SetString(members[0], 10)
		hi, hiIsFinite := new(big.Int).SetString(members[1], 10)
		return (members[0] == "-inf" || loIsFinite && lo.Cmp(n) <= 0) && (members[1] == "+inf" || hiIsFinite && hi.Cmp(n) >= 0)
	case signs[term] != nil:
		return slices.Contains(signs[term], n.Sign())
	case stride.MatchString(term):
		parts := stride.FindStringSubmatch(term)
		modulus, _ := new(big.Int).SetString(parts[1], 10)
		residue, _ := new(big.Int).SetString("0"+parts[2], 10)
		return new(big.Int).Mod(n, modulus).Cmp(residue) == 0
	}
	return slices.Contains(members, v)
}
