package libc

import "github.com/sunder/sunder/absint/internal/machine"

var environmentH = table{
	"getenv secure_getenv": pure(lookUpVariable),
	"setenv":               changingVariables(fn(status, text, text)),
	"unsetenv":             changingVariables(fn(status, text)),
	"putenv":               changingVariables(fn(anyErring, writing(func(c *Call, p machine.Scalar) { c.Length(p, nil); c.Memory.Escape(p.Content) }))),
	"clearenv":             changingVariables(fn(anyErring)),
}

// The library's memory has the last answers of getenv, as pairs of a name and a value. Arbitrary contents mean that none is known.
const rememberedVariables = 8

func (c *Call) answers() machine.Scalar {
	return c.Private("the environment", rememberedVariables*2*c.word())
}

func changingVariables(m Model) Model {
	return setting(environmentVariables, after(func(c *Call) { c.scribble(c.answers(), lit(rememberedVariables*2*c.word())) }, m))
}

func lookUpVariable(c *Call) {
	c.length(0)
	answer := func(keep func(x machine.Scalar)) {
		give := func(x machine.Scalar) { keep(x); c.Return(x) }
		c.Cases(func() { give(c.Keep(c.NewText("the environment variable", true))) },
			func() { give(c.Null("'" + c.Callee + "' returns null here if the variable is not set")) })
	}
	name, known := c.Text(c.Pointer(0))
	// A program that names environ may change the variables through it, and one that calls putenv through its string.
	if !known || c.variable("environ") != nil || c.variable("__environ") != nil || c.Symbol("putenv") != nil {
		answer(func(machine.Scalar) {})
		return
	}
	key := c.Literal(c.Callee + " " + name)
	b, _ := key.Content.Targets.Only()
	slot := c.at(c.answers(), lit(int64(b)%rememberedVariables*2*c.word()))
	value := c.at(slot, lit(c.word()))
	if c.Read(slot, c.PointerType()).Content != key.Content {
		answer(func(x machine.Scalar) { c.Write(slot, key); c.Write(value, x) })
		return
	}
	last := c.Read(value, c.PointerType())
	way := func(null bool) func() {
		return func() { c.AssumeNull(c.Fresh(last), null); c.Write(value, last); c.Return(last) }
	}
	c.Cases(way(false), way(true))
}
