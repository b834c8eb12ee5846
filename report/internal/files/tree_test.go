package files_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sunder/sunder/report/internal/files"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

func TestURIs(t *testing.T) {
	top := rt.Tree(t, map[string]string{
		"repo/.git/HEAD": "", "repo/src/a.c": "", "repo/src/deep/b.c": "", "repo/build/x": "",
		"repo/sub/.git": "gitdir: ../.git/modules/sub\n", "repo/sub/s.c": "",
		"repo/clone/.git/HEAD": "", "repo/clone/c.c": "",
		"repo/tree/.git": "gitdir: ../.git/worktrees/tree\n", "repo/tree/t.c": "",
		"other/.git/HEAD": "", "other/src/a.c": "", "loose/l.c": "", "loose/compile_commands.json": "", "empty/x": "",
	})
	for link, target := range map[string]string{
		"link": "repo", "repo/alias.c": "src/a.c", "repo/short": "src/deep", "repo/vendor": "../loose", "loose/in.c": "../repo/src/a.c",
	} {
		if err := os.Symlink(target, filepath.Join(top, link)); err != nil {
			t.Skip("needs symbolic links:", err)
		}
	}
	for _, c := range []struct{ dir, inputs, name, want string }{
		{"repo", ".", "src/a.c", "src/a.c"},
		{"repo/build", "../src", "../src/a.c", "src/a.c"},
		{".", "repo/src/a.c", "repo/src/a.c", "src/a.c"},
		{"other", "../repo", "../repo/src/a.c", "src/a.c"},
		{"link/src", ".", "a.c", "src/a.c"},
		{".", "link", "link/src/a.c", "src/a.c"},
		{"repo", ".", "alias.c", "src/a.c"},
		{"repo", ".", "short/../a.c", "src/a.c"},
		{"loose", "in.c", "in.c", "src/a.c"},
		{"link", "vendor", "vendor/l.c", "vendor/l.c"},
		{"repo/sub", ".", "s.c", "sub/s.c"},
		{"repo", "clone src", "clone/c.c", "clone/c.c"},
		{"repo/tree", ".", "t.c", "t.c"},
		{"loose", "compile_commands.json", "../repo/src/a.c", "src/a.c"},
		{"repo", ".", "gone/é #1%.c", "gone/%C3%A9%20%231%25.c"},
		{"repo", ".", "a:b.c", "a%3Ab.c"},
		{"loose", ".", "l.c", "l.c"},
		{"repo", ".", "../other/src/a.c", "file:///other/src/a.c"},
		{"empty", "../loose", "../loose/l.c", "file:///loose/l.c"},
	} {
		f := files.NewTree(filepath.Join(top, c.dir), strings.Fields(c.inputs)).File(c.name)
		if got := strings.Replace(f.URI, "/"+strings.TrimPrefix(filepath.ToSlash(top), "/"), "", 1); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}

	tree := files.NewTree(top, nil)
	if a, b := tree.File("repo/src/a.c"), tree.File("other/src/a.c"); a.URI == b.URI {
		t.Errorf("two files share the URI %s", a.URI)
	}
}

func TestSpan(t *testing.T) {
	dir := rt.Tree(t, map[string]string{"a.c": "\"😀é\" + größe[1]"})
	f := files.NewTree(dir, nil).File("a.c")
	for column, want := range map[int32][2]int{0: {0, 0}, 1: {1, 2}, 2: {2, 4}, 10: {7, 8}, 12: {9, 14}, 23: {18, 0}} {
		if start, end := f.Span(1, column); [2]int{start, end} != want {
			t.Errorf("column %d: got %d to %d, want %v", column, start, end, want)
		}
	}
}
