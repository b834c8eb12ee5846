package ir

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
)

var opNames = [...]string{
	OpConst: "const", OpNull: "null", OpUnset: "unset", OpAddr: "addr", OpFunc: "func", OpParam: "param",
	OpPhi: "phi", OpArbitrary: "arbitrary", OpAdd: "add", OpSub: "sub", OpMul: "mul", OpDiv: "div",
	OpRem: "rem", OpShl: "shl", OpShr: "shr", OpAnd: "and", OpOr: "or", OpXor: "xor", OpNot: "not",
	OpNeg: "neg", OpEq: "eq", OpNe: "ne", OpLt: "lt", OpLe: "le", OpConvert: "convert",
	OpSelect: "select", OpConcat: "concat", OpOffset: "offset", OpLoad: "load", OpStore: "store",
	OpCopy: "copy", OpFill: "fill", OpAlloc: "alloc", OpSeal: "seal", OpClone: "clone", OpBegin: "begin",
	OpEnd: "end", OpBind: "bind", OpRead: "read", OpIndex: "index", OpAssert: "assert",
	OpAssume: "assume", OpFault: "fault", OpCall: "call", OpResult: "result", OpVarArgs: "varargs",
	OpOpaque: "opaque", OpHavoc: "havoc", OpJump: "jump", OpBranch: "branch", OpSwitch: "switch",
	OpChoose: "choose", OpReturn: "return", OpHalt: "halt",
}

func (op Op) String() string {
	if int(op) < len(opNames) && opNames[op] != "" {
		return opNames[op]
	}
	return fmt.Sprintf("op%d", uint8(op))
}

var flagNames = [...]struct {
	flag Flags
	name string
}{
	{NoOverflow, "nooverflow"}, {Signed, "signed"}, {Exact, "exact"}, {Unordered, "unordered"},
	{Volatile, "volatile"}, {Raw, "raw"}, {Masked, "masked"}, {Strict, "strict"}, {Writes, "writes"},
	{Speculative, "speculative"}, {Length, "length"}, {Atomic, "atomic"}, {Disjoint, "disjoint"}, {Assignment, "assignment"},
}

var storageNames = [...]string{Global: "global", Local: "local", Stack: "stack", Heap: "heap"}

// Print writes p for people to read. Values are %n and blocks bn. Functions and
// globals start with @ and other objects with $, and #n tells equal names apart.
func Print(w io.Writer, p *Program) error {
	out := &printer{w: bufio.NewWriter(w), objects: map[*Object]string{}, functions: map[*Function]string{}, taken: map[string]int{}}
	for _, f := range p.Functions {
		out.function(f)
	}
	if p.PointerBits != 0 {
		out.line("target "+strconv.Itoa(int(p.PointerBits))+"-bit", when(p.BigEndian, "big-endian"))
	}
	for _, global := range p.Globals {
		out.object(global)
	}
	for _, global := range p.Globals {
		out.declare("", global)
	}
	for _, f := range p.Constructors {
		out.line("constructor", out.function(f))
	}
	for _, f := range p.Destructors {
		out.line("destructor", out.function(f))
	}
	for _, f := range p.Functions {
		out.define(f)
	}
	return out.w.Flush()
}

type printer struct {
	w         *bufio.Writer
	started   bool
	objects   map[*Object]string
	functions map[*Function]string
	taken     map[string]int // how many things have each name
	locals    map[string]int // the same, in the current function
	file      string         // of the current function
}

// line writes the words that are not empty. Flush reports a failed write.
func (p *printer) line(first string, words ...string) {
	_, _ = p.w.WriteString(first)
	for _, word := range words {
		if word != "" {
			_, _ = p.w.WriteString(" " + word)
		}
	}
	_ = p.w.WriteByte('\n')
	p.started = true
}

func when(condition bool, word string) string {
	if condition {
		return word
	}
	return ""
}

func list[T any](items []T, spell func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = spell(item)
	}
	return strings.Join(words, ", ")
}

// plain quotes a name that has blanks or control characters.
func plain(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r == ' ' || !strconv.IsPrint(r) }) {
		return strconv.Quote(name)
	}
	return name
}

func unique(taken map[string]int, sigil, name string) string {
	taken[name]++
	if n := taken[name]; n > 1 || name == "" {
		return fmt.Sprintf("%s%s#%d", sigil, plain(name), n)
	}
	return sigil + plain(name)
}

func (p *printer) function(f *Function) string {
	if p.functions[f] == "" {
		p.functions[f] = unique(p.taken, "@", f.Name)
	}
	return p.functions[f]
}

func (p *printer) object(o *Object) string {
	switch {
	case p.objects[o] != "":
	case o.Storage == Global || p.locals == nil:
		p.objects[o] = unique(p.taken, "@", o.Name)
	default:
		p.objects[o] = unique(p.locals, "$", o.Name)
	}
	return p.objects[o]
}

// comment gives a position, without the file if it is that of the current function.
func (p *printer) comment(pos Pos, names []string) string {
	place := pos.String()
	if pos.File == p.file {
		place = strings.TrimPrefix(place[len(pos.File):], ":")
	}
	text := strings.TrimSpace(plain(place) + " " + list(names, strconv.Quote))
	return when(text != "", " ; "+text)
}

