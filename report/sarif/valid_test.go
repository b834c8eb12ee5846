package sarif

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/owenrumney/go-sarif/v2/sarif"
	_ "github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif" // has the OASIS schema
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/sunder/sunder/report"
	rt "github.com/sunder/sunder/report/internal/reporttest"
	"github.com/sunder/sunder/testdata/testtool"
)

// schemaText reads the file that SUNDER_SARIF_SCHEMA names, or else the copy in go-sarif
// v3. That library's own Validate sees only what survives decoding into its types.
func schemaText() ([]byte, error) {
	if path := os.Getenv("SUNDER_SARIF_SCHEMA"); path != "" {
		return os.ReadFile(path)
	}
	dir, err := exec.Command("go", "list", "-f", "{{.Dir}}", "github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif").Output()
	if err != nil {
		return nil, err
	}
	code, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(dir)), "schema.go"))
	_, literal, _ := bytes.Cut(code, []byte("`"))
	return bytes.TrimRight(literal, "`\n"), err
}

var oasis = sync.OnceValues(func() (*jsonschema.Schema, error) {
	text, err := schemaText()
	if err != nil {
		return nil, err
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	if err := compiler.AddResource(schema, document); err != nil {
		return nil, err
	}
	return compiler.Compile(schema)
})

func validate(t *testing.T, data []byte) error {
	t.Helper()
	compiled, err := oasis()
	rt.Must(t, err)
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	rt.Must(t, err)
	return compiled.Validate(document)
}

func written(t testing.TB, r *report.Report) []byte {
	t.Helper()
	var buffer bytes.Buffer
	rt.Must(t, Write(&buffer, r))
	return buffer.Bytes()
}

// onlyRun validates a file and decodes it.
func onlyRun(t *testing.T, data []byte) *sarif.Run {
	t.Helper()
	rt.Must(t, validate(t, data))
	var log sarif.Report
	rt.Must(t, json.Unmarshal(data, &log))
	if log.Schema == "" || len(log.Runs) != 1 {
		t.Fatalf("got schema %q and %d runs", log.Schema, len(log.Runs))
	}
	return log.Runs[0]
}

func TestSchemaRejectsFaults(t *testing.T) {
	res, o := rt.Sample(t)
	data := string(written(t, rt.New(t, res, o)))
	for good, bad := range map[string]string{`"startLine": 3`: `"startLine": 0`, `"level": "error"`: `"level": null`} {
		if validate(t, []byte(strings.Replace(data, good, bad, 1))) == nil {
			t.Errorf("the schema accepts %s", bad)
		}
	}
}

func TestMultitool(t *testing.T) {
	multitool := testtool.Need(t, "sarif-multitool")
	res, o := rt.Sample(t)
	dir := rt.Tree(t, map[string]string{
		"sample.sarif":  string(written(t, rt.New(t, res, o))),
		"clean.sarif":   string(written(t, rt.New(t, nil, report.Options{Category: "c"}))),
		"awkward.sarif": string(written(t, awkward(t))),
	})
	cmd := exec.Command(multitool, "validate", "--rule-kind", "Gh", "--output", "verdict.json", "sample.sarif", "clean.sarif", "awkward.sarif")
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1")
	log, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, log)
	}
	// It exits with 0 whatever it finds.
	verdict, err := sarif.Open(filepath.Join(dir, "verdict.json"))
	rt.Must(t, err)
	if len(verdict.Runs[0].Results) > 0 || !bytes.Contains(log, []byte("3 files scanned")) {
		t.Errorf("%s", log)
	}
}
