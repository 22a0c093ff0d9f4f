/* A Bladed-style controller that does nothing but call a function which Python has set. */

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

typedef void (*Handler)(float *swap, int *failure);

static Handler handler;

EXPORT void set_handler(Handler new_handler) { handler = new_handler; }

EXPORT void DISCON(float *swap, int *failure, const char *input, char *root, char *message) {
    (void)input;
    (void)root;
    message[0] = '\0';
    *failure = handler ? 0 : -1;
    if (handler) handler(swap, failure);
}

/* setuptools exports this name on Windows. The library is loaded by path, never imported. */
EXPORT void *PyInit__relay(void) { return 0; }
