//go:build unix

package clang

import (
	"os/exec"
	"syscall"
)

// killChildrenToo makes cancellation reach the real compiler behind a wrapper script.
func killChildrenToo(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
