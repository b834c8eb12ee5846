package llvm

import (
	"errors"

	"github.com/llir/llvm/ir"
)

type debugInfo struct{}

// Parse reads a module from LLVM text. Its error is a *source.Error.
func Parse(path string, text []byte) (*Module, error) { return nil, errors.New("not written yet") }

// FromLLIR wraps a module that was built or parsed with llir.
func FromLLIR(path string, m *ir.Module) *Module {
	layout, _ := parseLayout(m.DataLayout)
	return &Module{Module: m, Path: path, Layout: layout, debug: &debugInfo{}}
}
