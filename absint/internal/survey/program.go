package survey

import (
	"bytes"

	"github.com/sunder/sunder/ir"
)

// This file has the verbs of a Flow that depend on more of the program than the pointers of one call.

// Symbol returns the function that the program defines or declares under a name, or nil.
func (c *Call) Symbol(name string) *ir.Function {
	if c.s.symbols == nil {
		c.s.symbols = map[string]*ir.Function{}
		for _, f := range c.s.Program.Functions {
			if c.s.symbols[f.Symbol] == nil || f.Blocks != nil {
				c.s.symbols[f.Symbol] = f
			}
		}
	}
	return c.s.symbols[name]
}

// Forwards says that f is called with some of the arguments, and gives the result.
func (c *Call) Forwards(f *ir.Function, indices ...int) {
	next := &Call{s: c.s, in: c.in, instr: c.instr, callees: c.callees, results: c.results}
	for _, i := range indices {
		next.args = append(next.args, c.arg(i))
	}
	next.bind(f)
}

// Literal returns the bytes from an argument to the end of its constant, if it points into one that is nothing but bytes.
func (c *Call) Literal(i int) ([]byte, bool) {
	if !c.direct || i >= len(c.args) {
		return nil, false
	}
	v := c.instr.Args[i+1]
	if v.Op != ir.OpAddr || !v.Object.ReadOnly || len(v.Object.Init) != 1 || v.Object.Init[0].Offset != 0 {
		return nil, false
	}
	data := v.Object.Init[0].Bytes
	if offset, fits := v.Int.Int64(); fits && offset >= 0 && offset < int64(len(data)) {
		return bytes.Clone(data[offset:]), true
	}
	return nil, false
}

// Exposes says that f may run here in any state, as a function that unknown code has been given does.
func (c *Call) Exposes(f *ir.Function) {
	c.s.link(c.s.fixed(*StartOf(c.s.codeOf(f))), c.s.exposure)
	c.IsUnknown()
}
