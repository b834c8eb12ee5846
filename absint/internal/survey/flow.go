package survey

import (
	"bytes"
	"slices"

	"github.com/sunder/sunder/ir"
)

// Flow says how a function with no body moves pointers. Its verbs name arguments by index.
type Flow func(*Call)

// None stands for no argument.
const None = -1

// NumArgs returns the number of arguments passed.
func (c *Call) NumArgs() int { return len(c.args) }

// pointer returns an argument that the function uses as a pointer.
func (c *Call) pointer(i int) *node {
	if p := c.arg(i); p != nil {
		return p
	}
	return c.s.fixed(Pointer{Flags: Unknown})
}

func (c *Call) into(i int) *node { return c.s.moved(c.pointer(i), multiples(1, 0, -1)) }

// length returns the product of some arguments.
func (c *Call) length(factors ...int) length {
	product := exactly(1)
	for _, i := range factors {
		if i == None || i >= len(c.args) || !c.direct {
			return anyLength
		}
		product = product.times(c.in.lengthOf(c.instr.Args[i+1]))
	}
	return product
}

// Returns says that the result is an argument.
func (c *Call) Returns(i int) { c.s.link(c.pointer(i), c.results[0]) }

// ReturnsInto says that the result points at or after an argument.
func (c *Call) ReturnsInto(i int) { c.s.link(c.into(i), c.results[0]) }

// ReturnsNull says that the result may be null.
func (c *Call) ReturnsNull() { c.s.link(c.s.fixed(Pointer{Flags: Null}), c.results[0]) }

// ReturnsOwned says that the result is null, memory of the library's, or something that it has kept.
func (c *Call) ReturnsOwned() {
	for _, result := range c.results {
		c.s.link(c.s.owned(), result)
	}
}

func (c *Call) allocate(size length) *node {
	o := Object{Kind: Heap, Size: ir.UnknownSize, Calls: []*ir.Value{c.instr}, maker: c.in.fn, declared: c.declaredBlock()}
	if size.isExact() {
		o.Size = size.most
	}
	for in := c.in; in.call != nil; in = in.caller {
		o.Calls, o.maker = append(o.Calls, in.call), in.caller.fn
	}
	block := c.s.newObject(o)
	c.s.sites[c.instr], c.allocates = append(c.s.sites[c.instr], block), true
	return c.s.fixed(Pointer{Targets: []Target{{Object: block}}, Flags: Null})
}

// Allocates says that the result is null or a new block, whose size is the product of some arguments.
func (c *Call) Allocates(zeroed bool, factors ...int) {
	p := c.allocate(c.length(factors...))
	if c.s.link(p, c.results[0]); zeroed {
		c.s.store(p, place{size: Far}, c.s.fixed(Pointer{Flags: Null}))
	}
}

// Reallocates says that the result is a new block with the contents of argument 0, which is freed.
func (c *Call) Reallocates(factors ...int) {
	p := c.allocate(c.length(factors...))
	p.Targets[0].Object.Resized = true
	c.s.link(p, c.results[0])
	// The old objects stand in for the contents, which saves copying all that each holds to each that it may become.
	c.s.follow(c.pointer(0), edge{to: p, drops: ClientNull | Shared})
	c.Frees(0)
}

// StoresNew says that a pointer to a new block is stored where an argument points. The block that was there may be freed.
func (c *Call) StoresNew(i int, replacing bool) {
	if replacing {
		old := &node{}
		c.s.load(c.pointer(i), c.s.word(), old)
		c.in.frees = append(c.in.frees, old)
	}
	c.storePointer(i, c.allocate(c.length(None)))
}

// StoresList is StoresNew for a block whose pointers lead into itself, or to the library's memory.
func (c *Call) StoresList(i int) {
	word, list := c.s.word(), c.allocate(c.length(None))
	nodes := c.s.moved(list, multiples(word, 0, -1))
	c.s.store(nodes, place{size: word, isPointer: true}, nodes)
	c.s.store(nodes, place{size: word, isPointer: true}, c.s.owned())
	c.storePointer(i, list)
}

// StoresInto says that a pointer into the block of argument from is stored where argument i points.
func (c *Call) StoresInto(i, from int) { c.storePointer(i, c.into(from)) }

// Advances says that the pointer which argument i points to moves on, or becomes null, and that the result lies between.
func (c *Call) Advances(i int) {
	old := &node{}
	c.s.load(c.pointer(i), c.s.word(), old)
	next := c.s.moved(old, multiples(1, 0, -1))
	c.s.include(next, Pointer{Flags: Null})
	c.storePointer(i, next)
	c.s.link(next, c.results[0])
	c.s.fill(c.in, next, exactly(1), false)
}

func (c *Call) storePointer(i int, value *node) {
	c.s.store(c.pointer(i), place{size: c.s.word(), isPointer: true}, value)
	c.in.noteWrite(c.pointer(i), c.s.word())
}

// Frees says that the block of an argument is released.
func (c *Call) Frees(i int) { c.in.frees, c.allocates = append(c.in.frees, c.pointer(i)), true }

// Copies says that bytes are moved, as many as the product of some arguments.
func (c *Call) Copies(to, from int, factors ...int) {
	if run := (copying{c.pointer(to), c.pointer(from), c.length(factors...)}); c.direct && c.instr.Args[0].Op == ir.OpFunc {
		c.s.copyAlone(c.in, run)
	} else {
		c.s.copyBytes(c.in, run.to, run.from, run.size)
	}
}

