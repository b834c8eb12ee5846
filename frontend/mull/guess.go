package mull

import "cmp"

// guessComputedReads settles what unification leaves open: the type of a value
// that passes through a computed key, where its uses do not decide it. A wrong
// guess is a type-mismatch at the read, like any other conflict through such a key.
func (in *inference) guessComputedReads() {
	type slot struct {
		object *term
		key    string
	}
	likely := map[slot]*term{}
	for _, write := range in.writes {
		at := slot{write.object.root(), write.likelyKey}
		likely[at] = cmp.Or(likely[at], write.expr.term)
	}
	for _, e := range in.exprs {
		for _, field := range e.Fields {
			likely[slot{e.term.root(), field.Name}] = field.Value.term
		}
	}
	for _, read := range in.reads {
		object := read.object.root()
		guess := cmp.Or(likely[slot{object, read.likelyKey}], object.keyed)
		if guess == nil && read.expr.Y.Op != StringLit {
			guess = object.stored
		}
		if guess != nil {
			suggest(read.expr.term, guess)
		}
	}
}

// likelyString evaluates a key as if the text so far had no branch or loop.
func (in *inference) likelyString(e *Expr) string {
	const longest = 256
	switch e.Op {
	case StringLit:
		return e.Str
	case Read:
		return in.latest[e.Var]
	case Concat:
		if x, y := in.likelyString(e.X), in.likelyString(e.Y); len(x)+len(y) <= longest {
			return x + y
		}
	}
	return ""
}
