package main

const (
	cInput = "int __VERIFIER_nondet_int(void);"
	cMain  = "int main(void) {"
)

func cStatements(p *program, n int) {
	p.file("main.c", cInput, cMain, "int slots[8] = {0}, x = 0;")
	p.repeat(n/5, "slots[x & 7] = $;", "if (__VERIFIER_nondet_int()) x++;", "x += slots[$ % 8] > 0;", "x %= 1000;")
	p.add("return x;", "}")
}

func cVariables(p *program, n int) {
	p.file("main.c", cInput)
	p.repeat(n/2, "static int global$ = 1;")
	p.add(cMain, "int sum = 0;")
	p.repeat(n/2, "int local$ = 1;", "if (__VERIFIER_nondet_int()) { local$++; global$++; }")
	p.repeat(n/2, "sum += local$ / global$;")
	p.add("return sum;", "}")
}

func cAllocationSites(p *program, n int) {
	p.file("main.c", "#include <stdlib.h>", cMain, "int sum = 0;")
	p.repeat(n, "int *p$ = malloc(2 * sizeof(int));", "if (!p$) abort();", "p$[1] = $;")
	p.repeat(n, "sum += p$[1];", "free(p$);")
	p.add("return sum;", "}")
}

// cFill is the body of a function with a loop, checks and a result.
const cFill = "(int x) { int slots[4]; for (int i = 0; i < 4; i++) slots[i] = x + i; return (slots[3] + $) % 100; }"

func cCallEach(p *program, n int) {
	p.add(cMain, "int x = __VERIFIER_nondet_int() % 100;")
	p.repeat(n, "x = f$(x);")
	p.add("return x;", "}")
}

func cFunctions(p *program, n int) {
	p.file("main.c", cInput)
	p.repeat(n, "static int f$"+cFill)
	cCallEach(p, n)
}

func cFiles(p *program, n int) {
	for i := 1; i <= n; i++ {
		p.file(numbered("unit$.c", i), numbered("int f$"+cFill, i))
	}
	p.file("main.c", cInput)
	p.repeat(n, "int f$(int);")
	cCallEach(p, n)
}

func cChain(p *program, n int, body string) {
	p.file("main.c", cInput, "static void f0(unsigned *p, unsigned x) { *p += x; }")
	p.repeat(n, "static void f$(unsigned *p, unsigned x) { "+body+" }")
	p.add(cMain, "unsigned total = 0;", numbered("f$(&total, __VERIFIER_nondet_int() & 7);", n), "return total == 0;", "}")
}

func cCallDepth(p *program, n int) { cChain(p, n, "f@(p, x + 1);") }

// cCallDepthTwice has 2^n call paths, and no two calls see the same arguments and memory.
func cCallDepthTwice(p *program, n int) { cChain(p, n, "f@(p, 2 * x); f@(p, 2 * x + 1);") }

func cLoopNesting(p *program, n int) {
	p.file("main.c", cMain, "unsigned slots[100] = {0};")
	p.repeat(n, "for (int i$ = 0; i$ < 100; i$++)")
	p.add(numbered("slots[i1] += i$;", n), "return slots[0] == 0;", "}")
}

func cArrayLength(p *program, n int) {
	p.file("main.c", numbered("enum { length = $ };", n), "static int from[length];", cMain, "int to[length];",
		"for (int i = 0; i < length; i++) from[i] = i;",
		"for (int i = 0; i < length; i++) to[i] = from[length - 1 - i];",
		"return to[length / 2] == 0;", "}")
}
