/*
 * Keeps the traces of a JVM crash away from a site's visitors. Left alone, the JVM prints a banner to standard output,
 * which is the page under CGI, and writes a report with the whole environment into the script's folder.
 */
#ifndef REPASM_CRASH_H
#define REPASM_CRASH_H

#include <stdbool.h>

/* Returns the folder for crash reports. It need not exist yet. */
const char *repasm_crash_folder(void);

/*
 * Call this once, before the JVM starts. Returns false if the folder cannot be made private to this user, in which case
 * the JVM must write no report at all.
 */
bool repasm_crash_prepare(void);

/* Makes the folder again, in case a cleaner of temporary files has removed it since the JVM started. */
void repasm_crash_renew_folder(void);

/* Points standard output at standard error while Java runs. Returns what repasm_crash_restore_output needs. */
int repasm_crash_divert_output(void);
void repasm_crash_restore_output(int saved);

#endif
