package split

import (
	"fmt"

	"github.com/sunder/sunder/frontend/mull/concrete"
)

// Location is a variable, a heap cell or, if Nested is set, one of the addresses
// that Explode makes up for nested objects. As a field's value it is always the last.
type Location struct {
	Address concrete.Address
	Nested  int // counts from 1
}

func (l Location) String() string {
	if l.Nested > 0 {
		return fmt.Sprintf("nested#%d", l.Nested)
	}
	return l.Address.Name()
}

func (l Location) compare(other Location) int {
	if l.Nested != other.Nested {
		return l.Nested - other.Nested
	}
	return l.Address.Compare(other.Address)
}

// Objects maps locations to flat objects, in which a Location stands for each nested one.
type Objects map[Location]concrete.Object

// Explode flattens the objects of a state, and leaves out its other values. It numbers
// nested objects in the order of addresses and field names, so equal states explode alike.
func Explode(state concrete.State) Objects {
	flat := Objects{}
	nested := 0
	var decompose func(Location, concrete.Object)
	decompose = func(at Location, object concrete.Object) {
		flat[at] = make(concrete.Object, len(object))
		for _, name := range object.Names() {
			value := object[name]
			if inner, ok := value.(concrete.Object); ok {
				nested++
				fresh := Location{Nested: nested}
				decompose(fresh, inner)
				value = fresh
			}
			flat[at][name] = value
		}
	}
	for _, address := range state.Addresses() {
		if object, ok := state[address].(concrete.Object); ok {
			decompose(Location{Address: address}, object)
		}
	}
	return flat
}

// Implode is the inverse of Explode.
func Implode(flat Objects) concrete.State {
	state := concrete.State{}
	for at := range flat {
		if at.Nested == 0 {
			state[at.Address] = flat.compose(at)
		}
	}
	return state
}

func (flat Objects) compose(at Location) concrete.Object {
	object := make(concrete.Object, len(flat[at]))
	for name, value := range flat[at] {
		if inner, ok := value.(Location); ok {
			value = flat.compose(inner)
		}
		object[name] = value
	}
	return object
}
