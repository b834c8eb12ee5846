package clang

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
)

// toolchains turns the commands of one database into commands for clang that mean the same.
type toolchains struct {
	queryDrivers []string
	answers      map[string]answer   // of drivers, by command line
	headers      map[string][]string // by driver and flags
}

func newToolchains(queryDrivers []string) *toolchains {
	return &toolchains{queryDrivers: queryDrivers, answers: map[string]answer{}, headers: map[string][]string{}}
}

// translate sets the entry's flags from a command line.
func (t *toolchains) translate(ctx context.Context, e *Entry, args []string) error {
	d, args := splitDriver(args, e.Directory)
	if d.family == microsoftFamily {
		args = fromMicrosoft(args)
	}
	args = plainSpelling(args)
	kept, dropped := filterFlags(args)
	said, asked, err := t.query(ctx, d, args, e.Command)
	if err != nil {
		return err
	}
	if asked && d.triple == "" && !said.isNative() {
		d.triple = said.triple
	}
	if target := d.target(args); target != "" {
		e.Flags = SafeFlags([]string{"--target=" + target})
	}
	if d.cplusplus {
		e.Flags = append(e.Flags, "-xc++")
	}
	e.Flags = append(e.Flags, kept...)
	e.optional = slices.Clone(e.Flags)
	target, _ := lastWith(e.Flags, "--target=")
	if d.triple == "" {
		d.triple = target
	}

	e.Implied = slices.Concat(OptimiserMacros(args), translatedFlags(args))
	switch {
	case asked:
		e.Implied = slices.Concat(e.Implied, said.flags())
	case d.family == gccFamily:
		e.Implied = slices.Concat(e.Implied, gccDefaults(target), t.headerFlags(d, args, e.Command))
	default:
		e.Implied = slices.Concat(e.Implied, t.headerFlags(d, args, e.Command))
	}
	if d.family == gccFamily {
		e.lastResort = d.privateHeaders()
	}

	e.Doubts = doubtsOf(slices.DeleteFunc(dropped, func(flag string) bool { return harmless().MatchString(flag) || translated().MatchString(flag) }))
	if architectures := countOf(args, "-arch"); architectures > 1 {
		e.Doubts = append(e.Doubts, Doubt{droppedFlag, "-arch", "Only the first '-arch' is analysed. The code is assumed to mean the same for the others."})
	}
	if !asked && (d.family == unknownFamily || d.family == microsoftFamily && runtime.GOOS != "windows") {
		e.Doubts = append(e.Doubts, Doubt{unknownCompiler, d.name, fmt.Sprintf("'%s' is assumed to have the target, types and macros that clang has "+
			"with these flags. Name its target after '--', or let Sunder ask it with --query-driver.", d.name)})
	}
	return nil
}

func countOf(flags []string, flag string) (n int) {
	for _, f := range flags {
		if f == flag {
			n++
		}
	}
	return n
}

// translatedFlags spells for clang the flags that only gcc knows.
func translatedFlags(args []string) (flags []string) {
	if isOn(args, "-fno-inline", "-finline") {
		flags = append(flags, "-D__NO_INLINE__")
	}
	if slices.Contains(args, "-fsingle-precision-constant") {
		flags = append(flags, "-Xclang", "-cl-single-precision-constant")
	}
	if wantsUnsignedBitFields(args) {
		flags = append(flags, "-funsigned-bitfields") // Compile sees to it
	}
	if slices.Contains(args, "-municode") {
		flags = append(flags, "-DUNICODE")
	}
	if slices.Contains(args, "-mthreads") {
		flags = append(flags, "-D_MT")
	}
	return flags
}

// gccDefaults returns the flags that give clang the types that gcc has on a target with no operating system.
func gccDefaults(target string) (flags []string) {
	architecture, _, _ := strings.Cut(target, "-")
	if !isBareMetal(target) || architecture == "avr" {
		return nil
	}
	integer := func(name, signed, suffix string, bits int) {
		most := uint64(1)<<(bits-1) - 1
		flags = append(flags,
			fmt.Sprintf("-D__%s_TYPE__=%s", name, signed), fmt.Sprintf("-D__U%s_TYPE__=unsigned %s", name, signed),
			fmt.Sprintf("-D__%s_MAX__=%d%s", name, most, suffix), fmt.Sprintf("-D__U%s_MAX__=%dU%s", name, 2*most+1, suffix))
	}
	if architecture == "msp430" {
		integer("INT_FAST8", "int", "", 16)
		return flags
	}
	integer("INT_FAST8", "int", "", 32)
	integer("INT_FAST16", "int", "", 32)
	flags = append(flags, "-D__WINT_TYPE__=unsigned int")
	if !strings.Contains(architecture, "64") { // where long has 32 bits, gcc prefers it to int
		integer("INT32", "long", "L", 32)
		integer("INT_LEAST32", "long", "L", 32)
		flags = append(flags, "-D__CHAR32_TYPE__=unsigned long", "-D__INT32_C_SUFFIX__=L", "-D__UINT32_C_SUFFIX__=UL", "-D__INT32_C(c)=c##L", "-D__UINT32_C(c)=c##UL")
	}
	switch {
	case strings.HasPrefix(architecture, "arm") || strings.HasPrefix(architecture, "thumb"):
		flags = append(flags, "-fshort-enums")
	case architecture == "xtensa":
		flags = append(flags, "-funsigned-char")
	}
	return flags
}
