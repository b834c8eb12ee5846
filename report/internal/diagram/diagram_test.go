package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/result"
)

func spell(rows []Row) string {
	var lines []string
	for _, row := range rows {
		var texts []string
		for _, mark := range row.Marks {
			texts = append(texts, mark.Text)
		}
		lines = append(lines, row.Path+"="+strings.Join(texts, "|"))
	}
	return strings.Join(lines, " ")
}

func numbered(format string, count int) []result.Cell {
	cells := make([]result.Cell, count)
	for i := range cells {
		cells[i] = result.Cell{Path: fmt.Sprintf(format, i), Value: fmt.Sprint(i)}
	}
	return cells
}

func TestRows(t *testing.T) {
	zero := func(path string) result.Cell { return result.Cell{Path: path, Value: "0"} }
	for name, test := range map[string]struct {
		cells []result.Cell
		want  string
	}{
		"equal neighbours merge":   {[]result.Cell{zero("[0]"), zero("[1..4]"), zero("[5]")}, "[0..5]=0"},
		"a hole is not covered":    {[]result.Cell{zero("[0]"), zero("[2]")}, "[0]=0 [2]=0"},
		"other arrays stay apart":  {[]result.Cell{zero(".a[0]"), zero(".b[1]"), zero(".c")}, ".a[0]=0 .b[1]=0 .c=0"},
		"maybe unset is not equal": {[]result.Cell{zero("[0]"), {Path: "[1]", Value: "0", Unset: result.Maybe}}, "[0]=0 [1]=0|unset"},
		"fields round a long array stay": {
			slices.Concat([]result.Cell{zero(".x")}, numbered(".a[%d]", 100), []result.Cell{zero(".y")}),
			".x=0 .a[0]=0 .a[1]=1 .a[2]=2 .a[3]=3 .a[4]=4 .a[5]=5 …=92 more .a[98]=98 .a[99]=99 .y=0",
		},
		"every alternative is spelled": {
			[]result.Cell{{Targets: []result.Target{{Object: "a", Offset: "8"}}, Null: result.Maybe, Unknown: true, Unset: result.Maybe}},
			"=&a + 8|unknown|null|unset",
		},
		"many targets are counted": {[]result.Cell{{Targets: []result.Target{{Object: "a"}, {Object: "b"}, {Object: "c"}, {Object: "d"}}}}, "=4 targets"},
	} {
		if got := spell(BoxOf(result.Object{Cells: test.cells}).Rows); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, test.want)
		}
	}
}

func TestElidedCellsKeepTheirArrows(t *testing.T) {
	cells := slices.Concat(numbered(".f%d", 70), numbered(".a[%d]", 30), numbered(".g%d", 5))
	cells[85].Targets = []result.Target{{Object: "hidden"}}
	object := result.Object{Cells: cells}
	rows := BoxOf(object).Rows
	gap := rows[len(rows)-keptAtEnd-1]
	if want := fmt.Sprintf("…=%d more", len(cells)-len(rows)+1); spell([]Row{gap}) != want || len(rows) > maxObjectRows {
		t.Errorf("%d rows with the gap %s, want %s", len(rows), spell([]Row{gap}), want)
	}
	if !slices.Equal(gap.Targets, []string{"hidden"}) || gap.Must {
		t.Errorf("the gap is %+v, want a may arrow to hidden", gap)
	}
	if got := len(AllRows(object)); got != len(cells) {
		t.Errorf("AllRows has %d rows of %d", got, len(cells))
	}
}

func TestShortenKeepsBothEnds(t *testing.T) {
	got := Shorten("start" + strings.Repeat("é", 500) + "end")
	if len([]rune(got)) != maxText || !strings.HasPrefix(got, "starté") || !strings.HasSuffix(got, "éend") {
		t.Errorf("got %q", got)
	}
}

func TestWithPowers(t *testing.T) {
	for value, want := range map[string]string{
		"[-2147483648, 2147483647]":    "[-2^31, 2^31-1]",
		"[-2147483647, 4294967298] 2Z": "[-2^31+1, 2^32+2] 2Z",
		"[0, 18446744073709551615]":    "[0, 2^64-1]",
		"[0, 3000000000]":              "",
		"[0.2147483648, 2147483648.5]": "",
		`"[0, 2147483647]"`:            "",
	} {
		if got := withPowers(value); got != cmp.Or(want, value) {
			t.Errorf("%s became %s", value, got)
		}
	}
}
