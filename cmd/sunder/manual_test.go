package main

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/sunder/sunder/testdata/testtool"
)

const checkout = "../.."

var (
	// A block of commands, and the block of text that follows it at once, if there is one.
	transcript    = regexp.MustCompile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?")
	sunderCommand = regexp.MustCompile(`(?m)^(?:go run \./cmd/)?sunder ([^#\n]*)(.*)`)
	statusRemark  = regexp.MustCompile(`exits with (\d)`)
	link          = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]+))?\)`)
	heading       = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation   = regexp.MustCompile(`[^\pL\pN _-]`)
)

func readPage(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	must(t, err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// The pages' commands run in order, beside a copy of the examples. Each exits with 0, unless its comment
// says "exits with N". The text shown is what a block's commands print, with or without the summary.
func TestCommandsOfTheManual(t *testing.T) {
	for _, page := range []string{"README.md", "docs/getting-started.md"} {
		t.Run(page, func(t *testing.T) {
			blocks := transcript.FindAllStringSubmatch(readPage(t, filepath.Join(checkout, page)), -1)
			if len(blocks) == 0 {
				t.Fatal("the page has no commands")
			}
			examples, err := filepath.Abs(filepath.Join(checkout, "testdata"))
			must(t, err)
			project(t)
			for _, dir := range []string{"examples", "paper"} {
				must(t, os.CopyFS(filepath.Join("testdata", dir), os.DirFS(filepath.Join(examples, dir))))
			}
			for i, block := range blocks {
				t.Run(strconv.Itoa(i), func(t *testing.T) { replay(t, block[1], block[2]) })
			}
		})
	}
}

func replay(t *testing.T, commands, shown string) {
	var reports, all bytes.Buffer
	for _, match := range sunderCommand.FindAllStringSubmatch(commands, -1) {
		command, status := match[1], 0
		if strings.Contains(command, " build") { // the reader's own project
			continue
		}
		if strings.Contains(command+" ", ".c ") {
			testtool.Need(t, "clang-22", "clang")
		}
		if strings.Contains(command, ".svg") {
			testtool.Need(t, "dot")
		}
		if remark := statusRemark.FindStringSubmatch(match[2]); remark != nil {
			status = int(remark[1][0] - '0')
		}
		o := sunder(t, status, command)
		reports.WriteString(o.stdout)
		all.WriteString(o.stdout + o.stderr)
	}
	if shown != "" && shown != filepath.ToSlash(reports.String()) && shown != filepath.ToSlash(all.String()) {
		t.Errorf("%sprinted\n%sbut the page shows\n%s", commands, &all, shown)
	}
}

func TestLinksOfTheManual(t *testing.T) {
	pages, err := filepath.Glob(filepath.Join(checkout, "docs", "*.md"))
	must(t, err)
	for _, page := range append(pages, filepath.Join(checkout, "README.md")) {
		prose := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`").ReplaceAllString(readPage(t, page), "")
		for _, match := range link.FindAllStringSubmatch(prose, -1) {
			target := page
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if _, err := os.Stat(target); err != nil || match[2] != "" && !hasAnchor(readPage(t, target), match[2]) {
				t.Errorf("%s: the link %s leads nowhere", page, match[0][1:])
			}
		}
	}
}

func hasAnchor(page, anchor string) bool {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		if strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}
