package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has the variables of the library that its functions set as a side effect.

const (
	zoneVariables        = "tzname timezone daylight __tzname __timezone __daylight"
	environmentVariables = "environ __environ _environ"
)

// changeVariables gives any value to those of some variables that the program declares and does not define.
func (c *Call) changeVariables(names string) {
	for name := range strings.FieldsSeq(names) {
		o := c.variable(name)
		if o == nil || !o.External || c.IsBottom() {
			continue
		}
		p, size := c.PointerTo(c.Table.AddrOf(memory.Site{Object: o})), o.Size
		if size <= 0 {
			size = 2 * c.word() // tzname[]
		}
		// The library takes over what the program may have put there.
		c.Unchecked(func() { c.Reveal(p, lit(size)) })
		c.disturb(p, lit(size))
	}
}

// setting is m for a function that also sets some variables.
func setting(names string, m Model) Model {
	return after(func(c *Call) { c.changeVariables(names) }, m)
}

// after is m for a function that first has an effect, whether it then fails or not.
func after(effect func(c *Call), m Model) Model {
	run := m.Run
	m.Pure, m.Run = false, func(c *Call) { effect(c); run(c) }
	return m
}

func (c *Call) variable(name string) *ir.Object {
	for _, o := range c.Table.Program.Globals {
		if o.Name == name && o.Owner == nil && (o.External || o.Exported) {
			return o
		}
	}
	return nil
}

// global returns a pointer to a variable of the library, if the program declares it.
func (c *Call) global(name string) (machine.Scalar, bool) {
	if o := c.variable(name); o != nil {
		return c.PointerTo(c.Table.AddrOf(memory.Site{Object: o})), true
	}
	return machine.Scalar{}, false
}

func (c *Call) hostErrno() machine.Scalar { return c.Private("h_errno", c.intType().Size()) }

// resolving is m for a function that may ask a name server, and so sets h_errno.
func resolving(m Model) Model {
	return after(func(c *Call) {
		if c.Symbol("__h_errno_location") != nil {
			c.scribble(c.hostErrno(), lit(c.intType().Size()))
		}
	}, m)
}
