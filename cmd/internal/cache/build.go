package cache

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

// buildID identifies the running binary without reading all of it. The Go
// linker puts a hash of the contents near the start of the file, so a cache
// outlives a fresh install of the same release. Without one, the file's time serves.
func buildID() (string, bool) {
	path, err := os.Executable()
	if err != nil {
		return "", false
	}
	f, err := os.Open(path)
	if err != nil {
		return "", false
	}
	defer func() { _ = f.Close() }()
	head := make([]byte, 32<<10)
	n, _ := io.ReadFull(f, head)
	if id := linkerID(head[:n]); id != "" {
		return id, true
	}
	info, err := f.Stat()
	if err != nil {
		return "", false
	}
	return fmt.Sprint(path, " ", info.Size(), " ", info.ModTime().UnixNano()), true
}

// linkerID finds the four hashes of 20 characters, joined by slashes, that the go command records.
func linkerID(head []byte) string {
	const length = 4*20 + 3
	for _, marker := range []string{"\x04\x00\x00\x00Go\x00\x00", "\xff Go build ID: \""} { // ELF, and the others
		if _, id, ok := bytes.Cut(head, []byte(marker)); ok && len(id) >= length && id[20] == '/' && id[41] == '/' && id[62] == '/' {
			return string(id[:length])
		}
	}
	return ""
}
