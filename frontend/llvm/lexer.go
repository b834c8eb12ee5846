package llvm

import (
	"strconv"
	"strings"
)

// tokenKind is one of the constants below, or a punctuation character.
type tokenKind uint8

const (
	tokEnd      tokenKind = iota
	tokInvalid            // a stray byte
	tokUnclosed           // a string with no end
	tokWord
	tokNumber
	tokString   // "text"
	tokLabel    // name:
	tokLocal    // %name
	tokGlobal   // @name
	tokMetadata // !name, or a bare ! before a brace or string
	tokHash     // #0 or #dbg_value
)

type token struct {
	kind tokenKind
	// text has no sigil and no colon. It keeps its quotes.
	text      string
	pos, line int
}

// lexer holds one token of lookahead. Copying it saves a place.
type lexer struct {
	token
	src string
	// offset and offsetLine are just past the token.
	offset, offsetLine int
	// prevEnd and prevLine are just past the token before.
	prevEnd, prevLine int
}

var (
	nameBytes    = byteSet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-$._")
	bracketBytes = byteSet("()[]{}\";\n/")
)

func byteSet(members string) (set [256]bool) {
	for i := range len(members) {
		set[members[i]] = true
	}
	return set
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// seek makes the first token at or after offset current.
func (l *lexer) seek(offset, line int) {
	l.offset, l.offsetLine = offset, line
	l.next()
}

func (l *lexer) next() {
	src, i := l.src, l.offset
	l.prevEnd, l.prevLine = i, l.offsetLine
blank:
	for ; i < len(src); i++ {
		switch src[i] {
		case ' ', '\t':
		case '\n':
			l.offsetLine++
		case ';':
			i = l.endOfLine(i) - 1
		case '/':
			end := l.endOfBlockComment(i)
			if end == i {
				break blank
			}
			i = end - 1
		default:
			break blank
		}
	}
	l.pos, l.line = i, l.offsetLine
	if i >= len(src) {
		l.kind, l.text, l.offset = tokEnd, "", i
		return
	}
	switch c := src[i]; c {
	case '%':
		l.scanName(tokLocal, i+1)
	case '@':
		l.scanName(tokGlobal, i+1)
	case '!':
		l.scanPlain(tokMetadata, i+1)
	case '#':
		l.scanPlain(tokHash, i+1)
	case '"':
		l.scanName(tokString, i)
		l.scanColon()
	case ',', '=', '(', ')', '[', ']', '{', '}', '<', '>', '*', '|', '^', ':', '+':
		l.kind, l.text, l.offset = tokenKind(c), src[i:i+1], i+1
	default:
		l.scanWord(c)
	}
}

func (l *lexer) scanWord(first byte) {
	switch {
	case !nameBytes[first]:
		l.kind, l.text, l.offset = tokInvalid, l.src[l.pos:l.pos+1], l.pos+1
		return
	case isDigit(first) || first == '-':
		l.scanPlain(tokNumber, l.pos)
		if l.offset < len(l.src) && l.src[l.offset] == '+' { // an exponent
			l.scanPlain(tokNumber, l.offset+1)
			l.text = l.src[l.pos:l.offset]
		}
	default:
		l.scanPlain(tokWord, l.pos)
	}
	l.scanColon()
}

func (l *lexer) scanColon() {
	if l.offset < len(l.src) && l.src[l.offset] == ':' {
		l.kind = tokLabel
		l.offset++
	}
}

func (l *lexer) scanPlain(kind tokenKind, start int) {
	src, i := l.src, start
	for i < len(src) && nameBytes[src[i]] {
		i++
	}
	l.kind, l.text, l.offset = kind, src[start:i], i
}

func (l *lexer) scanName(kind tokenKind, start int) {
	if start < len(l.src) && l.src[start] == '"' {
		end, closed := l.endOfString(start)
		if !closed {
			kind = tokUnclosed
		}
		l.kind, l.text, l.offset = kind, l.src[start:end], end
		return
	}
	if l.scanPlain(kind, start); l.text == "" {
		l.kind = tokInvalid
	}
}

func (l *lexer) endOfString(open int) (end int, closed bool) {
	length := strings.IndexByte(l.src[open+1:], '"')
	if length < 0 {
		return len(l.src), false
	}
	end = open + length + 2
	l.offsetLine += strings.Count(l.src[open:end], "\n")
	return end, true
}

func (l *lexer) endOfLine(i int) int {
	if length := strings.IndexByte(l.src[i:], '\n'); length >= 0 {
		return i + length
	}
	return len(l.src)
}

// endOfBlockComment returns i if no comment starts there.
func (l *lexer) endOfBlockComment(i int) int {
	if !strings.HasPrefix(l.src[i:], "/*") {
		return i
	}
	comment, rest, _ := strings.Cut(l.src[i+2:], "*/")
	l.offsetLine += strings.Count(comment, "\n")
	return len(l.src) - len(rest)
}

// skipLine moves from the current token to the first line break outside
// brackets, without making tokens. It reports false if the text ends inside a
// bracket or string.
func (l *lexer) skipLine() (complete bool) {
	src, depth, i := l.src, 0, l.pos
	l.offsetLine = l.line
	for ; i < len(src); i++ {
		for i < len(src)-1 && !bracketBytes[src[i]] {
			i++
		}
		switch src[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		case ';':
			i = l.endOfLine(i) - 1
		case '/':
			i = max(i, l.endOfBlockComment(i)-1)
		case '"':
			end, closed := l.endOfString(i)
			if !closed {
				l.seek(end, l.offsetLine)
				return false
			}
			i = end - 1
		case '\n':
			if depth <= 0 {
				l.seek(i, l.offsetLine)
				return true
			}
			l.offsetLine++
		}
	}
	l.seek(i, l.offsetLine)
	return depth <= 0
}

// nesting returns how the current token changes the depth of brackets.
func (l *lexer) nesting() int {
	switch l.kind {
	case '(', '[', '{', '<':
		return 1
	case ')', ']', '}', '>':
		return -1
	}
	return 0
}

// skip moves past one token, or past the whole group that it opens.
func (l *lexer) skip() {
	for depth := 0; l.kind != tokEnd; {
		depth += l.nesting()
		if l.next(); depth <= 0 {
			return
		}
	}
}

// peek returns the token after the current one.
func (l *lexer) peek() token {
	ahead := *l
	ahead.next()
	return ahead.token
}

// sameLine reports whether the current token is on the line of the one before.
func (l *lexer) sameLine() bool { return l.line == l.prevLine && l.kind != tokEnd }

func (l *lexer) is(word string) bool { return l.kind == tokWord && l.text == word }

func (l *lexer) accept(kind tokenKind) bool {
	if l.kind != kind {
		return false
	}
	l.next()
	return true
}

func (l *lexer) acceptWord(word string) bool { return l.is(word) && l.accept(tokWord) }

// number returns the value of a token that is all digits.
func (t token) number() (n int64, ok bool) {
	if t.text == "" || len(t.text) > 18 {
		return 0, false
	}
	for i := range len(t.text) {
		if !isDigit(t.text[i]) {
			return 0, false
		}
		n = n*10 + int64(t.text[i]-'0')
	}
	return n, true
}

// unquote removes the quotes from a name or string, if it has them, and
// decodes its \\ and \XX escapes.
func unquote(text string) string {
	if len(text) < 2 || text[0] != '"' {
		return text
	}
	text = text[1 : len(text)-1]
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '\\' && i+1 < len(text) && text[i+1] == '\\' {
			i++
		} else if c == '\\' && i+2 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				c = byte(code)
				i += 2
			}
		}
		out.WriteByte(c)
	}
	return out.String()
}
