/* Bladed's interface. Only a call with status 0 allocates memory or reads a file. */

#include <stdarg.h>
#include <stdio.h>

#include "runtime.h"

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif
#ifdef __x86_64__
#include <cpuid.h>
#endif

#define RECORD(n) swap[(n) - 1]
#define WORD(place) (*(void **)(image + (place)))
enum { LEAST_RECORDS = 129, MOST_RECORDS = 1 << 20, USUAL_MESSAGE = 256 };

static enum { NEW, RUNNING, FAILED } state;
static int verdict;
static char said[2048];

int say(int status, const char *format, ...) {
    if (verdict < 0) return 0; /* the first failure is the cause of any others */
    size_t used = status < 0 ? 0 : strlen(said);
    if (used + 64 > sizeof said) return 0;
    used += sprintf(said + used, "%sExported controller: ", used ? " " : "");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(said + used, sizeof said - used, format, arguments);
    va_end(arguments);
    verdict = status < 0 ? -1 : 1;
    return 0;
}

/* What a link calls in place of a Python function that fails the run or warns. */
static double report(const Report *which, double ignored, void *inner) {
    say(*(int *)(image + which->status), "%s", (char *)image + which->text);
    return NAN;
}

void cosim_raised(int function) {
    say(-1, "%s raised an error, as an index that is out of range does. Run its case with "
            "--no-compile to see the line.", owners[function].text);
}

void set_path(size_t text, size_t size, const char *path) {
    snprintf((char *)image + text, PATH_LENGTH, "%s", path);
    *(int64_t *)(image + size) = strlen((char *)image + text) + 1;
}

/* Fortran hosts pad a name with blanks, and may state its length rather than end it. */
static void take_name(char *name, const char *given, float stated) {
    size_t length = 0, most = stated >= 1 && stated < PATH_LENGTH ? stated : PATH_LENGTH - 1;
    while (given && length < most && given[length]) length++;
    while (length && given[length - 1] == ' ') length--;
    if (length) memcpy(name, given, length);
    name[length] = 0;
}

static int processor_suits(void) {
#ifdef __x86_64__
    unsigned a, b, c, d;
    if (!(__get_cpuid(1, &a, &b, &c, &d) && c & bit_FMA && c & bit_OSXSAVE &&
          __get_cpuid_count(7, 0, &a, &b, &c, &d) && b & bit_AVX2 && b & bit_BMI2))
        return say(-1, "it needs a processor with AVX2 and FMA. Run it on a newer one.");
#endif
    return 1;
}

static int start(const float *swap, const char *input, const char *root) {
    static char name[PATH_LENGTH];
    unload_libraries();
    memset(image, 0, image_size); /* so that no later call waits for a page */
    for (const Piece *x = pieces; x < pieces + pieces_count; x++)
        memcpy(image + x->place, stored + x->start, x->size);
    for (const Pair *x = pointers; x < pointers + pointers_count; x++)
        WORD(x->place) = image + x->other;
    for (const Call *x = calls; x < calls + calls_count; x++) WORD(x->place) = (void *)x->function;
    for (const Report *x = reports; x < reports + reports_count; x++) {
        WORD(x->row) = (void *)report;
        WORD(x->row + sizeof(void *)) = (void *)x;
    }
    take_name(name, root, RECORD(51));
    for (const Pair *x = outputs; x < outputs + outputs_count; x++)
        set_path(x->place, x->other, *name ? name : "controller.out");
    take_name(name, input, RECORD(50));
    return *(volatile const char *)mark && processor_suits() && read_input(name) && load_libraries();
}

static void step(float *swap) {
    float stated = RECORD(LEAST_RECORDS);
    WORD(swap_place) = swap;
    *(int64_t *)(image + swap_place + sizeof(void *)) =
        stated > LEAST_RECORDS && stated < MOST_RECORDS ? (int64_t)stated : LEAST_RECORDS;
    void **row = &WORD(link_place);
    ((void (*)(void *, void *, void *))row[0])(row[1], image + signals_place, row[2]);
}

EXPORT void DISCON(float *swap, int *failure, const char *input, char *root, char *message) {
    float status = RECORD(1), stated = RECORD(49); /* a wrapped library changes that record */
    float others[] = {RECORD(50), RECORD(51), RECORD(64)};
    /* OpenFAST does not show a warning of the first call, so the second repeats it. */
    static int was_first;
    if (!(was_first && verdict > 0 && status > 0)) verdict = *said = 0;
    was_first = status == 0;
    if (status == 0) state = start(swap, input, root) ? RUNNING : FAILED;
    if (state == RUNNING) step(swap);
    else if (status == -9) say(-1, "it cannot restart from a checkpoint. Run from the start.");
    else if (status > 0 && state == NEW) say(-1, "its first call must have 0 in record 1.");
    else if (status > 0) say(-1, "it has stopped, for the reason that an earlier call gave.");
    if (verdict < 0) state = FAILED;
    if (status == -1) {
        unload_libraries();
        state = NEW;
    }
    RECORD(49) = stated, RECORD(50) = others[0], RECORD(51) = others[1], RECORD(64) = others[2];
    *failure = verdict;
    size_t room = stated >= 1 && stated < MOST_RECORDS ? stated : USUAL_MESSAGE;
    if (message && verdict) snprintf(message, room, "%s", said);
    else if (message) *message = 0;
}
