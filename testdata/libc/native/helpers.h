// What probes share. It is compiled both ways.
#define FILE_OF(s) ({ FILE *file = tmpfile(); SAFE(file != NULL); fputs(s, file); rewind(file); file; })

static int ascending(const void *x, const void *y) { return *(const char *)x - *(const char *)y; }

static int print_list(char *to, size_t size, const char *format, ...) {
    va_list args;
    va_start(args, format);
    int n = vsnprintf(to, size, format, args);
    va_end(args);
    return n;
}

// A new file in the probes' own folder, with some text.
#define NEW_FILE(name) ({ int made = open(name, O_RDWR | O_CREAT | O_TRUNC, 0600); SAFE(made >= 0); write(made, "12 text\n", 8); made; })

// LISTED defines a function that passes its further arguments to a call as args.
#define LISTED(name, call) \
    static int name(void *to, ...) { va_list args; va_start(args, to); int n = call; va_end(args); return n; }
LISTED(list_to_output, vprintf("%d", args))
LISTED(list_to_stream, vfprintf(to, "%d", args))
LISTED(list_to_descriptor, vdprintf(*(int *)to, "%d", args))
LISTED(list_to_text, vsprintf(to, "%d", args))
LISTED(list_to_new_text, vasprintf(to, "%d", args))
LISTED(list_to_wide_output, vwprintf(L"%d", args))
LISTED(list_to_wide_stream, vfwprintf(to, L"%d", args))
LISTED(list_to_wide_text, vswprintf(to, 8, L"%d", args))
LISTED(list_to_warning, (vwarn("%d", args), 0))
LISTED(list_to_plain_warning, (vwarnx("%d", args), 0))
LISTED(list_from_input, vscanf("%d", args))
LISTED(list_from_stream, vfscanf(to, "%d", args))
LISTED(list_from_text, vsscanf(to, "%d", args))
LISTED(list_from_wide_input, vwscanf(L"%d", args))
LISTED(list_from_wide_stream, vfwscanf(to, L"%d", args))
LISTED(list_from_wide_text, vswscanf(to, L"%d", args))

static int runs;
static void count_run(void) { runs++; }
static void ignore_signal(int number) {}
static void ignore_exit(int status, void *argument) {}
static int ascending_with(const void *x, const void *y, void *sign) { return *(int *)sign * ascending(x, y); }
static int first_object(struct dl_phdr_info *info, size_t size, void *seen) { *(int *)seen = size + info->dlpi_name[0]; return 7; }
static void *echo(void *argument) { return argument; }
static void *leave(void *argument) { pthread_exit(argument); }
static void *await_cancellation(void *argument) { for (;;) sleep(1); }
static int leave_with_seven(void *argument) { thrd_exit(7); }
