package graph_test

import (
	"bytes"
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/graph"
	"github.com/sunder/sunder/testdata/testtool"
)

// showcase is a point that uses every symbol.
func showcase(t *testing.T) result.Point {
	t.Helper()
	raw, err := os.ReadFile("testdata/showcase.json")
	if err != nil {
		t.Fatal(err)
	}
	var p result.Point
	if err := json.Unmarshal(raw, &p); err != nil {
		t.Fatal(err)
	}
	return p
}

func draw(t *testing.T, p result.Point, o graph.Options) string {
	t.Helper()
	source, err := graph.PointsTo(p, o)
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

// picture is what Graphviz made of some DOT.
type picture struct {
	texts  []string
	groups map[string]int // by class: node, edge or cluster
	links  int
}

func render(t *testing.T, source string) picture {
	t.Helper()
	testtool.Need(t, "dot")
	svg, err := graph.Render(t.Context(), []byte(source), graph.SVG)
	if err != nil {
		t.Fatal(err)
	}
	p := picture{groups: map[string]int{}}
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return p
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			p.texts = append(p.texts, strings.TrimSpace(strings.ReplaceAll(string(token), "\u00a0", " ")))
		case xml.StartElement:
			for _, a := range token.Attr {
				switch a.Name.Local {
				case "class":
					p.groups[a.Value]++
				case "href":
					p.links++
				}
			}
		}
	}
}

func expect(t *testing.T, source string, present, absent []string) {
	t.Helper()
	for _, text := range present {
		if !strings.Contains(source, text) {
			t.Errorf("%q is missing", text)
		}
	}
	for _, text := range absent {
		if strings.Contains(source, text) {
			t.Errorf("%q should not be there", text)
		}
	}
}

func TestShowcase(t *testing.T) {
	p := showcase(t)
	source := draw(t, p, graph.Options{})
	for range 20 {
		if draw(t, p, graph.Options{}) != source {
			t.Fatal("the same point gave other bytes")
		}
	}
	if may, must := strings.Count(source, `penwidth="0.9"`), strings.Count(source, `penwidth="1.3"`); may != 6 || must != 4 {
		t.Errorf("%d may and %d must arrows, want 6 and 4", may, must)
	}
	got := render(t, source)
	// An arrow to a port that does not exist would show as a further node.
	if got.groups["cluster"] != 5 || got.groups["node"] != 8 || got.groups["edge"] != 10 {
		t.Errorf("drawn: %v, want 5 clusters, 8 nodes and 10 edges", got.groups)
	}
	for _, text := range []string{
		"stack: push", "stack: main", "globals", "heap", "head", "heap@7*", "&table + [0, 76]", "[11..19]", "4 more",
		"struct node, 24 bytes", "maybe freed", "freed", "In push, after line 4 of list.c", "must point to", "may point to",
		"summary of several blocks", "no longer exists", "may no longer exist", "the null pointer", "an untracked address", "not written yet",
	} {
		if !slices.Contains(got.texts, text) {
			t.Errorf("the picture does not say %q", text)
		}
	}
}

func TestFocusAndDepth(t *testing.T) {
	for name, test := range map[string]struct {
		options         graph.Options
		present, absent []string
	}{
		"the legend has only what is used": {
			graph.Options{Focus: []string{"on_drop"}},
			[]string{"<b>release</b>", "must point to"}, []string{"heap", "may point to", "null", "summary", "left out"},
		},
		"a focus follows all pointers": {graph.Options{Focus: []string{"n"}}, []string{"<b>heap@7*</b>"}, []string{"<b>old</b>"}},
		"a depth cuts, and says so": {
			graph.Options{Focus: []string{"n"}, Depth: 1}, []string{"<b>heap@7</b>", "left out"}, []string{"<b>heap@7*</b>"},
		},
		"a depth alone starts at the variables": {
			graph.Options{Depth: 1}, []string{"<b>head</b>", "<b>release</b>"}, []string{"<b>heap@7*</b>"},
		},
		"the frame is optional": {graph.Options{Focus: []string{"head", "push::i"}}, []string{"<b>head</b>", "<b>i</b>"}, []string{"<b>n</b>"}},
	} {
		t.Run(name, func(t *testing.T) { expect(t, draw(t, showcase(t), test.options), test.present, test.absent) })
	}
}

func TestBadOptions(t *testing.T) {
	_, err := graph.PointsTo(showcase(t), graph.Options{Focus: []string{"n", "haed"}})
	expect(t, fmt.Sprint(err), []string{`"haed"`, "at, heap@20", "main::head"}, nil)
	_, err = graph.PointsTo(showcase(t), graph.Options{Depth: -1})
	expect(t, fmt.Sprint(err), []string{"negative"}, nil)
}

func TestUnreachablePoint(t *testing.T) {
	source := draw(t, result.Point{Kind: result.Exit, Function: "f"}, graph.Options{Focus: []string{"x"}})
	if texts := render(t, source).texts; !slices.Contains(texts, "unreachable") {
		t.Errorf("the picture says %q", texts)
	}
}

