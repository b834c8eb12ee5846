package report

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/ledger"
)

// Summary counts the whole run, whatever is shown.
type Summary struct {
	Files            int `json:"files"`
	Failures         int `json:"failures"`
	Functions        int `json:"functions"`
	FunctionsReached int `json:"functionsReached"`

	Checks      int `json:"checks"`
	Proved      int `json:"proved"`
	Unreachable int `json:"unreachable"`

	// Each finding is counted in exactly one of these five.
	Errors     int `json:"errors"`
	Warnings   int `json:"warnings"`
	Unproven   int `json:"unproven"`
	Suppressed int `json:"suppressed"` // by a comment, Disable or Exclude
	Baselined  int `json:"baselined"`
	// NeedFailure counts the warnings on whose path an allocation fails.
	NeedFailure int `json:"needFailure,omitempty"`

	Assumptions int `json:"assumptions"`
}

func summarize(l *ledger.Ledger, standing []result.Finding) Summary {
	var checks, findings [check.Error + 1]int
	for _, c := range l.Result.Checks {
		checks[c.Level]++
	}
	for _, f := range standing {
		findings[f.Level]++
	}
	s := Summary{
		Files: len(l.Files), Failures: len(l.Failures), Functions: len(l.Result.Functions),
		Checks: len(l.Result.Checks), Proved: checks[check.Proved], Unreachable: checks[check.Unreachable],
		Errors: findings[check.Error], Warnings: findings[check.Warning], Unproven: findings[check.Unproven],
		Assumptions: len(l.Result.Assumptions),
	}
	for _, f := range standing {
		if f.NeedsFailure && f.Level == check.Warning {
			s.NeedFailure++
		}
	}
	for _, f := range l.Result.Functions {
		if f.Reached {
			s.FunctionsReached++
		}
	}
	return s
}
