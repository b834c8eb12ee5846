package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

// A database is a file of the system, such as that of users, whose entries the library returns as structs.
type database struct {
	structure
	// texts are the members that are strings, and list the one that is an array of them, if any.
	texts, list string
}

var (
	users     = database{structure{"struct:passwd", "pointer pw_name, pointer pw_passwd, int pw_uid, int pw_gid, pointer pw_gecos, pointer pw_dir, pointer pw_shell"}, "pw_name pw_passwd pw_gecos pw_dir pw_shell", ""}
	groups    = database{structure{"struct:group", "pointer gr_name, pointer gr_passwd, int gr_gid, pointer gr_mem"}, "gr_name gr_passwd", "gr_mem"}
	shadows   = database{structure{"struct:spwd", "pointer sp_namp, pointer sp_pwdp, long sp_numbers 7"}, "sp_namp sp_pwdp", ""}
	services  = database{structure{"struct:servent", "pointer s_name, pointer s_aliases, int s_port, pointer s_proto"}, "s_name s_proto", "s_aliases"}
	protocols = database{structure{"struct:protoent", "pointer p_name, pointer p_aliases, int p_proto"}, "p_name", "p_aliases"}
	hosts     = database{structure{"struct:hostent", "pointer h_name, pointer h_aliases, int h_addrtype, int h_length, pointer h_addr_list"}, "h_name", "h_aliases"}
	mounts    = database{structure{"struct:mntent", "pointer mnt_fsname, pointer mnt_dir, pointer mnt_type, pointer mnt_opts, int mnt_freq, int mnt_passno"}, "mnt_fsname mnt_dir mnt_type mnt_opts", ""}

	groupIDs = func(i int) extent {
		return func(c *Call, _ machine.Scalar) *value.Expr { return mul(c.Size(i), lit(4)) }
	}
)

var databasesH = table{
	"getpwnam":          fn(users.entry(), text),
	"getpwuid getpwent": fn(users.entry()),
	"getpwnam_r":        users.reentrant(text),
	"getpwuid_r":        users.reentrant(plain),
	"getgrnam":          fn(groups.entry(), text),
	"getgrgid getgrent": fn(groups.entry()),
	"getgrnam_r":        groups.reentrant(text),
	"getgrgid_r":        groups.reentrant(plain),
	"getspnam":          fn(shadows.entry(), text),
	"getspent":          fn(shadows.entry()),
	"getspnam_r":        shadows.reentrant(text),
	"putpwent":          fn(status, users.written(), stream),
	"putspent":          fn(status, shadows.written(), stream),

	"getservbyname":                fn(services.entry(), text, optional(text)),
	"getservbyport":                fn(services.entry(), plain, optional(text)),
	"getservent":                   fn(services.entry()),
	"getprotobyname":               fn(protocols.entry(), text),
	"getprotobynumber getprotoent": fn(protocols.entry()),
	"gethostbyname gethostbyname2": resolving(fn(hostEntry, text)),
	"gethostbyaddr":                resolving(fn(hostEntry, in(sizedBy(1)))),
	"getmntent":                    fn(mounts.entry(), stream),
	"hasmntopt":                    pure(findMountOption),
	"getutxent getutent":           fn(orNullAlone(result{static: true, succeed: loginRecord})),
	"utmpxname utmpname":           fn(zeroOrEOF, text),

	"setpwent endpwent setgrent endgrent setspent endspent setutxent endutxent setutent endutent": fn(anyErring),
	"setservent endservent setprotoent endprotoent sethostent endhostent setnetent endnetent":     fn(anyErring),

	"lckpwdf ulckpwdf": fn(zeroOrEOF),
	"getlogin":         fn(orNull(sharedText("the login name", 1, 255))),
	"getlogin_r":       fn(errorCode, textOut(1)),
	"initgroups":       fn(status, text),
	"setgroups":        fn(status, plain, in(groupIDs(0))),
	"getgroups":        {Run: ownGroups},
	"getgrouplist":     {Run: groupsOfUser},
}

// entry is a static struct, whose strings last until the next call. Finding none may leave errno alone.
func (d database) entry() result {
	return orNullAlone(result{static: true, succeed: func(c *Call) { c.Return(d.fillShared(c).start) }})
}

func (d database) fillShared(c *Call) record {
	r := c.record(c.Private("the shared "+strings.Replace(d.tags, ":", " ", 1), c.layout(d.structure).Size), d.structure)
	r.scribble()
	for name := range strings.FieldsSeq(d.texts) {
		c.Expire(name)
		r.point(name, c.NewText(name, false))
	}
	if d.list != "" {
		c.Expire(d.list)
		c.Expire("a name in " + d.list)
		d.fillList(r, c.anyTexts("a name in "+d.list))
	}
	return r
}

