package libc

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var option = structure{"struct:option", "pointer name, int has_arg, pointer flag, int val"}

// An optionSet says, of each result of getopt, whether it certainly comes with an argument.
type optionSet map[int64]bool

func (s optionSet) add(result int64, needy bool) {
	old, seen := s[result]
	s[result] = needy && (old || !seen)
}

// nextOption is getopt, which talks through globals and may reorder argv.
func nextOption(c *Call) {
	count := c.Int(0)
	c.length(2)
	letters, known := c.Text(c.Pointer(2))
	set := func(name string, x machine.Scalar) {
		if p, declared := c.global(name); declared {
			c.Write(p, x)
		}
	}
	options := optionSet{'?': false, ':': false}
	if c.NumArgs() > 3 {
		known = c.readLongOptions(options) && known
	}
	c.Inspect(c.Pointer(1), mul(count, lit(c.word())))
	c.Rely("getopt", "", "'getopt' is assumed to leave the order of the arguments alone, and to start from an 'optind' that is at most their number. "+
		"A write through 'optarg' is not seen through 'argv'.")
	set("optopt", c.Arbitrary(c.intType(), ""))
	if p, declared := c.global("optind"); declared {
		index := c.Between(lit(1), add(count, lit(1)))
		c.Either(func() { c.Assume(le(index, count)) }, func() { c.Assume(le(count, lit(0))) })
		c.writeInt(p, 0, index)
	}
	way := func(results num.Range, needy bool) func() {
		return func() {
			argument := c.NewText("the option's argument", false)
			if !needy {
				argument = c.OneOf(argument, c.quietNull("an option may have no argument here"))
			}
			set("optarg", c.Keep(argument))
			c.ReturnInt(value.Among(results))
		}
	}
	ways := []func(){way(num.Exactly(-1), false)}
	if !known {
		c.Cases(append(ways, way(c.ints(), false))...)
		return
	}
	for i := range len(letters) {
		if letters[i] == '-' && i == 0 {
			options.add(1, true)
		} else {
			options.add(int64(int8(letters[i])), leading(letters[i+1:], ":", true) == 1)
		}
	}
	// Neighbours of one kind share a range, so that no range has a result of the other kind.
	var run num.Range
	results := slices.Sorted(maps.Keys(options))
	for i, n := range results {
		if run = run.Join(num.Exactly(n)); i == len(results)-1 || options[results[i+1]] != options[n] {
			ways, run = append(ways, way(run, options[n])), num.Range{}
		}
	}
	c.Cases(ways...)
}

// readLongOptions adds the results of the table in argument 3, sets the flags that it may set, and reports whether all of it is known.
func (c *Call) readLongOptions(options optionSet) (known bool) {
	const longest, required = 512, 1
	if c.IsNull(c.Pointer(3)) {
		return true
	}
	first := c.record(c.Pointer(3), option)
	var count int64
	ends := false
	for known = true; count < longest && !c.IsBottom(); count++ {
		entry := first.nth(lit(count))
		name := entry.pointer("name")
		if ends = c.IsNull(name); ends || c.MayBeNull(name) {
			break
		}
		c.Length(name, nil)
		flag, result := entry.pointer("flag"), c.Signed(entry.get("val"))
		n, fixed := c.constant(result)
		if !fixed || c.MayBeNull(flag) && !c.IsNull(flag) {
			known = false
			continue
		}
		if !c.IsNull(flag) {
			c.Either(func() {}, func() { c.writeInt(flag, 0, lit(n)) })
			n = 0
		}
		options.add(n, c.Range(c.Signed(entry.get("has_arg"))).Leq(num.Exactly(required)))
	}
	if !ends && !c.IsBottom() {
		c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may read past the end of its table, which is not known to end with a null name"))
	}
	if known = known && ends; !known {
		// The table may point to flags to set.
		c.Unknown(c.Pointer(3))
		count = c.intMax()
	}
	c.unlessNull(c.Pointer(4), func(p machine.Scalar) {
		c.Reach(p, ints(1)(c, p), true)
		c.Either(func() {}, func() { c.writeInt(p, 0, c.Between(lit(0), lit(count-1))) })
	})
	return known
}
