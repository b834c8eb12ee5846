package ignore

import (
	"regexp"
	"strings"
)

// comment is the part of a comment that lies on one line, without its delimiters.
type comment struct {
	offset int
	text   string
}

// scanner tells comments from code and literals in C, C++ and μLL, a line at a time.
type scanner struct {
	// closer ends the block comment or literal that the scanner is in.
	closer string
}

// token matches what can open a comment or a literal. Words are matched whole, so
// that the quote in 1'000 and the R in BAR"" open nothing.
var token = regexp.MustCompile(`//|/\*|(?:u8|[uUL])?R"([^\s()\\]{0,16})\(|\d(?:'?\w)*|\w+|\S`)

func (s *scanner) scan(line string) (comments []comment, hasCode bool) {
	for at := 0; ; {
		if s.closer != "" {
			length, closed := s.extent(line[at:])
			if s.closer == "*/" {
				comments = append(comments, comment{at, line[at : at+length]})
			} else {
				hasCode = true
			}
			if !closed {
				if len(s.closer) == 1 && !strings.HasSuffix(line, `\`) {
					s.closer = "" // a stray quote, as in the text of an #error
				}
				return comments, hasCode
			}
			at += length + len(s.closer)
			s.closer = ""
		}
		match := token.FindStringSubmatchIndex(line[at:])
		if match == nil {
			return comments, hasCode
		}
		switch text := line[at+match[0] : at+match[1]]; {
		case text == "//":
			return append(comments, comment{at + match[1], line[at+match[1]:]}), hasCode
		case text == "/*":
			s.closer = "*/"
		case text == `"` || text == "'":
			s.closer = text
		case match[2] >= 0:
			s.closer = ")" + line[at+match[2]:at+match[3]] + `"`
		default:
			hasCode = true
		}
		at += match[1]
	}
}

// extent returns how much of text comes before the closer.
func (s *scanner) extent(text string) (length int, closed bool) {
	for i := 0; i < len(text); i++ {
		if strings.HasPrefix(text[i:], s.closer) {
			return i, true
		}
		if text[i] == '\\' && len(s.closer) == 1 {
			i++
		}
	}
	return len(text), false
}
