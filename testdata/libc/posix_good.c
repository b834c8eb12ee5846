// Correct uses of POSIX: every check is proved.
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static long files(const char *path) {
    char buffer[32];
    struct stat info;
    int fd = open(path, O_RDONLY), word;
    if (fd < 0)
        return errno;
    if (fstat(fd, &info) != 0)
        return close(fd);
    ssize_t n = read(fd, buffer, sizeof buffer - 1);
    if (n >= 0) {
        buffer[n] = 0;
        puts(buffer);
        write(1, buffer, n);
    }
    if (read(fd, &word, sizeof word) == sizeof word)
        return close(fd) ^ word;
    close(fd);
    return info.st_size;
}

static void folders(void) {
    char here[256];
    DIR *folder = getcwd(here, sizeof here) ? opendir(here) : NULL;
    if (!folder)
        return;
    for (struct dirent *entry; (entry = readdir(folder));)
        puts(entry->d_name);
    closedir(folder);
}

static int dates(void) {
    static const char *const months[12] = {"", "", "", "", "", "", "", "", "", "", "", ""};
    char text[80];
    struct timeval now;
    struct tm date;
    gettimeofday(&now, NULL);
    if (!localtime_r(&now.tv_sec, &date))
        return 0;
    strftime(text, sizeof text, "%H:%M", &date);
    puts(text);
    if (strftime(text, sizeof text, "%c", &date) > 0)
        puts(text);
    return *months[date.tm_mon] + localeconv()->decimal_point[0];
}

static void terminal(void) {
    struct termios mode;
    if (tcgetattr(0, &mode) == 0) {
        mode.c_lflag &= ~ECHO;
        tcsetattr(0, TCSANOW, &mode);
    }
}

static volatile sig_atomic_t stopped;
static void stop(int number) { stopped = number; }

static void signals(void) {
    struct sigaction action = {.sa_handler = stop};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
    while (!stopped)
        sleep(1);
}

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void *work(void *result) {
    pthread_mutex_lock(&lock);
    *(int *)result = 2;
    pthread_mutex_unlock(&lock);
    return result;
}

static int threads(void) {
    pthread_t thread;
    int result;
    void *returned;
    if (pthread_create(&thread, NULL, work, &result) != 0)
        return 0;
    pthread_join(thread, &returned);
    return 4 / result + *(int *)returned;
}

static void options(int argc, char **argv) {
    for (int letter; (letter = getopt(argc, argv, "vo:")) != -1;)
        if (letter == 'o' && optarg)
            strtok(optarg, ",");
    if (optind < argc)
        puts(argv[optind]);
}

int main(int argc, char **argv) {
    switch (__VERIFIER_nondet_int()) {
    case 0: files("input"); break;
    case 1: folders(); break;
    case 2: dates(); break;
    case 3: terminal(); break;
    case 4: signals(); break;
    case 5: threads(); break;
    case 6: options(argc, argv); break;
    }
}
