package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sunder/sunder/lower"
)

// addressRange is FIRST-LAST or FIRST+SIZE.
type addressRange lower.AddressRange

func (r *addressRange) UnmarshalText(text []byte) error {
	bad := fmt.Errorf("expected FIRST-LAST or FIRST+SIZE, such as 0x40000000-0x5fffffff, not %q", text)
	i := strings.IndexAny(string(text), "-+")
	if i < 0 {
		return bad
	}
	first, errFirst := strconv.ParseUint(string(text[:i]), 0, 64)
	last, errLast := strconv.ParseUint(string(text[i+1:]), 0, 64)
	empty := text[i] == '+' && last == 0
	if text[i] == '+' {
		last += first - 1
	}
	if errFirst != nil || errLast != nil || empty || last < first {
		return bad
	}
	*r = addressRange{first, last}
	return nil
}

func (f *inputFlags) hardware() lower.Hardware {
	h := lower.Hardware{Interrupts: f.Interrupt}
	for _, r := range f.DeviceMemory {
		h.DeviceMemory = append(h.DeviceMemory, lower.AddressRange(r))
	}
	return h
}