func (d database) fillList(r record, names machine.Scalar) {
	r.point(d.list, r.c.NewVector(d.list, r.c.Hold(among(0, r.c.longestVector())), names))
}

func (c *Call) longestVector() int64 { return min(c.intMax(), c.MaxSize()/c.word()-1) }

// written is an entry whose strings are read. Any of them may be null.
func (d database) written() role {
	return reading(func(c *Call, p machine.Scalar) {
		c.Reach(p, d.size(c, p), false)
		for name := range strings.FieldsSeq(d.texts) {
			optional(text).play(c, c.record(p, d.structure).pointer(name), true)
		}
	})
}

var hostEntry = orNullAlone(result{static: true, succeed: func(c *Call) {
	const shortest, longest, list = 4, 16, "h_addr_list"
	r := hosts.fillShared(c)
	// gethostbyname finds IPv4 addresses only.
	if r.set("h_length", lit(shortest)); c.Callee != "gethostbyname" {
		r.set("h_length", among(shortest, longest))
	}
	c.Expire(list)
	// Two addresses stand for all, so that no two are known to be the same.
	addresses := c.Private("the host's addresses", 2*longest)
	c.scribble(addresses, lit(2*longest))
	r.point(list, c.NewVector(list, c.Hold(among(1, c.longestVector())), c.at(addresses, among(0, longest))))
	c.Return(r.start)
}})

// reentrant models a function that takes a key, the struct, a buffer for its strings with a size, and where to point to the struct.
func (d database) reentrant(key role) Model {
	return Model{Run: func(c *Call) {
		r, buffer, size := c.record(c.Pointer(1), d.structure), c.Pointer(2), c.Size(3)
		fn(anything, key).Run(c)
		c.offer(buffer, size)
		none := func(least, most int64) {
			c.MayFill(r.start, lit(r.Size))
			c.disturb(buffer, size)
			c.Write(c.Pointer(4), c.Null("'"+c.Callee+"' stores null here if it finds no entry"))
			c.returnBetween(least, most)
		}
		c.Cases(func() {
			c.SetApart(0)
			r.scribble()
			// The buffer holds several strings, of which the last ends here.
			end := c.Between(lit(0), sub(size, lit(1)))
			c.WriteString(buffer, end, nil)
			c.MayFill(buffer, end)
			for name := range strings.FieldsSeq(d.texts) {
				r.point(name, c.at(buffer, c.Between(lit(0), end)))
			}
			if d.list != "" {
				d.fillList(r, c.at(buffer, c.Between(lit(0), end)))
			}
			c.Write(c.Pointer(4), r.start)
			c.ReturnInt(lit(0))
		}, func() { none(0, 0) }, func() { none(1, maxErrno) })
	}}
}

func findMountOption(c *Call) {
	options := c.record(c.Pointer(0), mounts.structure).pointer("mnt_opts")
	last := sub(c.Length(options, nil), c.length(1))
	c.Cases(func() { c.Return(c.at(options, c.Between(lit(0), last))) }, func() { c.Return(c.missed()) })
}

// loginRecord is a struct utmp, whose names need not end with a zero.
func loginRecord(c *Call) {
	size := int64(384)
	if t := c.declared("struct:utmpx struct:utmp"); t != nil {
		size = t.Size
	}
	p := c.Private("the shared struct utmp", size)
	c.scribble(p, lit(size))
	c.Return(p)
}

// ownGroups is getgroups, which only counts if the size is zero.
func ownGroups(c *Call) {
	count := c.Int(0)
	c.Cases(func() { c.Assume(ne(count, lit(0))); fillSome(c, c.Pointer(1), count, 4) }, func() { c.Assume(eq(count, lit(0))); fn(ready).Run(c) })
}

// groupsOfUser is getgrouplist, which stores the number of groups even if they do not fit.
func groupsOfUser(c *Call) {
	c.length(0)
	room, count := c.Hold(c.readInt(c.Pointer(3), 0)), c.Hold(among(1, c.intMax()))
	c.writeInt(c.Pointer(3), 0, count)
	c.Cases(func() {
		c.Assume(le(count, room))
		c.offer(c.Pointer(2), mul(room, lit(4)))
		c.scribble(c.Pointer(2), mul(count, lit(4)))
		c.ReturnInt(count)
	}, func() {
		c.MayFill(c.Pointer(2), mul(room, lit(4)))
		c.ReturnInt(lit(-1))
	})
}
