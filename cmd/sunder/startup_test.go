package main

import (
	"io"
	"testing"
)

// BenchmarkSmallCheck is what every run costs: the command line, one small analysis and the report.
func BenchmarkSmallCheck(b *testing.B) {
	args := []string{"check", "--no-cache", "../../testdata/paper/running_example.mull"}
	for b.Loop() {
		if status := execute(b.Context(), args, io.Discard, io.Discard); status > 1 {
			b.Fatalf("exit status %d", status)
		}
	}
}
