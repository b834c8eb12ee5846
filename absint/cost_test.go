package absint_test

import (
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
)

// Plain widening would take a round of the loop for each node.
func TestWalkingAChainOfManySitesTakesFewRounds(t *testing.T) {
	const nodes = 400
	steps := func(walk string) (total int64) {
		source := "void *malloc(unsigned long); int __VERIFIER_nondet_int(void);\nstruct node { struct node *next; } *head;\n" +
			"int main(void) { struct node *n;\n" +
			strings.Repeat("n = malloc(sizeof *n); n->next = head; head = n;\n", nodes) + walk + "return !n; }\n"
		found := orFatal(absint.Analyze(t.Context(), lowerText(t, source), caseOptions(t, "--malloc-never-fails --precision 1")))(t)
		if len(found.Findings) > 0 {
			t.Errorf("false finding: %s", found.Findings[0].Message)
		}
		for _, f := range found.Functions {
			total += f.Steps
		}
		return total
	}
	if walking := steps("while (n && __VERIFIER_nondet_int()) n = n->next;") - steps(""); walking > 2*nodes {
		t.Errorf("the walk took %d steps", walking)
	}
}
