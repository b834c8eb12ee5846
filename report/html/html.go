// Package html writes a report as one page that needs no network and no other file.
package html

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"

	"github.com/sunder/sunder/report"
)

//go:embed assets
var assets embed.FS

// scripts share one scope. The last one starts the page.
var scripts = []string{"common.js", "layout.js", "picture.js", "story.js", "inspector.js", "source.js", "findings.js", "main.js"}

// Write writes the page. It holds the whole text of each source file that has a
// check, and shows values and graphs for the AfterLine points of the result.
func Write(w io.Writer, r *report.Report) error {
	style, err := readAssets("page.css")
	if err != nil {
		return err
	}
	script, err := readAssets(scripts...)
	if err != nil {
		return err
	}
	script = "(() => {\n\"use strict\";\n" + script + "})();\n"
	skeleton, err := template.ParseFS(assets, "assets/page.html")
	if err != nil {
		return err
	}
	var out bytes.Buffer
	err = skeleton.Execute(&out, struct {
		Policy string
		Style  template.CSS
		Script template.JS
		Data   *page
	}{
		// The browser then refuses every request, and any script but this one.
		Policy: fmt.Sprintf("default-src 'none'; base-uri 'none'; style-src '%s'; script-src '%s'", digest(style), digest(script)),
		Style:  template.CSS(style),
		Script: template.JS(script),
		Data:   newPage(r),
	})
	if err != nil {
		return err
	}
	_, err = out.WriteTo(w)
	return err
}

// readAssets joins files. It drops the carriage returns of a Windows checkout, as browsers do before they hash.
func readAssets(names ...string) (string, error) {
	var joined []byte
	for _, name := range names {
		text, err := assets.ReadFile("assets/" + name)
		if err != nil {
			return "", err
		}
		joined = append(joined, bytes.ReplaceAll(text, []byte("\r"), nil)...)
	}
	return string(joined), nil
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}
