package main

func mullStatements(p *program, n int) {
	p.file("main.mull", "x = 1;", "p = new 0;")
	p.repeat(n/5, "*p = x + $;", "if nd { x = x + 1; }", "y = *p;", "assert 0 < y;")
}

func mullVariables(p *program, n int) {
	p.file("main.mull")
	p.repeat(n, "x$ = $;", "if nd { x$ = x$ + 1; }")
	p.repeat(n, "assert 0 < x$;")
}

func mullAllocationSites(p *program, n int) {
	p.file("main.mull")
	p.repeat(n, "p$ = new { val: $ };", "if nd { p$.val = 1; }")
	p.repeat(n, "assert 0 < p$.val;")
}

func mullLoopNesting(p *program, n int) {
	p.file("main.mull", "total = 0;")
	p.repeat(n, "i$ = 0;", "while i$ < 100 {", "i$ = i$ + 1;")
	p.add("total = total + 1;")
	p.repeat(n, "}")
	p.add("assert 0 <= total;")
}

func mullFiles(p *program, n int) {
	for i := range n {
		p.file(numbered("list$.mull", i), numbered("count = $;", i), "list = new { val: 0 };",
			"while nd { count = count + 1; list = new { val: count, next: list }; }", "assert 0 <= list.val;")
	}
}
