package clang

import "testing"

func TestOnlyAUseOfInlineCostsAnotherCompilation(t *testing.T) {
	for text, want := range map[string]bool{
		"inline int f(void) { return 1; }":                         true,
		"#define API inline\n":                                     true,
		"#define _inline inline\n":                                 true,
		"#define inline __inline\ninline int f(void);":             true,
		"/* static */ inline int f(void);":                         true,
		"static inline int f(void);":                               false,
		"inline static int f(void);":                               false,
		"static __attribute__((cold, unused)) inline int f(void);": false,
		"#define LOCAL static inline\n":                            false,
		"int a;static inline int f(int n) { return n; }":           false,
		"inline int f(void) { static int n; return n; }":           true,
		"inline int f(int a[ static 2]);":                          true,
		"static int n; inline int f(void);":                        true,
		"static inline void f(void) {} inline int g(void);":        true,
		"BOTH( static , inline ) int f(void);":                     true,
		"// inline\n":                                              false,
		"#ifndef inline\n# define inline __inline\n#endif\n":       false,
		"#if A && \\\n !defined(inline)\n#pragma inline = on":      false,
	} {
		if hasPlainInline([]byte(text)) != want {
			t.Errorf("for %q, want %t", text, want)
		}
	}
}
