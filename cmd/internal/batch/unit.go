package batch

import (
	"context"
	"os"
	"slices"
	"sync/atomic"
	"time"

	"github.com/sunder/sunder/cmd/internal/cache"
	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/lower"
)

const maxFile = clang.MaxIR

// unit is one file, compiled in one way.
type unit struct {
	name     string // the path, as the user would spell it
	language language
	command  clang.Command
	doubts   []clang.Doubt // of the command
	size     int64
	*contents
}

// contents are what reading a unit found.
type contents struct {
	digest   cache.Key // of the text
	symbols  symbols
	named    []llvm.File   // the sources that precompiled IR names
	rejected []clang.Doubt // the flags that clang did not take
	text     []byte        // μLL or LLVM; nil if it was left in the cache
	// lowered is made by the first reading, for the first program that wants it.
	lowered atomic.Pointer[lower.Unit]
}

// manifest is what the cache knows of a unit. With it, a warm run plans its
// programs and finds their results without compiling or parsing anything.
type manifest struct {
	Digest   cache.Key
	Symbols  symbols
	Sources  sources
	Named    []llvm.File
	Rejected []clang.Doubt
}

// load reads a unit, or learns from the cache that it need not.
func (b *Batch) load(ctx context.Context, u *unit) (*contents, error) {
	if u.language == clangSource {
		return b.loadSource(ctx, u)
	}
	text, err := os.ReadFile(u.name)
	if err != nil {
		return nil, err
	}
	if u.language == mullSource { // parsed only if its result is not in the cache
		return &contents{digest: cache.Digest(text), text: text}, nil
	}
	key := cache.KeyOf("file", absolute(u.name), cache.Digest(text).String())
	if m, ok := cache.Load[manifest](b.config.Cache, key); ok {
		b.Stats.CachedUnits.Add(1)
		return &contents{digest: m.Digest, symbols: m.Symbols, named: m.Named}, nil
	}
	if u.language == llvmBitcode {
		if text, err = b.produce(ctx, u); err != nil {
			return nil, err
		}
	}
	c, err := b.read(u, text)
	if err == nil {
		cache.Store(b.config.Cache, key, &manifest{Digest: c.digest, Symbols: c.symbols, Named: c.named})
	}
	return c, err
}

func (b *Batch) loadSource(ctx context.Context, u *unit) (*contents, error) {
	compiler, err := b.compiler()
	if err != nil {
		return nil, err
	}
	store := b.config.Cache
	key := cache.KeyOf(slices.Concat([]string{"source", compiler.Identity(), absolute(u.command.Directory), u.command.File}, u.command.Implied, u.command.Flags)...)
	if m, ok := cache.Load[manifest](store, key); ok && b.files.unchanged(m.Sources) {
		b.Stats.CachedUnits.Add(1)
		return &contents{digest: m.Digest, symbols: m.Symbols, rejected: m.Rejected}, nil
	}
	started := time.Now()
	out, err := compiler.Compile(ctx, u.command)
	b.Stats.Compile.since(started)
	if err != nil {
		return nil, err
	}
	c, err := b.read(u, out.IR)
	if err != nil {
		return nil, err
	}
	if c.rejected = out.Doubts; store == nil {
		return c, nil
	}
	if sources, ok := b.files.record(out, started); ok && store.Put(c.digest, c.text) {
		c.text = nil // a large build's IR need not stay in memory
		cache.Store(store, key, &manifest{Digest: c.digest, Symbols: c.symbols, Sources: sources, Rejected: c.rejected})
	}
	return c, nil
}

// produce makes a unit's LLVM text without the cache.
func (b *Batch) produce(ctx context.Context, u *unit) ([]byte, error) {
	if u.language == llvmText {
		return os.ReadFile(u.name)
	}
	defer b.Stats.Compile.since(time.Now())
	compiler, err := b.compiler()
	if err != nil {
		return nil, err
	}
	if u.language == llvmBitcode {
		return compiler.Disassemble(ctx, u.name)
	}
	out, err := compiler.Compile(ctx, u.command)
	if err != nil {
		return nil, err
	}
	return out.IR, nil
}

// read parses and lowers LLVM text at once, so that a unit that cannot be lowered is left out of every program.
func (b *Batch) read(u *unit, text []byte) (*contents, error) {
	c := &contents{digest: cache.Digest(text), text: text}
	module, lowered, err := b.translate(u, text, b.config.Lowering, func(f llvm.File) string {
		if u.language != clangSource {
			c.named = append(c.named, f)
		}
		return u.locate(f)
	})
	if err != nil {
		return nil, err
	}
	c.symbols = symbolsOf(module)
	c.lowered.Store(lowered)
	return c, nil
}

func (b *Batch) translate(u *unit, text []byte, options lower.Options, locate func(llvm.File) string) (*llvm.Module, *lower.Unit, error) {
	started := time.Now()
	module, err := llvm.Parse(u.name, text)
	b.Stats.Parse.since(started)
	if err != nil {
		return nil, nil, err
	}
	defer b.Stats.Lower.since(time.Now())
	module.Locate = locate
	lowered, err := lower.LLVM(module, options)
	return module, lowered, err
}

// lowerUnit returns the unit in a form that one program may take over.
func (b *Batch) lowerUnit(ctx context.Context, u *unit, options lower.Options) (*lower.Unit, error) {
	if lowered := u.lowered.Swap(nil); lowered != nil && options == b.config.Lowering {
		return lowered, nil
	}
	text := u.text
	if text == nil {
		text, _ = b.config.Cache.Get(u.digest)
	}
	if text == nil {
		var err error
		if text, err = b.produce(ctx, u); err != nil {
			return nil, err
		}
		if cache.Digest(text) != u.digest {
			b.unsteady.Store(true)
		} else if u.language != llvmText {
			b.config.Cache.Put(u.digest, text)
		}
	}
	_, lowered, err := b.translate(u, text, options, u.locate)
	return lowered, err
}
