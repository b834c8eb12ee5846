package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/testdata/testtool"
)

func TestProgramsAreValid(t *testing.T) {
	for _, f := range families {
		t.Run(f.name, func(t *testing.T) {
			folder := t.TempDir()
			if err := f.write(folder, 10); err != nil {
				t.Fatal(err)
			}
			files, err := os.ReadDir(folder)
			if err != nil || len(files) == 0 {
				t.Fatalf("found no files: %v", err)
			}
			for _, file := range files {
				compile(t, filepath.Join(folder, file.Name()))
			}
		})
	}
}

func compile(t *testing.T, path string) {
	if filepath.Ext(path) == ".c" {
		clang := testtool.Need(t, "clang-22", "clang")
		if output, err := exec.Command(clang, "-fsyntax-only", "-Werror", path).CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, output)
		}
		return
	}
	text, err := os.ReadFile(path)
	if err == nil {
		_, err = mull.Parse(path, text)
	}
	if err != nil {
		t.Error(err)
	}
}
