package llvm

import (
	"strings"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/lower/internal/link"
)

// targetOf finds the widths of C's types. LLVM states only those of pointers and wchar_t.
func targetOf(m *llvm.Module) link.Target {
	t := link.Target{
		Triple: m.TargetTriple, BigEndian: m.Layout.BigEndian,
		PointerBits: uint16(m.Layout.PointerBits), WcharBits: uint16(m.WcharBits()),
	}
	windows := strings.Contains(t.Triple, "-windows") || strings.Contains(t.Triple, "-mingw") || strings.Contains(t.Triple, "-uefi")
	t.IntBits, t.LongBits = min(32, t.PointerBits), max(32, t.PointerBits)
	if windows && !strings.HasSuffix(t.Triple, "-cygnus") {
		t.LongBits = 32
	}
	switch {
	case t.WcharBits != 0:
	case windows:
		t.WcharBits = 16
	default:
		t.WcharBits = t.IntBits
	}
	return t
}
