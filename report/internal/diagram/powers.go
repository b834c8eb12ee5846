package diagram

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// longBound matches an end of an interval that has ten digits or more.
var longBound = regexp.MustCompile(`\[-?\d{10,},| -?\d{10,}\]`)

// withPowers writes bounds at the limits of machine integers as [-2^31, 2^31-1], which is as exact and easier to read.
func withPowers(value string) string {
	if !strings.HasPrefix(value, "[") {
		return value
	}
	return longBound.ReplaceAllStringFunc(value, func(bound string) string {
		digits := strings.Trim(bound, "[], -")
		n, _ := new(big.Int).SetString(digits, 10)
		for _, exponent := range []int{n.BitLen() - 1, n.BitLen()} {
			rest := new(big.Int).Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(exponent)))
			if strings.Contains(bound, "-") {
				rest.Neg(rest)
			}
			if rest.CmpAbs(big.NewInt(100)) < 0 {
				return strings.Replace(bound, digits, strings.TrimSuffix(fmt.Sprintf("2^%d%+d", exponent, rest), "+0"), 1)
			}
		}
		return bound
	})
}
