package main

import "testing"

const poolClient = `void *pool_take(void *pool, unsigned size);
void pool_give(void *pool, void *block);
int main(void) {
  char *p = pool_take(0, 8), *lost = pool_take(0, 8);
  if (!p) return 1;
  pool_give(0, p);
  return p[0] + !lost;
}
`

func TestAllocatorsOfTheProjectFile(t *testing.T) {
	cProject(t, "a.c", poolClient)
	sunder(t, 0, "check a.c --fail-on warning")
	save(t, ".sunder.json", `{"allocators": [{"allocate": "pool_take", "size": 2, "release": "pool_give", "pointer": 2}]}`)
	sunder(t, 1, "check a.c").prints("a.c:7:", "[use-after-free]", "a.c:4:", "[memory-leak]")
	sunder(t, 0, "check a.c --allocators", `{"allocate": "pool_take", "size": 2}`)
}

func TestBadAllocators(t *testing.T) {
	cProject(t, "a.c", poolClient)
	for allocator, message := range map[string]string{
		`{"allocate": "pool_take", "size": 1}`:                            "no integer as parameter 1",
		`{"allocate": "pool_give"}`:                                       "it returns no pointer",
		`{"allocate": "pool_take", "release": "pool_give", "pointer": 3}`: "no pointer as parameter 3",
		`{"allocate": "pool_take", "sise": 1}`:                            `.sunder.json:2: "allocators": expected an object`,
		`{"release": "pool_give"}`:                                        `"allocate" is missing`,
		`"pool_take"`:                                                     "expected an object",
	} {
		save(t, ".sunder.json", "{\n\"allocators\": ["+allocator+"]}")
		sunder(t, 2, "check a.c").says(message)
	}
}
