#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static FILE *journal;

static int nothing(void) { return 0; }

static FILE *open_input(void) { return fopen("input", "r"); }

static void exits_with_it_open(void) {
    FILE *in = open_input();
    if (in)
        fgetc(in);
    nothing();
    exit(0);
}

static int one_exit(void) {
    int status = -1, in = -1, out = -1;
    char byte;
    if ((in = open("input", O_RDONLY)) < 0 || (out = creat("output", 0600)) < 0)
        goto done;
    if (read(in, &byte, 1) == 1 && write(out, &byte, 1) == 1)
        status = 0;
done:
    if (in >= 0)
        close(in);
    if (out != -1)
        close(out);
    return status;
}

static int redirect(void) {
    int fd = open("/dev/null", O_RDWR);
    if (fd < 0)
        return -1;
    dup2(fd, 0);
    if (fd > 2)
        close(fd);
    return 0;
}

static int adopted(void) {
    int fd = open(".", O_RDONLY);
    if (fd < 0)
        return -1;
    DIR *d = fdopendir(fd);
    if (!d)
        return close(fd);
    struct stat status;
    for (struct dirent *e; (e = readdir(d));)
        if (fstatat(dirfd(d), e->d_name, &status, 0) == 0)
            printf("%s %ld\n", e->d_name, (long)status.st_size);
    return closedir(d);
}

struct connection { int fd; char buffer[64]; };

static void hang_up(struct connection *c) {
    close(c->fd);
    free(c);
}

static int serve(int listener) {
    for (;;) {
        struct sockaddr_in peer;
        socklen_t size = sizeof peer;
        int fd = accept(listener, (struct sockaddr *)&peer, &size);
        if (fd < 0)
            return -1;
        struct connection *c = malloc(sizeof *c);
        if (!c) {
            close(fd);
            continue;
        }
        c->fd = fd;
        printf("%d from port %d\n", fd, ntohs(peer.sin_port));
        ssize_t n = recv(c->fd, c->buffer, sizeof c->buffer, 0);
        if (n > 0)
            send(c->fd, c->buffer, n, 0);
        hang_up(c);
    }
}

static int exchange(void) {
    int ends[2], error = 0, head;
    char body[8];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return -1;
    struct iovec out[] = {{"head", 4}, {"the body", 8}}, in[] = {{&head, sizeof head}, {body, sizeof body}};
    struct msghdr message = {.msg_iov = out, .msg_iovlen = 2};
    struct pollfd waiting;
    waiting.fd = ends[1];
    waiting.events = POLLIN;
    if (writev(ends[0], out, 2) == 12 && sendmsg(ends[0], &message, 0) > 0 && poll(&waiting, 1, 0) == 1 && (waiting.revents & POLLIN))
        if (readv(ends[1], in, 2) == 12)
            error = head == body[7];
    close(ends[0]);
    close(ends[1]);
    return error;
}

static int await(void) {
    int queue = epoll_create1(0), last = -1;
    if (queue < 0)
        return -1;
    struct epoll_event wanted = {.events = EPOLLIN}, events[8];
    if (epoll_ctl(queue, EPOLL_CTL_ADD, 0, &wanted) == 0)
        for (int i = 0, n = epoll_wait(queue, events, 8, -1); i < n; i++)
            last = events[i].data.fd;
    close(queue);
    return last;
}

static int mapped_file(void) {
    int fd = open("input", O_RDONLY), lines = 0;
    struct stat status;
    if (fd < 0)
        return -1;
    if (fstat(fd, &status) == 0 && status.st_size > 0) {
        size_t size = status.st_size;
        char *text = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fd, 0);
        if (text != MAP_FAILED) {
            for (size_t i = 0; i < size; i++)
                lines |= text[i] == '\n';
            munmap(text, size);
        }
    }
    close(fd);
    return lines;
}

static int convert(void) {
    iconv_t converter = iconv_open("UTF-8", "LATIN1");
    if (converter == (iconv_t)-1)
        return -1;
    char text[] = "text", converted[16], *from = text, *to = converted;
    size_t left = 4, room = sizeof converted - 1;
    if (iconv(converter, &from, &left, &to, &room) != (size_t)-1) {
        *to = 0;
        puts(converted);
    }
    return iconv_close(converter);
}

static int in_memory(void) {
    char *text, line[16] = {0};
    size_t size;
    FILE *out = open_memstream(&text, &size), *fixed;
    if (!out)
        return -1;
    fputs("a", out);
    fflush(out);
    puts(text);
    fclose(out);
    int last = text[size];
    free(text);
    if ((fixed = fmemopen(line, sizeof line, "w"))) {
        fputs("a", fixed);
        fclose(fixed);
    }
    return last ^ line[0];
}

int main(void) {
    switch (__VERIFIER_nondet_int()) {
    case 0: {
        FILE *in = open_input();
        int fd = open("input", O_RDONLY);
        journal = fopen("journal", "w");
        if (in && fd >= 0)
            fgetc(in);
        return nothing();
    }
    case 1: exits_with_it_open();
    case 2: return one_exit();
    case 3: return redirect();
    case 4: return adopted();
    case 5: return serve(socket(AF_INET, SOCK_STREAM, 0));
    case 6: return exchange();
    case 7: return await();
    case 8: return mapped_file();
    case 9: return convert();
    default: return in_memory();
    }
}
