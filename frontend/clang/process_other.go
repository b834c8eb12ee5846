//go:build !unix

package clang

import "os/exec"

// killChildrenToo has nothing to add: the console sends Ctrl-C to every process attached to it.
func killChildrenToo(*exec.Cmd) {}
