package libc

import (
	"math"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
)

// A key of thread-specific data is an int that points to a block, which holds the value.
var keys = machine.Family{Noun: "key", Numbered: true}

var specificH = table{
	"pthread_key_create":  fn(errorCode, newKey, callback),
	"pthread_key_delete":  after(deleteKey, fn(code)),
	"pthread_setspecific": {Run: setSpecific},

	"pthread_getspecific tss_get": pure(getSpecific),

	"tss_create": zeroOnSuccess(after(spoilKey, fn(errorCode, newKey, callback))),
	"tss_delete": {Run: deleteKey},
	"tss_set":    zeroOnSuccess(Model{Run: setSpecific}),
}

// zeroOnSuccess lets a function of <threads.h> have any result where thrd_success is not 0.
func zeroOnSuccess(m Model) Model {
	return Model{Run: func(c *Call) {
		if standardThreads.success(c) != 0 {
			c.result.Register = 0
		}
		m.Run(c)
	}}
}

var (
	keyT   = sized("pthread_key_t tss_t", 4, 4, 4)
	newKey = onSuccess(keyT, func(c *Call, p machine.Scalar) {
		size, _ := c.constant(keyT(c, p))
		block := c.Allocate(machine.Block{Size: lit(c.word()), Family: keys, Managed: true, Init: func(p machine.Scalar) { c.Write(p, c.unsetValue()) }})
		if !c.IsBottom() {
			c.Write(c.receiptOf(block), block)
			c.Write(p, machine.Scalar{Type: signed(uint16(8 * size)), Content: block.Content, Expr: among(0, math.MaxInt16)})
		}
	})
)

func (c *Call) unsetValue() machine.Scalar {
	return c.quietNull("a key's value is null until its thread sets it")
}

// valueSlot returns where the value of the key in argument 0 is kept, if that is known.
func (c *Call) valueSlot() (machine.Scalar, bool) {
	key := c.Arg(0)
	slot := machine.Scalar{Type: c.PointerType(), Content: key.Content, Expr: lit(0)}
	return slot, c.IsNumbered(key) && !key.Content.Has(memory.Number) && c.isOf(slot, keys) && c.Read(c.receiptOf(slot), c.PointerType()).Content == key.Content
}

// The library's memory has a receipt for each key whose block is up to date. A value that is set under a key that is not known voids them all.
const receipts = 16

func (c *Call) receipts() machine.Scalar {
	return c.Private("the keys of thread-specific data", receipts*c.word())
}

func (c *Call) receiptOf(key machine.Scalar) machine.Scalar {
	return c.at(c.receipts(), lit(int64(key.Content.Targets.Members()[0])%receipts*c.word()))
}

// hasThreads reports whether one block may stand for the values of several threads.
func (c *Call) hasThreads() bool {
	return c.Symbol("main") == nil || c.Symbol("pthread_create") != nil || c.Symbol("thrd_create") != nil
}

// setSpecific fails only for lack of memory.
func setSpecific(c *Call) {
	slot, known := c.valueSlot()
	if !known {
		c.Memory.Escape(c.Arg(0).Content)
		c.Memory.Escape(c.Pointer(1).Content)
		c.scribble(c.receipts(), lit(receipts*c.word()))
		code.succeed(c)
		return
	}
	c.Cases(func() {
		if store := func() { c.Write(slot, c.Pointer(1)) }; c.hasThreads() {
			// The key's destructor may be given it.
			c.Memory.Escape(c.Pointer(1).Content)
			c.Either(func() {}, store)
		} else {
			store()
		}
		c.ReturnInt(lit(0))
	}, func() {
		if !mayFail(c) {
			c.Kill()
		}
		c.Memory.Escape(c.Pointer(1).Content)
		c.returnBetween(1, maxErrno)
	})
}

// spoilKey is for tss_create, whose failure leaves the key undefined.
func spoilKey(c *Call) { c.MayFill(c.Pointer(0), keyT(c, c.Pointer(0))) }

// deleteKey drops the key's value, and calls no destructor. Its number may be given to another key.
func deleteKey(c *Call) {
	slot, known := c.valueSlot()
	if !known {
		c.Unknown(c.Arg(0))
		c.scribble(c.receipts(), lit(receipts*c.word()))
		return
	}
	c.Write(slot, c.unsetValue())
	c.Write(c.receiptOf(slot), c.Null(""))
}

func getSpecific(c *Call) {
	if slot, known := c.valueSlot(); known {
		c.Return(c.Read(slot, c.PointerType()))
	}
}
