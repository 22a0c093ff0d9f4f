/* The memory of C sources that are built in, such as a solver that allocates for each problem.

   It is handed out in order, and taken back once all of it has been freed. */

#include "runtime.h"

static _Alignas(64) unsigned char arena[1 << 22];
static size_t used, blocks;

void *cosim_malloc(size_t size) {
    size = (size + 63) / 64 * 64;
    if (size > sizeof arena - used) {
        say(-1, "its solver has run out of memory.");
        return NULL;
    }
    blocks++;
    used += size;
    return arena + used - size;
}

void *cosim_calloc(size_t count, size_t size) {
    void *block = cosim_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void cosim_free(void *block) {
    if (block && --blocks == 0) used = 0;
}
