package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/sunder/sunder/testdata/testtool"
)

// buildWith writes a database in which each command compiles the file that it names last.
func buildWith(t *testing.T, commands ...string) {
	t.Helper()
	var entries []map[string]string
	for _, command := range commands {
		entries = append(entries, map[string]string{"directory": ".", "command": command, "file": command[strings.LastIndex(command, " ")+1:]})
	}
	text, err := json.Marshal(entries)
	must(t, err)
	save(t, "compile_commands.json", string(text))
}

const checkDatabase = "check compile_commands.json --format json"

func (o outcome) assumesNothing() outcome {
	o.t.Helper()
	if all := o.json().Assumptions; len(all) > 0 {
		o.t.Errorf("sunder %s assumes %v", o.command, all)
	}
	return o
}

const standardTypes = `#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
enum few { one }; enum more { many = 300 }; struct mixed { char c; long long l; enum few e; }; struct bits { char c; int b : 3; };
#define RANK(T) _Generic((T)0, char: 1, signed char: 2, unsigned char: 3, short: 4, unsigned short: 5, int: 6, unsigned: 7, long: 8, unsigned long: 9, default: 10)
`

func typeFacts() (facts []string) {
	integers := strings.Fields("char short int long size_t ptrdiff_t wchar_t intptr_t uintptr_t intmax_t")
	for _, bits := range []string{"8", "16", "32", "64"} {
		for _, kind := range []string{"int", "uint", "int_least", "uint_least", "int_fast", "uint_fast"} {
			integers = append(integers, kind+bits+"_t")
			facts = append(facts, "sizeof("+strings.ToUpper(kind)+bits+"_MAX)")
		}
	}
	for _, name := range integers {
		facts = append(facts, "RANK("+name+")", "(("+name+")-1 < 0)")
	}
	for _, name := range append(integers, "bool", "long long", "float", "double", "long double", "void *", "enum few", "enum more", "struct mixed", "struct bits") {
		facts = append(facts, "sizeof("+name+")", "_Alignof("+name+")")
	}
	return append(facts, "(INT_FAST8_MAX > 127)", "(INT_FAST16_MAX > 32767)")
}

func TestTypesAreThoseOfTheRealCompiler(t *testing.T) {
	for _, command := range []string{
		"arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb", "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -ffreestanding",
		"arm-none-eabi-gcc -fno-short-enums -fsigned-char --specs=nano.specs", "avr-gcc -mmcu=atmega328p", "avr-gcc -mmcu=attiny85 -funsigned-char -fshort-enums",
	} {
		t.Run(command, func(t *testing.T) {
			words := strings.Fields(strings.ReplaceAll(command, " --specs=nano.specs", "") + " -std=gnu11 -S -o - probe.c")
			gcc, facts := testtool.Need(t, words[0]), typeFacts()
			cProject(t, "probe.c", standardTypes+"int facts[] = {1 + "+strings.Join(facts, ", 1 + ")+"};\n")
			assembly, err := exec.Command(gcc, words[1:]...).Output()
			must(t, err)
			values := regexp.MustCompile(`\.word\s+(\d+)`).FindAllStringSubmatch(string(assembly), -1)
			if len(values) != len(facts) {
				t.Fatalf("gcc gave %d values for %d facts", len(values), len(facts))
			}
			asserts := standardTypes + cleanC
			for i, fact := range facts {
				asserts += fmt.Sprintf("_Static_assert(1 + %s == %s, \"\");\n", fact, values[i][1])
			}
			save(t, "main.c", asserts)
			buildWith(t, command+" -c main.c")
			sunder(t, 0, checkDatabase).assumesNothing()
			sunder(t, 0, checkDatabase, "--query-driver", gcc).assumesNothing()
			if old, err := exec.LookPath("clang-14"); err == nil && !strings.HasPrefix(command, "avr") {
				sunder(t, 0, checkDatabase, "--clang", old).assumesNothing()
			}
		})
	}
}

func TestTheCompilersNameGivesTheTarget(t *testing.T) {
	cProject(t)
	for command, holds := range map[string]string{
		"avr-gcc -mmcu=atmega328p":                            "__AVR_ATmega328P__ && sizeof(int) == 2",
		"msp430-elf-gcc -mmcu=msp430g2553":                    "__MSP430__ && sizeof(int) == 2",
		"riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32": "__riscv && sizeof(long) == 4 && _Generic((__INT32_TYPE__)0, long: 1)",
		"riscv-none-elf-gcc -march=rv64gc":                    "sizeof(long) == 8 && sizeof(__INT32_TYPE__) == 4",
		"xtensa-esp32-elf-gcc -mlongcalls":                    "__XTENSA__ && sizeof(long) == 4 && sizeof(long double) == 8 && (char)-1 > 0",
		"powerpc-eabi-gcc":                                    "__PPC__ && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__",
		"powerpc-linux-gnuspe-gcc -m32":                       "__PPC__ && __linux__",
		"ccache x86_64-w64-mingw32-gcc-posix -municode":       "_WIN64 && UNICODE && sizeof(long) == 4",
		"cc -arch arm64 -mmacosx-version-min=13":              "__APPLE__ && __aarch64__",
		"emcc -sUSE_PTHREADS":                                 "__EMSCRIPTEN__ && sizeof(void *) == 4",
		"gcc -Os":                                             "__OPTIMIZE__ && __OPTIMIZE_SIZE__",
		"gcc -fopenmp -fsingle-precision-constant":            "_OPENMP && sizeof(1.0) == 4",
		"gcc --define-macro A=1 --define-macro=B --std gnu11": "A && B && __STDC_VERSION__ == 201112",
	} {
		save(t, "main.c", cleanC+"_Static_assert("+holds+", \"\");\n")
		buildWith(t, command+" -c main.c")
		sunder(t, 0, checkDatabase)
	}
}

