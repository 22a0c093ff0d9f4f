/* Reads entries of the form NAME = VALUES into the image. A comment starts with # or !.

   `include = "FILE"` reads another file, whose entries this one may then replace. */

#include <ctype.h>
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

#include "runtime.h"

enum { LARGEST_FILE = 100000000, DEEPEST = 8, LONGEST_WORD = 200 };

typedef struct { const char *path; char *at; int line, depth; } Reader;

#define FAIL(format, ...) \
    say(-1, "%s, line %d: " format, reader->path, reader->line, ##__VA_ARGS__)

static int read_file(const char *path, int depth);

/* Without its byte order mark. The zeros of UTF-16 are dropped, which leaves its ASCII. */
static char *text_of(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        say(-1, "its input file '%s' does not open (%s). Name the DISCON.IN that was exported "
                "with it.", path, strerror(errno));
        return NULL;
    }
    long size = fseek(file, 0, SEEK_END) ? -1 : ftell(file);
    char *text = size >= 0 && size < LARGEST_FILE ? malloc(size + 1) : NULL;
    rewind(file);
    if (text && fread(text, 1, size, file) == (size_t)size) {
        long from = 0, to = 0;
        while (from < 3 && from < size && (unsigned char)text[from] > 127) from++;
        for (; from < size; from++)
            if (text[from]) text[to++] = text[from];
        text[to] = 0;
    } else {
        say(-1, "'%s' is not an input file. Name the DISCON.IN that was exported with it.", path);
        free(text);
        text = NULL;
    }
    fclose(file);
    return text;
}

static int is_blank(char c) { return c == ' ' || c == ',' || c == ';' || (c >= 9 && c <= 13); }

static void skip_blanks(Reader *reader) {
    for (char *at = reader->at;; reader->at = ++at) {
        if (*at == '#' || *at == '!') reader->at = at += strcspn(at, "\r\n");
        if (!is_blank(*at)) return;
        reader->line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    }
}

static size_t word_length(const char *at) {
    size_t length = 0;
    while (at[length] && !is_blank(at[length]) && !strchr("=#!", at[length])) length++;
    return length;
}

static int begins_entry(const char *at) {
    at += word_length(at);
    return at[strspn(at, " \t")] == '=';
}

/* In lower case. */
static void take_word(Reader *reader, char *word) {
    size_t length = word_length(reader->at), kept = length < LONGEST_WORD ? length : LONGEST_WORD;
    for (size_t n = 0; n < kept; n++) {
        unsigned char c = reader->at[n];
        word[n] = c < 32 || c > 126 ? '?' : c >= 'A' && c <= 'Z' ? c + 32 : c;
    }
    word[kept] = 0;
    reader->at += length;
}

/* Whatever the host has made of the locale. Fortran's 1d3 is a number too. */
static int to_number(const char *word, double *value) {
    char own[LONGEST_WORD + 1], *end, point = *localeconv()->decimal_point;
    size_t n = 0;
    for (; word[n]; n++) own[n] = word[n] == '.' ? point : word[n] == 'd' ? 'e' : word[n];
    own[n] = 0;
    *value = strtod(own, &end);
    if (!strcmp(word, "true") || !strcmp(word, "false")) *value = *word == 't', end = own + n;
    return n && !*end;
}

static int store(Reader *reader, const Entry *entry, size_t index, const char *word) {
    double value;
    void *place = image + entry->place;
    if (!to_number(word, &value))
        return FAIL("'%s' in %s is not a number. Correct it.", word, entry->name);
    if (!isfinite(value) && !(isnan(value) ? entry->nan : isinf(entry->high) || isinf(entry->low)))
        return FAIL("%s must be finite. Correct it.", entry->name);
    int is_whole = entry->kind == WHOLE || entry->kind == FLAG;
    if (is_whole && (value != floor(value) || fabs(value) > 1e15))
        return FAIL("%s must be a whole number. Correct it.", entry->name);
    if (value < entry->low || value > entry->high)
        return FAIL("%s must be %s %g. Correct it.", entry->name,
                    value < entry->low ? "at least" : "at most",
                    value < entry->low ? entry->low : entry->high);
    if (index >= entry->count) return 1;
    if (entry->kind == RISING && index && value < ((double *)place)[index - 1])
        return FAIL("the numbers of %s must rise. Put them in order.", entry->name);
    if (entry->kind == FLAG) ((unsigned char *)place)[index] = value != 0;
    else if (entry->kind == WHOLE) ((int64_t *)place)[index] = value;
    else if (entry->kind == SINGLE) ((float *)place)[index] = value;
    else ((double *)place)[index] = value;
    return 1;
}

