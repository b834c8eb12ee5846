// Dist builds Sunder's release archives and their checksums. Run it from the
// top of the repository, with the files and folders to ship beside the binary
// as arguments. The same sources and Go version give the same bytes.
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
)

func main() {
	version := flag.String("version", "devel", "the version that the binaries report")
	output := flag.String("o", "dist", "the folder to write to")
	flag.Parse()
	if err := release(*version, *output, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func release(version, output string, extras []string) error {
	shared, err := collect(extras)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(output, 0o755); err != nil {
		return err
	}
	var sums []byte
	for _, system := range []string{"linux", "darwin", "windows"} {
		program, suffix, pack := "sunder", ".tar.gz", packTar
		if system == "windows" {
			program, suffix, pack = "sunder.exe", ".zip", packZip
		}
		for _, arch := range []string{"amd64", "arm64"} {
			binary, err := compile(version, system, arch, filepath.Join(output, program))
			if err != nil {
				return fmt.Errorf("building for %s/%s: %w", system, arch, err)
			}
			folder := fmt.Sprintf("sunder-%s-%s-%s", version, system, arch)
			archive, err := pack(folder, append([]member{{program, 0o755, binary}}, shared...))
			if err != nil {
				return err
			}
			if err := os.WriteFile(filepath.Join(output, folder+suffix), archive, 0o644); err != nil {
				return err
			}
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), folder+suffix)
			fmt.Println(filepath.Join(output, folder+suffix))
		}
	}
	return os.WriteFile(filepath.Join(output, "SHA256SUMS"), sums, 0o644)
}

// collect reads the files at and below the paths.
func collect(paths []string) ([]member, error) {
	var members []member
	for _, root := range paths {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(path)
			members = append(members, member{filepath.ToSlash(path), 0o644, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return members, nil
}

// compile returns the binary for one platform, by way of a scratch file.
func compile(version, system, arch, scratch string) ([]byte, error) {
	build := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", scratch, "./cmd/sunder")
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch)
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return nil, err
	}
	binary, err := os.ReadFile(scratch)
	if err != nil {
		return nil, err
	}
	return binary, os.Remove(scratch)
}
