package mull

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sunder/sunder/ir"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	wordToken
	numberToken
	stringToken
	symbolToken
)

type token struct {
	kind   tokenKind
	text   string
	offset int
	pos    ir.Pos
}

func (t token) String() string {
	switch {
	case t.kind == endToken:
		return "the end of the file"
	case t.kind == stringToken:
		return "a string"
	case len(t.text) > 40:
		return fmt.Sprintf("'%.40s...'", t.text)
	}
	return "'" + t.text + "'"
}

// scanner yields tokens. After its first error it yields only the end, which
// stops every loop of the parser.
type scanner struct {
	program         *Program
	rest            string
	line, lineStart int
	token, previous token
	err             error
}

func (s *scanner) fail(pos ir.Pos, message string) {
	if s.err == nil {
		s.err = s.program.ErrorAt(pos, message)
	}
	s.rest, s.token.kind, s.token.text = "", endToken, ""
}

func (s *scanner) offset() int { return len(s.program.text) - len(s.rest) }

func (s *scanner) pos() ir.Pos {
	return ir.Pos{File: s.program.Path, Line: int32(s.line), Column: int32(s.offset() - s.lineStart + 1)}
}

// next moves on by one token, and returns the one that it leaves.
func (s *scanner) next() token {
	s.previous = s.token
	s.skipBlanks()
	s.token = token{offset: s.offset(), pos: s.pos()}
	kind, size := s.measure()
	if s.err == nil {
		s.token.kind, s.token.text, s.rest = kind, s.rest[:size], s.rest[size:]
	}
	return s.previous
}

func (s *scanner) skipBlanks() {
	for s.rest != "" {
		r, size := utf8.DecodeRuneInString(s.rest)
		switch {
		case unicode.IsSpace(r) || r == '\uFEFF':
			s.skip(size)
		case strings.HasPrefix(s.rest, "//"):
			s.skip(span(s.rest, func(r rune) bool { return r != '\n' && r != '\r' }))
		case strings.HasPrefix(s.rest, "/*"):
			length := strings.Index(s.rest[2:], "*/")
			if length < 0 {
				s.fail(s.pos(), "this comment has no closing '*/'")
				return
			}
			s.skip(length + 4)
		default:
			return
		}
	}
}

// skip passes n bytes and counts the lines that end in them.
func (s *scanner) skip(n int) {
	for range n {
		c := s.rest[0]
		s.rest = s.rest[1:]
		if c == '\n' || c == '\r' && !strings.HasPrefix(s.rest, "\n") {
			s.line, s.lineStart = s.line+1, s.offset()
		}
	}
}

// measure finds the kind and length of the token that comes next.
func (s *scanner) measure() (tokenKind, int) {
	r, _ := utf8.DecodeRuneInString(s.rest)
	switch {
	case s.rest == "":
		return endToken, 0
	case r >= '0' && r <= '9':
		return numberToken, span(s.rest, func(r rune) bool { return inWord(r) || r == '.' })
	case r == '_' || unicode.IsLetter(r):
		return wordToken, span(s.rest, inWord)
	case r == '"':
		return stringToken, s.measureString()
	}
	switch s.rest[:min(2, len(s.rest))] {
	case "==", "!=", "<=", ">=", "&&", "||":
		return symbolToken, 2
	case "->":
		s.fail(s.pos(), "μLL has no '->': write p.f or (*p).f")
		return endToken, 0
	}
	if !strings.ContainsRune("=<>!&+-*/(){}[].,:;", r) {
		s.fail(s.pos(), "unexpected character "+strconv.QuoteRune(r))
	}
	return symbolToken, 1
}

func (s *scanner) measureString() int {
	escaped := false
	for i := 1; i < len(s.rest) && s.rest[i] != '\n' && s.rest[i] != '\r'; i++ {
		if s.rest[i] == '"' && !escaped {
			return i + 1
		}
		escaped = s.rest[i] == '\\' && !escaped
	}
	s.fail(s.pos(), "this string has no closing quote on its line")
	return 0
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// span returns the length of the longest prefix whose runes all pass keep.
func span(text string, keep func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, keep))
}
