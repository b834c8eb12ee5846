package main

import "github.com/sunder/sunder/absint/result"

// lineBeforeFault returns the line that runs before a fault at the chosen line on that fault's path, or 0.
func (f *pointFlags) lineBeforeFault(findings []result.Finding, file string) int32 {
	for _, finding := range findings {
		if n := len(finding.Steps); n > 0 && finding.Pos.File == file && finding.Pos.Line == f.At.line {
			return finding.Steps[n-1].After
		}
	}
	return 0
}
