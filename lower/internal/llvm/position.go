package llvm

import (
	"path/filepath"

	ll "github.com/llir/llvm/ir"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
)

func (m *module) pos(p llvm.Position) ir.Pos {
	if p.Line <= 0 || p.File.Name == "" {
		return ir.Pos{}
	}
	file, ok := m.files[p.File]
	if !ok {
		file = m.Locate(p.File)
		m.files[p.File] = file
	}
	return ir.Pos{File: file, Line: int32(p.Line), Column: int32(p.Column)}
}

// debugPos returns the source position of an instruction, if it has one.
func (m *module) debugPos(n llvm.Node) (ir.Pos, bool) {
	for location := m.Location(n); location != nil; location = location.InlinedAt {
		if pos := m.pos(location.Position); pos.Line > 0 {
			return pos, true
		}
	}
	return ir.Pos{}, false
}

// textPos returns the line of the LLVM text on which n stands.
func (m *module) textPos(n llvm.Node) ir.Pos {
	if !m.pathIsText() {
		return ir.Pos{File: m.Path, Line: 1}
	}
	return ir.Pos{File: m.Path, Line: int32(max(1, m.Line(n)))}
}

// pathIsText is false if Path names the source that clang compiled, whose lines are not the text's.
func (m *module) pathIsText() bool {
	return len(m.owners) == 0 || filepath.Ext(m.Path) == ".ll"
}

// firstPos returns the first source position in a block.
func (m *module) firstPos(block *ll.Block) (ir.Pos, bool) {
	for _, inst := range block.Insts {
		if pos, ok := m.debugPos(inst); ok {
			return pos, true
		}
	}
	return m.debugPos(block.Term)
}

func (m *module) functionPos(f *ll.Func) ir.Pos {
	if sub := m.Subprogram(f); sub != nil {
		if pos := m.pos(sub.Position); pos.Line > 0 {
			return pos
		}
	}
	if len(f.Blocks) == 0 {
		return ir.Pos{}
	}
	for _, block := range f.Blocks {
		if pos, ok := m.firstPos(block); ok {
			return pos
		}
	}
	return m.textPos(f)
}

// moveTo sets the position of the instructions that n becomes. One that the
// compiler made up keeps its neighbour's.
func (f *function) moveTo(n llvm.Node) {
	if pos, ok := f.debugPos(n); ok {
		f.b.Pos = pos
	} else if !f.hasDebugInfo {
		f.b.Pos = f.textPos(n)
	}
}