static int read_numbers(Reader *reader, const Entry *entry) {
    char word[LONGEST_WORD + 1];
    int first_line = reader->line;
    size_t count = 0;
    for (skip_blanks(reader); *reader->at && !begins_entry(reader->at); skip_blanks(reader)) {
        take_word(reader, word);
        if (!store(reader, entry, count++, word)) return 0;
    }
    if (count == entry->count) return 1;
    reader->line = first_line;
    return FAIL("%s has %d numbers, and needs %d. %s", entry->name, (int)count, (int)entry->count,
                count > entry->count ? "A comma parts two numbers; write 0.5 with a point."
                                     : "Restore the others.");
}

static char *take_text(Reader *reader, const char *name) {
    char *start = reader->at + strspn(reader->at, " \t"), *end = NULL;
    if (*start == '"') end = start + 1 + strcspn(start + 1, "\"\r\n");
    if (!end || *end != '"') {
        FAIL("the value of %s must be in double quotes. Add them.", name);
        return NULL;
    }
    *end = 0;
    reader->at = end + 1;
    return start + 1;
}

/* Of a file that the one at hand names. It does not change with the working folder. */
static int full_path(Reader *reader, const char *name, char *full) {
    static char joined[2 * PATH_LENGTH];
    int folder = strlen(reader->path);
    while (folder && !strchr("/\\", reader->path[folder - 1])) folder--;
    if (*name && (strchr("/\\", *name) || name[1] == ':')) folder = 0;
    snprintf(joined, sizeof joined, "%.*s%s", folder, reader->path, name);
    FILE *file = fopen(joined, "rb");
    if (!file) return 0;
    fclose(file);
#ifdef _WIN32
    char *found = _fullpath(NULL, joined, 0);
#else
    char *found = realpath(joined, NULL);
#endif
    snprintf(full, PATH_LENGTH, "%s", found ? found : joined);
    free(found);
    return 1;
}

/* With no entry, the text is that of an `include`. */
static int read_text(Reader *reader, const Entry *entry) {
    char full[PATH_LENGTH], *text = take_text(reader, entry ? entry->name : "include");
    if (!text) return 0;
    if (entry && entry->kind == BUILD)
        return !strcmp(text, build) ||
               FAIL("this file is of another export, whose code or built-in tables differ. Use "
                    "the file that came with this library, which has build = \"%s\".", build);
    if (!full_path(reader, text, full)) {
        if (!(entry && entry->kind == LIBRARY) || strpbrk(text, "/\\"))
            return FAIL("there is no file '%s'. Put it there, or correct its path.", text);
        snprintf(full, sizeof full, "%s", text); /* one that the system finds by its name */
    }
    if (!entry && reader->depth == DEEPEST) return FAIL("the files include each other. End that.");
    if (!entry) return read_file(full, reader->depth + 1);
    if (entry->kind == PATH) set_path(entry->place, entry->count, full);
    else strcpy(loaded[entry->place].path, full);
    return 1;
}

static int is_named(const Entry *entry, const char *word) {
    size_t n = 0;
    while (word[n] && tolower((unsigned char)entry->name[n]) == word[n]) n++;
    return !word[n] && !entry->name[n];
}

static int read_entry(Reader *reader) {
    char name[LONGEST_WORD + 1];
    int is_entry = begins_entry(reader->at);
    take_word(reader, name);
    if (!is_entry)
        return FAIL("'%.40s' does not begin an entry, which is NAME = VALUE. Name the DISCON.IN "
                    "that was exported with this library, or correct the line.", name);
    reader->at = strchr(reader->at, '=') + 1;
    if (!strcmp(name, "include")) return read_text(reader, NULL);
    size_t n = 0;
    while (n < entries_count && !is_named(entries + n, name)) n++;
    if (n == entries_count)
        return FAIL("this library has no entry '%s'. Check its spelling, or remove it.", name);
    if (seen[n] && seen[n] <= reader->depth)
        return FAIL("%s is given twice. Keep one.", entries[n].name);
    seen[n] = reader->depth;
    Kind kind = entries[n].kind;
    int is_text = kind == BUILD || kind == PATH || kind == LIBRARY;
    return (is_text ? read_text : read_numbers)(reader, entries + n);
}

static int read_file(const char *path, int depth) {
    char *text = text_of(path);
    Reader reader = {path, text, 1, depth};
    int sound = text != NULL;
    while (sound && (skip_blanks(&reader), *reader.at)) sound = read_entry(&reader);
    free(text);
    return sound;
}

int read_input(const char *path) {
    memset(seen, 0, entries_count);
    if (!read_file(path, 1)) return 0;
    for (size_t n = 0; n < entries_count; n++)
        if (!seen[n])
            return say(-1, "%s has no entry %s. Restore it, or export the controller again.", path,
                       entries[n].name);
    return 1;
}
