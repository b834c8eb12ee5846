package clang

import (
	"fmt"
	"slices"
)

// Doubt is a way in which the code that clang compiles may differ from the code that is really built.
type Doubt struct{ Kind, Subject, Message string }

// The kinds of Doubt.
const (
	unknownCompiler = "unknown-compiler"
	droppedFlag     = "dropped-flag"
)

// harmless are the flags that are known to change no more than speed, size, diagnostics, linking, or what is written.
var harmless = pattern(`|[^-].*|-`, // operands
	`-[cSEvwHPCsp]|-o.*|-M[A-Z]*|-M[FTQJ].*|-O(\d*|[szg])|-g.*|-W.*|-R.*|--?pedantic.*|-pipe|--?save-temps.*|-pg|-nologo|-Qunused-arguments|-qopenmp-link.*`,
	`-[lLTuzBe].*|-X(linker|assembler)|--?static.*|-shared.*|-rdynamic|-(no-)?pie|-no(stdlib|startfiles|defaultlibs|libc)(\+\+)?|-r|-framework`,
	`--(param|debug|coverage|verbose|all-warnings|extra-warnings|no-warnings|serialize-diagnostics|gcc-toolchain|rtlib|unwindlib|entry)(=.*)?`,
	`-(no-)?(canonical-prefixes|integrated-as)|-dump(base|dir).*|-aux-info|-imulti(lib|arch)|-arch|-index-store-path`,
	`-specs=(nano|nosys|rdimon|rdpmon|semihost|picolibc|sim)\.specs|-specs=.*(redhat|hardened|annobin|pie|package-notes).*`,
	`-f(no-)?(pic|PIC|pie|PIE|plt|lto.*|fat-lto-objects|(function|data)-sections|(omit-)?frame-pointer|stack-.*|cf-protection.*|semantic-interposition)`,
	`-f(no-)?(strict-(aliasing|volatile-bitfields|flex-arrays.*)|(asynchronous-)?unwind-tables|ident|verbose-asm|trapv|signed-bitfields)`,
	`-f(no-)?(diagnostics-.*|color-diagnostics|ansi-escape-codes|caret-diagnostics|show-.*|message-length=.*|max-errors=.*|error-limit=.*|analyzer.*|track-macro-expansion.*|tabstop=.*|syntax-only)`,
	`-f(no-)?(sanitize.*|profile.*|coverage.*|test-coverage|instrument-functions.*|debug-.*|dump-.*|opt-info.*|time-.*|var-tracking.*|dwarf.*|eliminate-.*)`,
	`-f(no-)?((file|macro)-prefix-map=.*|file-compilation-dir=.*|record-.*|random-seed=.*|callgraph-info.*|use-(ld=.*|linker-plugin|cxa-atexit)|pch-.*|working-directory)`,
	`-f(no-)?(tree-.*|ipa-.*|inline.*|keep-.*|loop-.*|sched.*|align-.*|unroll.*|peel-loops|peephole2?|gcse.*|reorder-.*|toplevel-reorder|jump-tables|ira-.*|move-loop-invariants)`,
	`-f(no-)?(optimize-.*|split-.*|merge-.*|(slp-)?vectorize|conserve-stack|caller-saves|defer-pop|whole-program|zero-(initialized-in-bss|call-used-regs=.*)|addrsig)`,
	`-f(no-)?(visibility-inlines-hidden|trivial-auto-var-init=.*|math-errno|trapping-math|fp-contract=.*|permissive|tls-model=.*|fixed-\w+|(exec|input)-charset=(?i:utf-?8))`,
	`-m(no-)?(tune=.*|thumb-interwork|long-?calls|text-section-literals|relax|call-prologues|strict-align|unaligned-access|(omit-leaf-)?frame-pointer|red-zone)`,
	`-m(no-)?(cmodel=.*|code-model=.*|save-restore|small-data-limit=.*|sdata.*|fix-.*|sched-prolog|branch-protection=.*|outline-atomics|tp=.*|hwmult=.*|windows|console)`,
	`-m(no-)?(fp-ret-in-387|fpmath=sse|general-regs-only|(preferred|incoming)-stack-boundary=.*|stackrealign|indirect-branch.*|function-return=.*|slow-flash-data|pure-code|div|eabi)`)

// translated are the flags that take effect through others.
var translated = pattern(`-f(unsigned-bitfields|no-signed-bitfields|single-precision-constant)|-m(unicode|threads)|-s[A-Z_]+(=.*)?`)

// DroppedFlags lists the flags that SafeFlags drops from args, and that could change what the code means.
func DroppedFlags(args []string) []Doubt {
	_, dropped := filterFlags(args)
	return doubtsOf(slices.DeleteFunc(dropped, harmless().MatchString))
}

func doubtsOf(dropped []string) (doubts []Doubt) {
	for _, flag := range dropped {
		doubts = append(doubts, Doubt{droppedFlag, flag, fmt.Sprintf("'%s' is not passed to clang, and is assumed not to change what the code means.", flag)})
	}
	return doubts
}
