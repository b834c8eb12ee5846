package libc

import (
	"math"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// tmFields has the ranges of the ints that struct tm starts with, from tm_sec to tm_isdst.
var tmFields = [...][2]int64{{0, 60}, {0, 59}, {0, 23}, {1, 31}, {0, 11}, {-maxInt - 1, maxInt}, {0, 6}, {0, 365}, {-1, 1}}

// dateLength is the length of what asctime returns for a year of four digits.
const dateLength = 25

var (
	tm       = varying(4*int64(len(tmFields)), 44, 56)
	timespec = words(2)
	timeT    = words(1)
	// brokenDown is a struct tm that is set.
	brokenDown = role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if out(tm).play(c, p, succeeded); succeeded {
			for i, field := range tmFields {
				c.writeInt(p, 4*int64(i), among(field[0], field[1]))
			}
		}
	}}
	// sharedDateText is as long as five ints of any size can make it.
	sharedDateText = orQuietNull(sharedText("the date", dateLength-3, 68))
	dateText       = role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if succeeded {
			c.WriteString(p, c.Hold(among(dateLength-3, dateLength)), nil)
		} else {
			c.MayFill(p, lit(dateLength+1))
		}
	}}
)

var timeH = table{
	"time":                 {Run: currentTime},
	"clock":                fn(anything),
	"difftime":             pure(func(c *Call) { c.returnFloats(num.FloatRange{Lo: -math.MaxUint64, Hi: math.MaxUint64}) }),
	"gettimeofday":         fn(zero, optional(instant(1e6)), optional(out(fixed(8)))),
	"timespec_get":         {Run: readTimeBase},
	"clock_gettime":        {Run: readClock},
	"clock_getres":         fn(status, plain, optional(out(timespec))),
	"localtime gmtime":     fn(orQuietNull(result{succeed: sharedDate}), in(timeT)),
	"localtime_r gmtime_r": fn(orQuietNull(argument(1)), in(timeT), brokenDown),
	"mktime timegm":        {Run: normaliseDate},
	"asctime":              fn(sharedDateText, in(fixed(7*4))),
	"ctime":                {Run: spellTime},
	"asctime_r":            fn(orQuietNull(argument(1)), in(fixed(7*4)), dateText),
	"ctime_r":              fn(orQuietNull(argument(1)), in(timeT), dateText),
	"strftime":             {Run: formatDate},
	"tzset":                fn(anyErring),
	"sleep":                fn(erring(upTo(0))),
	"usleep":               fn(zeroOrEOF),
	"nanosleep":            fn(zeroOrEOF, in(timespec), optional(changed(timespec))),
	"getrusage":            fn(status, plain, out(words(18))),
	"times":                fn(anyErring, optional(out(words(4)))),
}

var localeH = table{
	"setlocale":   fn(orQuietNull(libraryText("the locale's name")), plain, optional(text)),
	"nl_langinfo": fn(libraryText("the locale's item")),
	"localeconv":  {Run: conventions},

	"gettext":            {Run: func(c *Call) { translate(c, 0) }},
	"dgettext dcgettext": {Run: func(c *Call) { translate(c, 1) }},
	"textdomain":         fn(orQuietNull(libraryText("the text domain")), optional(text)),
	"bindtextdomain":     fn(orQuietNull(libraryText("the text domain")), text, optional(text)),
}

func (c *Call) longType() ir.Type { return ir.Type{Kind: ir.Int, Bits: c.PointerType().Bits} }

// instant is a struct of seconds and of a fraction in so many parts.
func instant(parts int64) role {
	return writing(func(c *Call, p machine.Scalar) {
		c.Write(p, c.Arbitrary(c.longType(), ""))
		c.Write(c.at(p, lit(c.word())), machine.Number(c.longType(), among(0, parts-1)))
	})
}

func currentTime(c *Call) {
	t := c.ResultType()
	if t.Kind != ir.Int {
		t = c.longType()
	}
	now := c.Keep(c.Arbitrary(t, ""))
	c.unlessNull(c.Pointer(0), func(p machine.Scalar) { c.Write(p, now) })
	c.Return(now)
}

