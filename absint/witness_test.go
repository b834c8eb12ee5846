package absint_test

import (
	"reflect"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/result"
)

func TestPathsDoNotDependOnHowTheWorkIsSplit(t *testing.T) {
	program := lowerCase(t, "../testdata/cases/evidence/promoted.c", nil)
	analyze := func(jobs, shard, shards int) *result.Result {
		o := caseOptions(t, "")
		o.Jobs, o.Shard, o.Shards = jobs, shard, shards
		return orFatal(absint.Analyze(t.Context(), program, o))(t)
	}
	whole := analyze(1, 0, 0)
	if len(whole.Findings[0].Steps) == 0 {
		t.Fatalf("no path for %+v", whole.Findings[0])
	}
	for name, split := range map[string]*result.Result{"jobs": analyze(4, 0, 0), "shards": result.Merge(analyze(1, 0, 2), analyze(1, 1, 2))} {
		if !reflect.DeepEqual(split.Findings, whole.Findings) || !reflect.DeepEqual(split.Checks, whole.Checks) {
			t.Errorf("with %s: got %+v, want %+v", name, split.Findings, whole.Findings)
		}
	}
}
