package clang

import (
	"context"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A database has flags for another compiler, or another version. Those that this clang
// rejects are found by trying them on an empty file, and are replaced or left out.

// usageError matches an error that has no place in a source.
var usageError = regexp.MustCompile(`(?m)^([\w.+-]+: )?(fatal )?error: `)

var selectsDialect = pattern(`--target=.*|-std=.*|-[mf].*`)

// standIns have the types of a target that older versions of clang lack.
var standIns = map[string][]string{
	"xtensa": {"--target=mipsel-unknown-elf", "-U__mips__", "-U__mips", "-U_mips", "-Umips", "-U__MIPSEL__", "-U__MIPSEL", "-U_MIPSEL", "-UMIPSEL",
		"-D__xtensa__", "-D__XTENSA__", "-D__XTENSA_EL__"},
}

// A remedy is what to pass in place of a flag that clang rejects.
type remedy struct {
	flag    string
	instead []string
}

// leaveOutRejected reports whether it changed the flags.
func (j *compilation) leaveOutRejected(ctx context.Context, diagnostics string) bool {
	suspects := slices.DeleteFunc(slices.Clone(j.optional), func(flag string) bool { return !selectsDialect().MatchString(flag) })
	if len(suspects) == 0 || !usageError.MatchString(diagnostics) {
		return false
	}
	j.optional = nil
	find, _ := j.verdicts.LoadOrStore(strings.Join(suspects, "\x00"), sync.OnceValue(func() []remedy {
		// The answer is shared, so it must not depend on one file's time limit.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queryTimeout)
		defer cancel()
		remedies := j.remedies(ctx, suspects)
		if ctx.Err() != nil {
			return nil
		}
		return remedies
	}))
	remedies := find.(func() []remedy)()
	for _, r := range remedies {
		i := slices.Index(j.Flags, r.flag)
		if i < 0 {
			continue
		}
		j.Flags = slices.Concat(j.Flags[:i], r.instead, j.Flags[i+1:])
		action := "is left out"
		if len(r.instead) > 0 {
			action = fmt.Sprintf("is replaced by '%s'", r.instead[0])
		} else if strings.HasPrefix(r.flag, "--target=") {
			action = "is replaced by clang's own target"
		}
		j.doubts = append(j.doubts, Doubt{droppedFlag, r.flag,
			fmt.Sprintf("Clang rejects '%s', which %s. That is assumed not to change what the code means.", r.flag, action)})
	}
	return len(remedies) > 0
}

func (c *Compiler) remedies(ctx context.Context, flags []string) (remedies []remedy) {
	// The target decides which other flags there are.
	slices.SortStableFunc(flags, func(a, b string) int { return strings.Count(b, "--target=") - strings.Count(a, "--target=") })
	var accepted []string
	takes := func(more ...string) bool {
		language := "-xc"
		if slices.ContainsFunc(slices.Concat(accepted, more), func(flag string) bool { return strings.Contains(flag, "++") }) {
			language = "-xc++"
		}
		_, _, err := run(ctx, "", c.path, slices.Concat(accepted, more, []string{"-w", "-S", "-emit-llvm", "-o", "-", language, os.DevNull}))
		if err == nil {
			accepted = append(accepted, more...)
		}
		return err == nil
	}
	// Some flags are valid only with a later one, as -mthumb is with -mcpu, so the rejected get a second turn.
	for range 2 {
		flags = slices.DeleteFunc(flags, func(flag string) bool {
			if takes(flag) {
				return true
			}
			if instead := nearestTo(flag); instead != nil && takes(instead...) {
				remedies = append(remedies, remedy{flag, instead})
				return true
			}
			return false
		})
	}
	for _, flag := range flags {
		remedies = append(remedies, remedy{flag: flag})
	}
	return remedies
}

// nearestTo returns a stand-in for a target, or a processor without its extensions.
func nearestTo(flag string) []string {
	if target, ok := strings.CutPrefix(flag, "--target="); ok {
		architecture, _, _ := strings.Cut(target, "-")
		if strings.Contains(target, "-linux-") && standIns[architecture] == nil {
			return []string{"--target=" + architecture + "-linux-gnu"}
		}
		return standIns[architecture]
	}
	if i := strings.IndexAny(flag, "_+"); i > 0 && (strings.HasPrefix(flag, "-march=") || strings.HasPrefix(flag, "-mcpu=")) {
		return []string{flag[:i]}
	}
	return nil
}
