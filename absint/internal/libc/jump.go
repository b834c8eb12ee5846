package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/value"
)

var (
	jumpBuffer       = sized("jmp_buf", 4, 156, 200)
	maskedJumpBuffer = sized("sigjmp_buf", 4, 156, 200)
)

// Lowering gives setjmp its second return.
var setjmpH = table{
	"setjmp _setjmp _setjmp3 _setjmpex":             fn(anything, out(jumpBuffer)),
	"sigsetjmp __sigsetjmp":                         fn(anything, out(savedWithMask)),
	"longjmp _longjmp siglongjmp __builtin_longjmp": pure(jump),
}

// savedWithMask is what sigsetjmp writes. With no mask, glibc saves only the registers, and pthread_cleanup_push gives it no more room.
func savedWithMask(c *Call, p machine.Scalar) *value.Expr {
	if c.isGlibc() && c.NumArgs() > 1 && c.isZero(c.Arg(1)) {
		return sized("", 4, 28, 72)(c, p)
	}
	return maskedJumpBuffer(c, p)
}

func (c *Call) isZero(x machine.Scalar) bool { return machine.IsZeroRange(c.Range(c.Unsigned(x))) }

// jump knows a buffer that was never filled by its zeros: what setjmp writes may be any number.
func jump(c *Call) {
	c.Rely("setjmp", "longjmp", "The buffer of a longjmp is assumed to have been filled by setjmp, unless it is seen to be unset or zero.")
	c.Inspect(c.Pointer(0), lit(4))
	var start machine.Scalar
	zeroed := false
	c.Probe(func() {
		c.Unchecked(func() { start = c.Read(c.Pointer(0), byteType) })
		zeroed = !c.IsBottom() && c.isZero(start)
	})
	if zeroed {
		c.Fail(check.InvalidCall, verdict.Certain|verdict.Evident, machine.Say("'"+c.Callee+"' is given a buffer that no setjmp has filled"))
	}
	c.Unwind()
}