func TestWhatIsNotUnderstoodIsListed(t *testing.T) {
	cProject(t, "main.c", divideC)
	for _, test := range []struct{ command, kind, subject string }{
		{"sdcc", "unknown-compiler", "sdcc"},
		{"xc32-gcc", "unknown-compiler", "xc32-gcc"},
		{"tricore-elf-gcc", "dropped-flag", "--target=tricore-elf"},
		{"avr-gcc -mint8", "dropped-flag", "-mint8"},
		{"gcc -ffast-math", "dropped-flag", "-ffast-math"},
		{"powerpc-linux-gnu-gcc -mcpu=8548 -mabi=spe", "dropped-flag", "-mabi=spe"},
		{"riscv32-esp-elf-gcc -march=rv32imc_xunheard -mabi=ilp32", "dropped-flag", "-march=rv32imc_xunheard"},
	} {
		buildWith(t, test.command+" -c main.c")
		for range 2 { // the second time from the cache
			o := sunder(t, 1, checkDatabase).finds("main.c:3 division-by-zero").assumes(test.kind, test.subject)
			if all := o.json().Assumptions; len(all) != 1 {
				t.Errorf("%s: got %v", test.command, all)
			}
		}
	}
	buildWith(t, "gcc -O2 -g3 -Wall -fPIC -ffunction-sections -fno-strict-aliasing -MMD -MF a.d --param x=1 -o a.o -c main.c")
	sunder(t, 1, checkDatabase).assumesNothing()
	// The user's own flags are never left out.
	sunder(t, 2, checkDatabase+" -- -mabi=spe -fnonsense").says("-fnonsense")
}

func TestOtherSpellingsOfHeadersAndMacros(t *testing.T) {
	cProject(t, "main.c", overrunC, "found.c", "#include <n.h>\n"+overrunC, "config/n.h", "#define N 2\n")
	for _, flags := range []string{"--include=config/n.h", "--imacros config/n.h", "-Iconfig -include n.h"} {
		buildWith(t, "gcc "+flags+" -c main.c")
		sunder(t, 1, checkDatabase).finds("main.c:3 out-of-bounds").assumesNothing()
	}
	for _, flags := range []string{"--include-directory=config", "-iprefix con -iwithprefixbefore fig", "-iprefixconfig/ -iwithprefix ."} {
		buildWith(t, "gcc "+flags+" -c found.c")
		sunder(t, 1, checkDatabase).finds("found.c:4 out-of-bounds").assumesNothing()
	}
	// As Meson writes them.
	for header, use := range map[string]string{"n.h.gch": "-fpch-preprocess -include n.h", "n.h.pch": "-include-pch a.p/n.h.pch"} {
		buildWith(t, "cc -Ia.p "+use+" -c main.c", "cc -Ia.p -o a.p/"+header+" -c config/n.h")
		sunder(t, 1, checkDatabase).finds("main.c:3 out-of-bounds").assumesNothing()
	}
}

func TestPlainBitFieldsCanBeUnsigned(t *testing.T) {
	cProject(t, "s.h", "struct s {\n  /* int no : 1; */ int a : 2, : 1, b : 2;\n  signed int c : 2;\n};\n",
		"main.c", "#include \"s.h\"\nint main(void) {\n  struct s s = {0};\n  s.a = s.b = s.c = 3;\n  return 1 / (s.a + s.b + s.c - 5);\n}\n")
	buildWith(t, "gcc -c main.c")
	sunder(t, 0, checkDatabase)
	buildWith(t, "gcc -funsigned-bitfields -c main.c")
	sunder(t, 1, checkDatabase).finds("main.c:5 division-by-zero").assumes("dropped-flag", "-funsigned-bitfields")
}

func TestAToolchainIsFoundBesideItsCompilerAndRunOnlyIfAsked(t *testing.T) {
	needUnix(t)
	const driver = `#!/bin/sh
home=$(dirname "$0")/..
touch "$home/ran"
printf 'Target: avr\n#include <...> search starts here:\n %s\nEnd of search list.\n' "$home/odd" >&2
`
	cProject(t, "main.c", "#include <string.h>\n"+overrunC,
		"tools/bin/arm-none-eabi-gcc", driver, "tools/arm-none-eabi/include/string.h", "#define N 2\n",
		"tools/bin/vendorcc", driver, "tools/odd/string.h", "#define N sizeof(int)\n", "tools/bin/mute", "#!/bin/sh\necho 'error: no' >&2\n")
	here, err := os.Getwd()
	must(t, err)
	buildWith(t, "tools/bin/arm-none-eabi-gcc -c main.c")
	sunder(t, 1, checkDatabase, "--query-driver", "/elsewhere/**").finds("main.c:4 out-of-bounds")
	save(t, "project.json", `{"query-driver": ["**"]}`)
	sunder(t, 2, checkDatabase+" --config project.json").says("a project file may not set this")
	sunder(t, 2, checkDatabase+" --query-driver gcc").says("a glob for absolute paths")
	if _, err := os.Stat("tools/ran"); err == nil {
		t.Error("the compiler was run unasked")
	}
	buildWith(t, "tools/bin/vendorcc -c main.c")
	sunder(t, 1, checkDatabase, "--query-driver", filepath.Join(here, "**")).prints("index 2").assumesNothing()
	buildWith(t, "tools/bin/mute -c main.c")
	sunder(t, 2, checkDatabase, "--query-driver", filepath.Join(here, "**")).says("does not answer", "error: no")
}
