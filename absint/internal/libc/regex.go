package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var (
	compiled = holder{sized("regex_t", 16, 32, 64), machine.Family{Noun: "compiled pattern"}}
	regmatch = structure{"regmatch_t", "int rm_so, int rm_eo"}
)

// lastRegexError is above every code of regcomp and regexec.
const lastRegexError = 20

var regexH = table{
	"regcomp":  {Run: compilePattern},
	"regexec":  {Run: matchPattern},
	"regfree":  {Run: func(c *Call) { compiled.empty(c, c.Pointer(0)) }, Frees: true},
	"regerror": {Run: func(c *Call) { truncatedText(c, c.Pointer(2), c.Size(3), 1) }},
	"rpmatch":  fn(erring(between(-1, 1)), text),
}

// compilePattern notes in the pattern's block whether matches get their offsets.
func compilePattern(c *Call) {
	p := c.Pointer(0)
	c.length(1)
	noOffsets := int64(4)
	if c.system() == linux {
		noOffsets = 8
	}
	c.Cases(func() {
		compiled.fill(c, p, true)
		if flags, fixed := c.constant(c.Int(2)); fixed {
			c.Write(compiled.held(c, p), machine.Number(byteType, lit(flags&noOffsets)))
		}
		c.ReturnInt(lit(0))
	}, func() {
		c.scribble(p, compiled.size(c, p))
		c.Write(compiled.slot(c, p), c.Null("'regcomp' may fail here"))
		c.returnBetween(1, lastRegexError)
	})
}

func matchPattern(c *Call) {
	const startEnd = 4
	compiled.use(c, c.Pointer(0))
	noOffsets := c.Unsigned(c.Read(compiled.held(c, c.Pointer(0)), byteType))
	first, count := c.record(c.Pointer(3), regmatch), c.Size(2)
	var length *value.Expr
	if flags := c.Range(c.Int(4)); flags.Leq(num.Span(0, startEnd-1)) {
		length = c.length(1)
	} else {
		// With REG_STARTEND, the first match says where the text ends.
		c.Either(func() { c.Assume(eq(value.Binary(value.OpAnd, c.Int(4), lit(startEnd)), lit(0))); c.length(1) },
			func() {
				c.Assume(ne(value.Binary(value.OpAnd, c.Int(4), lit(startEnd)), lit(0)))
				c.Inspect(c.Pointer(1), first.count("rm_eo"))
			})
		length = lit(c.intMax())
	}
	total := c.Hold(mul(count, lit(first.Size)))
	c.Cases(func() {
		c.Assume(eq(noOffsets, lit(0)))
		c.scribble(first.start, total)
		// A group that took no part in the match has -1. The whole match always has offsets.
		least := int64(0)
		if n, fixed := c.constant(count); fixed && n <= 16 {
			c.eachElement(first, count, func(r record) {
				start := c.Between(lit(least), c.Min(length, lit(c.intMax())))
				r.set("rm_so", start)
				r.set("rm_eo", c.Between(start, c.Min(length, lit(c.intMax()))))
				least = -1
			})
		}
		c.ReturnInt(lit(0))
	}, func() {
		c.Assume(ne(noOffsets, lit(0)))
		c.ReturnInt(lit(0))
	}, func() {
		c.disturb(first.start, total)
		c.returnBetween(1, lastRegexError)
	})
}
