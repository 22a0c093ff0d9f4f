/* The fixed part of an exported library. It starts the controller and calls it, but controls
   nothing itself. The tables that it declares are written for each export.

   `image` holds all of the controller's data, and a place is so many bytes into it. */

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { PATH_LENGTH = 8192 };
typedef enum { BUILD, REAL, SINGLE, RISING, WHOLE, FLAG, PATH, LIBRARY } Kind;
typedef void (*Function)(void);

/* For a PATH, `count` is the place of its size. For a LIBRARY, `place` is its number. */
typedef struct { const char *name; Kind kind; size_t place, count; double low, high; int nan; } Entry;
typedef struct { size_t place, other; } Pair;
typedef struct { size_t place, start, size; } Piece;
typedef struct { size_t place; Function function; } Call;
typedef struct { size_t row, text, status; } Report;
typedef struct { const char *text; } Name;
/* `needs` are file names, each with its zero, up to an empty one. */
typedef struct { size_t place; const char *symbol, *needs; } Library;
typedef struct { char path[PATH_LENGTH], copy[PATH_LENGTH]; void *handle; } Loaded;

#define TABLE(Type, name) extern const Type name[]; extern const size_t name##_count
TABLE(Entry, entries);
TABLE(Pair, outputs);
TABLE(Pair, pointers);
TABLE(Piece, pieces);
TABLE(Call, calls);
TABLE(Report, reports);
TABLE(Name, owners);
TABLE(Library, libraries);

extern unsigned char image[], seen[];
extern const unsigned char stored[];
extern const size_t image_size, link_place, signals_place, swap_place;
extern const char build[], mark[];
extern Loaded loaded[];

/* Adds to this call's message. Gives 0, for a function that has failed to return. */
int say(int status, const char *format, ...);
int read_input(const char *path);
int load_libraries(void);
void unload_libraries(void);
void set_path(size_t text, size_t size, const char *path);
