package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/ir"
)

// pointFlags choose a place in the program.
type pointFlags struct {
	At       place  `placeholder:"WHERE" xor:"point" help:"The state after LINE or FILE:LINE, or at 'exit'."`
	Block    string `placeholder:"BLOCK" xor:"point" help:"The state at the start of the function's block of this number or name."`
	Function string `placeholder:"NAME" help:"The function meant (default: main, or the --entry)."`
	// wayIn asks for the state before a line that no execution gets past.
	wayIn bool
}

// place is the value of --at.
type place struct {
	exit bool
	file string
	line int32
}

func (p *place) UnmarshalText(text []byte) error {
	spelling := string(text)
	if spelling == "exit" {
		*p = place{exit: true}
		return nil
	}
	colon := strings.LastIndexByte(spelling, ':')
	line, err := strconv.ParseInt(spelling[colon+1:], 10, 32)
	if err != nil || line < 1 {
		return fmt.Errorf("expected LINE, FILE:LINE or exit, not %q", spelling)
	}
	*p = place{file: spelling[:max(colon, 0)], line: int32(line)}
	return nil
}

// observeOne analyses the one program that holds the chosen place. The result has exactly one point.
func (f *pointFlags) observeOne(s *session, analysis batch.Analysis) (*result.Result, error) {
	site, err := f.locate(s)
	if err != nil {
		return nil, err
	}
	analysis.Observe = absint.Observe{Function: site.function.Name}
	wanted := func(result.Point) bool { return true }
	switch {
	case f.At.line > 0:
		analysis.Observe.Lines, analysis.Observe.File, analysis.Observe.Line = true, site.file, f.At.line
	case f.Block != "":
		block, err := findBlock(site.function, f.Block)
		if err != nil {
			return nil, err
		}
		analysis.Observe.Blocks = true
		wanted = func(p result.Point) bool { return p.Block == block.Index }
	default:
		analysis.Observe.Exits = true
	}
	failures := len(s.Failures())
	res, err := s.Analyze(s.env.ctx, []*batch.Program{site.program}, analysis)
	if err != nil {
		return nil, err
	}
	if len(s.Failures()) > failures {
		return nil, errNothing
	}
	points := slices.DeleteFunc(res.Points, func(p result.Point) bool { return !wanted(p) || !p.Reachable })
	switch earlier := f.lineBeforeFault(res.Findings, site.file); {
	case len(points) == 0 && f.wayIn && earlier != 0:
		s.env.say("note: no execution gets past the fault at line %d, so this is the state on the way in, after line %d", f.At.line, earlier)
		f.At.line, f.wayIn = earlier, false
		return f.observeOne(s, analysis)
	case len(points) == 0:
		points = []result.Point{f.unreachable(site)}
		s.env.say("note: no execution from the entries gets there; try --entry %s", site.function.Name)
	case len(points) > 1:
		return nil, errors.New("several files have their own copy of that code; pass only one of them")
	}
	res.Points = points
	return res, nil
}

func (f *pointFlags) unreachable(site *site) result.Point {
	p := result.Point{Kind: result.Exit, Function: site.function.Name, Pos: site.function.Pos}
	if f.At.line > 0 {
		p.Kind, p.Pos = result.AfterLine, ir.Pos{File: site.file, Line: f.At.line}
	} else if block, err := findBlock(site.function, f.Block); err == nil && f.Block != "" {
		p.Kind, p.Block, p.BlockName = result.BlockEntry, block.Index, block.Name
	}
	return p
}

func findBlock(f *ir.Function, spelling string) (*ir.Block, error) {
	if index, err := strconv.Atoi(strings.TrimPrefix(spelling, "b")); err == nil && index >= 0 && index < len(f.Blocks) {
		return f.Blocks[index], nil
	}
	var all, named []string
	var found *ir.Block
	for _, b := range f.Blocks {
		all = append(all, strings.TrimSpace(fmt.Sprint(b.Index, " ", b.Name)))
		if b.Name == spelling {
			found, named = b, append(named, strconv.Itoa(b.Index))
		}
	}
	if len(named) > 1 {
		return nil, fmt.Errorf("--block %s: several blocks have that name; give one of the numbers %s", spelling, listSome(named))
	}
	if found == nil {
		return nil, fmt.Errorf("--block %s: '%s' has no such block; it has: %s", spelling, f.Name, listSome(all))
	}
	return found, nil
}

// site is a function of a program and, for a line, the file that the line is in.
type site struct {
	program  *batch.Program
	function *ir.Function
	file     string
}

