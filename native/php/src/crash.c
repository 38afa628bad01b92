#include "crash.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_TMPDIR = 1024 };

static const int FAULTS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};

static char folder[PATH_MAX];
static bool prepared;

const char *repasm_crash_folder(void) {
    if (!prepared) {
        /* A percent sign would be a placeholder to the JVM. */
        const char *temporary = getenv("TMPDIR");
        bool usable = temporary && *temporary == '/' && !strchr(temporary, '%') && strlen(temporary) < LONGEST_TMPDIR;
        snprintf(folder, sizeof folder, "%s/repasm-crashes-%u", usable ? temporary : "/tmp", (unsigned)geteuid());
    }
    return folder;
}

/* Anyone can guess the name, so a link or a folder that somebody else put there is not used. */
static bool make_private_folder(void) {
    struct stat found;
    mkdir(folder, S_IRWXU);
    return lstat(folder, &found) == 0 && S_ISDIR(found.st_mode) && found.st_uid == geteuid() &&
           (found.st_mode & ACCESSPERMS) == S_IRWXU;
}

/*
 * The JVM passes a fault that it does not expect to the handler that was installed before its own, which is this one.
 * That also covers a crash of PHP itself, between calls. Because of SA_RESETHAND the JVM does so only once, and when it
 * is given the fault again it writes its report and ends the process.
 */
static void on_fault(int number, siginfo_t *details, void *context) {
    dup2(STDERR_FILENO, STDOUT_FILENO);
    struct sigaction current;
    sigaction(number, NULL, &current);
    /* A cleaner of temporary files may have removed the folder. The JVM would then fall back on the script's. */
    if (make_private_folder() && current.sa_handler != SIG_DFL && (current.sa_flags & SA_SIGINFO)) {
        current.sa_sigaction(number, details, context);
    }
    signal(number, SIG_DFL);
    raise(number);
}

bool repasm_crash_prepare(void) {
    repasm_crash_folder();
    prepared = true;
    for (size_t i = 0; i < sizeof FAULTS / sizeof *FAULTS; i++) {
        /* A host with a handler of its own, such as Apache, gets the fault instead, and the JVM reports nothing. */
        struct sigaction old, ours = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_RESETHAND};
        if (sigaction(FAULTS[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL) {
            sigaction(FAULTS[i], &ours, NULL);
        }
    }
    return make_private_folder();
}

void repasm_crash_renew_folder(void) {
    make_private_folder();
}

int repasm_crash_divert_output(void) {
    /* If a script has closed standard output, its number may belong to a jar that Java is reading. */
    int mode = fcntl(STDOUT_FILENO, F_GETFL);
    if (mode < 0 || (mode & O_ACCMODE) == O_RDONLY) {
        return -1;
    }
    int saved = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (saved >= 0) {
        dup2(STDERR_FILENO, STDOUT_FILENO);
    }
    return saved;
}

void repasm_crash_restore_output(int saved) {
    if (saved >= 0) {
        dup2(saved, STDOUT_FILENO);
        close(saved);
    }
}
