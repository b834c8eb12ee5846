package cgen

import "fmt"

// idioms are the loops of common containers, whose proofs need relations. $N is a size, and $E is 0, or 1 for a slip.
var idioms = []string{
	`int $P[$N], $Q = 0; UNSET($P)
	while (__VERIFIER_nondet_uint() % 16) {
		if (__VERIFIER_nondet_int() & 1) {
			if ($Q < $N + $E) { AT $P[$Q++] = $V; }
		} else if ($Q > 0) {
			AT SHOW(GET($P[$Q - 1]));
			$Q--;
		}
	}
	AT SHOW($Q);
	TRY_ELEMENT(&$P[0], $Q);`,

	`u8 $P[$N] = {0}; u32 $Q = 0;
	while (__VERIFIER_nondet_uint() % 16) {
		AT $P[$Q] = $V;
		if (__VERIFIER_nondet_int() & 1) $Q = ($Q + 1) % ($N + $E);
	}
	AT SHOW($Q);`,

	`AT int *$P = calloc($N, sizeof(int)), $Q = 1 + __VERIFIER_nondet_uint() % $N;
	for (int low = 0, high = $Q; $P && low < high + $E && __VERIFIER_nondet_uint() % 16;) {
		AT int middle = (low + high) / 2;
		AT SHOW($Q - middle);
		TRY_ELEMENT($P, middle + $N - $Q);
		if (__VERIFIER_nondet_int() & 1) low = middle + 1; else high = middle;
	}
	AT free($P);`,

	`int $P = 0;
	for (u32 $Q = __VERIFIER_nondet_uint() >> $N % 32; $Q; $Q /= 2 + $N % 9) {
		AT SHOW($Q);
		$P++;
	}
	AT SHOW($P);`,

	`int *$P = 0, $Q = 0, room = 0;
	while (__VERIFIER_nondet_uint() % 16) {
		if ($Q == room + $E || !$P) {
			AT int *more = realloc($P, (room + $N) * sizeof(int));
			if (!more) break;
			$P = more, room += $N;
		}
		AT $P[$Q++] = $V;
	}
	if ($Q > 0) { AT SHOW(GET($P[$Q - 1])); }
	if ($P) { TRY_ELEMENT($P, $Q); }
	AT SHOW(room - $Q);
	AT free($P);`,

	`int *$P = 0, $Q = 0;
	for (int turn = 0; __VERIFIER_nondet_uint() % 16; turn++) {
		if (__VERIFIER_nondet_int() & 1) continue;
		if (!$P && turn >= $N % 5) {
			AT $P = calloc($N, sizeof(int));
			$Q = $P || $E;
		} else if ($Q) {
			AT $P[turn % $N] = $V;
		}
		if (__VERIFIER_nondet_uint() % 8 == 0) {
			AT free($P);
			$P = 0, $Q = $Q && $E;
		}
		AT SHOW(turn);
	}
	AT SHOW($Q);
	AT free($P);`,
}

func (g *generator) idiom() {
	if g.cost > maxCost/20 {
		return
	}
	slip := "0"
	if g.slips() {
		slip = "1"
	}
	g.within("", func() { g.expand(pick(g, idioms...), "$N", fmt.Sprint(pick(g, 1, 2, 3, 4, 8, 30)), "$E", slip) })
}
