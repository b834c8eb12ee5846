package llvm

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/source"
)

// Parse refuses input past these limits.
const (
	// MaxInput is the size of the largest file, in bytes.
	MaxInput = 1 << 30
	// MaxNesting is how deeply types and constants may nest.
	MaxNesting = 1000
	// MaxIntBits is the width of the widest integer type, as in LLVM.
	MaxIntBits = 1 << 23
	// MaxDigits is the length of the longest number.
	MaxDigits = 20_000
)

const truncatedRemedy = "if the file was cut short, generate it again"

// Parse reads a module from LLVM text. Its error is a *source.Error.
func Parse(path string, text []byte) (m *Module, err error) {
	if message := refusal(text); message != "" {
		return nil, &source.Error{File: path, Message: message}
	}
	src := source.Decode(text)
	if strings.Contains(src, "\r") {
		src = strings.ReplaceAll(strings.ReplaceAll(src, "\r\n", "\n"), "\r", "\n")
	}
	p := newParser(path, src)
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *source.Error:
			m, err = nil, failure
		default:
			panic(failure)
		}
	}()
	p.readModule()
	return p.module, nil
}

// refusal says why the bytes are not worth reading, or returns "".
func refusal(text []byte) string {
	switch {
	case len(text) > MaxInput:
		return fmt.Sprintf("the file is larger than the limit of %d MiB; pass its units as separate files", MaxInput>>20)
	case bytes.HasPrefix(text, []byte("BC\xc0\xde")), bytes.HasPrefix(text, []byte("\xde\xc0\x17\x0b")):
		return "this is LLVM bitcode, not text; give the file the extension .bc, or convert it with llvm-dis"
	case bytes.HasPrefix(text, []byte("\x7fELF")), bytes.HasPrefix(text, []byte("\xcf\xfa\xed\xfe")):
		return "this is machine code, not LLVM text; compile with clang -S -emit-llvm"
	}
	return ""
}

// parser reports an error by panicking with a *source.Error, which Parse catches.
type parser struct {
	lexer
	module *Module
	depth  int

	types          typeTable
	globals        map[name]constant.Constant
	groups         map[int64]*ir.AttrGroupDef
	ints           map[intKey]*constant.Int
	blockAddresses []blockAddress
	recordFuncs    map[string]value.Value
	body           body

	sites    slab[attachedSite]
	operands slab[value.Value]
	// stack holds the operand lists that are being read.
	stack []value.Value
}

func newParser(path, src string) *parser {
	return &parser{
		lexer:       lexer{src: src},
		module:      &Module{Module: ir.NewModule(), Path: path, Layout: defaultLayout(), Locate: File.Path, debug: newDebugInfo(), ifuncTypes: map[*ir.IFunc]types.Type{}},
		types:       newTypeTable(),
		globals:     map[name]constant.Constant{},
		groups:      map[int64]*ir.AttrGroupDef{},
		ints:        map[intKey]*constant.Int{},
		recordFuncs: map[string]value.Value{},
	}
}

// name identifies a global, local or type. It has text or, if unnamed, an id.
type name struct {
	text string
	id   int64
}

func (t token) name() name {
	if id, ok := t.number(); ok {
		return name{id: id}
	}
	return name{text: unquote(t.text)}
}

func (n name) String() string {
	if n.text == "" {
		return strconv.FormatInt(n.id, 10)
	}
	return n.text
}

func (n name) local() ir.LocalIdent   { return ir.LocalIdent{LocalName: n.text, LocalID: n.id} }
func (n name) global() ir.GlobalIdent { return ir.GlobalIdent{GlobalName: n.text, GlobalID: n.id} }

func (p *parser) failAt(at token, format string, args ...any) {
	start := strings.LastIndexByte(p.src[:at.pos], '\n') + 1
	panic(&source.Error{
		File: p.module.Path, Line: at.line, Column: at.pos - start + 1,
		Message: fmt.Sprintf(format, args...), Excerpt: p.src[start:p.endOfLine(at.pos)],
	})
}

// expected fails at the current token.
func (p *parser) expected(what string) {
	if p.kind == tokEnd || p.kind == tokUnclosed {
		p.failAt(p.token, "expected %s, but the file ends; %s", what, truncatedRemedy)
	}
	p.failAt(p.token, "expected %s, found '%.40s'", what, p.src[p.pos:p.offset])
}

// expect moves past a punctuation character.
func (p *parser) expect(kind tokenKind) {
	if !p.accept(kind) {
		p.expected(strconv.QuoteRune(rune(kind)))
	}
}

func (p *parser) expectWord(word string) {
	if !p.acceptWord(word) {
		p.expected("'" + word + "'")
	}
}

func (p *parser) take(kind tokenKind, what string) token {
	t := p.token
	if !p.accept(kind) {
		p.expected(what)
	}
	return t
}

func (p *parser) quoted() string { return unquote(p.take(tokString, "a string").text) }

func (p *parser) unsigned() uint64 {
	n, err := strconv.ParseUint(p.text, 10, 64)
	if err != nil || p.kind != tokNumber {
		p.expected("a whole number below 2^64")
	}
	p.next()
	return n
}

// another reports whether a comma-separated list has one more element, and
// moves past the comma before it or the bracket that closes the list.
func (p *parser) another(count int, closer tokenKind) bool {
	if p.accept(closer) {
		return false
	}
	if count > 0 && !p.accept(',') {
		p.expected("',' or " + strconv.QuoteRune(rune(closer)))
	}
	return true
}

// enter counts one level of nesting. The caller lowers p.depth again.
func (p *parser) enter() {
	if p.depth++; p.depth > MaxNesting {
		p.tooDeep(p.token)
	}
}

func (p *parser) tooDeep(at token) {
	p.failAt(at, "types or constants nest deeper than the limit of %d levels", MaxNesting)
}

// slab hands out small slices from large ones, to spare the allocator.
type slab[T any] struct{ free []T }

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		s.free = make([]T, max(n, 256))
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

// attachedSite is a site with the list of attachments that carries it.
type attachedSite struct {
	site
	attachment metadata.Attachment
	list       [1]*metadata.Attachment
}

func (p *parser) newSite(line int) (*site, ir.Metadata) {
	s := &p.sites.take(1)[0]
	s.line = int32(line)
	s.attachment = metadata.Attachment{Name: "sunder", Node: &s.site}
	s.list[0] = &s.attachment
	return &s.site, s.list[:]
}

// popOperands returns what was pushed on the stack since it had this height.
func (p *parser) popOperands(height int) []value.Value {
	list := p.operands.take(len(p.stack) - height)
	copy(list, p.stack[height:])
	p.stack = p.stack[:height]
	return list
}
