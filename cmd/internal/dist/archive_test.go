package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"reflect"
	"testing"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestArchivesUnpackIntoOneFolder(t *testing.T) {
	members := []member{{"sunder", 0o755, []byte("binary")}, {"docs/rules.md", 0o644, []byte("text")}}
	want := []member{{"top/sunder", 0o755, []byte("binary")}, {"top/docs/rules.md", 0o644, []byte("text")}}

	var fromTar []member
	r := tar.NewReader(must(gzip.NewReader(bytes.NewReader(must(packTar("top", members))))))
	for header, err := r.Next(); err != io.EOF; header, err = r.Next() {
		fromTar = append(fromTar, member{must(header, err).Name, fs.FileMode(header.Mode), must(io.ReadAll(r))})
	}

	var fromZip []member
	archive := must(packZip("top", members))
	for _, file := range must(zip.NewReader(bytes.NewReader(archive), int64(len(archive)))).File {
		fromZip = append(fromZip, member{file.Name, file.Mode(), must(io.ReadAll(must(file.Open())))})
	}

	if !reflect.DeepEqual(fromTar, want) || !reflect.DeepEqual(fromZip, want) {
		t.Errorf("the tar has %v and the zip %v, want %v", fromTar, fromZip, want)
	}
}
