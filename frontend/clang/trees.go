package clang

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// This file reads preprocessed C as far as its brackets and attributes.

var cToken = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)^\s*#.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\w$]+|\S`)
})

// A tree is a token, or else what stands between a bracket and its partner.
type tree struct {
	token  string
	inside []tree
}

func parseTrees(text []byte) []tree {
	stack := []tree{{}}
	for _, word := range cToken().FindAll(text, -1) {
		switch top := len(stack) - 1; {
		case bytes.HasPrefix(bytes.TrimSpace(word), []byte("#")):
		case bytes.ContainsAny(word[:1], "([{"):
			stack = append(stack, tree{token: string(word)})
		case bytes.ContainsAny(word[:1], ")]}") && top > 0:
			stack[top-1].inside = append(stack[top-1].inside, stack[top])
			stack = stack[:top]
		default:
			stack[top].inside = append(stack[top].inside, tree{token: string(word)})
		}
	}
	return stack[0].inside
}

func split(trees []tree, separators ...string) [][]tree {
	parts := [][]tree{nil}
	for _, t := range trees {
		if slices.Contains(separators, t.token) {
			parts = append(parts, nil)
		} else {
			parts[len(parts)-1] = append(parts[len(parts)-1], t)
		}
	}
	return parts
}

// takeAttributes separates a declaration's attributes from the rest of it.
func takeAttributes(trees []tree) (attributes [][]tree, rest []tree) {
	for i := 0; i < len(trees); i++ {
		switch t := trees[i]; {
		case strings.HasPrefix(t.token, "__attribute") && i+1 < len(trees) && len(trees[i+1].inside) == 1:
			i++
			attributes = append(attributes, split(trees[i].inside[0].inside, ",")...)
		case t.token == "[" && len(t.inside) == 1 && t.inside[0].token == "[":
			for _, qualified := range split(t.inside[0].inside, ",") {
				names := split(qualified, ":")
				attributes = append(attributes, names[len(names)-1])
			}
		case strings.Trim(t.token, "_") == "asm":
			i++
		default:
			rest = append(rest, t)
		}
	}
	return attributes, rest
}
