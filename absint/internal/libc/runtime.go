package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// This file has the runtimes of C++ and Rust. Lowering lets every call that may throw reach its handler.

var (
	releasing = Model{Run: func(c *Call) { c.Free(c.Pointer(0)) }, Frees: true}
	unwinding = pure(func(c *Call) { c.Unwind() })
)

var cxxRuntime = table{
	"__cxa_allocate_exception": {Run: func(c *Call) { c.Return(c.Allocate(machine.Block{Size: c.boundedSize(0), Managed: true})) }},
	"__cxa_free_exception":     releasing,
	"__cxa_throw":              {Run: func(c *Call) { c.Later(c.Pointer(2)); c.Memory.Escape(c.Pointer(0).Content); c.Unwind() }},

	"__cxa_rethrow _Unwind_Resume __cxa_call_unexpected __cxa_bad_cast __cxa_bad_typeid __cxa_throw_bad_array_new_length": unwinding,

	"__cxa_begin_catch __cxa_get_exception_ptr": fn(anything),
	"__cxa_end_catch":                                 waiting(fn(anything)), // for the exception's destructor
	"_ZSt9terminatev":                                 fn(never),
	"__cxa_pure_virtual":                              pure(callPureVirtual),
	"__cxa_atexit __cxa_thread_atexit":                fn(anything, callback, kept),
	"_ZNSt8ios_base4InitC1Ev _ZNSt8ios_base4InitD1Ev": fn(anything),

	"__cxa_guard_acquire": pure(func(c *Call) {
		done := c.Unsigned(c.Read(c.Pointer(0), byteType))
		c.Cases(func() { c.Assume(eq(done, lit(0))); c.ReturnInt(lit(1)) }, func() { c.Assume(ne(done, lit(0))); c.ReturnInt(lit(0)) })
	}),
	"__cxa_guard_release": {Run: func(c *Call) { c.Write(c.Pointer(0), machine.Number(byteType, lit(1))) }},
	"__cxa_guard_abort":   fn(anything),
}

var rustRuntime = table{
	"__rust_alloc":        {Run: func(c *Call) { allocate(c, c.Size(0), nil) }},
	"__rust_alloc_zeroed": {Run: func(c *Call) { allocateZeroed(c, c.Size(0)) }},
	"__rust_realloc":      {Run: func(c *Call) { c.Assume(lt(lit(0), c.Size(3))); reallocate(c, c.Size(3)) }, Frees: true},
	"__rust_dealloc":      releasing,

	"__rust_no_alloc_shim_is_unstable_v2": fn(anything),
}

// boundedSize returns the size in argument i, in the executions in which a block can be so large.
func (c *Call) boundedSize(i int) *value.Expr {
	size := c.Hold(c.Size(i))
	c.Assume(le(size, lit(c.MaxSize())))
	return size
}

func callPureVirtual(c *Call) {
	c.Fail(check.InvalidCall, 0, machine.Say("this call may reach a pure virtual function"))
	c.Kill()
}

// isThrower reports whether f is one of the many functions with which a standard library throws or panics.
func isThrower(f *ir.Function) bool {
	if !f.NoReturn {
		return false
	}
	for _, prefix := range []string{"std::__throw_", "std::__1::__throw_", "core::", "alloc::", "std::panicking::", "std::rt::"} {
		if strings.HasPrefix(f.Name, prefix) {
			return true
		}
	}
	return false
}
