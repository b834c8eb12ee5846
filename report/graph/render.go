package graph

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Format is a kind of picture file.
type Format string

// The formats. All but DOT need Graphviz.
const (
	DOT Format = "dot"
	SVG Format = "svg"
	PNG Format = "png"
	PDF Format = "pdf"
)

// FormatOf picks the format by a file's extension.
func FormatOf(path string) (Format, error) {
	switch format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))); format {
	case DOT, SVG, PNG, PDF:
		return format, nil
	case "gv":
		return DOT, nil
	}
	return "", fmt.Errorf("cannot tell the kind of picture from the name %q: end it in .svg, .png, .pdf or .dot", path)
}

// ErrNoGraphviz says that there is no dot program on the PATH.
var ErrNoGraphviz = errors.New("SVG, PNG and PDF need Graphviz's dot program, which is not on the PATH: " +
	"install Graphviz (apt install graphviz, brew install graphviz or winget install graphviz), or write a .dot file")

// Render lays out DOT source with Graphviz and returns the whole file. Ending ctx stops Graphviz.
func Render(ctx context.Context, source []byte, format Format) ([]byte, error) {
	args := []string{"-T" + string(format)}
	switch format {
	case DOT:
		return source, nil
	case PNG:
		args = append(args, "-Gdpi=144")
	case SVG, PDF:
	default:
		return nil, fmt.Errorf("unknown picture format %q", format)
	}
	var picture, complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "dot", args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(source), &picture, &complaints
	cmd.WaitDelay = time.Second
	switch err := cmd.Run(); {
	case ctx.Err() != nil:
		return nil, fmt.Errorf("stopped while Graphviz laid out the picture: %w", ctx.Err())
	case errors.Is(err, exec.ErrNotFound):
		return nil, ErrNoGraphviz
	case err != nil:
		return nil, fmt.Errorf("could not draw the picture: Graphviz's dot failed (%w): %s", err, bytes.TrimSpace(complaints.Bytes()))
	case picture.Len() == 0:
		return nil, fmt.Errorf("could not draw the picture: Graphviz's dot wrote nothing: %s", bytes.TrimSpace(complaints.Bytes()))
	}
	return picture.Bytes(), nil
}
