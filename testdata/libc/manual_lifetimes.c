// What the library keeps, frees or overwrites at a later call.
#define _GNU_SOURCE
#include <assert.h>
#include <dirent.h>
#include <dlfcn.h>
#include <glob.h>
#include <grp.h>
#include <ifaddrs.h>
#include <langinfo.h>
#include <libintl.h>
#include <locale.h>
#include <malloc.h>
#include <netdb.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static void a_path_goes_with_its_list(void)
{
    glob_t found;
    if (glob("*", 0, NULL, &found) != 0)
        return;
    char *first = found.gl_pathv[0];
    for (size_t i = 0; i < found.gl_pathc; i++)
        puts(found.gl_pathv[i]);
    if (found.gl_pathc > 1)
        assert(strlen(found.gl_pathv[1]) == strlen(first)); // want unproven assertion
    globfree(&found);
    puts(first); // want unproven use-after-free
}

static void a_host_name_goes_with_its_list(void)
{
    struct addrinfo hints = {.ai_flags = AI_CANONNAME}, *list;
    if (getaddrinfo("host", NULL, &hints, &list) != 0)
        return;
    const char *name = list->ai_canonname ? list->ai_canonname : "";
    puts(name);
    freeaddrinfo(list);
    puts(name); // want unproven use-after-free
}

static void an_interface_name_goes_with_its_list(void)
{
    struct ifaddrs *list;
    if (getifaddrs(&list) != 0)
        return;
    const char *name = list->ifa_name;
    puts(name);
    freeifaddrs(list);
    puts(name); // want unproven use-after-free
}

static void members_go_with_the_next_group(void)
{
    struct group *group = getgrgid(0);
    char *member = group ? group->gr_mem[0] : NULL;
    if (member && puts(member) >= 0 && getgrgid(1))
        puts(member); // want unproven use-after-free
}

static void members_go_with_their_buffer(void)
{
    struct group group, *found;
    char *buffer = malloc(1024);
    char *member = buffer && getgrgid_r(0, &group, buffer, 1024, &found) == 0 && found ? group.gr_mem[0] : NULL;
    free(buffer);
    if (member)
        puts(member); // want unproven use-after-free
}

static void a_failed_search_overwrites_the_entry(void)
{
    struct passwd *user = getpwuid(0);
    const char *name = user ? user->pw_name : "";
    if (!getpwnam("nobody"))
        puts(name); // want unproven use-after-free
}

static void addresses_differ(void)
{
    struct hostent *host = gethostbyname("host");
    if (!host)
        return;
    char *address = host->h_addr_list[0], first = address[0];
    gethostbyname("other");
    assert(address[0] == first); // want unproven assertion
}

static void the_loader_frees_its_message(void *library)
{
    const char *message = dlerror();
    if (message && !dlerror())
        puts(message); // want unproven use-after-free
    message = dlerror();
    dlclose(library);
    if (message)
        puts(message); // want unproven use-after-free
}

static void a_new_domain_frees_the_old(void)
{
    const char *old = textdomain(NULL);
    if (!old || !textdomain(NULL))
        return;
    puts(old);
    textdomain("other");
    textdomain(old); // want unproven use-after-free
}

static void a_locale_is_freed(int use)
{
    locale_t locale = newlocale(LC_ALL_MASK, "", NULL);
    if (!locale)
        return;
    const char *encoding = nl_langinfo_l(CODESET, locale);
    puts(encoding);
    uselocale(LC_GLOBAL_LOCALE);
    uselocale(NULL);
    freelocale(locale);
    switch (use) {
    case 0: puts(encoding); break;                 // want unproven use-after-free
    case 1: uselocale(locale); break;              // want warning use-after-free
    case 2: strtod_l("1", NULL, locale); break;    // want warning use-after-free
    case 3: nl_langinfo_l(CODESET, locale); break; // want warning use-after-free
    }
}

static void a_stream_reads_its_buffer(void)
{
    char *text = strdup("text");
    FILE *f = text ? fmemopen(text, 4, "r") : NULL;
    free(text);
    if (f) {
        fgetc(f); // want warning use-after-free
        fclose(f);
    }
}

static void closing_writes_the_buffer(void)
{
    char buffer[8];
    FILE *f = fmemopen(buffer, sizeof buffer, "w");
    if (!f)
        return;
    fputs("text", f);
    buffer[0] = 0;
    fclose(f);
    assert(buffer[0] == 0); // want unproven assertion
}

static void output_moves_the_text(void)
{
    char *text;
    size_t size;
    FILE *f = open_memstream(&text, &size);
    if (!f)
        return;
    fflush(f);
    if (!ferror(f))
        puts(text);
    fprintf(f, "%9000d", 1);
    if (__VERIFIER_nondet_int())
        puts(text); // want warning use-after-free
    fclose(f);
    free(text);
}

static void an_entry_ends_with_its_name(void)
{
    struct dirent **list, copy;
    if (scandir(".", &list, NULL, NULL) <= 0) // want unproven memory-leak
        exit(0);
    putchar(list[0]->d_name[1]);
    memcpy(&copy, list[0], sizeof copy); // want unproven out-of-bounds
    exit(0);
}

static void a_variable_changes_with_its_string(void)
{
    static char variable[] = "A=1";
    putenv(variable);
    if (getenv("A")) {
        variable[0] = 'B';
        assert(getenv("A")); // want unproven assertion
    }
}

static void a_freed_block_has_no_size(void)
{
    char *block = malloc(1);
    malloc_usable_size(block);
    free(block);
    malloc_usable_size(block); // want warning use-after-free
}

static void a_shared_mapping_is_read_only(int write)
{
    char *p = mmap(NULL, 16, PROT_READ, MAP_SHARED, 3, 0);
    if (p == MAP_FAILED)
        return;
    char first = p[0];
    fork();
    if (write)
        p[0] = 0; // want warning invalid-pointer
    assert(p[0] == first); // want unproven assertion
    munmap(p, 16);
}

int main(void)
{
    switch (__VERIFIER_nondet_int()) {
    case 0: a_path_goes_with_its_list(); break;
    case 1: a_host_name_goes_with_its_list(); break;
    case 2: an_interface_name_goes_with_its_list(); break;
    case 3: members_go_with_the_next_group(); break;
    case 4: members_go_with_their_buffer(); break;
    case 5: a_failed_search_overwrites_the_entry(); break;
    case 6: addresses_differ(); break;
    case 7: the_loader_frees_its_message(dlopen(NULL, RTLD_NOW)); break;
    case 8: a_new_domain_frees_the_old(); break;
    case 9: a_locale_is_freed(__VERIFIER_nondet_int()); break;
    case 10: a_stream_reads_its_buffer(); break;
    case 11: closing_writes_the_buffer(); break;
    case 12: output_moves_the_text(); break;
    case 13: an_entry_ends_with_its_name(); break;
    case 14: a_variable_changes_with_its_string(); break;
    case 15: a_freed_block_has_no_size(); break;
    case 16: a_shared_mapping_is_read_only(__VERIFIER_nondet_int()); break;
    }
    return 0;
}
