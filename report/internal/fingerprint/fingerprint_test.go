package fingerprint

import (
	"strings"
	"testing"
)

// The expected values come from running the hash function of github/codeql-action.
func TestGitHub(t *testing.T) {
	const end = "c129715d7a2bc9a3:1"
	long := strings.Repeat("x", 100) + "\n"
	for text, want := range map[string]string{
		"":                       end,
		"a = 1;\n\tb=2;":         "f7c7fc7d971c4c3f:1 d1d4d1c0c4e4c217:1",
		"a\r\nb\r \nc\r":         "77a50b96b14e5049:1 ca025105991a4cc2:1 f2078d1c7c7b87e:1 3791504be0bd17cc:1 " + end,
		"\uFEFFé😀\n":             "47e9f3771da8aece:1 " + end,
		"caf\xe9 \xf0\x9f\x98\n": "485e9d7887c08809:1 " + end,
		long + long:              "52b56201ffb58620:1 52b56201ffb58620:2 " + end,
	} {
		if got := strings.Join(GitHub([]byte(text)), " "); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

// Baselines hold these digests, so a change needs a new format version.
func TestOfIsStable(t *testing.T) {
	if got := Of(" a =\t1;", "b"); got != "9c4c0aa5e937b99a" {
		t.Errorf("got %s", got)
	}
}
