package libc

import (
	"math"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// tmFields has the ranges of the members of struct tm.
var tmFields = []struct {
	name   string
	lo, hi int64
}{
	{"tm_sec", 0, 60}, {"tm_min", 0, 59}, {"tm_hour", 0, 23}, {"tm_mday", 1, 31}, {"tm_mon", 0, 11},
	{"tm_wday", 0, 6}, {"tm_yday", 0, 365}, {"tm_isdst", -1, 1},
}

// dateLength is the length of what asctime returns for a year of four digits.
const dateLength = 25

var (
	tm = structure{"struct:tm", "int tm_sec, int tm_min, int tm_hour, int tm_mday, int tm_mon, int tm_year, int tm_wday, int tm_yday, int tm_isdst, long tm_gmtoff, pointer tm_zone"}

	timespec = structure{"struct:timespec", "time tv_sec, long tv_nsec"}
	timeval  = structure{"struct:timeval", "time tv_sec, long tv_usec"}

	timeT extent = func(c *Call, _ machine.Scalar) *value.Expr { return lit(c.timeSize()) }

	clockReading = filled(timespec, func(r record) { r.set("tv_nsec", among(0, 1e9-1)) })
	// brokenDown is a struct tm that is set.
	brokenDown = filled(tm, func(r record) {
		for _, field := range tmFields {
			// avr-libc counts the offset of summer time in seconds.
			if field.name != "tm_isdst" || r.c.system() != avr {
				r.set(field.name, among(field.lo, field.hi))
			}
		}
		r.point("tm_zone", r.c.LibraryString("the name of the time zone"))
	})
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
	"gettimeofday":         fn(zero, optional(filled(timeval, func(r record) { r.set("tv_usec", among(0, 1e6-1)) })), optional(out(ints(2)))),
	"timespec_get":         {Run: readTimeBase},
	"clock_gettime":        {Run: readClock},
	"clock_getres":         fn(status, plain, optional(clockReading)),
	"localtime gmtime":     zoned(fn(orQuietNull(result{static: true, succeed: sharedDate}), in(timeT))),
	"localtime_r gmtime_r": zoned(fn(orQuietNull(argument(1)), in(timeT), brokenDown)),
	"mktime timegm":        zoned(Model{Run: normaliseDate}),
	"asctime":              fn(sharedDateText, tm.with(dateAndTime+" tm_wday")),
	"ctime":                zoned(Model{Run: spellTime}),
	"asctime_r":            fn(orQuietNull(argument(1)), tm.with(dateAndTime+" tm_wday"), dateText),
	"ctime_r":              zoned(fn(orQuietNull(argument(1)), in(timeT), dateText)),
	"strftime":             zoned(Model{Run: formatDate}),
	"tzset":                zoned(fn(anyErring)),
	"sleep":                fn(erring(upTo(0))),
	"usleep":               fn(status),
	"nanosleep":            {Run: sleepFor},
	"clock_nanosleep":      fn(errorCode, plain, plain, in(timespec.size), optional(changed(timespec.size))),
	"strptime":             zoned(Model{Run: parseDate}),
	"getitimer":            fn(status, plain, out(times(2, timeval.size))),
	"setitimer":            fn(status, plain, optional(in(times(2, timeval.size))), optional(out(times(2, timeval.size)))),
	"timer_create":         {Run: createTimer},
	"timer_settime":        fn(status, plain, plain, in(times(2, timespec.size)), optional(out(times(2, timespec.size)))),
	"timerfd_settime":      fn(status, fd, plain, in(times(2, timespec.size)), optional(out(times(2, timespec.size)))),
	"timer_delete":         fn(status),
	"times":                fn(anyErring, optional(out(sized("struct:tms", 16, 16, 32)))),
}

// zoned is m for a function that acts as if it called tzset.
func zoned(m Model) Model { return setting(zoneVariables, m) }

const dateAndTime = "tm_sec tm_min tm_hour tm_mday tm_mon tm_year"

// sleepFor is nanosleep, which stores the time that is left if a signal interrupts it.
func sleepFor(c *Call) {
	const interrupted = 4
	in(timespec.size).play(c, c.Pointer(0), true)
	fail := func(least, most int64) {
		c.setErrnoAmong(least, most)
		c.ReturnInt(lit(-1))
	}
	c.unlessNull(c.Pointer(1), func(p machine.Scalar) { writable(timespec.size).play(c, p, true) })
	c.Cases(func() { c.ReturnInt(lit(0)) }, func() {
		if optional(clockReading).play(c, c.Pointer(1), true); !c.IsNull(c.Pointer(1)) {
			c.SetApart(0)
		}
		fail(interrupted, interrupted)
	}, func() { fail(interrupted+1, maxErrno) })
}

// dateMembers returns members of struct tm that a format of strftime or strptime certainly names.
func dateMembers(format string) (names string) {
	named := map[byte]string{
		'Y': "tm_year", 'y': "tm_year", 'm': "tm_mon", 'b': "tm_mon", 'B': "tm_mon", 'h': "tm_mon", 'd': "tm_mday", 'e': "tm_mday",
		'H': "tm_hour", 'I': "tm_hour", 'k': "tm_hour", 'l': "tm_hour", 'M': "tm_min", 'S': "tm_sec",
		'a': "tm_wday", 'A': "tm_wday", 'u': "tm_wday", 'w': "tm_wday", 'j': "tm_yday", 's': dateAndTime,
		'F': "tm_year tm_mon tm_mday", 'D': "tm_year tm_mon tm_mday", 'T': "tm_hour tm_min tm_sec", 'R': "tm_hour tm_min",
	}
	for {
		_, rest, _ := strings.Cut(format, "%")
		if rest = strings.TrimLeft(rest, "_-^#0123456789EO"); rest == "" {
			return names
		}
		names, format = names+" "+named[rest[0]], rest[1:]
	}
}

// parseDate is strptime, which sets only the members that its format names.
func parseDate(c *Call) {
	length := c.length(0)
	c.length(1)
	c.MayFill(c.Pointer(2), tm.size(c, c.Pointer(2)))
	format, _ := c.Text(c.Pointer(1))
	c.Cases(func() {
		r := c.record(c.Pointer(2), tm)
		for name := range strings.FieldsSeq(dateMembers(format)) {
			r.set(name, product.Among(c.ints()))
		}
		c.returnAt(0, c.Between(lit(0), length))
	}, func() { orNullAlone(never).fail(c) })
}

// createTimer may run a function that its struct sigevent names, in a thread of its own.
func createTimer(c *Call) {
	c.unlessNull(c.Pointer(1), func(p machine.Scalar) { c.Reach(p, sized("struct:sigevent", 16, 64, 64)(c, p), false); c.Unknown(p) })
	fn(status, plain, plain, out(sized("timer_t", 4, 4, 8))).Run(c)
}

func currentTime(c *Call) {
	t := c.ResultType()
	if t.Kind != ir.Int {
		t = signed(uint16(8 * c.timeSize()))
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

func (c *Call) overwriteSharedDate() machine.Scalar {
	p := c.LibraryPointer(ir.Object{Name: "the shared struct tm", Size: c.layout(tm).Size, External: true})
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
	p := c.Pointer(0)
	if tm.with(dateAndTime).play(c, p, true); c.Callee == "mktime" {
		c.record(p, tm).get("tm_isdst")
	}
	c.Cases(func() { brokenDown.play(c, p, true) }, func() { c.MayFill(p, tm.size(c, p)); c.ReturnInt(lit(-1)) })
}

// formatDate returns 0 if the text does not fit, and then leaves any bytes in the buffer.
func formatDate(c *Call) {
	to, size := c.Pointer(0), c.Size(1)
	c.length(2)
	format, known := c.Text(c.Pointer(2))
	tm.with(dateMembers(format)).play(c, c.Pointer(3), true)
	c.offerText(to, size)
	fits := func(least, most *value.Expr) {
		n := c.Between(least, most)
		c.WriteString(to, n, nil)
		c.ReturnInt(n)
	}
	if least, most, bounded := dateLengths(format); known && bounded && c.Below(lit(most), size) {
		fits(lit(least), lit(most))
		return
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
