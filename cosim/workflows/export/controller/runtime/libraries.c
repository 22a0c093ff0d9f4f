/* Loads the libraries that the controller wraps.

   A system loads a file only once, so two turbines would share its state. The second gets a copy. */

#include <stdio.h>
#include <stdlib.h>

#include "runtime.h"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static void *open_library(const char *path) {
    return LoadLibraryExA(path, NULL, strpbrk(path, "/\\") ? LOAD_WITH_ALTERED_SEARCH_PATH : 0);
}
static void close_library(void *handle) { FreeLibrary(handle); }
static void *find(void *handle, const char *name) { return (void *)GetProcAddress(handle, name); }
static int is_loaded(const char *path) { return GetModuleHandleA(path) != NULL; }

static const char *reason(void) {
    static char words[32];
    sprintf(words, "Windows error %lu", GetLastError());
    return words;
}

static FILE *new_file(char *path) {
    char folder[MAX_PATH + 1];
    return GetTempPathA(sizeof folder, folder) && GetTempFileNameA(folder, "dis", 0, path)
               ? fopen(path, "wb") : NULL;
}
#else
#include <dlfcn.h>

static void *open_library(const char *path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
static void close_library(void *handle) { dlclose(handle); }
static void *find(void *handle, const char *name) { return dlsym(handle, name); }
static const char *reason(void) { return dlerror(); }

static int is_loaded(const char *path) {
    void *handle = dlopen(path, RTLD_NOW | RTLD_NOLOAD);
    return handle && !dlclose(handle);
}

static FILE *new_file(char *path) {
    const char *folder = getenv("TMPDIR");
    snprintf(path, PATH_LENGTH, "%s/discon-XXXXXX", folder && *folder ? folder : "/tmp");
    int descriptor = mkstemp(path);
    return descriptor < 0 ? NULL : fdopen(descriptor, "wb");
}
#endif

static int make_copy(Loaded *library) {
    char block[4096];
    FILE *from = fopen(library->path, "rb"), *to = from ? new_file(library->copy) : NULL;
    int is_whole = to != NULL;
    for (size_t size; is_whole && (size = fread(block, 1, sizeof block, from));)
        is_whole = fwrite(block, 1, size, to) == size;
    if (from) fclose(from);
    if (to && fclose(to)) is_whole = 0;
    return is_whole ||
           say(-1, "'%s' is in use by another turbine, and no copy could be made in the temporary "
                   "folder. Give each turbine a copy of the whole export.", library->path);
}

/* They lie beside it, and stay loaded. Where one is absent, the system may have its own. */
static void load_needs(const char *path, const char *needs) {
    static char other[2 * PATH_LENGTH];
    int folder = strlen(path);
    while (folder && !strchr("/\\", path[folder - 1])) folder--;
    for (; *needs; needs += strlen(needs) + 1) {
        snprintf(other, sizeof other, "%.*s%s", folder, path, needs);
        open_library(other);
    }
}

int load_libraries(void) {
    for (size_t n = 0; n < libraries_count; n++) {
        Loaded *library = loaded + n;
        const char *path = library->path;
        size_t first = 0; /* a plugin may call several functions of one library */
        while (strcmp(loaded[first].path, path)) first++;
        if (first == n) {
            load_needs(path, libraries[n].needs);
            if (strpbrk(path, "/\\") && is_loaded(path) && !make_copy(library)) return 0;
            library->handle = open_library(*library->copy ? library->copy : path);
            if (!library->handle)
                return say(-1, "'%s' does not load (%s). Check that it was built for this system.",
                           path, reason());
        }
        void *function = find(loaded[first].handle, libraries[n].symbol);
        if (!function)
            return say(-1, "'%s' has no function %s. Put the library that the case names there.",
                       path, libraries[n].symbol);
        *(void **)(image + libraries[n].place) = function;
    }
    return 1;
}

void unload_libraries(void) {
    for (Loaded *library = loaded; library < loaded + libraries_count; library++) {
        if (library->handle) close_library(library->handle);
        if (*library->copy) remove(library->copy);
        library->handle = NULL;
        *library->copy = 0;
    }
}
