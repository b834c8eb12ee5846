package clang

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
)

// Clang ignores -funsigned-bitfields, so it is given copies of the sources that spell it out.

var partlyUnsigned = Doubt{droppedFlag, "-funsigned-bitfields", "'-funsigned-bitfields' is applied to the bit-fields that the project's files declare " +
	"with char, short, int or long. Those declared through a typedef or a macro, or beside other members, are assumed to need no change."}

func wantsUnsignedBitFields(flags []string) bool {
	return isOn(flags, "-funsigned-bitfields", "-fsigned-bitfields", "-fno-unsigned-bitfields") || isOn(flags, "-fno-signed-bitfields", "-fsigned-bitfields")
}

var plainBitFields = sync.OnceValue(func() *regexp.Regexp {
	const field = `(?:\w+\s*)?:[^;,{}]+`
	return regexp.MustCompile(`^\s*(?:#.*\n\s*)*(?:(?:const|volatile)\s+)*((?:(?:char|short|int|long)\b\s*)+)` + field + `(?:,\s*` + field + `)*$`)
})

// unsignedBitFields returns text with "unsigned" before each declaration of plain bit-fields.
func unsignedBitFields(text []byte) (changed []byte) {
	code := comment().ReplaceAllFunc(text, func(hidden []byte) []byte { return bytes.Repeat([]byte(" "), len(hidden)) })
	done := 0
	for start := 0; ; {
		length := bytes.IndexAny(code[start:], ";{}")
		if length < 0 {
			return append(changed, text[done:]...)
		}
		if match := plainBitFields().FindSubmatchIndex(code[start : start+length]); match != nil {
			at := start + match[2]
			changed, done = slices.Concat(changed, text[done:at], []byte("unsigned ")), at
		}
		start += length + 1
	}
}

func (j *compilation) makeBitFieldsUnsigned(ctx context.Context, out *Output) (*Output, error) {
	j.doubts = append(j.doubts, partlyUnsigned)
	out.Doubts = j.doubts
	before := len(j.replaced)
	for _, path := range j.ownFiles(out) {
		text, _ := os.ReadFile(path) // one that has gone has no bit-fields
		if changed := unsignedBitFields(text); len(changed) != len(text) {
			path, err := filepath.Abs(path)
			if err == nil {
				err = j.replace(path, changed)
			}
			if err != nil {
				return nil, err
			}
		}
	}
	if len(j.replaced) == before {
		return out, nil
	}
	again, err := j.run(ctx)
	if err == nil {
		again.Inputs = out.Inputs
	}
	return again, err
}
