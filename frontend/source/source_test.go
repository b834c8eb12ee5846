package source

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for name, raw := range map[string]string{
		"UTF-8":             "x=é\r\n",
		"UTF-8 with mark":   "\uFEFFx=é\r\n",
		"two marks":         "\uFEFF\uFEFFx=é\r\n",
		"Latin-1":           "x=\xe9\r\n",
		"UTF-16LE":          "\xff\xfex\x00=\x00\xe9\x00\r\x00\n\x00",
		"UTF-16BE":          "\xfe\xff\x00x\x00=\x00\xe9\x00\r\x00\n",
		"unmarked UTF-16LE": "x\x00=\x00\xe9\x00\r\x00\n\x00",
		"unmarked UTF-16BE": "\x00x\x00=\x00\xe9\x00\r\x00\n",
		"UTF-32LE":          "\xff\xfe\x00\x00x\x00\x00\x00=\x00\x00\x00\xe9\x00\x00\x00\r\x00\x00\x00\n\x00\x00\x00",
	} {
		if got := Decode([]byte(raw)); got != "x=é\r\n" {
			t.Errorf("%s: got %q", name, got)
		}
	}
	if got := Decode([]byte("μ \x93a\x94")); got != "μ “a”" {
		t.Errorf("mixed encodings: got %q", got)
	}
}

func TestLine(t *testing.T) {
	for n, want := range []string{"", "a", "b", "", "c", "d", ""} {
		if got := Line("a\r\nb\n\nc\rd", n); got != want {
			t.Errorf("line %d is %q, want %q", n, got, want)
		}
	}
}

func TestErrorText(t *testing.T) {
	long := strings.Repeat("a", 80)
	for _, c := range []struct {
		err  Error
		want string
	}{
		{Error{File: "f", Message: "m"}, "f: m"},
		{Error{"f", 2, 0, "m", "x"}, "f:2: m\n    2 | x"},
		{Error{"f", 2, 8, "m", "\té世 x"}, "f:2:8: m\n    2 | \té世 x\n      | \t    ^"},
		{Error{"f", 2, 9, "m\x1b", "\x1b["}, "f:2:9: m\uFFFD\n    2 | \uFFFD[\n      |   ^"},
		{Error{"f", 2, 161, "m", long + long + long + long},
			"f:2:161: m\n    2 | ..." + long + long + "...\n      | " + strings.Repeat(" ", 83) + "^"},
	} {
		if got := c.err.Error(); got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}
