// Package fingerprint recognises a line of source after it has moved.
package fingerprint

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/encoding/unicode"
)

const (
	window    = 100
	base      = 37
	endOfFile = 65535
)

// GitHub returns the primaryLocationLineHash of each line. It has to equal what
// GitHub's upload action computes, which reads every file as UTF-8.
func GitHub(raw []byte) []string {
	text, _ := unicode.UTF8.NewDecoder().Bytes(raw) // replaces bad bytes, and cannot fail
	packed := strings.NewReplacer("\r\n", "\n", "\r", "\n", " ", "", "\t", "").Replace(string(text))
	units := append(utf16.Encode([]rune(packed)), endOfFile)
	length := len(units)
	units = append(units, make([]uint16, window)...)

	var hashes []string
	occurrences := map[uint64]int{}
	for start := range length {
		if start > 0 && units[start-1] != '\n' {
			continue
		}
		var hash uint64
		for _, unit := range units[start : start+window] {
			hash = hash*base + uint64(unit)
		}
		occurrences[hash]++
		hashes = append(hashes, fmt.Sprintf("%x:%d", hash, occurrences[hash]))
	}
	return hashes
}

// Of returns a short digest of pieces of text, with their white space left out.
func Of(pieces ...string) string {
	hash := sha256.New()
	for _, piece := range pieces {
		hash.Write([]byte(strings.Join(strings.Fields(piece), "") + "\n"))
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}
