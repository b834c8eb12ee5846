// Package cache is a bounded, content-addressed store on disk. It never fails:
// an entry that is missing, damaged or half written is a miss.
package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/gob"
	"encoding/hex"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"
)

// Key is a SHA-256 digest.
type Key [sha256.Size]byte

// KeyOf hashes a list of strings. Different lists give different keys.
func KeyOf(parts ...string) Key {
	var all []byte
	for _, part := range parts {
		all = append(binary.AppendUvarint(all, uint64(len(part))), part...)
	}
	return sha256.Sum256(all)
}

// Digest hashes contents.
func Digest(contents []byte) Key { return sha256.Sum256(contents) }

func (k Key) String() string { return hex.EncodeToString(k[:]) }

// Cache is safe for use by many goroutines and processes. A nil *Cache stores nothing.
type Cache struct {
	dir     string
	limit   int64
	build   string // entries of another build of Sunder are never found
	written atomic.Int64
}

// Open returns the cache in dir, which Trim keeps near limit bytes. The directory is made on first use.
func Open(dir string, limit int64) *Cache {
	build, ok := buildID()
	if !ok {
		return nil
	}
	return &Cache{dir: dir, limit: limit, build: build}
}

const (
	suffix = ".sunder"
	// An entry's time is refreshed at most this often, so that a warm run writes nothing.
	touchInterval = time.Hour
)

func (c *Cache) path(key Key) string {
	return filepath.Join(c.dir, KeyOf(c.build, string(key[:])).String()+suffix)
}

// checksum covers the key too, so an entry under the wrong name is damaged.
func checksum(key Key, data []byte) []byte {
	h := sha256.New()
	h.Write(key[:])
	h.Write(data)
	return h.Sum(nil)
}

// Get returns what was put under key.
func (c *Cache) Get(key Key) ([]byte, bool) {
	if c == nil {
		return nil, false
	}
	path := c.path(key)
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > c.limit {
		return nil, false
	}
	entry, err := os.ReadFile(path)
	if err != nil || len(entry) < sha256.Size || !bytes.Equal(entry[:sha256.Size], checksum(key, entry[sha256.Size:])) {
		return nil, false
	}
	if now := time.Now(); now.Sub(info.ModTime()) > touchInterval {
		_ = os.Chtimes(path, now, now)
	}
	return entry[sha256.Size:], true
}

// Put stores data under key, and reports whether it could.
func (c *Cache) Put(key Key, data []byte) bool {
	if c == nil || int64(len(data)) > c.limit/2 || os.MkdirAll(c.dir, 0o700) != nil {
		return false
	}
	f, err := os.CreateTemp(c.dir, "partial-*"+suffix)
	if err != nil {
		return false
	}
	if _, err = f.Write(checksum(key, data)); err == nil {
		_, err = f.Write(data)
	}
	if f.Close() != nil || err != nil || os.Rename(f.Name(), c.path(key)) != nil {
		_ = os.Remove(f.Name())
		return false
	}
	c.written.Add(onDisk(int64(len(data))))
	return true
}

// Load returns the value that Store put under key.
func Load[T any](c *Cache, key Key) (*T, bool) {
	data, ok := c.Get(key)
	if !ok {
		return nil, false
	}
	value := new(T)
	return value, gob.NewDecoder(bytes.NewReader(data)).Decode(value) == nil
}

// Store puts a value's exported fields under key.
func Store[T any](c *Cache, key Key, value *T) {
	var data bytes.Buffer
	if c != nil && gob.NewEncoder(&data).Encode(value) == nil {
		c.Put(key, data.Bytes())
	}
}
