package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir/num"
)

var (
	directories = machine.Family{Noun: "directory", Resource: true, ClosedAtExit: true}
	directory   = using(directories)

	dirent = structure{"struct:dirent64 struct:dirent", "long d_ino, long d_off, short d_reclen, char d_type, char d_name 256"}
	globT  = structure{"glob_t glob64_t", "size gl_pathc, pointer gl_pathv, size gl_offs, int gl_flags, pointer gl_functions 5"}

	globbed = holder{globT.size, machine.Family{Noun: "list of paths"}}
)

// A directory is laid out as a stream is, and then has the entry that was read last.
const entryOffset = 2 * fileSize

var directoriesH = table{
	"opendir":           fn(orNull(result{succeed: func(c *Call) { c.Return(c.newDirectory()) }}), text),
	"fdopendir":         fn(orNull(result{succeed: func(c *Call) { c.adopt(c.newDirectory()) }}), fd),
	"readdir readdir64": fn(orNullAlone(result{succeed: nextEntry}), directory),
	"rewinddir seekdir": fn(anyErring, directory),
	"telldir":           fn(anyErring, directory),
	"dirfd":             {Run: func(c *Call) { directory.play(c, c.Pointer(0), true); c.returnDescriptorOf(c.Pointer(0)) }},
	"closedir":          {Run: func(c *Call) { c.closeHandle(c.Pointer(0), directories); fn(status).Run(c) }, Frees: true},

	"scandir scandir64": {Run: scanDirectory, Calls: true},
	"alphasort alphasort64 versionsort versionsort64": fn(anyErring, entryPointer, entryPointer),

	"glob glob64":         {Run: findPaths, Calls: true, Frees: true},
	"globfree globfree64": expiring(pathName, Model{Run: freePaths, Frees: true}),
	"fnmatch":             fn(anyErring, text, text),
}

var entryPointer = reading(func(c *Call, p machine.Scalar) {
	name, _ := c.record(c.Read(p, c.PointerType()), dirent).member("d_name")
	c.Length(name, nil)
})

func (c *Call) newDirectory() machine.Scalar {
	return c.newHandle(directories, entryOffset+c.layout(dirent).Size)
}

func (c *Call) fillEntry(p machine.Scalar) {
	r := c.record(p, dirent)
	r.scribble()
	r.terminate("d_name")
}

func nextEntry(c *Call) {
	p := c.at(c.Pointer(0), lit(entryOffset))
	c.fillEntry(p)
	c.Return(p)
}

// scannedEntry is a block that ends with its name, and so may be shorter or longer than a struct dirent.
func (c *Call) scannedEntry() machine.Block {
	const longestName = 1023 // on CIFS
	var start int64
	for _, f := range c.layout(dirent).Fields {
		if f.Name == "d_name" {
			start = f.Offset
		}
	}
	length := c.Hold(among(1, longestName))
	return machine.Block{Size: add(length, lit(start+1)), Part: 1, Init: func(p machine.Scalar) {
		c.Unchecked(func() { c.scribble(p, lit(start)); c.WriteString(c.at(p, lit(start)), length, nil) })
	}}
}

// scanDirectory makes an array of blocks, each of which the program frees.
func scanDirectory(c *Call) {
	c.length(0)
	c.Reach(c.Pointer(1), lit(c.word()), true)
	c.Cases(func() {
		count := c.Hold(among(1, min(c.intMax(), c.MaxSize()/c.word())))
		list := c.Keep(c.Allocate(machine.Block{Size: mul(count, lit(c.word()))}))
		slot := func() machine.Scalar { return c.at(list, mul(c.Between(lit(0), sub(count, lit(1))), lit(c.word()))) }
		add := func() {
			entry := c.Keep(c.Allocate(c.scannedEntry()))
			c.unlessNull(c.Pointer(2), func(filter machine.Scalar) { c.Invoke(filter, c.intType(), entry) })
			c.Unchecked(func() { c.Write(slot(), entry) })
		}
		add()
		c.Repeat(add)
		c.MarkSet(list)
		c.Repeat(func() {
			c.unlessNull(c.Pointer(3), func(compare machine.Scalar) { c.Invoke(compare, c.intType(), c.Keep(slot()), c.Keep(slot())) })
		})
		c.Write(c.Pointer(1), list)
		c.ReturnInt(count)
	}, func() {
		// The filter may have turned down every entry.
		c.Repeat(func() {
			entry := c.Private("the directory's entry", c.layout(dirent).Size)
			c.fillEntry(entry)
			c.unlessNull(c.Pointer(2), func(filter machine.Scalar) { c.Invoke(filter, c.intType(), entry) })
		})
		c.Cases(func() {
			c.Write(c.Pointer(1), c.quietNull("'scandir' stores null here if it finds nothing"))
			c.ReturnInt(lit(0))
		}, func() { c.failWith(-1) })
	})
}

const pathsName, pathName = "the list of paths", "a path that was found"

func findPaths(c *Call) {
	const offsets, appends, ownFunctions, lastError = 1 << 3, 1 << 5, 1 << 9, 4
	c.length(0)
	c.Repeat(func() {
		c.unlessNull(c.Pointer(2), func(onError machine.Scalar) {
			c.Invoke(onError, c.intType(), c.LibraryString("the path"), machine.Number(c.intType(), among(1, maxErrno)))
		})
	})
	r := c.record(c.Pointer(3), globT)
	flags, fixed := c.constant(c.Int(1))
	if !fixed || c.system() != linux && flags != 0 || flags&(offsets|ownFunctions) != 0 {
		c.Reach(r.start, lit(r.Size), true)
		c.Unknown(r.start)
		return
	}
	if flags&appends != 0 {
		freePathsOf(r)
	}
	found := func(least, most int64) {
		globbed.fill(c, r.start, least > 0 || flags&appends != 0)
		count := c.Hold(among(least, most))
		r.set("gl_pathc", count)
		r.point("gl_pathv", c.NewVector(pathsName, count, c.anyTexts(pathName)))
	}
	most := c.longestVector()
	failure := product.Among(num.Span(-lastError, lastError).Without(num.Int{}))
	c.Cases(func() { found(1, most); c.ReturnInt(lit(0)) }, func() {
		c.Fill(r.start, lit(r.Size), memory.Filler{})
		c.ReturnInt(failure)
	}, func() {
		// After an error, the paths that were found so far stay. Few programs free them, and none is asked to.
		found(0, most)
		c.ReturnInt(failure)
	})
}

func freePaths(c *Call) { freePathsOf(c.record(c.Pointer(0), globT)) }

func freePathsOf(r record) {
	globbed.empty(r.c, r.start)
	r.c.EndVector(r.pointer("gl_pathv"))
	r.point("gl_pathv", r.c.Null("the paths are freed here"))
}
