/* A host with no Python: it gives an exported library recorded inputs, and times each call.

   host LIBRARY INPUT RECORDS RESULTS

   RECORDS has floats: the number of columns, each column's record, and a row for each call.
   RESULTS gets a row for each: records 42 to 45 and 47, the seconds, and the allocations. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#ifdef _WIN32
#include <windows.h>
#define FIND(path) (void *)GetProcAddress(LoadLibraryA(path), "DISCON")
#define CLOCK CLOCK_MONOTONIC
#include <pthread_time.h>
#else
#include <dlfcn.h>
#define FIND(path) dlsym(dlopen(path, RTLD_NOW), "DISCON")
#define CLOCK CLOCK_THREAD_CPUTIME_ID
#endif

static long allocations;

#ifdef __GLIBC__
#define COUNTED __attribute__((visibility("default"))) void *
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
COUNTED malloc(size_t size) { return allocations++, __libc_malloc(size); }
COUNTED calloc(size_t count, size_t size) { return allocations++, __libc_calloc(count, size); }
COUNTED realloc(void *old, size_t size) { return allocations++, __libc_realloc(old, size); }
#endif

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int count, char **words) {
    static float swap[3500], columns, records[3500], row[3500];
    static char message[1025], root[] = "host";
    void (*discon)(float *, int *, const char *, char *, char *) = FIND(words[1]);
    FILE *given = fopen(words[3], "rb"), *results = fopen(words[4], "wb");
    if (!(discon && given && results && fread(&columns, 4, 1, given))) return 2;
    size_t width = fread(records, 4, columns, given);
    int failure = 0;
    while (failure >= 0 && fread(row, 4, width, given) == width) {
        for (size_t n = 0; n < width; n++) swap[(int)records[n] - 1] = row[n];
        swap[48] = sizeof message, swap[49] = swap[50] = 0;
        long before = allocations;
        double start = now();
        discon(swap, &failure, words[2], root, message);
        float done[] = {swap[41], swap[42], swap[43], swap[44], swap[46], now() - start,
                        allocations - before};
        fwrite(done, sizeof done, 1, results);
        if (failure) puts(message);
    }
    int status = failure < 0;
    swap[0] = -1;
    discon(swap, &failure, words[2], root, message);
    return fclose(results) || status;
}
