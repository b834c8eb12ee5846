package libc

import (
	"slices"
	"strings"
	"sync"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

type flowCall = survey.Call

const none = survey.None

// flows says how functions move pointers, for the survey of the whole program. A model with no row gets
// defaultFlow. That is sound unless it keeps an argument, stores or copies a pointer of the program's, or does not return.
var flows = map[string]survey.Flow{
	"malloc valloc __rust_alloc __cxa_allocate_exception": func(c *flowCall) { c.Allocates(false, 0) },

	"aligned_alloc memalign":      func(c *flowCall) { c.Allocates(false, 1) },
	"calloc":                      func(c *flowCall) { c.Allocates(true, 0, 1) },
	"__rust_alloc_zeroed":         func(c *flowCall) { c.Allocates(true, 0) },
	"realloc":                     func(c *flowCall) { c.Reallocates(1) },
	"reallocarray":                func(c *flowCall) { c.Reallocates(1, 2) },
	"__rust_realloc":              func(c *flowCall) { c.Reallocates(3) },
	"posix_memalign vasprintf":    func(c *flowCall) { c.StoresNew(0, false) },
	"asprintf":                    func(c *flowCall) { c.StoresNew(0, false); c.Formats(1) },
	"getline getdelim __getdelim": func(c *flowCall) { c.StoresNew(0, true); c.Writes(1, none) },

	"strdup _strdup __strdup strndup __strndup wcsdup canonicalize_file_name get_current_dir_name": func(c *flowCall) { c.Allocates(false, none) },

	"getcwd":                  func(c *flowCall) { c.Allocates(false, none); c.Writes(0, 1); c.Returns(0) },
	"realpath":                func(c *flowCall) { c.Allocates(false, none); c.Writes(1, none); c.Returns(1) },
	"newlocale":               func(c *flowCall) { c.Allocates(false, none); c.Frees(2) },
	"fmemopen open_memstream": func(c *flowCall) { c.IsUnknown(); c.Allocates(false, none) },
	"vscanf vfscanf vsscanf vwscanf vfwscanf vswscanf __stdio_common_vsscanf __stdio_common_vfscanf": (*flowCall).IsUnknown,
	"iconv_open mmap mmap64 mremap shmat sbrk dlopen dlsym pthread_getspecific tss_get tss_create __tls_get_addr " +
		"ioctl syscall prctl ptrace semctl shmctl msgctl timer_create uselocale sigaltstack pthread_atfork __register_atfork " +
		"regcomp readv preadv preadv64 writev pwritev pwritev64 sendmsg recvmsg __cmsg_nxthdr hasmntopt " +
		"getpwnam_r getpwuid_r getgrnam_r getgrgid_r getspnam_r wcstok getopt_long getopt_long_only": (*flowCall).IsUnknown,
	"close close_range closefrom fflush fflush_unlocked": func(*flowCall) {},
	"getaddrinfo": func(c *flowCall) { c.StoresList(3) },
	"getifaddrs":  func(c *flowCall) { c.StoresList(0) },
	"epoll_ctl":   func(c *flowCall) { c.Reveals(3, none) },
	"iconv":       func(c *flowCall) { c.Advances(1); c.Writes(2, none); c.Advances(3); c.Writes(4, none) },
	"mbsrtowcs mbsnrtowcs wcsrtombs wcsnrtombs": func(c *flowCall) { c.Advances(1); c.WritesOwned(0); c.WritesOwned(3); c.WritesOwned(4) },

	"free fclose pclose closedir freeaddrinfo freeifaddrs __rust_dealloc __cxa_free_exception": func(c *flowCall) { c.Frees(0) },

	"memcpy memmove":          func(c *flowCall) { c.Copies(0, 1, 2); c.Returns(0) },
	"mempcpy":                 func(c *flowCall) { c.Copies(0, 1, 2); c.ReturnsInto(0) },
	"wmemcpy wmemmove":        func(c *flowCall) { c.Copies(0, 1, none); c.Returns(0) },
	"wmempcpy memccpy":        func(c *flowCall) { c.Copies(0, 1, none); c.ReturnsInto(0); c.ReturnsNull() },
	"bcopy":                   func(c *flowCall) { c.Copies(1, 0, 2) },
	"memset":                  func(c *flowCall) { c.Sets(0, 1, 2); c.Returns(0) },
	"bzero explicit_bzero":    func(c *flowCall) { c.Sets(0, none, 1) },
	"strcpy strcat strncat":   func(c *flowCall) { c.Writes(0, none); c.Returns(0) },
	"strncpy strlcpy strlcat": func(c *flowCall) { c.Writes(0, 2); c.Returns(0) },
	"stpcpy stpncpy":          func(c *flowCall) { c.Writes(0, none); c.ReturnsInto(0) },
	"strtok":                  func(c *flowCall) { c.Keeps(0); c.Writes(0, none); c.ReturnsOwned() },
	"strtok_r __strtok_r":     func(c *flowCall) { c.StoresInto(2, 0); c.Advances(2) },
	"strsep":                  func(c *flowCall) { c.Advances(0) },

	"memchr memrchr memmem strchr index strrchr rindex strchrnul strstr strcasestr strpbrk": func(c *flowCall) { c.ReturnsInto(0); c.ReturnsNull() },

	"strtol strtoll strtoq strtoimax strtoul strtoull strtouq strtoumax strtod strtof strtold strtod_l strtof_l strtold_l " +
		"wcstol wcstoll wcstoul wcstoull wcstoimax wcstoumax wcstod wcstof wcstold": func(c *flowCall) { c.StoresInto(1, 0) },

	"printf warn warnx":                 func(c *flowCall) { c.Formats(0) },
	"fprintf dprintf syslog":            func(c *flowCall) { c.Formats(1) },
	"sprintf":                           func(c *flowCall) { c.Writes(0, none); c.Formats(1) },
	"snprintf":                          func(c *flowCall) { c.Writes(0, 1); c.Formats(2) },
	"vsprintf":                          func(c *flowCall) { c.Writes(0, none) },
	"vsnprintf strftime":                func(c *flowCall) { c.Writes(0, 1) },
	"fgets fgets_unlocked":              func(c *flowCall) { c.Writes(0, 1); c.Returns(0); c.ReturnsNull() },
	"fread fread_unlocked":              func(c *flowCall) { c.Writes(0, 1, 2) },
	"fwrite fwrite_unlocked":            func(c *flowCall) { c.Reveals(0, 1, 2) },
	"read pread pread64 recv readlink":  func(c *flowCall) { c.Writes(1, 2) },
	"write pwrite pwrite64 send sendto": func(c *flowCall) { c.Reveals(1, 2) },
	"strerror_r __xpg_strerror_r":       func(c *flowCall) { c.Writes(1, 2); c.Returns(1); c.ReturnsOwned() },
	"setvbuf setbuf setbuffer pthread_setspecific tss_set": func(c *flowCall) { c.Keeps(1) },
	"putenv": func(c *flowCall) { c.Keeps(0) },

	"vprintf vfprintf vdprintf puts fputs fputs_unlocked fputc putc getc fgetc ungetc fseek ftell rewind fileno perror atoi atol atoll atof " +
		"getenv secure_getenv setenv strerror gai_strerror open open64 access unlink remove rename chmod connect bind setsockopt tcsetattr " +
		"__errno_location __ctype_b_loc __assert_fail": func(c *flowCall) { c.ReturnsOwned() },

	"qsort":   func(c *flowCall) { e := c.Element(0, 2); c.Invokes(3, e, e); c.Shuffles(e, 2) },
	"qsort_r": func(c *flowCall) { e := c.Element(0, 2); c.Invokes(3, e, e, c.Argument(4)); c.Shuffles(e, 2) },
	"bsearch": func(c *flowCall) {
		e := c.Element(1, 3)
		c.Invokes(4, c.Argument(0), e)
		c.ReturnsValue(e)
		c.ReturnsNull()
	},

	"__cxa_throw":     func(c *flowCall) { c.IsUnknown(); c.Leaves() },
	"__cxa_end_catch": (*flowCall).Yields,
	"fork daemon":     forkFlow,

	"scanf":           scanFlow(scanning, 0),
	"fscanf sscanf":   scanFlow(scanning, 1),
	"wscanf":          scanFlow(scanning.widened(), 0),
	"fwscanf swscanf": scanFlow(scanning.widened(), 1),

	"atexit at_quick_exit": func(c *flowCall) { c.RunsAtExit(0) },
	"on_exit __cxa_atexit": exitHandlerFlow,
	"__cxa_thread_atexit signal __sysv_signal bsd_signal sigset sigaction pthread_key_create":                                                        (*flowCall).IsUnknown,
	"exit _exit _Exit quick_exit err errx verr verrx error error_at_line longjmp _longjmp siglongjmp __builtin_longjmp __cxa_rethrow _Unwind_Resume": (*flowCall).Leaves,
}

var flowsBySymbol = sync.OnceValue(func() map[string]survey.Flow {
	all := map[string]survey.Flow{}
	handles := map[string]survey.Flow{}
	for _, symbols := range allocatorsOf {
		handles[symbols] = func(c *flowCall) { c.Allocates(false, none) }
	}
	// A later table overrides an earlier one.
	for _, table := range []map[string]survey.Flow{handles, flows, threadFlows, eachOperator(operator.flow)} {
		for symbols, flow := range table {
			for symbol := range strings.FieldsSeq(symbols) {
				all[symbol] = flow
			}
		}
	}
	for name, extra := range fortified {
		if len(extra) == 0 && all[name] != nil {
			all["__"+name+"_chk"] = all[name]
		}
	}
	return all
})

// FlowOf returns how a function with no body moves pointers, or nil if nothing is known of it.
func FlowOf(f *ir.Function) survey.Flow {
	model := standardModel(f)
	if model == nil && f.NoReturn {
		return func(c *flowCall) { vanishingFlow(c, f) }
	} else if model == nil {
		return contractFlow(f)
	}
	if flow := flowsBySymbol()[SourceName(f.Symbol)]; flow != nil {
		return flow
	}
	return func(c *flowCall) { defaultFlow(c, model, f) }
}

// vanishingFlow is for unknown code that does not return.
func vanishingFlow(c *flowCall, f *ir.Function) {
	if flow := contractFlow(f); flow != nil {
		flow(c)
	} else {
		c.IsUnknown()
	}
	c.Leaves()
}

func defaultFlow(c *flowCall, model *Model, f *ir.Function) {
	if c.ReturnsOwned(); f.NoReturn && !model.FailsAssertion && f.Symbol != "abort" {
		c.Leaves()
	}
	if model.Calls {
		c.IsUnknown()
	}
	for i := range c.NumArgs() {
		if !c.IsPointer(i) {
			continue
		}
		if c.ReturnsInto(i); !model.Pure {
			c.WritesOwned(i)
		}
		if model.Frees {
			c.Frees(i)
		}
	}
}

func contractFlow(f *ir.Function) survey.Flow {
	if contractModel(f) == nil {
		return nil
	}
	k := f.Contract
	return func(c *flowCall) {
		given := false
		for i := range c.NumArgs() {
			if slices.Contains(k.Releases, i) {
				c.Frees(i)
			} else {
				given = given || c.IsPointer(i)
			}
		}
		if returnsBlock(k) && k.Size != nil {
			c.Allocates(false, k.Size...)
		} else if returnsBlock(k) {
			c.Allocates(false, none)
		}
		// The bytes of a new block are set, to values that only the library knows.
		if given || len(f.Results) > 0 || k.Releases == nil {
			c.IsUnknown()
		}
	}
}
