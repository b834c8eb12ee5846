package clang

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"github.com/sunder/sunder/frontend/source"
)

// The limits on response files: how many one command may name, directly or not, and their size in bytes.
const (
	maxResponseFiles = 64
	maxResponseFile  = 4 << 20
)

// splitWords splits a command as a shell would, and expands nothing. By Windows'
// rules, single quotes are ordinary, and so is a backslash unless it leads to a double quote.
func splitWords(text string, windows bool) ([]string, error) {
	var (
		words  []string
		word   strings.Builder
		inWord bool
		quote  byte
	)
	flush := func() {
		if inWord {
			words = append(words, word.String())
		}
		word.Reset()
		inWord = false
	}
	for i := 0; i < len(text); i++ {
		c := text[i]
		switch {
		case c == '\\' && windows:
			after := strings.TrimLeft(text[i:], `\`)
			count := len(text) - i - len(after)
			i += count - 1
			if !strings.HasPrefix(after, `"`) {
				word.WriteString(strings.Repeat(`\`, count))
				break
			}
			word.WriteString(strings.Repeat(`\`, count/2))
			if count%2 == 1 {
				word.WriteByte('"')
				i++
			}
		case c == '\\' && quote != '\'' && i+1 < len(text) && (quote == 0 || strings.IndexByte("\"\\$`\n", text[i+1]) >= 0):
			if i++; text[i] == '\n' {
				continue
			}
			word.WriteByte(text[i])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\'' && !windows):
			quote = c
		case quote == 0 && strings.IndexByte(" \t\r\n", c) >= 0:
			flush()
			continue
		default:
			word.WriteByte(c)
		}
		inWord = true
	}
	if quote != 0 {
		return nil, fmt.Errorf("the quote %c is never closed", quote)
	}
	flush()
	return words, nil
}

// expander replaces each "@file" of one command by the words in that file.
type expander struct {
	directory string
	files     int
}

func (e *expander) expand(args []string) ([]string, error) {
	var all []string
	for _, arg := range args {
		name, ok := strings.CutPrefix(arg, "@")
		if !ok {
			all = append(all, arg)
			continue
		}
		if e.files++; e.files > maxResponseFiles {
			return nil, fmt.Errorf("more than %d response files: does %s name itself?", maxResponseFiles, name)
		}
		text, err := readText(Command{Directory: e.directory}.resolve(name), maxResponseFile)
		if err != nil {
			return nil, fmt.Errorf("cannot read the response file: %w", err)
		}
		words, err := splitWords(text, runtime.GOOS == "windows")
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		if words, err = e.expand(words); err != nil {
			return nil, err
		}
		all = append(all, words...)
	}
	return all, nil
}

// readText reads and decodes a regular file of at most limit bytes.
func readText(path string, limit int64) (string, error) {
	switch info, err := os.Stat(path); {
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "", fmt.Errorf("%s: not a regular file", path)
	case info.Size() > limit:
		return "", fmt.Errorf("%s: larger than the limit of %d MiB", path, limit>>20)
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	raw, err := io.ReadAll(io.LimitReader(f, limit))
	return source.Decode(raw), errors.Join(err, f.Close())
}
