/* A controller that does what its parameter file says. Each row has four numbers: a record, and
   the value to write there, which is the second plus the third times the record that is fourth. */
#include <stdio.h>

void DISCON(float *swap, int *failure, const char *input, char *root, char *message) {
    static int count, target[16], source[16];
    static float constant[16], factor[16];
    if (swap[0] == 0) {
        FILE *file = fopen(input, "r");
        for (count = 0; file && count < 16; count++)
            if (fscanf(file, "%d %f %f %d", target + count, constant + count, factor + count,
                       source + count) != 4) break;
        if (file) fclose(file);
    }
    for (int n = 0; n < count; n++) swap[target[n] - 1] = constant[n] + factor[n] * swap[source[n] - 1];
}
