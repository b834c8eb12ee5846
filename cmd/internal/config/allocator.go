package config

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/sunder/sunder/ir"
)

// Allocators is a flag whose values are JSON objects.
type Allocators []ir.Allocator

// Decode implements kong.MapperValue.
func (all *Allocators) Decode(ctx *kong.DecodeContext) error {
	token, err := ctx.Scan.PopValue("allocator")
	if err != nil {
		return err
	}
	texts, isList := token.Value.([]any) // from a project file
	if !isList {
		texts = append(texts, token.Value)
	}
	for _, text := range texts {
		var a ir.Allocator
		if err := parseAllocator(fmt.Sprint(text), &a); err != nil {
			return err
		}
		*all = append(*all, a)
	}
	return nil
}

func parseAllocator(text string, a *ir.Allocator) error {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(a)
	switch {
	case err != nil:
	case decoder.More():
		err = errors.New("there is more text after the object")
	case a.Allocate == "":
		err = errors.New(`"allocate" is missing`)
	case a.Allocate == a.Release:
		err = errors.New(`"allocate" and "release" name one function`)
	case min(a.Size, a.Count, a.Pointer) < 0:
		err = errors.New("parameters are counted from 1")
	case a.Count > 0 && a.Size == 0, a.Pointer > 0 && a.Release == "":
		err = errors.New(`"count" needs "size", and "pointer" needs "release"`)
	}
	if err != nil {
		return fmt.Errorf(`expected an object such as {"allocate": "pool_take", "size": 1, "release": "pool_give"}: %w`, err)
	}
	return nil
}
