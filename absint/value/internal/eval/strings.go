package eval

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Past these limits a set of strings becomes any string.
const (
	maxStrings      = 32
	maxConcatLength = 1 << 12
)

var anyString = value.Strings{Any: true}

// Strings evaluates a String expression.
func Strings(env Env, e *value.Expr) value.Strings {
	switch e.Op {
	case value.OpVar:
		return env.StringsAt(e.ID)
	case value.OpAmong:
		if e.Set.Strings.Any {
			return anyString
		}
		return bounded(slices.Clone(e.Set.Strings.Known))
	case value.OpConcat:
		return concat(Strings(env, e.X), Strings(env, e.Y))
	}
	return anyString
}

func bounded(known []string) value.Strings {
	slices.Sort(known)
	if known = slices.Compact(known); len(known) > maxStrings {
		return anyString
	}
	return value.Strings{Known: known}
}

func concat(x, y value.Strings) value.Strings {
	if x.Any || y.Any {
		return anyString
	}
	var all []string
	for _, a := range x.Known {
		for _, b := range y.Known {
			if len(a)+len(b) > maxConcatLength {
				return anyString
			}
			all = append(all, a+b)
		}
	}
	return bounded(all)
}

// NoStrings reports whether x is empty.
func NoStrings(x value.Strings) bool { return !x.Any && len(x.Known) == 0 }

// JoinStrings returns a set with the members of both.
func JoinStrings(x, y value.Strings) value.Strings {
	if x.Any || y.Any {
		return anyString
	}
	return bounded(slices.Concat(x.Known, y.Known))
}

// LeqStrings reports whether x is a subset of y.
func LeqStrings(x, y value.Strings) bool {
	return y.Any || !x.Any && len(filter(x, y, false).Known) == 0
}

// filter keeps the known members of x that y has, or those that it lacks.
func filter(x, y value.Strings, has bool) value.Strings {
	unwanted := func(s string) bool { return slices.Contains(y.Known, s) != has }
	return value.Strings{Known: slices.DeleteFunc(slices.Clone(x.Known), unwanted)}
}

// ComparedStrings narrows x to the members that can equal a member of y, or differ from one.
func ComparedStrings(x, y value.Strings, equal bool) value.Strings {
	switch {
	case y.Any:
		return x
	case equal && x.Any:
		return y
	case equal || !x.Any && len(y.Known) == 1:
		return filter(x, y, equal)
	}
	return x
}

func compareStrings(op value.Op, x, y value.Strings) num.Range {
	if NoStrings(x) || NoStrings(y) {
		return num.Range{}
	}
	return equality(op, !NoStrings(ComparedStrings(x, y, true)), !NoStrings(ComparedStrings(x, y, false)))
}

// SpellStrings spells x like "top", `"a"` or `{"a", "b"}`.
func SpellStrings(x value.Strings) string {
	if x.Any {
		return "top"
	}
	quoted := make([]string, len(x.Known))
	for i, s := range x.Known {
		quoted[i] = strconv.Quote(s)
	}
	if len(quoted) == 1 {
		return quoted[0]
	}
	return "{" + strings.Join(quoted, ", ") + "}"
}
