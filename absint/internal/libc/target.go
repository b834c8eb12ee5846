package libc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sunder/sunder/ir"
)

// A system is a family of C libraries that agree on constants and layouts.
type system uint8

const (
	linux system = iota // glibc, musl and Bionic
	darwin
	bsd
	windows
	// bare is newlib or picolibc.
	bare
	avr
)

func systemOf(p *ir.Program) system {
	has := func(word string) bool { return strings.Contains(p.Triple, word) }
	switch {
	case p.Triple == "" || has("linux") || has("emscripten"):
		return linux
	case has("apple"):
		return darwin
	case has("bsd") || has("dragonfly"):
		return bsd
	case has("windows") || has("mingw"):
		return windows
	case strings.HasPrefix(p.Triple, "avr"):
		return avr
	}
	return bare
}

func (c *Call) system() system { return systemOf(c.Table.Program) }

func (c *Call) isOn(architectures ...string) bool {
	arch, _, _ := strings.Cut(c.Table.Program.Triple, "-")
	return slices.ContainsFunc(architectures, func(prefix string) bool { return strings.HasPrefix(cmp.Or(arch, "x86_64"), prefix) })
}

func (c *Call) isX86() bool { return c.isOn("x86_64", "i386", "i486", "i586", "i686") }

// isGlibc reports whether the target's library is glibc.
func (c *Call) isGlibc() bool {
	triple := c.Table.Program.Triple
	return triple == "" || strings.Contains(triple, "linux-gnu")
}

// hasCommonFlags reports whether flags and commands have the numbers that Linux gives them on most processors.
func (c *Call) hasCommonFlags() bool {
	return c.system() == linux && (c.isX86() || c.isOn("arm", "thumb", "aarch64", "riscv", "s390", "loongarch"))
}

// word returns the size of a pointer, which is also that of size_t.
func (c *Call) word() int64 { return c.PointerType().Size() }

func signed(bits uint16) ir.Type { return ir.Type{Kind: ir.Int, Bits: bits} }

func (c *Call) intType() ir.Type { return signed(cmp.Or(c.Table.Program.IntBits, 32)) }

func (c *Call) longType() ir.Type {
	return signed(cmp.Or(c.Table.Program.LongBits, c.PointerType().Bits))
}

func (c *Call) doubleType() ir.Type {
	if c.system() == avr {
		return ir.Type{Kind: ir.Float, Bits: 32}
	}
	return ir.Type{Kind: ir.Float, Bits: 64}
}

// longDoubleSize is the size of long double.
func (c *Call) longDoubleSize() int64 {
	switch t := c.declared("long:double"); {
	case t != nil:
		return t.Size
	case c.isOn("x86_64") || c.word() == 8 && c.system() == linux:
		return 16
	case c.isX86():
		return 12
	}
	return c.doubleType().Size()
}

// intMax is INT_MAX.
func (c *Call) intMax() int64 { return 1<<(c.intType().Bits-1) - 1 }

// wideSize is the size of wchar_t.
func (c *Call) wideSize() int64 { return int64(cmp.Or(c.Table.Program.WcharBits, 32)) / 8 }

// timeSize is the size of time_t.
func (c *Call) timeSize() int64 {
	if t := c.declared("time_t __time_t"); t != nil {
		return t.Size
	}
	switch {
	case c.system() == avr:
		return 4
	case c.isGlibc() && !strings.Contains(c.Callee, "64"):
		return c.word()
	}
	return 8
}

// pathMax is PATH_MAX.
func (c *Call) pathMax() int64 {
	if c.system() == linux {
		return 4096
	}
	return 1024
}

// bufferSize is BUFSIZ.
func (c *Call) bufferSize() int64 {
	switch {
	case c.isGlibc():
		return 8192
	case c.system() == windows:
		return 512
	}
	return 1024
}
