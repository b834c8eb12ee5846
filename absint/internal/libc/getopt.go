package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// global returns a pointer to a variable of the library, if the program declares it.
func (c *Call) global(name string) (machine.Scalar, bool) {
	for _, o := range c.Table.Program.Globals {
		if o.Name == name && o.Owner == nil && (o.External || o.Exported) {
			return c.PointerTo(c.Table.AddrOf(memory.Site{Object: o})), true
		}
	}
	return machine.Scalar{}, false
}

// nextOption is getopt, which talks through globals and may reorder argv.
func nextOption(c *Call) {
	count := c.Int(0)
	c.length(2)
	letters, known := c.Text(c.Pointer(2))
	long := c.NumArgs() > 3
	set := func(name string, x machine.Scalar) {
		if p, declared := c.global(name); declared {
			c.Write(p, x)
		}
	}
	if long {
		// The table of long options may point to flags to set.
		c.Inspect(c.Pointer(3), lit(1))
		c.Unknown(c.Pointer(3))
		c.unlessNull(c.Pointer(4), func(p machine.Scalar) { c.MayFill(p, lit(4)) })
	}
	c.Reach(c.Pointer(1), mul(count, lit(c.word())), false)
	c.Rely("getopt", "", "'getopt' is assumed to leave the order of the arguments alone, and to start from an 'optind' that is at most their number. "+
		"A write through 'optarg' is not seen through 'argv'.")
	set("optopt", c.Arbitrary(intType, ""))
	if p, declared := c.global("optind"); declared {
		index := c.Between(lit(1), add(count, lit(1)))
		c.Either(func() { c.Assume(le(index, count)) }, func() { c.Assume(le(count, lit(0))) })
		c.writeInt(p, 0, index)
	}
	way := func(results num.Range, argument func() machine.Scalar) func() {
		return func() {
			if results.IsEmpty() {
				c.Kill()
				return
			}
			set("optarg", c.Keep(argument()))
			c.ReturnInt(value.Among(results))
		}
	}
	given := func() machine.Scalar { return c.NewText("the option's argument", false) }
	unsure := func() machine.Scalar { return c.OneOf(given(), c.quietNull("an option may have no argument here")) }
	ways := []func(){way(num.Exactly(-1), unsure)}
	if !known || long {
		c.Cases(append(ways, way(num.OfWidth(32, false), unsure))...)
		return
	}
	needy, others := num.Range{}, num.Exactly('?').Join(num.Exactly(':'))
	for i := range len(letters) {
		switch letter := num.Exactly(int64(int8(letters[i]))); {
		case letters[i] == '-' && i == 0:
			needy = needy.Join(num.Exactly(1))
		case leading(letters[i+1:], ":", true) == 1:
			needy = needy.Join(letter)
		default:
			others = others.Join(letter)
		}
	}
	c.Cases(append(ways, way(needy, given), way(others, unsure))...)
}
