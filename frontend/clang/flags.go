package clang

// analysisFlags make clang emit the code that lowering reads best. They suit
// clang 14 to 22, for C and C++, and follow the user's flags.
var analysisFlags = []string{
	// Optimisers delete faults.
	"-O0", "-g",
	// Only the names of values tell a bit-field access from the user's own masking.
	"-fno-discard-value-names",
	// Lifetime markers at -O0, without the address sanitizer itself.
	"-Xclang", "-fsanitize-address-use-after-scope",
	// Fortified headers hide the user's calls in inline wrappers.
	"-U_FORTIFY_SOURCE",
	// glibc's isdigit and the like as calls, whose models tell what the character is, and not as table lookups.
	"-D__NO_CTYPE",
	// A function cannot opt out of checkFlags. The address sanitizer is never on.
	`-Dno_sanitize(...)=no_sanitize("address")`, `-D__no_sanitize__(...)=__no_sanitize__("address")`,
	// Older compilers merge tentative definitions.
	"-fcommon",
	// One rounding for each operation, whatever the target.
	"-ffp-contract=off",
}

// checkFlags turn on the sanitizer checks that lowering folds back into checked
// instructions. They are the only trace of faults in constant expressions, and
// of a left shift or an array's length being signed. Division by zero calls a handler instead of a
// trap, which tells it from overflow once the operands are folded away.
func checkFlags(userFlags []string) []string {
	trapped := "shift-exponent,vla-bound"
	if !overflowWraps(userFlags) {
		trapped += ",shift-base,signed-integer-overflow"
	}
	return []string{"-Xclang", "-fsanitize=integer-divide-by-zero," + trapped, "-Xclang", "-fsanitize-trap=" + trapped}
}

// overflowWraps reports whether the flags define signed overflow, which newer
// versions of clang would check all the same.
func overflowWraps(flags []string) bool {
	var wraps, explicit bool
	for _, flag := range flags {
		switch flag {
		case "-fwrapv", "-fno-wrapv":
			wraps, explicit = flag == "-fwrapv", true
		case "-fno-strict-overflow", "-fstrict-overflow":
			if !explicit {
				wraps = flag == "-fno-strict-overflow"
			}
		}
	}
	return wraps
}
