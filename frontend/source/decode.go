// Package source turns files, as people save them, into text, and points at
// places in that text.
package source

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns raw as UTF-8 with no byte-order mark. It reads UTF-8, UTF-16 and
// UTF-32, and takes a byte that is not UTF-8 as Windows-1252, the usual superset of
// Latin-1. Line breaks are kept as they are.
func Decode(raw []byte) string {
	if wide := wideEncoding(raw); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(raw); err == nil {
			raw = decoded
		}
	}
	// A tool that converts a marked file often adds a second mark.
	raw = bytes.TrimLeft(raw, "\uFEFF")
	if utf8.Valid(raw) {
		return string(raw)
	}
	var text strings.Builder
	text.Grow(len(raw))
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
		}
		text.WriteRune(r)
		raw = raw[size:]
	}
	return text.String()
}

// wideEncoding knows UTF-16 and UTF-32 by their marks, and unmarked UTF-16 by the
// zero half of its first two characters, which in source code are ASCII.
func wideEncoding(raw []byte) encoding.Encoding {
	head := string(raw[:min(len(raw), 4)])
	unmarked := func(zero int) bool {
		return len(head) == 4 && head[zero] == 0 && head[zero+2] == 0 && head[1-zero] != 0 && head[3-zero] != 0
	}
	switch {
	case head == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case head == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(head, "\xff\xfe") || unmarked(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(head, "\xfe\xff") || unmarked(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}