func TestNamesStayText(t *testing.T) {
	for name, shown := range map[string]string{
		`</td><td href="x">`: "", `>];evil[label=<`: "", `"`: "", `a\`: "", `\N\G\E\n\l`: "", "&amp;&#0;&x": "", "f.0:e": "",
		"]]>": "", "<!--": "", "größe_λ": "", "%s": "",
		"a\x00\x1b\n": `a\x00\x1b\n`, "\u202eb\uffff": `\u202eb\uffff`, "\xffc": "\ufffdc",
	} {
		if shown == "" {
			shown = name
		}
		p := result.Point{Kind: result.BlockEntry, Function: name, BlockName: name, Reachable: true, Objects: []result.Object{{
			Name: name, Region: result.Stack, Frame: name, Type: name,
			Cells: []result.Cell{{Path: "." + name, Value: name, Targets: []result.Target{{Object: name, Offset: name}}}},
		}}}
		flow, err := graph.ControlFlow([]result.Point{p}, name, graph.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, source := range []string{draw(t, p, graph.Options{}), string(flow)} {
			if got := render(t, source); got.groups["node"] != 1 || got.links != 0 || !slices.Contains(got.texts, shown) {
				t.Errorf("%q gave %v, %d links and the texts %q", name, got.groups, got.links, slices.Compact(got.texts))
			}
		}
	}
}

func TestControlFlow(t *testing.T) {
	block := func(index int, name, i string, successors ...int) result.Point {
		p := result.Point{Kind: result.BlockEntry, Function: "f", Block: index, BlockName: name, Successors: successors, Reachable: i != ""}
		if p.Reachable {
			for k := range 40 {
				p.Objects = append(p.Objects, result.Object{Name: fmt.Sprint("g", k), Cells: []result.Cell{{Value: "7"}}})
			}
			p.Objects = append(p.Objects, result.Object{Name: "i", Cells: []result.Cell{{Value: i}}})
		}
		return p
	}
	points := []result.Point{
		block(0, "entry", "0", 1), block(1, "loop", "[0, 10]", 2, 2, 3), block(2, "body", "[0, 9]", 1), block(3, "dead", ""),
		{Kind: result.BlockEntry, Function: "other"}, {Kind: result.Exit, Function: "f"},
	}
	_, err := graph.ControlFlow(points, "g", graph.Options{})
	expect(t, fmt.Sprint(err), []string{`"g"`, "f, other"}, nil)
	_, err = graph.ControlFlow(append(points, points[0]), "f", graph.Options{})
	expect(t, fmt.Sprint(err), []string{"several functions"}, nil)

	focused, err := graph.ControlFlow(points, "f", graph.Options{Focus: []string{"i"}})
	if err != nil {
		t.Fatal(err)
	}
	expect(t, string(focused), []string{"0, 9"}, []string{"g0", "more"})

	source, err := graph.ControlFlow(points, "f", graph.Options{})
	if err != nil {
		t.Fatal(err)
	}
	got := render(t, string(source))
	if got.groups["node"] != 4 || got.groups["edge"] != 4 {
		t.Errorf("drawn: %v, want 4 nodes and 4 edges", got.groups)
	}
	// i comes after more rows than fit, and is kept because it changes.
	expect(t, strings.Join(got.texts, "\n"), []string{"b1 loop", "[0, 10]", "[0, 9]", "unreachable", "17 more"}, []string{"other"})
}

func TestFormats(t *testing.T) {
	if _, err := graph.FormatOf("out.jpg"); err == nil {
		t.Error("out.jpg was accepted")
	}
	testtool.Need(t, "dot")
	for path, start := range map[string]string{"a.gv": "digraph", "a.b.dot": "digraph", "a.SVG": "<?xml", "a.png": "\x89PNG", "a.pdf": "%PDF"} {
		format, err := graph.FormatOf(path)
		if err != nil {
			t.Fatal(err)
		}
		if file, err := graph.Render(t.Context(), []byte("digraph{a}"), format); err != nil || !bytes.HasPrefix(file, []byte(start)) {
			t.Errorf("%s starts %.10q, error %v", path, file, err)
		}
	}
}

func TestRenderFailures(t *testing.T) {
	t.Run("no Graphviz", func(t *testing.T) {
		t.Setenv("PATH", t.TempDir())
		if _, err := graph.Render(t.Context(), []byte("digraph{}"), graph.SVG); !errors.Is(err, graph.ErrNoGraphviz) {
			t.Errorf("got %v", err)
		}
	})
	testtool.Need(t, "dot")
	_, err := graph.Render(t.Context(), []byte("digraph{->"), graph.SVG)
	expect(t, fmt.Sprint(err), []string{"syntax error"}, nil)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := graph.Render(ctx, []byte("digraph{}"), graph.SVG); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}
