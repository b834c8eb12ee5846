package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

var (
	locales     = machine.Family{Noun: "locale", ClosedAtExit: true}
	converters  = machine.Family{Noun: "converter", Resource: true, ClosedAtExit: true}
	localeItem  = "the item of a locale object"
	lconvString = "decimal_point thousands_sep grouping int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep mon_grouping positive_sign negative_sign"
	lconv       = structure{"struct:lconv", "pointer " + strings.ReplaceAll(lconvString, " ", ", pointer ") + ", char numbers 14"}
)

var localeH = table{
	"setlocale":     textSetting("the locale's name", plain, optional(text)),
	"nl_langinfo":   fn(libraryText("the locale's item")),
	"nl_langinfo_l": fn(result{erring: true, succeed: func(c *Call) { c.Return(c.NewText(localeItem, true)) }}, plain, locale),
	"localeconv":    {Run: conventions},
	"newlocale":     expiring(localeItem, Model{Run: newLocale, Frees: true}),
	"duplocale":     fn(orNull(handle(locales)), locale),
	"freelocale":    expiring(localeItem, releaser(locales, anything)),
	"uselocale":     fn(anyErring, writing(func(c *Call, p machine.Scalar) { locale.play(c, p, true); kept.play(c, p, true) })),

	"gettext":                        {Run: func(c *Call) { translate(c, 0) }},
	"dgettext dcgettext __dcgettext": {Run: func(c *Call) { optional(text).play(c, c.Pointer(0), true); translate(c, 1) }},
	"ngettext":                       {Run: func(c *Call) { translatePlural(c, 0) }},
	"dngettext dcngettext":           {Run: func(c *Call) { optional(text).play(c, c.Pointer(0), true); translatePlural(c, 1) }},
	"textdomain":                     textSetting("the text domain", optional(text)),
	"bindtextdomain":                 textSetting("the domain's directory", text, optional(text)),
	"bind_textdomain_codeset":        textSetting("the domain's encoding", text, optional(text)),

	"iconv_open":  fn(result{succeed: handle(converters).succeed, fail: func(c *Call) { c.setErrno(); c.Return(c.MinusOne()) }}, text, text),
	"iconv":       {Run: convertEncoding},
	"iconv_close": releaser(converters, between(-1, 0)),
}

// locale is a locale object, or one of the numbers that stand for the global locale and for none.
var locale = reading(func(c *Call, p machine.Scalar) {
	global, _ := c.MinusOne().Content.Targets.Only()
	if p.Content.Targets = p.Content.Targets.Without(global); p.Content.Targets != nil {
		p.Register, p.Root, p.Content.Flags = 0, 0, 0
		c.Probe(func() { c.Reach(p, lit(1), false) })
	}
})

// textSetting models a function whose last argument is a new value, or null if it only asks.
// It returns the value, and a change frees those that it has returned. A failure need not set errno.
func textSetting(name string, roles ...role) Model {
	return Model{Run: func(c *Call) {
		asks := c.IsNull(c.Pointer(len(roles) - 1))
		fn(orQuietNullAlone(result{succeed: func(c *Call) {
			if !asks {
				c.Expire(name)
			}
			if c.result.Register != 0 {
				c.Return(c.NewText(name, true))
			}
		}}), roles...).Run(c)
	}}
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
