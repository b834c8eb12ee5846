package llvm

import (
	"strconv"
	"strings"
)

// definitions holds the text of the numbered metadata, which is parsed only on
// demand. Compilers number densely, so the map is nearly always empty.
type definitions struct {
	dense  []string
	sparse map[int64]string
}

func (d *definitions) define(id int64, text string) {
	if id == int64(len(d.dense)) {
		d.dense = append(d.dense, text)
	} else {
		d.sparse[id] = text
	}
}

// definition returns "" for a number that is not defined.
func (d *definitions) definition(id int64) string {
	if 0 <= id && id < int64(len(d.dense)) {
		return d.dense[id]
	}
	return d.sparse[id]
}

// node is one parsed metadata node. Debug information only names things, so a
// node that is missing or malformed is empty, not an error.
type node struct {
	// kind is a name such as DILocation, or "" for a tuple.
	kind   string
	fields []field
}

// field is an operand, still as text. In a tuple it has no name.
type field struct{ name, text string }

// node parses the node that ref names or spells out.
func (d *definitions) node(ref string) (n node) {
	if id, ok := (token{text: strings.TrimPrefix(ref, "!")}).number(); ok && ref[0] == '!' {
		ref = d.definition(id)
	}
	l := lexer{src: ref}
	l.next()
	l.acceptWord("distinct")
	if l.kind != tokMetadata {
		return node{}
	}
	n.kind = l.text
	if l.next(); !l.accept('(') && !l.accept('{') {
		return node{}
	}
	atEnd := func() bool { return l.kind == tokEnd || l.nesting() < 0 }
	n.fields = make([]field, 0, min(strings.Count(ref, ",")+1, 16))
	for !atEnd() {
		var f field
		if l.kind == tokLabel {
			f.name = l.text
			l.next()
		}
		start := l.pos
		for l.kind != ',' && !atEnd() {
			l.skip()
		}
		f.text = ref[start:max(start, l.prevEnd)]
		n.fields = append(n.fields, f)
		l.accept(',')
	}
	return n
}

// get returns the text of a field, or "".
func (n node) get(name string) string {
	for _, f := range n.fields {
		if f.name == name {
			return f.text
		}
	}
	return ""
}

func (n node) text(name string) string { return unquote(n.get(name)) }

// number returns a field that is a number from 0 to 2^62, or else missing.
func (n node) number(name string, missing int64) int64 {
	text := n.get(name)
	if text == "" {
		return missing
	}
	if number, err := strconv.ParseUint(text, 10, 62); err == nil {
		return int64(number)
	}
	return missing
}

func (n node) hasFlag(flag string) bool { return strings.Contains(n.get("flags"), flag) }
