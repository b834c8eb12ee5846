package clang

import "testing"

func TestOnlyAUseOfInlineCostsAnotherCompilation(t *testing.T) {
	for text, want := range map[string]bool{
		"inline int f(void) { return 1; }":                    true,
		"#define API inline\n":                                true,
		"#define _inline inline\n":                            true,
		"#define inline __inline\ninline int f(void);":        true,
		"/* static */ inline int f(void);":                    true,
		"static inline int f(void);":                          false,
		"// inline\n":                                         false,
		"#ifndef inline\n# define inline __inline\n#endif\n":  false,
		"#if A && \\\n !defined(inline)\n#pragma inline = on": false,
	} {
		if hasPlainInline([]byte(text)) != want {
			t.Errorf("for %q, want %t", text, want)
		}
	}
}
