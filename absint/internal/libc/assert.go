package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var assertions = table{
	"__assert_fail __assert_perror_fail __assert_rtn __assert_func __assert __assert2 _assert _wassert __VERIFIER_error reach_error": {
		Run: failAssertion, Pure: true, FailsAssertion: true,
	},
	"__VERIFIER_assert": pure(func(c *Call) { c.excludeValue(condition(c), num.Int{}, check.Assertion, "a condition that is false") }),
	"__VERIFIER_assume": pure(func(c *Call) { c.AssumeOf(c.Arg(0), ne(condition(c), lit(0))) }),

	"__VERIFIER_atomic_begin __VERIFIER_atomic_end": fn(anything),
}

var nondeterministic = fn(anything)

func condition(c *Call) *value.Expr { return c.Int(0) }

// failAssertion is for a failure that no branch leads straight to. The interpreter judges the others at their branch.
func failAssertion(c *Call) {
	c.Fail(check.Assertion, verdict.Certain|verdict.Evident, machine.Say("this assertion fails"))
	c.Kill()
}
