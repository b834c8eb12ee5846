package config

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/kong"
)

type flags struct {
	FailOn  string `enum:"error,none" default:"error"`
	Exclude []string
	Jobs    int
	Each    bool
	Clang   string
	Output  string
}

func resolve(text string, args ...string) (got flags, err error) {
	file, err := Read("p.json", strings.NewReader(text))
	if err != nil {
		return got, err
	}
	parser := kong.Must(&got, kong.Resolvers(file))
	if err = file.Validate(parser.Model); err == nil {
		_, err = parser.Parse(args)
	}
	return got, err
}

const sample = "\uFEFF{\"fail_on\": \"none\", \"exclude\": [\"a,b\", \"c\"],\r\n\"jobs\": 3, \"each\": true, \"clang\": \"clang-19\"}"

func TestCommandLineWins(t *testing.T) {
	got, err := resolve(sample, "--jobs=5")
	if want := "{none [a,b c] 5 true clang-19 }"; err != nil || fmt.Sprint(got) != want {
		t.Errorf("got %v, %v", got, err)
	}
}

var bad = map[string]string{
	``:                             "p.json:1: expected a JSON object",
	"{\n\"jobs\": 1":               "p.json:2: the file ends too early",
	"{\"jobs\": 1,\n\"job\": 1}":   `p.json:2: "job": no such flag`,
	`{"jobs": ["1"]}`:              `p.json:1: "jobs": expected one value`,
	`{"exclude": [1]}`:             `p.json:1: "exclude": expected a string`,
	`{"fail-on": "never"}`:         `p.json:1: "fail-on": expected one of error, none`,
	`{"output": "x"}`:              `p.json:1: "output": a project file may not set this`,
	`{"clang": "./script.sh"}`:     `p.json:1: "clang": a project file may only name`,
	`{} {}`:                        "p.json:1: there is more text",
	"{\n\"jobs\": \"many\"}":       `p.json:2: "jobs": expected a valid 64 bit int`,
	strings.Repeat(" ", maxSize+1): "p.json: larger than the limit",
}

func TestBadFiles(t *testing.T) {
	for text, want := range bad {
		if _, err := resolve(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzProjectFile(f *testing.F) {
	f.Add(sample)
	for text := range bad {
		f.Add(text[:min(len(text), 100)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := resolve(text)
		if err != nil && !strings.HasPrefix(err.Error(), "p.json:") {
			t.Errorf("the error does not name the file: %v", err)
		}
		if err == nil && (got.Output != "" || strings.ContainsAny(got.Clang, `/\`)) {
			t.Errorf("the file chose what is written or run: %+v", got)
		}
	})
}
