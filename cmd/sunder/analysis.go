package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/cmd/internal/config"
)

// analysisFlags choose the domains and their budgets.
type analysisFlags struct {
	Values           []string `group:"Analysis" placeholder:"LIST" help:"Use the reduced product of exactly these numeric domains: ${values}."`
	Memory           string   `group:"Analysis" placeholder:"NAME" help:"The memory domain: ${memories} (default: shape)."`
	Precision        int      `group:"Analysis" placeholder:"N" default:"${precision}" help:"Scale every budget, from ${scale} (default: ${default})."`
	MallocNeverFails bool     `group:"Analysis" help:"Assume that allocation never returns null."`

	Allocators config.Allocators `group:"Analysis" placeholder:"JSON" help:"Name an allocator with no body, and its release. Repeatable."`
}

func (f *analysisFlags) analysis() (batch.Analysis, error) {
	a := batch.Analysis{Values: f.Values, Memory: f.Memory, Precision: f.Precision, MallocNeverFails: f.MallocNeverFails, Allocators: f.Allocators}
	if f.Precision < absint.MinPrecision || f.Precision > absint.MaxPrecision {
		return a, fmt.Errorf("--precision must be from %d to %d", absint.MinPrecision, absint.MaxPrecision)
	}
	_, err := a.Options()
	return a, err
}

// shard is part number index, from 0, of count. The user counts from 1.
type shard struct{ index, count int }

func (s *shard) UnmarshalText(text []byte) error {
	before, after, _ := strings.Cut(string(text), "/")
	i, errI := strconv.Atoi(before)
	n, errN := strconv.ParseInt(after, 10, 16)
	if errI != nil || errN != nil || i < 1 || i > int(n) {
		return fmt.Errorf("expected I/N with I from 1 to N, such as 1/4, not %q", text)
	}
	*s = shard{i - 1, int(n)}
	return nil
}
