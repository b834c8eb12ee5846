package check

var arithmeticDocs = []Doc{
	{
		Rule: DivisionByZero, CWE: []int{369}, Severity: 6.5, Language: "c",
		Summary:     "Integer division by zero",
		Description: "The right operand of an integer `/` or `%` may be zero. Most processors then stop the program.",
		Advice:      "Handle the case of a zero divisor before dividing.",
		Faulty: `static int average(int total, int count) { return total / count; }

int main(void) { return average(0, 0); }`,
		Fixed: `static int average(int total, int count) { return count > 0 ? total / count : 0; }

int main(void) { return average(0, 0); }`,
	},
	{
		Rule: SignedOverflow, CWE: []int{190, 191}, Severity: 7.3, Language: "c",
		Summary: "Signed arithmetic that overflows",
		Description: "The exact result of a signed operation may not fit its type. C leaves this undefined, and compilers remove tests that rely on it. " +
			"So is a left shift of a negative value. Unsigned arithmetic wraps around, and is not a fault. " +
			"Clang makes `+`, `-`, `*` and `<<` wrap in the lanes of a vector too, so those are no fault either.",
		Advice: "Compute in a wider type, or test the operands first.",
		Faulty: `int main(void) {
    int days = 30;
    long long milliseconds = days * 86400000;
    return milliseconds < 0;
}`,
		Fixed: `int main(void) {
    int days = 30;
    long long milliseconds = days * 86400000LL;
    return milliseconds < 0;
}`,
	},
	{
		Rule: InvalidShift, CWE: []int{1335}, Severity: 5.3, Language: "c",
		Summary:     "Shift by a count out of range",
		Description: "The count of a shift may be negative, or not below the width of the shifted type. Processors disagree on the result.",
		Advice:      "Shift a type that is wide enough, or treat the full width as a case of its own.",
		Faulty: `static unsigned mask(int bits) { return (1u << bits) - 1; }

int main(void) { return mask(32) == 0; }`,
		Fixed: `static unsigned mask(int bits) { return bits < 32 ? (1u << bits) - 1 : ~0u; }

int main(void) { return mask(32) == 0; }`,
	},
	{
		Rule: Assertion, CWE: []int{617}, Severity: 5.3, Language: "c",
		Summary: "Assertion that can fail",
		Description: "The condition of an `assert` may be false. " +
			"The code after it is analysed as if the condition held, so an assertion also tells Sunder what you know.",
		Advice: "Handle bad input as an error, and assert only what the program itself ensures.",
		Faulty: `#include <assert.h>

int main(int argc, char **argv) {
    assert(argc == 2);
}`,
		Fixed: `#include <assert.h>

int main(int argc, char **argv) {
    if (argc != 2)
        return 1;
    assert(argc == 2);
}`,
	},
}
