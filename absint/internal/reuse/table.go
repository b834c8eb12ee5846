package reuse

import (
	"regexp"
	"sync"
	"sync/atomic"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/survey"
)

// A table numbers the texts that records share: names, messages, regions and pointers. It only
// grows from one run to the next, so that a record which is still good is kept as the bytes that it is.
type table struct {
	lock    sync.Mutex
	texts   []string
	numbers map[string]int
	size    int

	// objects has, by ID, the number of each object's name.
	objects  []int
	regions  memo[run[survey.Part], int]
	pointers memo[run[survey.Target], int]
	hasLine  memo[string, bool]
}

func newTable(texts []string, objects []*object) *table {
	t := &table{numbers: make(map[string]int, len(texts))}
	for i, text := range texts {
		t.numbers[text], t.texts, t.size = i, append(t.texts, text), t.size+len(text)
	}
	for _, o := range objects {
		t.objects = append(t.objects, t.number(o.name))
	}
	return t
}

func (t *table) number(text string) int {
	t.lock.Lock()
	defer t.lock.Unlock()
	n, known := t.numbers[text]
	if !known {
		n, t.size = len(t.texts), t.size+len(text)
		t.numbers[text], t.texts = n, append(t.texts, text)
	}
	return n
}

var lineNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:@|line |\.\w+:)\d`) })

// tellsLine reports whether a message or a name may have a line number in it, as "pointer@12" has.
func (t *table) tellsLine(text string) bool {
	return t.hasLine.get(text, func() bool { return lineNumber().MatchString(text) })
}

// An oldTable is that of the last run, with what its texts mean in this one.
type oldTable struct {
	texts    []string
	things   []any
	regions  []atomic.Pointer[survey.Region]
	pointers []atomic.Pointer[[]survey.Target]
}

func newOldTable(texts []string, n *names) *oldTable {
	t := &oldTable{
		texts: texts, things: make([]any, len(texts)),
		regions: make([]atomic.Pointer[survey.Region], len(texts)), pointers: make([]atomic.Pointer[[]survey.Target], len(texts)),
	}
	for i, text := range texts {
		t.things[i] = n.byName[text]
	}
	return t
}

// lookUp fails if the program no longer has the thing.
func lookUp[T any](t *oldTable, number int) *T {
	if number < 0 || number >= len(t.things) {
		codec.Fail("there is no text %d", number)
	}
	thing, exists := t.things[number].(*T)
	if !exists {
		codec.Fail("%q is gone", t.texts[number])
	}
	return thing
}
