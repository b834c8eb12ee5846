package llvm

import "sync"

// maxChain bounds a chain of scopes, inlined calls or types. What lies beyond is unknown.
const maxChain = 10_000

// debugInfo turns metadata into typed values on demand. Its tables are keyed
// by the text of a reference.
type debugInfo struct {
	definitions

	mu        sync.Mutex
	locations map[string]*Location
	scopes    map[string]scope
	files     map[string]File
	variables map[string]*Variable
	types     map[string]*DebugType
	depth     int

	// unfilled lists the structs that wait for their members, and records
	// holds the state of each until it has them.
	unfilled []*DebugType
	records  map[*DebugType]*record
}

type scope struct {
	file     File
	function *Subprogram
	block    *Block
}

func newDebugInfo() *debugInfo {
	return &debugInfo{
		definitions: definitions{sparse: map[int64]string{}},
		locations:   map[string]*Location{},
		scopes:      map[string]scope{},
		files:       map[string]File{},
		variables:   map[string]*Variable{},
		types:       map[string]*DebugType{},
		records:     map[*DebugType]*record{},
	}
}

// query resolves a reference for a caller from outside.
func query[T any](d *debugInfo, resolve func(*debugInfo, string) T, ref string) (result T) {
	if ref == "" {
		return result
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	result = resolve(d, ref)
	for len(d.unfilled) > 0 {
		t := d.unfilled[0]
		d.unfilled = d.unfilled[1:]
		d.fill(t)
	}
	return result
}

// memo builds the value of a node once. A node that leads back to itself finds
// the zero value there, so the results have no such cycles.
func memo[T any](d *debugInfo, table map[string]T, ref string, build func(node) T) T {
	v, ok := table[ref]
	if ok || ref == "" || d.depth >= maxChain {
		return v
	}
	table[ref] = v
	d.depth++
	v = build(d.node(ref))
	d.depth--
	table[ref] = v
	return v
}

func (d *debugInfo) location(ref string) *Location {
	return memo(d, d.locations, ref, func(n node) *Location {
		if n.kind != "DILocation" {
			return nil
		}
		s := d.scope(n.get("scope"))
		return &Location{Position: position(s.file, n), Function: s.function, Block: s.block, InlinedAt: d.location(n.get("inlinedAt"))}
	})
}

func position(file File, n node) Position {
	return Position{File: file, Line: int(n.number("line", 0)), Column: int(n.number("column", 0))}
}

func (d *debugInfo) fileOf(n node) File {
	return memo(d, d.files, n.get("file"), func(file node) File {
		return File{Name: file.text("filename"), Directory: file.text("directory")}
	})
}

func (d *debugInfo) scope(ref string) scope {
	return memo(d, d.scopes, ref, func(n node) (s scope) {
		switch n.kind {
		case "DISubprogram":
			s.function = d.subprogram(n)
			s.file = s.function.File
		case "DILexicalBlock", "DILexicalBlockFile":
			s = d.scope(n.get("scope"))
			if n.kind == "DILexicalBlock" && s.function != nil {
				s.block = &Block{Parent: s.block}
			}
			if file := d.fileOf(n); file.Name != "" {
				s.file = file
			}
		}
		return s
	})
}

func (d *debugInfo) enclosing(ref string) *Subprogram { return d.scope(ref).function }

func (d *debugInfo) subprogram(n node) *Subprogram {
	s := &Subprogram{Name: n.text("name"), Position: position(d.fileOf(n), n)}
	signature := d.node(d.node(n.get("type")).get("types")).fields
	for i, f := range signature {
		if i == 0 {
			s.Result = d.debugType(f.text)
		} else if f.text != "null" { // null marks variable arguments
			s.Params = append(s.Params, d.debugType(f.text))
		}
	}
	return s
}

func (d *debugInfo) variable(ref string) *Variable {
	return memo(d, d.variables, ref, func(n node) *Variable {
		if n.kind != "DILocalVariable" && n.kind != "DIGlobalVariable" {
			return nil
		}
		s := d.scope(n.get("scope"))
		return &Variable{
			Name: n.text("name"), Position: position(d.fileOf(n), n), Type: d.debugType(n.get("type")),
			Function: s.function, Inner: s.block != nil, Arg: int(n.number("arg", 0)), Artificial: n.hasFlag("DIFlagArtificial"),
		}
	})
}

func (d *debugInfo) globalVariable(ref string) *Variable {
	n := d.node(ref)
	if !d.isIdentity(n.get("expr")) {
		return nil
	}
	return d.variable(n.get("var"))
}

// isIdentity reports whether a DIExpression does nothing.
func (d *debugInfo) isIdentity(ref string) bool {
	return ref == "!DIExpression()" || len(d.node(ref).fields) == 0
}
