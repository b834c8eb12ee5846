#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <iconv.h>
#include <netdb.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static int stream_on_early_return(void) {
    FILE *in = fopen("input", "r"); // want warning resource-leak
    if (!in || fgetc(in) == EOF)
        return -1;
    return fclose(in);
}

static int socket_on_failure(void) {
    int s = socket(AF_UNIX, SOCK_STREAM, 0); // want warning resource-leak
    if (s == -1 || listen(s, 1) != 0)
        return -1;
    return close(s);
}

static int directory_on_early_return(void) {
    DIR *d = opendir("."); // want warning resource-leak
    if (!d || !readdir(d))
        return -1;
    return closedir(d);
}

static int one_end_of_a_pipe(void) {
    int ends[2];
    if (pipe(ends) != 0) // want warning resource-leak
        return -1;
    return close(ends[0]);
}

static int failed_fdopen(void) {
    int fd = open("input", O_RDONLY); // want warning resource-leak
    if (fd < 0)
        return -1;
    FILE *in = fdopen(fd, "r");
    return in ? fclose(in) : -1;
}

static int closed_twice(void) {
    int fd = open("input", O_RDONLY);
    if (fd < 0)
        return -1;
    close(fd);
    return close(fd); // want error double-free
}

static int closed_with_its_stream(void) {
    int fd = open("input", O_RDONLY);
    if (fd < 0)
        return -1;
    FILE *in = fdopen(fd, "r");
    if (!in)
        exit(1);
    fclose(in);
    return close(fd); // want error double-free
}

static int number_closed_twice(int fd) {
    close(fd);
    return close(fd); // want error double-free
}

static int used_after_close(void) {
    struct { int fd; char byte; } s = {dup(0)};
    if (s.fd < 0)
        return -1;
    close(s.fd);
    return (int)read(s.fd, &s.byte, 1); // want error use-after-free
}

static int wrong_release(void) {
    FILE *in = fopen("input", "r");
    if (!in)
        return -1;
    free(in); // want error invalid-free
    return 0;
}

static int directory_as_stream(void) {
    DIR *d = opendir(".");
    return d ? fgetc((FILE *)d) : 0; // want error invalid-pointer
}

static int addresses_after_release(void) {
    struct addrinfo *found;
    if (getaddrinfo("127.0.0.1", NULL, NULL, &found) != 0)
        return -1;
    freeaddrinfo(found);
    return found->ai_family; // want error use-after-free
}

static int pattern_not_freed(void) {
    regex_t pattern;
    if (regcomp(&pattern, "a+", REG_EXTENDED) != 0) // want warning memory-leak
        return -1;
    if (regexec(&pattern, "aa", 0, NULL, 0) != 0)
        return -1;
    regfree(&pattern);
    return 0;
}

static int paths_after_release(void) {
    glob_t paths;
    if (glob("*", 0, NULL, &paths) != 0)
        return -1;
    char **list = paths.gl_pathv;
    globfree(&paths);
    return list[0] != NULL; // want error use-after-free
}

static int converter_untested(void) {
    iconv_t converter = iconv_open("UTF-8", "LATIN1");
    return iconv_close(converter); // want warning invalid-free
}

static int past_a_mapping(void) {
    char *area = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (area == MAP_FAILED)
        return -1;
    return area[4096]; // want error out-of-bounds
}

static int mapping_tested_for_null(void) {
    char *area = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (area == NULL)
        return -1;
    area[0] = 1; // want warning out-of-bounds
    return munmap(area, 4096);
}

static int read_only_mapping(void) {
    char *area = mmap(NULL, 4096, PROT_READ, MAP_PRIVATE, 0, 0);
    if (area == MAP_FAILED)
        return -1;
    return area[0] = 1; // want error invalid-pointer
}

static int memory_stream_text(void) {
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        return -1;
    fclose(out); // want warning memory-leak
    return __VERIFIER_nondet_int() ? (free(text), 0) : 1;
}

int main(void) {
    switch (__VERIFIER_nondet_int()) {
    case 0: return stream_on_early_return();
    case 1: return socket_on_failure();
    case 2: return directory_on_early_return();
    case 3: return one_end_of_a_pipe();
    case 4: return failed_fdopen();
    case 5: return closed_twice();
    case 6: return closed_with_its_stream();
    case 7: return number_closed_twice(__VERIFIER_nondet_int());
    case 8: return used_after_close();
    case 9: return wrong_release();
    case 10: return directory_as_stream();
    case 11: return addresses_after_release();
    case 12: return pattern_not_freed();
    case 13: return paths_after_release();
    case 14: return converter_untested();
    case 15: return past_a_mapping();
    case 16: return mapping_tested_for_null();
    case 17: return read_only_mapping();
    case 18:
        for (;;) {
            int client = accept(0, NULL, NULL); // want warning resource-leak
            if (client < 0)
                return 1;
            write(client, "hello", 5);
        }
    default: return memory_stream_text();
    }
}
