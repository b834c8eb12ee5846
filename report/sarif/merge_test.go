package sarif

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

var library = map[string]string{
	".git/HEAD":  "",
	"a.c":        "é[i] = 0;\né[i] = 0;\nb; // sunder:ignore assertion known\né[i] = 0;\n",
	"lib/b c.h":  "\uFEFFx = y;\r\n// sunder:ignore oops\r\nx = y;\r\n",
	"vendor/v.c": "v;\n",
}

// entry returns what one entry finds in a checkout at dir. Entries meet at the same few places.
func entry(seed uint64, dir string) *result.Result {
	rng := rand.New(rand.NewPCG(seed, 0))
	pos := func() ir.Pos {
		names := []string{"a.c", "a.c", "lib/b c.h", "vendor/v.c", "latin\xe9.c", "../../../../../../usr/include/absent.h"}
		line := rng.Int32N(5) // with no line there is no column
		return rt.At(filepath.Join(dir, names[rng.IntN(len(names))]), line, 4*min(line, rng.Int32N(2)))
	}
	word := func() string { return []string{"a", "{b}", "c[0](d)\xff"}[rng.IntN(3)] }
	res := &result.Result{}
	for range rng.IntN(20) {
		c := result.Check{Pos: pos(), Level: check.Level(rng.IntN(5))}
		res.Checks = append(res.Checks, c)
		res.Functions = append(res.Functions, result.Function{Name: word(), Pos: pos(), Reached: rng.IntN(2) == 0, Steps: 987654})
		res.Assumptions = append(res.Assumptions, result.Assumption{Kind: word()[:1], Subject: word(), Message: word(), Pos: pos()})
		if c.Level >= check.Unproven {
			notes := []result.Note{{Pos: pos(), Message: word()}, {Pos: pos(), Message: word()}}
			res.Findings = append(res.Findings, result.Finding{
				Rule: []check.Rule{check.Assertion, check.OutOfBounds, check.MemoryLeak}[rng.IntN(3)], Level: c.Level, Pos: c.Pos,
				Function: word(), Message: word(), Notes: notes[:rng.IntN(2)], Calls: notes[rng.IntN(3):],
			})
		}
	}
	return result.Merge(res)
}

func TestMergedShardsEqualTheWhole(t *testing.T) {
	// Each shard has a checkout of its own.
	dirs := []string{rt.Tree(t, library), rt.Tree(t, library), rt.Tree(t, library)}
	baselined := 0
	for seed := range uint64(30) {
		o := report.Options{
			Version: "1", Dir: dirs[0], Show: check.Unproven + check.Level(seed%3), Category: "c",
			Disable: []check.Rule{check.MemoryLeak}, Exclude: []string{"vendor"},
		}
		if seed%2 == 0 {
			var err error
			o.Baseline, err = ReadBaseline("old", written(t, rt.New(t, entry(3*seed, dirs[0]), report.Options{Dir: dirs[0]})))
			rt.Must(t, err)
		}
		var shards []File
		var entries []*result.Result
		whole := o
		for i, dir := range dirs {
			o.Dir, o.Shard, o.Shards = dir, i, len(dirs)
			o.Files = []string{"a.c", fmt.Sprintf("own%d.c", i)}
			o.Failures = []report.Failure{{File: "all.c", Message: "broken"}, {File: o.Files[1], Message: "slow"}}
			whole.Files, whole.Failures = append(whole.Files, o.Files...), append(whole.Failures, o.Failures...)
			entries = append(entries, entry(3*seed+uint64(i), dirs[0]))
			data := written(t, rt.New(t, entry(3*seed+uint64(i), dir), o))
			if bytes.Contains(data, []byte(":987654")) || bytes.Contains(data, []byte(dir)) {
				t.Fatal("a shard tells its cost or its directory")
			}
			shards = append([]File{{"shard", data}}, shards...)
		}
		want := rt.New(t, result.Merge(entries...), whole)
		got, err := Merge(shards)
		rt.Must(t, err)
		if !bytes.Equal(written(t, got), written(t, want)) || got.Summary != want.Summary {
			t.Fatalf("seed %d: the files differ:\n got %+v\nwant %+v", seed, got.Result, want.Result)
		}
		if seed < 3 {
			onlyRun(t, shards[0].Data)
			onlyRun(t, written(t, got))
		}
		baselined += got.Summary.Baselined
	}
	if baselined == 0 {
		t.Error("no baseline had an effect")
	}
}

func TestShardsMustMatch(t *testing.T) {
	res, o := rt.Sample(t)
	o.Shards = 2
	one := File{"one", written(t, rt.New(t, res, o))}
	for _, c := range []struct {
		want   string
		change func(*report.Options)
	}{
		{"one and two are both shard 1/2", func(o *report.Options) { o.Shard = 0 }},
		{"the number of shards (2 and 3)", func(o *report.Options) { o.Shards = 3 }},
		{"one is a shard and two is a whole run", func(o *report.Options) { o.Shards = 0 }},
		{"version", func(o *report.Options) { o.Version = "2" }},
		{"options of the analysis", func(o *report.Options) { o.Settings = "precision=1" }},
		{"--show", func(o *report.Options) { o.Show = check.Error }},
		{"--category", func(o *report.Options) { o.Category = "c" }},
		{"--disable", func(o *report.Options) { o.Disable = []check.Rule{check.Assertion} }},
		{"--exclude", func(o *report.Options) { o.Exclude = []string{"x"} }},
		{"--baseline", func(o *report.Options) { o.Baseline = make(report.Baseline, 1) }},
		{`different versions of "ring.c"`, func(o *report.Options) {
			rt.Must(t, os.WriteFile(filepath.Join(o.Dir, "ring.c"), []byte("edited"), 0o644))
		}},
	} {
		other := o
		other.Shard = 1
		c.change(&other)
		if _, err := Merge([]File{one, {"two", written(t, rt.New(t, res, other))}}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	if _, err := Merge([]File{one}); err == nil || !strings.HasSuffix(err.Error(), "missing 2/2") {
		t.Errorf("got %v", err)
	}
}

func TestMergingARunWithItselfChangesNothing(t *testing.T) {
	res, o := rt.Sample(t)
	data := written(t, rt.New(t, res, o))
	r, err := Merge([]File{{"a", data}, {"b", data}})
	rt.Must(t, err)
	if got := written(t, r); !bytes.Equal(got, data) {
		t.Errorf("got:\n%s\nwant:\n%s", got, data)
	}
}

func TestMergeWholeRuns(t *testing.T) {
	res, o := rt.Sample(t)
	a := File{"a", written(t, rt.New(t, res, o))}
	res.Findings[0].Level = check.Warning
	res.Findings = append(res.Findings[:1], rt.Fault(check.Warning, rt.At("other.c", 1, 1)))
	b := File{"b", written(t, rt.New(t, res, o))}

	r, err := Merge([]File{b, a})
	rt.Must(t, err)
	want := report.Summary{
		Files: 4, Failures: 1, Functions: 6, FunctionsReached: 4, Checks: 10, Proved: 2, Unreachable: 2,
		Errors: 1, Warnings: 1, Unproven: 1, Suppressed: 1, Assumptions: 1,
	}
	if run := onlyRun(t, written(t, r)); r.Summary != want || len(run.Results) != 2 || *run.Results[1].Level != "error" || len(notices(run)) != 3 {
		t.Errorf("got %+v and %q", r.Summary, notices(run))
	}
	reversed, err := Merge([]File{a, b})
	rt.Must(t, err)
	if !bytes.Equal(written(t, r), written(t, reversed)) {
		t.Error("the order of the files matters")
	}
}
