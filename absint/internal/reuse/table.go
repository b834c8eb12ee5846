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

func (t *table) region(r survey.Region) int {
	return t.regions.get(runOf(r), func() int {
		var out codec.Output
		out.Uint(uint64(len(r)))
		last := 0
		for _, part := range r {
			out.Int(int64(t.objects[part.Object.ID] - last))
			last = t.objects[part.Object.ID]
			writeExtent(&out, part.Extent)
		}
		return t.number(string(out.Bytes))
	})
}

func (t *table) targets(all []survey.Target) int {
	return t.pointers.get(runOf(all), func() int {
		var out codec.Output
		out.Uint(uint64(len(all)))
		last := 0
		for _, target := range all {
			out.Int(int64(t.objects[target.Object.ID] - last))
			last = t.objects[target.Object.ID]
			writeSpan(&out, target.At)
		}
		return t.number(string(out.Bytes))
	})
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

func (t *oldTable) region(number int) survey.Region {
	return readList(t, number, t.regions, func(o *survey.Object, in *codec.Input) survey.Part {
		return survey.Part{Object: o, Extent: readExtent(in)}
	})
}

func (t *oldTable) targets(number int) []survey.Target {
	return readList(t, number, t.pointers, func(o *survey.Object, in *codec.Input) survey.Target {
		return survey.Target{Object: o, At: readSpan(in)}
	})
}

func readList[S ~[]E, E any](t *oldTable, number int, known []atomic.Pointer[S], read func(*survey.Object, *codec.Input) E) S {
	if list := known[number].Load(); list != nil {
		return *list
	}
	in := &codec.Input{Rest: t.texts[number]}
	list, name := make(S, in.Count()), 0
	for i := range list {
		name += int(in.Int())
		list[i] = read(lookUp[object](t, name).Object, in)
	}
	known[number].Store(&list)
	return list
}