// readClock fails only for a clock that the system lacks, and every system has the first two.
func readClock(c *Call) {
	r := status
	if c.Range(c.Int(0)).Leq(num.Span(0, 1)) {
		r = zero
	}
	fn(r, plain, clockReading).Run(c)
}

// readTimeBase is timespec_get, which returns the base or else 0. Every system has TIME_UTC.
func readTimeBase(c *Call) {
	const utc = 1
	r := argument(1)
	if !c.Range(c.Int(1)).Leq(num.Exactly(utc)) {
		r.fail = zero.succeed
	}
	fn(r, clockReading).Run(c)
}

var clockReading = role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
	if c.MayFill(p, timespec(c, p)); succeeded {
		instant(1e9).play(c, p, true)
	}
}}

func (c *Call) overwriteSharedDate() machine.Scalar {
	p := c.LibraryPointer(ir.Object{Name: "the shared struct tm", Size: 56, External: true})
	brokenDown.play(c, p, true)
	return p
}

func sharedDate(c *Call) { c.Return(c.overwriteSharedDate()) }

// spellTime is ctime, which calls localtime.
func spellTime(c *Call) {
	c.overwriteSharedDate()
	fn(sharedDateText, in(timeT)).Run(c)
}

func normaliseDate(c *Call) {
	const dateAndTime, isDST = 6 * 4, 8 * 4
	p := c.Pointer(0)
	c.Inspect(p, lit(dateAndTime))
	if c.Callee == "mktime" {
		c.readInt(p, isDST)
	}
	c.Cases(func() { brokenDown.play(c, p, true) }, func() { c.MayFill(p, tm(c, p)); c.failWith(-1) })
}

// formatDate returns 0 if the text does not fit, and then leaves any bytes in the buffer.
func formatDate(c *Call) {
	to, size := c.Pointer(0), c.Size(1)
	c.length(2)
	c.Reach(c.Pointer(3), tm(c, c.Pointer(3)), false)
	c.offer(to, size)
	fits := func(least, most *value.Expr) {
		n := c.Between(least, most)
		c.WriteString(to, n, nil)
		c.ReturnInt(n)
	}
	if format, known := c.Text(c.Pointer(2)); known {
		if least, most, bounded := dateLengths(format); bounded && c.Below(lit(most), size) {
			fits(lit(least), lit(most))
			return
		}
	}
	c.Cases(func() { fits(lit(1), sub(size, lit(1))) }, func() {
		c.Unchecked(func() { c.MayFill(to, c.Between(lit(0), size)) })
		c.ReturnInt(lit(0))
	})
}

// dateLengths bounds the output of a format of strftime that has only numbers, each of which may be any int.
func dateLengths(format string) (least, most int64, bounded bool) {
	const longestInt = 11
	numbers := map[byte]int64{'F': 3, 'T': 3, 'D': 3, 'R': 2}
	for _, verb := range []byte("YymdHMSIje%") {
		numbers[verb] = 1
	}
	for i := 0; i < len(format); i++ {
		least, most = least+1, most+1
		if format[i] != '%' {
			continue
		}
		if i++; i == len(format) || numbers[format[i]] == 0 {
			return 0, 0, false
		}
		most += numbers[format[i]]*(longestInt+1) - 2
	}
	return least, most, true
}

// conventions returns a struct lconv, which starts with ten strings and goes on with chars.
func conventions(c *Call) {
	const strings, chars = 10, 16
	p := c.Private("the locale's conventions", strings*c.word()+chars)
	c.scribble(c.at(p, lit(strings*c.word())), lit(chars))
	for i := range int64(strings) {
		c.Write(c.at(p, lit(i*c.word())), c.LibraryString("the locale's item"))
	}
	c.Return(p)
}

func translate(c *Call, i int) {
	c.length(i)
	c.Rely("translations", "", "A translated message is taken to be its original, so that it has the same conversions and length.")
	c.Return(c.Arg(i))
}
