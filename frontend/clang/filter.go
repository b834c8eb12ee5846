package clang

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Two filters stand between outside flags and clang. The user's own flags pass
// unless they would undo the analysis flags. Flags from a file pass only if they
// are known to affect meaning, because a file must not make clang load or write anything.

// UserFlags returns the flags that the user typed, less those that would optimise
// or instrument the code, or change what clang writes. Those are returned as ignored.
func UserFlags(args []string) (flags, ignored []string, err error) {
	if args, err = new(expander).expand(args); err != nil {
		return nil, nil, err
	}
	for len(args) > 0 {
		n := 1
		if forwardsNext(args[0]) || slices.Contains(takesNext, args[0]) {
			n = min(2, len(args))
		}
		switch flag := args[:n]; {
		case slices.ContainsFunc(unwrap(flag), isWarning) && n == 1: // Sunder shows no compiler warnings
		case undoesAnalysis(flag):
			ignored = append(ignored, flag...)
		default:
			flags = append(flags, anchored(flag)...)
		}
		args = args[n:]
	}
	return flags, ignored, nil
}

// anchored makes the path in a flag absolute, so that it means the same wherever clang runs.
func anchored(flag []string) []string {
	name, value, _ := nextFlag(flag)
	if !slices.Contains(takesDirectory, name) && name != "-include" && name != "-imacros" && name != "--sysroot" {
		return flag
	}
	here, err := os.Getwd()
	if _, missing := os.Stat(value); err != nil || missing != nil {
		return flag
	}
	return []string{name, Command{Directory: here}.resolve(value)}
}

func isWarning(flag string) bool {
	return strings.HasPrefix(flag, "-W") || strings.HasPrefix(flag, "-pedantic")
}

func undoesAnalysis(flag []string) bool {
	if slices.Contains(takesNext, flag[0]) {
		flag = flag[:1] // the rest is a value, whatever it looks like
	}
	return flag[0] == "-mllvm" || slices.ContainsFunc(unwrap(flag), undoing().MatchString)
}

var undoing = pattern(`-O.*|--optimize.*|-g([0-3]|gdb.*|dwarf.*|line-.*|mlt|no-.*|split-dwarf.*|codeview|modules)?|--debug.*`,
	`-[cES]|-o.*|--output.*|-M[A-Z]*|-M[FTQJ].*|-fsyntax-only|-emit-.*|--analyze|-save-temps.*|-###|--`,
	`-f(no-)?sanitize.*|-flto.*|-ftrapv.*|-ftrivial-auto-var-init.*|-fprofile.*|-fcoverage.*|--coverage|-ftest-coverage`,
	`-finstrument-function.*|-pg|-f(debug|file)-prefix-map=.*|-fdebug-compilation-dir.*|-ffile-compilation-dir=.*`,
	`-debug-info-kind=.*|-disable-lifetime-markers|-fdiscard-value-names`)

// SafeFlags returns those flags of a gcc or clang command line that affect the
// meaning of the code. The result cannot make clang run, load or write anything.
// Response files are not read.
func SafeFlags(args []string) []string {
	flags, _ := filterFlags(args)
	return flags
}

func filterFlags(args []string) (flags, dropped []string) {
	for args = plainSpelling(args); len(args) > 0; {
		var name, value string
		name, value, args = nextFlag(args)
		switch {
		case strings.ContainsAny(name+value, "\x00\n"):
			dropped = append(dropped, strings.NewReplacer("\x00", " ", "\n", " ").Replace(name+value))
		case name == "-D" || name == "-U":
			if macroName().MatchString(value) {
				flags = append(flags, name+value)
			}
		case name == "-include" || name == "-imacros":
			if value != "" { // passed by the driver, which would prefer gcc's precompiled header
				flags = append(flags, "-Xpreprocessor", name, "-Xpreprocessor", operand(value))
			}
		case name == "--sysroot" && value != "":
			flags = append(flags, "--sysroot="+operand(value))
		case slices.Contains(takesDirectory, name):
			if value != "" && value != "-" {
				flags = append(flags, name+operand(value))
			} else {
				dropped = append(dropped, name+value)
			}
		case name == "-include-pch":
			// CMake names the header as well.
			if !slices.Contains(args, "-include") {
				dropped = append(dropped, name+" "+filepath.Base(value))
			}
		default:
			// Version 14 knows the standards of 2023 only by their working names.
			flag := strings.NewReplacer("-target", "--target=", "=c23", "=c2x", "=gnu23", "=gnu2x", "++23", "++2b").
				Replace(strings.Replace(name, "--target=", "-target", 1) + value)
			if meaningful().MatchString(flag) {
				flags = append(flags, flag)
			} else if name == "-x" || name == "-target" || name == "-isystem-after" {
				dropped = append(dropped, name+" "+value)
			} else {
				dropped = append(dropped, name)
			}
		}
	}
	return flags, dropped
}

