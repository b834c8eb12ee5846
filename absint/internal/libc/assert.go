package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
)

var assertions = table{
	"__assert_fail __assert_rtn __assert_func __assert _assert __VERIFIER_error reach_error": {Run: failAssertion, Pure: true, FailsAssertion: true},

	"__VERIFIER_assume": {Run: func(c *Call) { c.Assume(machine.Ne(c.Int(0), machine.Int(0))) }, Pure: true},
	"abort":             {Run: func(c *Call) { c.Kill() }, Pure: true},
	"exit _exit _Exit":  {Run: func(c *Call) { c.Exit() }},
}

var nondeterministic = Model{Run: func(*Call) {}, Pure: true}

// failAssertion is for a failure that no branch leads straight to. The interpreter judges the others at their branch.
func failAssertion(c *Call) {
	c.Fail(check.Assertion, verdict.Certain|verdict.Evident, machine.Say("this assertion fails"))
	c.Kill()
}
