package output

import (
	"io"
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestReplacesThroughLinks(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and permissions")
	}
	t.Chdir(t.TempDir())
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(os.Mkdir("dir", 0o755))
	must(os.Symlink("../real", "dir/link"))
	must(Write("dir/link", io.Discard, []byte("a long first report")))
	must(os.Chmod("real", 0o640))
	reader, err := os.Open("real")
	must(err)
	must(Write("dir/link", io.Discard, []byte("short")))

	old, _ := io.ReadAll(reader)
	must(reader.Close())
	data, _ := os.ReadFile("real")
	info, _ := os.Stat("real")
	left, _ := os.ReadDir(".")
	if _, err := os.Readlink("dir/link"); err != nil || string(old) != "a long first report" || string(data) != "short" || info.Mode() != 0o640 || len(left) != 2 {
		t.Errorf("link: %v; an open reader saw %q; now %q with mode %v; files %v", err, old, data, info.Mode(), left)
	}

	must(os.Symlink("loop", "loop"))
	if err := Write("loop", io.Discard, nil); err == nil || !strings.Contains(err.Error(), "form a loop") {
		t.Errorf("got %v", err)
	}
}

func TestFailuresNameCauseAndRemedy(t *testing.T) {
	expect := func(err error, want string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	t.Chdir(t.TempDir())
	expect(Check("missing/out.txt"), "create the directory")
	expect(Check("."), "it is a directory")
	if runtime.GOOS != "linux" {
		return
	}
	expect(Write("/dev/full", io.Discard, []byte("x")), "no space left on device; free some space")
	r, w, err := os.Pipe()
	if err != nil || r.Close() != nil {
		t.Fatal(err)
	}
	defer func() { _ = w.Close() }()
	expect(Write("/dev/stdout", w, []byte("x")), "closed the pipe")
}