// locate finds the one site that the flags mean. It looks at the IR, so a mistake costs no analysis.
func (f *pointFlags) locate(s *session) (*site, error) {
	var sites []site
	var lines []int32 // of the chosen file, those with code
	lowered := false
	for _, p := range s.runnable() {
		program := s.Lower(s.env.ctx, p)
		if program == nil {
			continue
		}
		lowered = true
		if f.At.line > 0 {
			found, withCode := f.linesOf(p, program)
			sites, lines = append(sites, found...), append(lines, withCode...)
			continue
		}
		found, err := f.functionsOf(p, program)
		if err != nil {
			return nil, err
		}
		sites = append(sites, found...)
	}
	switch {
	case !lowered:
		return nil, errNothing
	case len(sites) > 0:
		return &sites[0], ambiguity(sites)
	case f.At.line > 0:
		return nil, f.noCode(lines)
	}
	return nil, fmt.Errorf("no input defines a function '%s'", f.Function)
}

func (f *pointFlags) functionsOf(p *batch.Program, program *ir.Program) ([]site, error) {
	name := f.Function
	if name == "" {
		if len(p.Entries()) != 1 {
			return nil, fmt.Errorf("%s has several entries; choose a place with --function NAME or --at LINE", p.Name())
		}
		name = p.Entries()[0]
	}
	var sites []site
	for _, function := range program.Functions {
		if len(function.Blocks) > 0 && (function.Name == name || function.Symbol == name) {
			sites = append(sites, site{program: p, function: function})
		}
	}
	return sites, nil
}

// linesOf returns the functions with code on the chosen line, and all the lines that could have been chosen.
func (f *pointFlags) linesOf(p *batch.Program, program *ir.Program) (sites []site, lines []int32) {
	inFile := f.fileFilter(p, program)
	for _, function := range program.Functions {
		if f.Function != "" && function.Name != f.Function && function.Symbol != f.Function {
			continue
		}
		for _, block := range function.Blocks {
			for _, instr := range block.Instrs {
				if instr.Pos.Line == 0 || !inFile(instr.Pos.File) {
					continue
				}
				lines = append(lines, instr.Pos.Line)
				if here := (site{p, function, instr.Pos.File}); instr.Pos.Line == f.At.line && !slices.Contains(sites, here) {
					sites = append(sites, here)
				}
			}
		}
	}
	return sites, lines
}

// fileFilter accepts the file that --at names. A bare line is in one of the
// inputs and not in a header, unless the inputs are IR, whose positions are elsewhere.
func (f *pointFlags) fileFilter(p *batch.Program, program *ir.Program) func(file string) bool {
	spellings := p.Files()
	if f.At.file != "" {
		spellings = []string{f.At.file}
	}
	known := map[string]bool{}
	accept := func(file string) bool {
		if _, ok := known[file]; !ok {
			known[file] = slices.ContainsFunc(spellings, func(spelling string) bool { return names(spelling, file) })
		}
		return known[file]
	}
	if f.At.file == "" && (f.Function != "" || !slices.ContainsFunc(program.Functions, func(function *ir.Function) bool {
		return len(function.Blocks) > 0 && accept(function.Pos.File)
	})) {
		return func(string) bool { return true }
	}
	return accept
}

func (f *pointFlags) noCode(lines []int32) error {
	where := cmp.Or(f.At.file, "the program")
	if f.Function != "" {
		where = "'" + f.Function + "'"
	}
	if len(lines) == 0 {
		return fmt.Errorf("--at: found no code in %s", where)
	}
	slices.Sort(lines)
	lines = slices.Compact(lines)
	after, _ := slices.BinarySearch(lines, f.At.line)
	var nearby []string
	for _, line := range lines[max(after-2, 0):min(after+2, len(lines))] {
		nearby = append(nearby, fmt.Sprint(line))
	}
	return fmt.Errorf("--at: line %d of %s has no code; the nearest lines that have: %s", f.At.line, where, strings.Join(nearby, ", "))
}

// ambiguity returns nil if the sites are one place, and otherwise says which flag would choose.
func ambiguity(sites []site) error {
	for _, aspect := range []struct {
		plural, remedy string
		of             func(site) string
	}{
		{"files", "--at FILE:LINE", func(s site) string { return s.file }},
		{"programs", "--program FILE", func(s site) string { return s.program.Path() }},
		{"functions", "--function NAME", func(s site) string { return s.function.Name }},
	} {
		var options []string
		for _, s := range sites {
			options = append(options, aspect.of(s))
		}
		slices.Sort(options)
		if options = slices.Compact(options); len(options) > 1 {
			return fmt.Errorf("that place is in %d %s (%s); choose one with %s", len(options), aspect.plural, listSome(options), aspect.remedy)
		}
	}
	return nil
}

// showPoints runs an analysis that observes some points, and shows them.
func (s *session) showPoints(analysis batch.Analysis, observe func(*session, batch.Analysis) (*result.Result, error), show func(*session, *result.Result) error) error {
	res, err := observe(s, analysis)
	if err != nil {
		return err
	}
	if len(res.Points) == 0 {
		return errNothing
	}
	started := time.Now()
	defer func() { s.printStats(res.Functions, time.Since(started)) }()
	return show(s, res)
}
