package cache

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

func TestDamageIsAMiss(t *testing.T) {
	c := Open(filepath.Join(t.TempDir(), "new"), 1<<20)
	key, other := KeyOf("a", "bc"), KeyOf("ab", "c")
	c.Put(other, []byte("other"))
	misplaced, _ := os.ReadFile(c.path(other))
	for name, damage := range map[string]func([]byte) []byte{
		"emptied":   func([]byte) []byte { return nil },
		"truncated": func(b []byte) []byte { return b[:len(b)-1] },
		"flipped":   func(b []byte) []byte { b[len(b)-1] ^= 1; return b },
		"misplaced": func([]byte) []byte { return misplaced },
	} {
		Store(c, key, &[]string{"caf\xe9"})
		if got, ok := Load[[]string](c, key); !ok || (*got)[0] != "caf\xe9" {
			t.Fatalf("stored value came back as %v, %t", got, ok)
		}
		entry, _ := os.ReadFile(c.path(key))
		if err := os.WriteFile(c.path(key), damage(entry), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, ok := c.Get(key); ok {
			t.Errorf("an entry that was %s is a hit", name)
		}
	}
}

func TestAnotherBuildFindsNothing(t *testing.T) {
	dir := t.TempDir()
	Open(dir, 1<<20).Put(KeyOf("a"), []byte("old"))
	c := Open(dir, 1<<20)
	if _, ok := c.Get(KeyOf("a")); !ok {
		t.Error("the same build misses")
	}
	c.build += "+"
	if _, ok := c.Get(KeyOf("a")); ok {
		t.Error("another build hits")
	}
}

func TestConcurrentWritersLeaveWholeEntries(t *testing.T) {
	dir := t.TempDir()
	var wg sync.WaitGroup
	for i := range 8 {
		wg.Go(func() {
			c := Open(dir, 1<<30)
			for range 10 {
				c.Put(KeyOf("a"), bytes.Repeat([]byte{byte(i)}, 1<<14))
				if data, ok := c.Get(KeyOf("a")); ok && bytes.Count(data, data[:1]) != 1<<14 {
					t.Error("read a mixed entry")
				}
			}
		})
	}
	wg.Wait()
	if left, _ := os.ReadDir(dir); len(left) != 1 {
		t.Errorf("left %v", left)
	}
}

func TestTrimKeepsRecentEntriesAndOtherFiles(t *testing.T) {
	dir := t.TempDir()
	c := Open(dir, 16*4096)
	foreign := filepath.Join(dir, "notes.txt")
	if err := os.WriteFile(foreign, make([]byte, 1<<20), 0o600); err != nil {
		t.Fatal(err)
	}
	key := func(i int) Key { return KeyOf(fmt.Sprint(i)) }
	for i := range 40 {
		c.Put(key(i), []byte("x"))
		then := time.Now().Add(time.Duration(i-100) * time.Hour)
		if err := os.Chtimes(c.path(key(i)), then, then); err != nil {
			t.Fatal(err)
		}
	}
	c.Get(key(0))
	c.Trim()
	for i, want := range map[int]bool{0: true, 1: false, 20: false, 39: true} {
		if _, ok := c.Get(key(i)); ok != want {
			t.Errorf("entry %d is present: %t", i, ok)
		}
	}
	if _, err := os.Stat(foreign); err != nil {
		t.Error(err)
	}
}