func (p *printer) declare(indent string, o *Object) {
	var size, source, owner string
	if !o.Record && o.Size != UnknownSize {
		size = fmt.Sprintf("size %d", o.Size)
	}
	if o.Source != nil {
		source = strconv.Quote(o.Source.Name)
	}
	if o.Owner != nil {
		owner = "in " + p.function(o.Owner)
	}
	p.line(indent+storageNames[o.Storage], p.object(o), source, size, when(o.Record, "record"),
		when(o.Scoped, "scoped"), when(o.ReadOnly, "readonly"), when(o.Exported, "exported"),
		when(o.External, "external"), owner, p.comment(o.Pos, nil))
	for _, datum := range o.Init {
		contents := strconv.QuoteToASCII(string(datum.Bytes))
		if datum.Value != nil {
			contents = p.operand(datum.Value)
		}
		p.line(fmt.Sprintf("%s  +%d:", indent, datum.Offset), contents)
	}
}

func (p *printer) define(f *Function) {
	p.locals, p.file = map[string]int{}, ""
	if p.started {
		p.line("")
	}
	params := list(f.Params, func(v *Value) string {
		param := p.operand(v) + " " + typeName(v.Type)
		if v.Object != nil && v.Object.Name != "" {
			param += " " + strconv.Quote(v.Object.Name)
		}
		return param
	})
	if f.Variadic {
		params += when(params != "", ", ") + "..."
	}
	keyword := "func"
	if len(f.Blocks) == 0 {
		keyword = "declare"
	}
	p.line(keyword, p.function(f)+"("+params+")", list(f.Results, typeName),
		when(f.Symbol != f.Name && f.Symbol != "", "symbol "+plain(f.Symbol)),
		when(f.Exported, "exported"), when(f.NoReturn, "noreturn"), p.comment(f.Pos, nil))
	p.file = f.Pos.File
	for _, local := range f.Locals {
		p.declare("  ", local)
	}
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			if o := v.Object; o != nil && (o.Storage == Stack || o.Storage == Heap) && p.objects[o] == "" {
				p.declare("  ", o)
			}
		}
	}
	for _, b := range f.Blocks {
		p.line(blockName(b)+":", plain(b.Name), when(len(b.Preds) > 0, "<- "+list(b.Preds, blockName)))
		for _, v := range b.Instrs {
			p.instruction(b, v)
		}
	}
}

func blockName(b *Block) string { return "b" + strconv.Itoa(b.Index) }

func typeName(t Type) string { return t.String() + when(t.Tag != 0, fmt.Sprintf("<%d>", t.Tag)) }

func (p *printer) instruction(b *Block, v *Value) {
	head := "  " + v.Op.String()
	if v.Type.Kind != Void {
		head = fmt.Sprintf("  %%%d %s = %s", v.ID, typeName(v.Type), v.Op)
	}
	for _, f := range flagNames {
		head += when(v.Has(f.flag), "."+f.name)
	}
	var words []string
	if v.Object != nil {
		words = append(words, p.object(v.Object))
	}
	words = append(words, list(v.Args, p.operand))
	switch v.Op {
	case OpOffset:
		words = append(words, when(len(v.Args) > 1, fmt.Sprintf("* %d", v.Scale)), displacement(v))
	case OpIndex:
		words = append(words, fmt.Sprintf("below %s size %d", v.Int, v.Scale))
	case OpResult:
		words = append(words, "number "+v.Int.String())
	}
	if v.Extra != nil {
		words = append(words, when(v.Has(Masked), fmt.Sprintf("mask %#x", v.Mask)), v.Rule,
			when(v.Text != "", strconv.Quote(v.Text)), when(len(v.Results) > 1, "results "+list(v.Results, typeName)))
	}
	if v.Op.IsTerminator() && len(b.Succs) > 0 {
		targets := make([]string, len(b.Succs))
		for i, succ := range b.Succs {
			targets[i] = blockName(succ)
			if v.Extra != nil && i > 0 && i <= len(v.Cases) {
				targets[i] = v.Cases[i-1].String() + ": " + targets[i]
			}
		}
		words = append(words, "-> "+strings.Join(targets, ", "))
	}
	p.line(head, append(words, p.comment(v.Pos, v.Names))...)
}

func displacement(v *Value) string {
	return when(v.Int.Sign() > 0, "+") + when(v.Int.Sign() != 0, v.Int.String())
}

func (p *printer) operand(v *Value) string {
	switch {
	case v.Op == OpConst:
		return constant(v)
	case v.Op == OpAddr:
		return "&" + p.object(v.Object) + displacement(v)
	case v.Op == OpFunc:
		return p.function(v.Func)
	case v.Op.IsConstant():
		return v.Op.String()
	case v.Op == OpArbitrary && v.Block == nil: // in a Datum
		return "arbitrary(" + list(v.Args, p.operand) + "):" + v.Type.String()
	}
	return "%" + strconv.Itoa(int(v.ID))
}

func constant(v *Value) string {
	switch {
	case v.Type.Kind == Bool:
		return strconv.FormatBool(v.Int.Sign() != 0)
	case v.Type.Kind == Float:
		return strconv.FormatFloat(v.Float, 'g', -1, 64) + ":" + v.Type.String()
	case v.Type.Kind == String:
		return strconv.Quote(v.Text)
	case v.Type.Bits == 0:
		return v.Int.String()
	}
	return v.Int.String() + ":" + v.Type.String()
}