// Sets says that bytes at an argument get the value of another, or zero for None.
func (c *Call) Sets(i, value int, factors ...int) {
	c.s.fill(c.in, c.pointer(i), c.length(factors...), value == None || c.direct && value < len(c.args) && isZero(c.instr.Args[value+1]))
}

// Writes says that numbers are written at an argument, at most as many bytes as the product of some others.
func (c *Call) Writes(i int, factors ...int) {
	if c.arg(i) != nil {
		c.s.fill(c.in, c.args[i], c.length(factors...), false)
	}
}

// WritesOwned is Writes for a struct that may have pointers to the library's memory.
func (c *Call) WritesOwned(i int) {
	if c.arg(i) != nil {
		// Where it writes a pointer is not known, nor how far the struct goes.
		c.s.store(c.args[i], place{size: Far, loose: true}, c.s.fixed(Pointer{Flags: Number | Null}))
		c.in.noteWrite(c.args[i], Far)
	}
}

// Reveals says that bytes at an argument leave the program, and so may come back as unknown pointers.
func (c *Call) Reveals(i int, factors ...int) { c.s.load(c.pointer(i), c.length(factors...).most, nil) }

// Formats says that the arguments after a format are printed. Only some formats reveal or change them.
func (c *Call) Formats(i int) {
	format, known := c.Literal(i)
	counts := hasVerb(format, 'n')
	if known && !counts && !hasVerb(format, 'p') {
		return
	}
	for k := i + 1; k < len(c.args); k++ {
		if c.s.link(c.args[k], c.s.exposure); counts {
			c.Writes(k, None)
		}
	}
}

func hasVerb(format []byte, verb byte) bool {
	return slices.ContainsFunc(bytes.Split(format, []byte("%"))[1:], func(directive []byte) bool {
		return bytes.HasPrefix(bytes.TrimLeft(directive, "0123456789$#-+ '.*hljztLq"), []byte{verb})
	})
}

// Keeps says that the library stores an argument, and may hand it back or write to it later.
func (c *Call) Keeps(i int) {
	if c.arg(i) != nil {
		c.s.link(c.s.moved(c.args[i], multiples(1, 0, -1)), c.s.exposure)
		c.s.include(c.s.owned(), Pointer{Flags: Unknown})
	}
}

// Value is an argument of a call back.
type Value struct{ node *node }

// Argument is an argument as it is.
func (c *Call) Argument(i int) Value { return Value{c.arg(i)} }

// Element points to any element of the array at an argument. Another argument is the size of each.
func (c *Call) Element(array, size int) Value {
	return Value{c.s.moved(c.pointer(array), multiples(c.length(size).unit, 0, -1))}
}

// Shuffles says that elements change places.
func (c *Call) Shuffles(element Value, size int) {
	c.s.copyBytes(c.in, element.node, element.node, c.length(size))
	c.in.noteWrite(element.node, Far)
}

// ReturnsValue says that the result is x.
func (c *Call) ReturnsValue(x Value) { c.s.link(x.node, c.results[0]) }

// Invokes says that the function at an argument is called. What it returns is kept.
func (c *Call) Invokes(fn int, args ...Value) { c.invoke(fn, c.s.exposure, args) }

func (c *Call) invoke(fn int, result *node, args []Value) {
	back := &Call{s: c.s, in: c.in, instr: c.instr, callees: c.callees, results: []*node{result}}
	for _, x := range args {
		back.args = append(back.args, x.node)
	}
	back.through(c.pointer(fn))
}

// StartsThread is Invokes for a function that may run until a call that joins it.
func (c *Call) StartsThread(fn int, args ...Value) {
	c.invoke(fn, c.s.outside.threadResults, args)
	c.s.watch(c.pointer(fn), watcher{target: func(t Target) {
		if f := t.Object.Func; t.Object.Kind == Code && f.Blocks != nil && !slices.Contains(c.s.Threads, f) {
			c.s.Threads = append(c.s.Threads, f)
		}
	}})
}

// JoinsThread says that any thread may run here, and that its result is stored where an argument points.
func (c *Call) JoinsThread(i int) {
	if c.in.joins = true; i != None {
		c.storePointer(i, c.s.outside.threadResults)
	}
}

// EndsThread says that an argument is the result of a thread.
func (c *Call) EndsThread(i int) { c.s.link(c.pointer(i), c.s.outside.threadResults) }

// RunsAtExit says that the function at an argument is called when the program ends, with no arguments.
func (c *Call) RunsAtExit(fn int) {
	c.s.watch(c.pointer(fn), watcher{target: func(t Target) {
		if f := t.Object.Func; t.Object.Kind == Code && !slices.Contains(c.s.AtExit, f) {
			c.s.AtExit = append(c.s.AtExit, f)
			c.s.instanceOf(f)
		}
	}})
}

// Leaves says that control may leave the calls that are under way, by an exit or a jump.
func (c *Call) Leaves() { c.in.leaves = true }

// IsUnknown says that the function may do anything to what its arguments reach, and call what it finds there.
func (c *Call) IsUnknown() {
	for _, arg := range c.args {
		c.s.link(arg, c.s.exposure)
	}
	for _, result := range c.results {
		c.s.assign(nil, result)
	}
	c.callees.RunsUnknown = true
	c.s.runUnknown(c.in)
}

// IsPointer reports whether an argument is one.
func (c *Call) IsPointer(i int) bool { return c.arg(i) != nil }