var (
	takesDirectory = []string{"-I", "-F", "-isystem", "-iquote", "-idirafter", "-isysroot", "-iframework"}
	// takesNext are the flags whose value may be the next argument. Those from "-D" on may also have it attached.
	takesNext = slices.Concat([]string{"-o", "-MF", "-MT", "-MQ", "-MJ", "-mllvm", "-Xlinker", "-Xassembler", "-arch",
		"-include-pch", "-isystem-after", "-target", "-D", "-U", "-x", "-include", "-imacros", "--sysroot",
		"-iprefix", "-iwithprefixbefore", "-iwithprefix"}, takesDirectory)

	macroName  = pattern(`[\pL_$].*`)
	meaningful = pattern(`--?std=[a-z0-9+:]+|-ansi|-trigraphs|-undef|-pthread|-nostd(lib)?inc|-nostdinc\+\+|-stdlib=lib(std)?c\+\+`,
		`-x(c|c\+\+|cpp-output|c\+\+-cpp-output)|--target=\w[\w.-]*`,
		`-m(32|64|x32|thumb|arm|big-endian|little-endian|soft-float|hard-float|(no-)?ms-bitfields|long-double-(64|80|128))`,
		`-m(arch|cpu|fpu|float-abi|abi|mcu|(macosx?|ios|iphoneos|tvos|watchos)-version-min)=\w[\w.+-]*`,
		`-m(no-)?(mmx|s?sse[\d.]*|avx\w*|aes|vaes|sha|pclmul|vpclmulqdq|bmi2?|fma|f16c|popcnt|lzcnt|crc32|adx|rdrnd|rdseed|xsave|cx16|altivec|vsx)`,
		`-f(no-)?((un)?signed-char|short-(enums|wchar)|wrapv|strict-overflow|common|gnu89-inline|ms-extensions|asm|blocks|builtin(-\w+)?)`,
		`-f(no-)?(exceptions|rtti|threadsafe-statics|char8_t|dollars-in-identifiers|delete-null-pointer-checks)`,
		`-f(no-)?(defer-ts|openmp(-simd)?|fixed-point|enable-matrix|ms-compatibility|declspec|gnu-keywords|wrapv-pointer|coroutines|sized-deallocation)`,
		`-f(openmp-version=\d+|gnuc-version=[\d.]+)|-m(cmse|simd128|atomics|bulk-memory|fp16-format=ieee)`,
		`-f(freestanding|hosted|pack-struct(=\d+)?|visibility=(default|hidden|internal|protected))`)
)

// pattern matches whole flags. It is compiled on first use, to keep start-up short.
func pattern(alternatives ...string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?:` + strings.Join(alternatives, "|") + `)$`)
	})
}

// nextFlag takes one flag off args, with its value if it is one that takes a value.
func nextFlag(args []string) (name, value string, rest []string) {
	name, rest = args[0], args[1:]
	if slices.Contains(takesNext, name) && len(rest) > 0 {
		return name, rest[0], rest[1:]
	}
	for _, prefix := range takesNext[slices.Index(takesNext, "-D"):] {
		if value, ok := strings.CutPrefix(name, prefix); ok {
			if prefix == "--sysroot" {
				value = strings.TrimPrefix(value, "=")
			}
			return prefix, value, rest
		}
	}
	return name, "", rest
}

func forwardsNext(flag string) bool { return flag == "-Xclang" || flag == "-Xpreprocessor" }

// unwrap replaces the flags that only forward other flags by those others.
func unwrap(args []string) []string {
	var flags []string
	for _, arg := range args {
		if list, ok := strings.CutPrefix(arg, "-Wp,"); ok {
			flags = append(flags, strings.Split(list, ",")...)
		} else if !forwardsNext(arg) {
			flags = append(flags, strings.TrimPrefix(arg, "-Xclang="))
		}
	}
	return flags
}
