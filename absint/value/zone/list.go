package zone

import "iter"

// A list is immutable, with the newest item first. Pushing an item and removing
// it again gives back the same pointer, so states that share it compare quickly.
type list[T comparable] struct {
	item T
	next *list[T]
	size int
}

func (l *list[T]) len() int {
	if l == nil {
		return 0
	}
	return l.size
}

func (l *list[T]) push(item T) *list[T] { return &list[T]{item, l, l.len() + 1} }

func (l *list[T]) remove(item T) *list[T] {
	if l == nil {
		return nil
	}
	if l.item == item {
		return l.next
	}
	if rest := l.next.remove(item); rest != l.next {
		return rest.push(l.item)
	}
	return l
}

func (l *list[T]) all() iter.Seq[T] {
	return func(yield func(T) bool) {
		for at := l; at != nil && yield(at.item); {
			at = at.next
		}
	}
}

// oldestFirst is all in reverse.
func (l *list[T]) oldestFirst(visit func(T)) {
	if l != nil {
		l.next.oldestFirst(visit)
		visit(l.item)
	}
}
