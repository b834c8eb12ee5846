package clang

import (
	"slices"
	"testing"
)

func TestOnlyAPrototypeTellsThatAParameterIsNoString(t *testing.T) {
	for text, want := range map[string][]int{
		"int link(int *, const char *);":             {0},
		"extern node *\nlink (char *a,\n list_t b);": {1},
		"int link(void (*)(int, int), long a[]);":    {1},
		"int link(const gchar *a, TCHAR *b);":        nil,
		"/* int link(int *a); */":                    nil,
		"#define JOIN link(CAST a, b)":               nil,
		"return link(CAST a, b);":                    nil,
		"if (x) link(CAST a, b); else link(CAST a);": nil,
		"n = n * link(a, *b);":                       nil,
		"int link(int *a":                            nil,
	} {
		if got := nonStringsIn([]byte(text))["link"]; !slices.Equal(got, want) {
			t.Errorf("for %q, got %v and want %v", text, got, want)
		}
	}
}
