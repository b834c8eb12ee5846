package clang

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A project may have its own remove or link, and IR does not say what a pointer points to. So the parameters
// that the project's files declare as something other than characters are noted in the IR, as a string attribute.
// The files are read as they stand, which takes no other process.

var (
	directive = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^[ \t]*#.*`) })
	// nonString matches a parameter that has a type and then a star or a name, which no argument for a string has.
	nonString = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*[A-Za-z_]\w*(?:\s+[A-Za-z_]|\s*\*)`) })
)

// nonStringsIn returns, by function, the parameters whose declarations in text do not mention char. They count from 0.
func nonStringsIn(text []byte) map[string][]int {
	text = directive().ReplaceAll(comment().ReplaceAll(text, []byte(" ")), nil)
	found := map[string][]int{}
	for at, b := range text {
		if b != '(' {
			continue
		}
		before, name := cutLastWord(text[:at])
		if name == "" || !endsInType(before) {
			continue
		}
		for i, parameter := range parametersIn(text[at+1:]) {
			if nonString().Match(parameter) && !bytes.Contains(bytes.ToLower(parameter), []byte("char")) && !slices.Contains(found[name], i) {
				found[name] = append(found[name], i)
			}
		}
	}
	return found
}

func isWordByte(b byte) bool {
	return b == '_' || '0' <= b && b <= '9' || 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z'
}

const whiteSpace = " \t\r\n\\"

func cutLastWord(text []byte) (before []byte, word string) {
	text = bytes.TrimRight(text, whiteSpace)
	start := len(text)
	for start > 0 && isWordByte(text[start-1]) {
		start--
	}
	return text[:start], string(text[start:])
}

// endsInType tells the start of a declaration from what may stand before a call.
func endsInType(text []byte) bool {
	_, word := cutLastWord(bytes.TrimRight(text, "*"+whiteSpace))
	return word != "" && !slices.Contains([]string{"return", "else", "do", "sizeof"}, word)
}

// parametersIn splits the text up to the parenthesis that closes a list.
func parametersIn(text []byte) (parameters [][]byte) {
	start, depth := 0, 0
	for i, b := range text {
		switch {
		case b == ';' || b == '{':
			return nil
		case b == '(':
			depth++
		case b == ')' && depth > 0:
			depth--
		case b == ')':
			return append(parameters, text[start:i])
		case b == ',' && depth == 0:
			parameters, start = append(parameters, text[start:i]), i+1
		}
	}
	return nil
}

// markNonStrings adds what the project's own prototypes say to the declarations of the IR.
func (j *compilation) markNonStrings(out *Output) {
	if isCPlusPlus(j.Command) {
		return
	}
	var files []map[string][]int
	for _, path := range j.ownFiles(out) {
		if s := j.scan(path); s.nonStrings != nil {
			files = append(files, s.nonStrings())
		}
	}
	marked := make([]byte, 0, len(out.IR)+len(out.IR)/64)
	for line := range bytes.Lines(out.IR) {
		var indices []int
		if bytes.HasPrefix(line, []byte("declare ")) && !bytes.Contains(line, []byte("sret(")) {
			_, rest, _ := bytes.Cut(line, []byte("@"))
			name, _, _ := bytes.Cut(rest, []byte("("))
			for _, nonStrings := range files {
				indices = append(indices, nonStrings[string(name)]...)
			}
		}
		if indices == nil {
			marked = append(marked, line...)
			continue
		}
		marked = fmt.Appendf(marked, "%s \"sunder-non-strings\"=\"%s\"\n", bytes.TrimRight(line, "\r\n"), strings.Trim(fmt.Sprint(indices), "[]"))
	}
	out.IR = marked
}
