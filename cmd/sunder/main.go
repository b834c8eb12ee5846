// Command sunder proves C and μLL programs free of memory and arithmetic
// errors, or shows where they are not.
package main

import (
	"context"
	"io"
)

// environment is the outside world as a command sees it.
type environment struct {
	ctx            context.Context // ends on Ctrl-C
	stdout, stderr io.Writer
}

// exitStatus is the error of a command that has already said all there is to say.
type exitStatus int

// The exit statuses other than 0.
const (
	exitFindings exitStatus = 1
	exitTrouble  exitStatus = 2
)

func (s exitStatus) Error() string { return "the command failed" }

func main() {}
