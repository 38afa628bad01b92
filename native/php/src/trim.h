/* Has glibc return freed memory to the system. It would keep some 50 MB that Java's compilers use for a moment. */
#ifndef REPASM_TRIM_H
#define REPASM_TRIM_H

void repasm_trim_eagerly(void);
/* For a process whose address space is limited. Call it before Java starts its threads. */
void repasm_trim_share_one_arena(void);
void repasm_trim_now_and_then(void);

#endif
