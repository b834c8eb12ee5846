package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
)

var assertions = table{
	"__assert_fail __assert_perror_fail __assert_rtn __assert_func __assert __assert2 _assert _wassert __VERIFIER_error reach_error": {
		Run: failAssertion, Pure: true, FailsAssertion: true,
	},
	"__VERIFIER_assert": pure(verify),
	"__VERIFIER_assume": pure(assume),

	"__VERIFIER_atomic_begin __VERIFIER_atomic_end": fn(anything),
}

var nondeterministic = fn(anything)

func assume(c *Call) { c.assumeOf(0, ne(c.Int(0), lit(0))) }

func verify(c *Call) {
	c.Probe(func() {
		if c.assumeOf(0, eq(c.Int(0), lit(0))); !c.IsBottom() {
			c.Fail(check.Assertion, 0, machine.Say("this assertion may fail"))
		}
	})
	if assume(c); c.IsBottom() {
		failAssertion(c)
	}
}

// failAssertion is for a failure that no branch leads straight to. The interpreter judges the others at their branch.
func failAssertion(c *Call) {
	c.Fail(check.Assertion, verdict.Certain|verdict.Evident, machine.Say("this assertion fails"))
	c.Kill()
}
