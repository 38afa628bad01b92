/* Runs a program as systemd's MemoryDenyWriteExecute does. Exits with 77 on a kernel before 6.3, which cannot. */
#include <sys/prctl.h>
#include <unistd.h>

enum { SET_MDWE = 65, REFUSE_EXEC_GAIN = 1, UNSUPPORTED = 77 };

int main(int count, char **arguments) {
    if (count < 2 || prctl(SET_MDWE, (unsigned long)REFUSE_EXEC_GAIN, 0UL, 0UL, 0UL) != 0) {
        return UNSUPPORTED;
    }
    execvp(arguments[1], arguments + 1);
    return 1;
}
