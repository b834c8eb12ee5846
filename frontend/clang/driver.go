package clang

import (
	"cmp"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// driver is the compiler that a database names. It is never run unless the user asks for that.
type driver struct {
	name string // in lower case, with no directory
	path string // absolute, or "" if it is not installed here
	// triple is its target in its own spelling, or "" for the machine that it runs on.
	triple    string
	family    family
	cplusplus bool
}

type family uint8

const (
	unknownFamily family = iota
	gccFamily
	clangFamily
	microsoftFamily
)

var (
	driverName = pattern(`(?:([\w.]+(?:-[\w.]+){0,3})-)?(gcc|cc|clang|g\+\+|c\+\+|clang\+\+)(?:-?[\d.]+|-mp-[\d.]+)?(?:-posix|-win32)?`)
	launchers  = []string{"ccache", "sccache", "distcc", "icecc", "buildcache", "xcrun"}

	// shortPrefixes are the prefixes of one word that name a target, or the native one.
	shortPrefixes = map[string]string{"avr": "avr", "msp430": "msp430", "mingw32": "i686-w64-mingw32",
		"o64": "x86_64-apple-macos", "oa64": "arm64-apple-macos", "musl": "", "llvm": "", "afl": ""}
	otherNames = map[string]driver{
		"c89": {family: gccFamily}, "c99": {family: gccFamily}, "armclang": {family: clangFamily},
		"icx": {family: clangFamily}, "icpx": {family: clangFamily, cplusplus: true},
		"emcc": {family: clangFamily, triple: emscripten}, "em++": {family: clangFamily, triple: emscripten, cplusplus: true},
		"cl": {family: microsoftFamily}, "clang-cl": {family: microsoftFamily},
	}
)

const emscripten = "wasm32-unknown-emscripten"

func programName(word string) string {
	name := strings.ToLower(path.Base(strings.ReplaceAll(word, `\`, "/")))
	for _, extension := range []string{".exe", ".bat", ".py"} {
		name = strings.TrimSuffix(name, extension)
	}
	return name
}

// splitDriver takes the compiler off a command that runs in directory.
func splitDriver(args []string, directory string) (driver, []string) {
	for len(args) > 1 && slices.Contains(launchers, programName(args[0])) {
		args = args[1:]
	}
	name := programName(args[0])
	d := otherNames[name]
	if match := driverName().FindStringSubmatch(name); match != nil {
		triple, known := shortPrefixes[match[1]]
		if strings.Contains(match[1], "-") {
			triple, known = match[1], true
		}
		d = driver{triple: triple, cplusplus: strings.HasSuffix(match[2], "++")}
		switch {
		case !known && match[1] != "":
		case strings.HasPrefix(match[2], "clang"):
			d.family = clangFamily
		default:
			d.family = gccFamily
		}
	}
	d.name, d.path = name, args[0]
	if filepath.Base(d.path) != d.path {
		d.path = Command{Directory: directory}.resolve(d.path)
	}
	if d.path, _ = exec.LookPath(d.path); filepath.IsAbs(d.path) {
		d.path = filepath.Clean(d.path)
	} else {
		d.path = ""
	}
	return d, args[1:]
}

// target spells for clang the target that the driver has with these flags, or returns "" for clang's own.
func (d driver) target(flags []string) string {
	if i := slices.Index(flags, "-arch"); i >= 0 && i+1 < len(flags) && (runtime.GOOS == "darwin" || isForApple(d, flags)) {
		return flags[i+1] + "-apple-" + appleSystem(d, flags)
	}
	architecture, rest, _ := strings.Cut(d.triple, "-")
	switch {
	case d.triple == "" && runtime.GOOS != "darwin" && isForApple(d, flags):
		return map[bool]string{true: "arm64", false: "x86_64"}[runtime.GOARCH == "arm64"] + "-apple-" + appleSystem(d, flags)
	case strings.HasPrefix(architecture, "riscv"):
		// One toolchain builds for both widths, whatever its name.
		march, _ := lastWith(flags, "-march=rv")
		abi, _ := lastWith(flags, "-mabi=")
		switch {
		case strings.HasPrefix(march, "64") || march == "" && strings.HasPrefix(abi, "lp64"):
			architecture = "riscv64"
		case march != "" || abi != "" || architecture == "riscv":
			architecture = "riscv32"
		}
		if isBareMetal(d.triple) {
			rest = "unknown-elf"
		}
		return architecture + "-" + rest
	case architecture == "arm" && isBareMetal(d.triple) && !strings.HasSuffix(rest, "eabihf"):
		return "arm-none-eabi"
	case architecture == "xtensa" && isBareMetal(d.triple):
		return "xtensa-unknown-elf"
	case strings.HasPrefix(architecture, "powerpc") && isBareMetal(d.triple):
		return architecture + "-unknown-eabi"
	}
	return d.triple
}

var appleFlag = pattern(`-m(macosx?|ios|iphoneos|ios-simulator|tvos|watchos)-version-min=.*|.*(MacOSX|iPhoneOS|iPhoneSimulator)[\d.]*\.sdk/?`)

func isForApple(d driver, flags []string) bool {
	return strings.Contains(d.triple, "-apple-") || d.triple == "" && d.family != unknownFamily &&
		(slices.Contains(flags, "-arch") || slices.ContainsFunc(flags, appleFlag().MatchString))
}

func appleSystem(d driver, flags []string) string {
	for _, flag := range flags {
		if match := appleFlag().FindStringSubmatch(flag); match != nil {
			switch system := strings.ToLower(match[1] + match[2]); {
			case strings.HasPrefix(system, "i"):
				return "ios"
			case !strings.HasPrefix(system, "mac"):
				return system
			}
		}
	}
	_, system, _ := strings.Cut(d.triple, "-apple-")
	return cmp.Or(system, "macos")
}

var bareMetalTriple = pattern(`avr|msp430|.*-(elf|none|(none|unknown|zephyr|rtems\d*)-eabi\w*|rtems[\d.]*)|\w+-eabi\w*`)

func isBareMetal(triple string) bool { return bareMetalTriple().MatchString(triple) }

var microsoftFlag = pattern(`[/-](D|U|I|FI|external:I|std:|Zp|TP$|TC$|J$)(.*)`)

// fromMicrosoft spells the meaningful flags of cl.exe as gcc does, and leaves out the others.
func fromMicrosoft(args []string) (flags []string) {
	spelling := map[string]string{"D": "-D", "U": "-U", "I": "-I", "FI": "-include", "external:I": "-isystem",
		"std:": "-std=", "Zp": "-fpack-struct=", "TP": "-xc++", "TC": "-xc", "J": "-funsigned-char"}
	for _, arg := range args {
		match := microsoftFlag().FindStringSubmatch(arg)
		switch {
		case len(flags) > 0 && slices.Contains(takesNext, flags[len(flags)-1]):
		case arg == "/Zp" || arg == "-Zp":
			arg = "-fpack-struct"
		case match != nil && !strings.HasSuffix(arg, "latest"):
			arg = spelling[match[1]] + match[2]
		case !strings.HasPrefix(arg, "-m") && !strings.HasPrefix(arg, "-f") && !strings.HasPrefix(arg, "--") && !slices.Contains(takesNext, arg):
			continue
		}
		flags = append(flags, arg)
	}
	return flags
}
