package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

var (
	locales     = machine.Family{Noun: "locale", ClosedAtExit: true}
	converters  = machine.Family{Noun: "converter", Resource: true, ClosedAtExit: true}
	textDomain  = orQuietNullAlone(libraryText("the text domain"))
	localeName  = "the locale's name"
	lconvString = "decimal_point thousands_sep grouping int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep mon_grouping positive_sign negative_sign"
	lconv       = structure{"struct:lconv", "pointer " + strings.ReplaceAll(lconvString, " ", ", pointer ") + ", char numbers 14"}
)

var localeH = table{
	"setlocale":                 {Run: setLocale},
	"nl_langinfo nl_langinfo_l": fn(libraryText("the locale's item")),
	"localeconv":                {Run: conventions},
	"newlocale":                 {Run: newLocale, Frees: true},
	"duplocale":                 fn(orNull(handle(locales))),
	"freelocale":                releaser(locales, anything),
	"uselocale":                 fn(anyErring, kept),

	"gettext":                        {Run: func(c *Call) { translate(c, 0) }},
	"dgettext dcgettext __dcgettext": {Run: func(c *Call) { translate(c, 1) }},
	"ngettext":                       {Run: func(c *Call) { translatePlural(c, 0) }},
	"dngettext dcngettext":           {Run: func(c *Call) { translatePlural(c, 1) }},
	"textdomain":                     fn(textDomain, optional(text)),

	"bindtextdomain bind_textdomain_codeset": fn(textDomain, text, optional(text)),

	"iconv_open":  fn(result{succeed: handle(converters).succeed, fail: func(c *Call) { c.setErrno(); c.Return(c.MinusOne()) }}, text, text),
	"iconv":       {Run: convertEncoding},
	"iconv_close": releaser(converters, between(-1, 0)),
}

// setLocale frees the names that it has returned, unless it only asks. A failure need not set errno.
func setLocale(c *Call) {
	if c.IsNull(c.Pointer(1)) {
		c.Cases(func() { c.Return(c.NewText(localeName, true)) }, func() { c.Return(c.quietNull("'setlocale' may return null here")) })
		return
	}
	fn(orQuietNullAlone(transientText(localeName)), plain, optional(text)).Run(c)
}

// newLocale takes over the locale that it starts from, if it succeeds.
func newLocale(c *Call) {
	c.length(1)
	c.Cases(func() { c.release(c.Pointer(2), locales); handle(locales).succeed(c) }, c.failWithNull)
}

func conventions(c *Call) {
	r := c.record(c.Private("the locale's conventions", c.layout(lconv).Size), lconv)
	r.scribble()
	for name := range strings.FieldsSeq(lconvString) {
		r.point(name, c.LibraryString("the locale's item"))
	}
	c.Return(r.start)
}

func translate(c *Call, i int) {
	c.length(i)
	c.Rely("translations", "", "A translated message is taken to be its original, so that it has the same conversions and length.")
	c.Return(c.Arg(i))
}

func translatePlural(c *Call, i int) {
	c.Either(func() { translate(c, i) }, func() { translate(c, i+1) })
}

// convertEncoding is iconv, which moves on both buffers whether it fails or not. With no input it may still write a shift sequence.
func convertEncoding(c *Call) {
	using(converters).play(c, c.Pointer(0), true)
	advance := func(i int, use func(p machine.Scalar, room, used *value.Expr)) {
		c.unlessNull(c.Pointer(i), func(cursor machine.Scalar) {
			c.unlessNull(c.Read(cursor, c.PointerType()), func(p machine.Scalar) {
				room := c.Hold(c.Unsigned(c.Read(c.Pointer(i+1), c.SizeType())))
				used := c.Between(lit(0), room)
				use(p, room, used)
				c.Write(cursor, c.at(p, used))
				c.Write(c.Pointer(i+1), machine.Number(c.SizeType(), sub(room, used)))
			})
		})
	}
	advance(1, func(p machine.Scalar, room, _ *value.Expr) { c.Inspect(p, room) })
	advance(3, func(p machine.Scalar, room, used *value.Expr) { c.offer(p, room); c.scribble(p, used) })
	fn(orMinusOne(anySize)).Run(c)
}
