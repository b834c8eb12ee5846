package clang

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Clang leaves some attributes of a declaration out of the IR: nonnull, ownership_*, and malloc with its
// deallocator. They are read from the preprocessed source, and added to the IR as string attributes.
// That takes another process, so it is done only for files that may have one.

var lostAttribute = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)ownership_(?:returns|takes|holds)|(?:__attribute__|gnu::).*\b(?:_*nonnull_*\b|_*malloc_*\s*\()`)
})

func (j *compilation) mayLoseAttributes(out *Output) bool {
	if isCPlusPlus(j.Command) || !bytes.Contains(out.IR, []byte("\ndeclare ")) {
		return false
	}
	if out.Inputs == nil || slices.ContainsFunc(j.Flags, lostAttribute().MatchString) {
		return true
	}
	return slices.ContainsFunc(out.Inputs, func(path string) bool {
		// The C library defines its macros there, for functions that have models.
		return filepath.Base(path) != "cdefs.h" && j.scan(path).hasLostAttribute
	})
}

// hasLostAttribute looks from each word that may start one to the end of its declaration.
func hasLostAttribute(text []byte) bool {
	const farthest = 200
	for _, word := range []string{"ownership_", "__attribute__", "gnu::"} {
		for _, rest := range bytes.Split(text, []byte(word))[1:] {
			rest, _, _ = bytes.Cut(rest[:min(len(rest), farthest)], []byte(";"))
			if lostAttribute().Match(append([]byte(word), rest...)) {
				return true
			}
		}
	}
	return false
}

// addLostAttributes preprocesses the file. If that fails, the functions stay without their attributes.
func (j *compilation) addLostAttributes(ctx context.Context, out *Output) error {
	if !j.mayLoseAttributes(out) {
		return nil
	}
	if text, _, err := run(ctx, j.Directory, j.path, append(j.arguments(), "-Xclang", "-E", "-Xclang", "-P")); err == nil {
		out.IR = annotate(out.IR, contractsIn(text))
	}
	return ctx.Err()
}

// A contract is the attributes of a function's declarations. Its numbers count parameters from 0.
type contract struct {
	parameters               int
	allocates                bool
	family                   string
	size                     []int
	releases, keeps, nonnull []int
}

type contracts map[string]*contract

func (all contracts) of(name string) *contract {
	if all[name] == nil {
		all[name] = &contract{}
	}
	return all[name]
}

// contractsIn reads the declarations at the top level of preprocessed C that declare one function.
func contractsIn(text []byte) contracts {
	all := contracts{}
	for _, declaration := range split(parseTrees(text), ";", "{") {
		attributes, rest := takeAttributes(declaration)
		n := len(rest)
		if n < 3 || rest[n-1].token != "(" || len(split(rest, ",", "typedef", "=")) > 1 {
			continue
		}
		k, parameters := all.of(rest[n-2].token), split(rest[n-1].inside, ",")
		k.parameters = 0
		for i, parameter := range parameters {
			own, words := takeAttributes(parameter)
			if len(words) > 0 && words[0].token != "." && (len(words) > 1 || words[0].token != "void") {
				k.parameters++
			}
			if slices.ContainsFunc(own, func(a []tree) bool { return len(a) > 0 && strings.Trim(a[0].token, "_") == "nonnull" }) {
				k.nonnull = append(k.nonnull, i)
			}
		}
		for _, attribute := range attributes {
			all.apply(k, attribute)
		}
	}
	return all
}

func (all contracts) apply(k *contract, attribute []tree) {
	if len(attribute) == 0 {
		return
	}
	var name string
	var indices []int
	for _, argument := range attribute[len(attribute)-1].inside {
		if n, err := strconv.Atoi(argument.token); err == nil {
			indices = append(indices, n-1)
		} else if name == "" && argument.token != "," {
			name = strings.TrimPrefix(argument.token, "__builtin_")
		}
	}
	switch strings.Trim(attribute[0].token, "_") {
	case "nonnull":
		for i := 0; i < k.parameters && len(attribute[len(attribute)-1].inside) == 0; i++ {
			indices = append(indices, i)
		}
		k.nonnull = append(k.nonnull, indices...)
	case "ownership_returns":
		k.allocates, k.family, k.size = true, name, indices
	case "ownership_takes":
		k.family, k.releases = name, append(k.releases, indices...)
	case "ownership_holds":
		k.family, k.keeps = name, append(k.keeps, indices...)
	case "malloc":
		if name == "" {
			return
		}
		// Every deallocator of one function releases the same family, which is named after the first.
		deallocator := all.of(name)
		k.allocates, k.family = true, cmp.Or(k.family, deallocator.family, name)
		deallocator.family, deallocator.releases = k.family, append(deallocator.releases, append(indices, 0)[0])
	}
}

var declared = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^declare [^@\n]*@([\w$]+)(\(.*)$`) })

// annotate adds contracts to the declarations of the IR whose parameters are those of the source.
func annotate(text []byte, all contracts) []byte {
	return declared().ReplaceAllFunc(text, func(line []byte) []byte {
		match := declared().FindSubmatch(line)
		k := all[string(match[1])]
		if k == nil || bytes.Contains(line, []byte("sret(")) {
			return line
		}
		parameters := slices.DeleteFunc(split(parseTrees(match[2])[0].inside, ","), func(p []tree) bool { return len(p) == 0 || p[0].token == "." })
		if len(parameters) != k.parameters {
			return line
		}
		line = slices.Clip(line)
		add := func(key, value string) {
			if value != "" {
				line = fmt.Appendf(line, ` "sunder-%s"="%s"`, key, value)
			}
		}
		list := func(indices []int) string {
			return strings.Trim(fmt.Sprint(slices.Compact(slices.Sorted(slices.Values(indices)))), "[]")
		}
		if k.allocates {
			add("allocates", "true")
		}
		add("family", strings.Trim(k.family, `"'\`))
		add("size", list(k.size))
		add("releases", list(k.releases))
		add("keeps", list(k.keeps))
		add("nonnull", list(k.nonnull))
		return line
	})
}
