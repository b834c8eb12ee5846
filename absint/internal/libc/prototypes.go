package libc

// prototypes groups the library's functions by "RESULT:PARAMETERS". The letters are i for an integer, f for a float,
// s for char *, p for another pointer, v for void, ! for no return, and ? for an integer or a pointer, as the
// system has it. A final dot stands for "...".
var prototypes = map[string]string{
	"!:is.": "err errx",
	"!:is?": "verr verrx",
	"?:":    "pthread_self",
	"?:?":   "duplocale uselocale",
	"?:is?": "newlocale",
	"?:isi": "strerror_r",
	"?:s":   "wctrans wctype",
	"?:ss":  "iconv_open",
	"f:":    "drand48",
	"f:f": "acos acosf acosh acoshf asin asinf asinh asinhf atan atanf atanh atanhf cbrt cbrtf ceil ceilf cos cosf cosh coshf erf erfc erfcf " +
		"erff exp exp10 exp10f exp2 exp2f expf expm1 expm1f fabs fabsf floor floorf lgamma lgammaf log log10 log10f log1p log1pf log2 log2f " +
		"logb logbf logf nearbyint nearbyintf rint rintf round roundf sin sinf sinh sinhf sqrt sqrtf tan tanf tanh tanhf tgamma tgammaf " +
		"trunc truncf",
	"f:ff": "atan2 atan2f copysign copysignf fdim fdimf fmax fmaxf fmin fminf fmod fmodf hypot hypotf nextafter nextafterf pow powf remainder " +
		"remainderf",
	"f:fff": "fma fmaf",
	"f:fi":  "ldexp ldexpf scalbln scalblnf scalbn scalbnf",
	"f:fp":  "frexp frexpf modf modff",
	"f:ii":  "difftime",
	"f:pp":  "wcstod wcstof",
	"f:s":   "atof nan nanf",
	"f:sp":  "strtod strtof",
	"f:sp?": "strtod_l strtof_l",
	"i:": "arc4random clearenv clock fork get_nprocs getchar getchar_unlocked getdtablesize getegid geteuid getgid gethostid getpagesize " +
		"getpgrp getpid getppid gettid getuid getwchar inotify_init lckpwdf lrand48 mrand48 munlockall pause rand random sched_yield setsid " +
		"ulckpwdf vfork",
	"i:?":     "iconv_close pthread_cancel pthread_detach pthread_key_delete timer_delete",
	"i:??":    "pthread_equal",
	"i:?i":    "pthread_kill",
	"i:?ipp":  "timer_settime",
	"i:?p":    "pthread_join pthread_setspecific",
	"i:?pppp": "iconv",
	"i:?s":    "pthread_setname_np",
	"i:f":     "ilogb ilogbf llrint llrintf llround llroundf lrint lrintf lround lroundf",
	"i:i": "abs alarm arc4random_uniform btowc close dup epoll_create epoll_create1 fchdir fdatasync ffs ffsl ffsll fsync getauxval getpgid " +
		"getsid grantpt htonl htons imaxabs inotify_init1 isalnum isalpha isascii isatty isblank iscntrl isdigit isgraph islower isprint " +
		"ispunct isspace isupper iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper " +
		"iswxdigit isxdigit labs llabs malloc_trim mlockall nice ntohl ntohs posix_openpt putchar putchar_unlocked putwchar raise setegid " +
		"seteuid setgid setlogmask setuid sleep syncfs sysconf tcdrain tcgetpgrp tcgetsid toascii tolower toupper towlower towupper umask " +
		"unlockpt unshare usleep wctob wcwidth",
	"i:i.": "prctl ptrace syscall",
	"i:i?": "iswctype towctrans",
	"i:ii": "daemon dup2 eventfd fchmod flock fpathconf ftruncate ftruncate64 getpriority inotify_rm_watch kill killpg listen mallopt msgget " +
		"setns setpgid setregid setreuid shutdown siginterrupt tcflow tcflush tcsendbreak tcsetpgrp timerfd_create",
	"i:ii.": "fcntl fcntl64 ioctl",
	"i:ii?": "sigqueue",
	"i:iii": "close_range dup3 fchown lockf lockf64 lseek lseek64 posix_fallocate posix_fallocate64 semget setpriority setresgid setresuid " +
		"shmget socket",
	"i:iii.":  "semctl",
	"i:iiii":  "fallocate fallocate64 posix_fadvise posix_fadvise64 sync_file_range",
	"i:iiip":  "epoll_ctl socketpair",
	"i:iiipi": "setsockopt",
	"i:iiipp": "getsockopt",
	"i:iip":   "msgctl sched_getaffinity sched_setaffinity shmctl tcsetattr",
	"i:iipi":  "sendfile sendfile64 waitid",
	"i:iipp":  "clock_nanosleep timerfd_settime",
	"i:ip": "clock_getres clock_gettime fputc fputc_unlocked fputwc fstat fstat64 fstatfs fstatfs64 fstatvfs fstatvfs64 futimens futimes " +
		"getgroups getitimer getrlimit getrlimit64 getrusage pthread_setcancelstate pthread_setcanceltype putc putc_unlocked putwc " +
		"setgroups setrlimit setrlimit64 tcgetattr ungetc ungetwc",
	"i:ipi":    "bind connect read readv recvmsg semop sendmsg signalfd waitpid write writev",
	"i:ipii":   "epoll_wait pread pread64 preadv preadv64 pwrite pwrite64 pwritev pwritev64 recv send",
	"i:ipiip":  "epoll_pwait",
	"i:ipiipi": "sendto",
	"i:ipiipp": "recvfrom",
	"i:ipip":   "wait4",
	"i:ipipii": "copy_file_range splice",
	"i:ipp":    "accept fexecve getpeername getsockname pthread_sigmask setitimer sigaction sigprocmask timer_create",
	"i:ippi":   "accept4",
	"i:ipppp":  "select",
	"i:ippppp": "pselect",
	"i:ips":    "getopt",
	"i:ipsi":   "regerror",
	"i:ipsip":  "getgrgid_r getpwuid_r",
	"i:ipspp":  "getopt_long getopt_long_only",
	"i:is":     "fremovexattr",
	"i:is.":    "dprintf",
	"i:is?":    "vdprintf",
	"i:isi":    "confstr flistxattr inotify_add_watch mkdirat mkfifoat ptsname_r ttyname_r unlinkat",
	"i:isi.":   "openat openat64",
	"i:isii":   "faccessat fchmodat mknodat",
	"i:isiii":  "fchownat",
	"i:isiip":  "statx",
	"i:isis":   "renameat",
	"i:isisi":  "linkat renameat2",
	"i:isp":    "inet_pton",
	"i:ispi":   "fgetxattr fstatat fstatat64 utimensat",
	"i:ispii":  "fsetxattr",
	"i:issi":   "readlinkat",
	"i:p": "at_quick_exit atexit cfgetispeed cfgetospeed closedir dirfd dlclose endmntent fclose feof feof_unlocked ferror ferror_unlocked " +
		"fflush fflush_unlocked fgetc fgetc_unlocked fgetwc fileno fileno_unlocked ftell ftello ftello64 ftrylockfile getc getc_unlocked " +
		"getifaddrs getwc malloc_usable_size mbsinit mktime pclose pipe posix_spawn_file_actions_destroy posix_spawn_file_actions_init " +
		"posix_spawnattr_destroy posix_spawnattr_init pthread_attr_destroy pthread_attr_init pthread_barrier_destroy pthread_barrier_wait " +
		"pthread_cond_broadcast pthread_cond_destroy pthread_cond_signal pthread_condattr_destroy pthread_condattr_init " +
		"pthread_mutex_destroy pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock pthread_mutexattr_destroy " +
		"pthread_mutexattr_init pthread_rwlock_destroy pthread_rwlock_rdlock pthread_rwlock_tryrdlock pthread_rwlock_trywrlock " +
		"pthread_rwlock_unlock pthread_rwlock_wrlock pthread_spin_destroy pthread_spin_lock pthread_spin_trylock pthread_spin_unlock rand_r " +
		"sem_destroy sem_post sem_trywait sem_wait shmdt sigemptyset sigfillset sigpending sigsuspend sysinfo telldir time timegm times " +
		"uname wait wcslen",
	"i:p.": "wprintf wscanf",
	"i:p?": "vwprintf vwscanf",
	"i:pi": "backtrace cfsetispeed cfsetospeed cfsetspeed fwide getentropy getloadavg mlock munlock munmap pipe2 " +
		"posix_spawn_file_actions_addclose posix_spawnattr_setflags posix_spawnattr_setpgroup pthread_attr_setdetachstate " +
		"pthread_attr_setstacksize pthread_condattr_setclock pthread_mutexattr_settype pthread_spin_init sigaddset sigdelset sigismember " +
		"timespec_get wcsnlen wcswidth",
	"i:pii":     "fseek fseeko fseeko64 getrandom madvise mprotect msync poll posix_madvise posix_memalign posix_spawn_file_actions_adddup2 sem_init",
	"i:piip":    "fread fread_unlocked fwrite fwrite_unlocked",
	"i:pip":     "mincore wait3",
	"i:pip.":    "swprintf",
	"i:pip?":    "vswprintf",
	"i:pipp":    "ppoll wcsftime",
	"i:pisii":   "posix_spawn_file_actions_addopen",
	"i:pisisii": "getnameinfo",
	"i:pp": "alphasort alphasort64 dl_iterate_phdr dladdr fgetpos fgetpos64 fputws fsetpos fsetpos64 gettimeofday nanosleep on_exit " +
		"posix_spawnattr_setsigdefault posix_spawnattr_setsigmask pthread_cond_init pthread_cond_wait pthread_key_create pthread_mutex_init " +
		"pthread_mutex_timedlock pthread_once pthread_rwlock_init putpwent putspent sem_timedwait sigaltstack sigwait sigwaitinfo " +
		"versionsort versionsort64 wcscasecmp wcscmp wcscoll wcscspn wcsspn",
	"i:pp.":    "fwprintf fwscanf swscanf",
	"i:pp?":    "vfwprintf vfwscanf vswscanf",
	"i:ppi":    "bcmp memcmp pthread_barrier_init wcsncasecmp wcsncmp wcstoimax wcstol wcstoll wcstoul wcstoull wcstoumax wcsxfrm wmemcmp",
	"i:ppiip":  "mbsnrtowcs",
	"i:ppip":   "getdelim mbsrtowcs",
	"i:ppp":    "getline getresgid getresuid pthread_atfork pthread_cond_timedwait sigtimedwait",
	"i:pppp":   "pthread_create",
	"i:ppspp":  "openpty",
	"i:ps.":    "asprintf fprintf fscanf",
	"i:ps?":    "vasprintf vfprintf vfscanf",
	"i:psi":    "mbstowcs mbtowc regcomp",
	"i:psii":   "setvbuf",
	"i:psip":   "mbrtowc",
	"i:psipi":  "regexec",
	"i:pspppp": "posix_spawn posix_spawnp",
	"i:s": "atoi atol atoll chdir chroot if_nametoindex inet_addr mkstemp mkstemp64 putenv puts remove rmdir rpmatch shm_unlink strlen system " +
		"umount unlink unsetenv utmpname utmpxname",
	"i:s.": "printf scanf",
	"i:s?": "vprintf vscanf",
	"i:si": "access chmod creat creat64 eaccess euidaccess gethostname getlogin_r initgroups lchmod mblen memfd_create mkdir mkfifo mkostemp " +
		"mkostemp64 mkstemps pathconf strnlen truncate truncate64 umount2 wctomb",
	"i:si.":   "open open64",
	"i:sii":   "chown lchown mknod mkostemps shm_open",
	"i:sip":   "mbrlen wcrtomb",
	"i:sipp":  "getgrouplist glob glob64",
	"i:sis":   "symlinkat",
	"i:sis.":  "snprintf",
	"i:sis?":  "vsnprintf",
	"i:sisp":  "strftime",
	"i:sp":    "execv execvp fputs fputs_unlocked inet_aton lstat lstat64 lutimes stat stat64 statfs statfs64 statvfs statvfs64 utime utimes",
	"i:spi":   "strtoimax strtol strtoll strtoq strtoul strtoull strtoumax strtouq wcstombs",
	"i:spiip": "wcsnrtombs",
	"i:spip":  "wcsrtombs",
	"i:spp":   "execve execvpe",
	"i:sppp":  "scandir scandir64",
	"i:spsip": "getgrnam_r getpwnam_r getspnam_r",
	"i:ss":    "link lremovexattr removexattr rename strcasecmp strcmp strcoll strcspn strspn strverscmp symlink",
	"i:ss.":   "execl execle execlp sprintf sscanf",
	"i:ss?":   "vsprintf vsscanf",
	"i:ssi":   "fnmatch listxattr llistxattr readlink setenv strlcat strlcpy strncasecmp strncmp strxfrm",
	"i:sspi":  "getxattr lgetxattr",
	"i:sspii": "lsetxattr setxattr",
	"i:sspp":  "getaddrinfo",
	"i:sssip": "mount",
	"p:": "dlerror get_current_dir_name getgrent getlogin getprotoent getpwent getservent getspent getutent getutxent localeconv tmpfile " +
		"tmpfile64",
	"p:?": "inet_ntoa pthread_getspecific",
	"p:i": "fdopendir gai_strerror getgrgid getprotobynumber getpwuid hstrerror malloc nl_langinfo ptsname sbrk sigabbrev_np sigdescr_np " +
		"strerror strerrordesc_np strerrorname_np strsignal ttyname valloc",
	"p:i?":     "nl_langinfo_l",
	"p:ii":     "aligned_alloc calloc memalign",
	"p:ip":     "bsd_signal signal sigset",
	"p:ipi":    "shmat",
	"p:ipsi":   "inet_ntop",
	"p:is":     "fdopen getservbyport if_indextoname setlocale",
	"p:p":      "asctime ctime getmntent gmtime localtime readdir readdir64 wcsdup",
	"p:pi":     "rawmemchr realloc wcschr wcsrchr",
	"p:pii":    "gethostbyaddr memchr memrchr memset reallocarray wmemchr wmemset",
	"p:piii.":  "mremap",
	"p:piiiii": "mmap mmap64",
	"p:pip":    "fgetws",
	"p:pipi":   "memmem",
	"p:pis":    "fmemopen",
	"p:pp":     "gmtime_r localtime_r open_memstream wcpcpy wcscat wcscpy wcspbrk wcsstr",
	"p:ppi":    "memcpy memmove mempcpy wcpncpy wcsncat wcsncpy wmemcpy wmemmove wmempcpy",
	"p:ppii":   "memccpy",
	"p:ppiip":  "bsearch",
	"p:ppp":    "wcstok",
	"p:ps":     "asctime_r ctime_r dlsym hasmntopt strsep",
	"p:s": "basename canonicalize_file_name ctermid dirname getenv getgrnam gethostbyname getpass getprotobyname getpwnam gets getspnam " +
		"gettext mkdtemp opendir secure_getenv strdup textdomain tmpnam",
	"p:si":  "dlopen getcwd gethostbyname2 index rindex strchr strchrnul strndup strrchr",
	"p:sip": "fgets fgets_unlocked",
	"p:ss": "bind_textdomain_codeset bindtextdomain dgettext fopen fopen64 getservbyname popen realpath setmntent stpcpy strcasestr strcat " +
		"strcpy strpbrk strstr strtok",
	"p:ssi":   "dcgettext ngettext stpncpy strncat strncpy",
	"p:ssp":   "freopen freopen64 strptime strtok_r",
	"p:sssi":  "dngettext",
	"p:sssii": "dcngettext",
	"v:": "abort closelog endgrent endhostent endnetent endprotoent endpwent endservent endspent endutent endutxent setgrent setpwent " +
		"setspent setutent setutxent sync tzset",
	"v:?":      "freelocale",
	"v:fpp":    "sincos sincosf",
	"v:i":      "closefrom exit quick_exit sethostent setnetent setprotoent setservent srand srand48 srandom",
	"v:iis.":   "error",
	"v:iisis.": "error_at_line",
	"v:is":     "psignal",
	"v:is.":    "syslog",
	"v:is?":    "vsyslog",
	"v:p": "cfmakeraw clearerr clearerr_unlocked flockfile free freeaddrinfo freeifaddrs funlockfile globfree globfree64 pthread_exit regfree " +
		"rewind rewinddir setlinebuf",
	"v:pi":    "arc4random_buf bzero explicit_bzero longjmp seekdir siglongjmp",
	"v:piip":  "qsort",
	"v:piipp": "qsort_r",
	"v:ppi":   "bcopy",
	"v:ps":    "setbuf",
	"v:psi":   "setbuffer",
	"v:s":     "perror",
	"v:s.":    "warn warnx",
	"v:s?":    "vwarn vwarnx",
	"v:sii":   "openlog",
}
