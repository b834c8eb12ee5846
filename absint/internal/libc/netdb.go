package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
)

var (
	addrinfo = structure{"struct:addrinfo", "int ai_flags, int ai_family, int ai_socktype, int ai_protocol, int ai_addrlen, pointer ai_addr, pointer ai_canonname, pointer ai_next"}
	ifaddrs  = structure{"struct:ifaddrs", "pointer ifa_next, pointer ifa_name, int ifa_flags, pointer ifa_addr, pointer ifa_netmask, pointer ifa_ifu, pointer ifa_data"}

	addressLists   = machine.Family{Noun: "list of addresses"}
	interfaceLists = machine.Family{Noun: "list of interfaces"}

	// lookupError is 0, or else one of the EAI codes, whose sign depends on the system.
	lookupError = result{succeed: zero.succeed, fail: func(c *Call) { c.ReturnInt(product.Among(c.nonzero())) }}
)

// The sizes of struct sockaddr_in and struct sockaddr_in6.
const shortestAddress, longestAddress = 16, 28

const canonicalName, interfaceName = "the host's name", "the interface's name"

var netdbH = table{
	"getaddrinfo":    resolving(fn(lookupError, optional(text), optional(text), optional(hints), onSuccess(words(1), listAddresses))),
	"freeaddrinfo":   expiring(canonicalName, releaser(addressLists, anything)),
	"getnameinfo":    resolving(fn(lookupError, opaque(sizedBy(1)), plain, optionalText(3), plain, optionalText(5))),
	"getifaddrs":     fn(status, onSuccess(words(1), listInterfaces)),
	"freeifaddrs":    expiring(interfaceName, releaser(interfaceLists, anything)),
	"if_nametoindex": fn(anyErring, text),
	"if_indextoname": fn(orNull(argument(1)), plain, textOf(fixed(16))),
	"hstrerror":      fn(libraryText("the error message")),

	"__h_errno_location": pure(func(c *Call) { c.Return(c.hostErrno()) }),
}

var hints = addrinfo.with("ai_flags ai_family ai_socktype ai_protocol")

// optionalText is textOut for a buffer that may be null, or have no room.
func optionalText(i int) role {
	return optional(role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		c.Either(func() { c.Assume(eq(c.Size(i), lit(0))) }, func() { c.Assume(ne(c.Size(i), lit(0))); textOut(i).play(c, p, succeeded) })
	}})
}

// newList returns a linked list in one block, which is freed as one. Two nodes stand for all but the
// first, so that no write to one of them is certain. Room for an address follows, which fill is given.
func (c *Call) newList(family machine.Family, s structure, next string, fill func(node record, address machine.Scalar)) machine.Scalar {
	const nodes = 3
	size := c.layout(s).Size
	first := c.record(c.newHandle(family, nodes*size+2*longestAddress+4), s)
	for i := range int64(nodes) {
		node, later := first.nth(lit(i)), c.Between(lit(1), lit(nodes-1))
		node.point(next, c.OneOf(c.Keep(first.nth(later).start), c.quietNull("the list may end here")))
		fill(node, c.at(first.start, add(lit(nodes*size), mul(c.Between(lit(0), lit(1)), lit(longestAddress+4)))))
	}
	return first.start
}

func listAddresses(c *Call, p machine.Scalar) {
	names := c.anyTexts(canonicalName)
	c.Write(p, c.newList(addressLists, addrinfo, "ai_next", func(node record, address machine.Scalar) {
		node.set("ai_addrlen", among(shortestAddress, longestAddress))
		node.point("ai_addr", address)
		node.point("ai_canonname", c.OneOf(names, c.quietNull("the canonical name is null unless it is asked for")))
	}))
}

func listInterfaces(c *Call, p machine.Scalar) {
	names := c.anyTexts(interfaceName)
	c.Write(p, c.newList(interfaceLists, ifaddrs, "ifa_next", func(node record, address machine.Scalar) {
		node.point("ifa_name", names)
		for _, name := range []string{"ifa_addr", "ifa_netmask", "ifa_ifu", "ifa_dstaddr"} {
			node.point(name, c.OneOf(address, c.quietNull("an interface may have no address")))
		}
	}))
}
