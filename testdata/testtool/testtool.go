// Package testtool finds the outside programs that some tests need.
package testtool

import (
	"os"
	"os/exec"
	"testing"
)

// Need returns the path of the first of the programs that is installed.
// With none, it calls Missing.
func Need(t testing.TB, programs ...string) string {
	t.Helper()
	for _, program := range programs {
		if path, err := exec.LookPath(program); err == nil {
			return path
		}
	}
	Missing(t, programs[0])
	return ""
}

// Missing skips the test for lack of something, or fails it if SUNDER_REQUIRE_TOOLS is set.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("SUNDER_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is required, and is not installed", what)
	}
	t.Skipf("needs %s, which is not installed", what)
}
