/* A PI controller for the NREL 5 MW above rated wind, which knows nothing of the harness.
   A word in its parameter file makes it misbehave after five seconds. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void DISCON(float *swap, int *failure, const char *input, char *root, char *message) {
    static double speed, sum;
    static char fault[16];
    if (swap[0] == 0) {
        FILE *file = fopen(input, "r");
        if (file && fscanf(file, "%15s", fault) != 1) fault[0] = 0;
        if (file) fclose(file);
        speed = swap[19];
        sum = swap[3];
    }
    speed += 3 * swap[2] * (swap[19] - speed);
    double error = speed - 122.91;
    sum = fmax(sum + swap[2] * 0.0018 * error, 0);
    swap[41] = swap[42] = swap[43] = swap[44] = fmax(sum + 0.0052 * error, 0);
    swap[46] = 43093.5;
    if (swap[1] < 5) return;
    if (!strcmp(fault, "crash")) abort();
    if (!strcmp(fault, "hang")) for (volatile int spin = 1; spin;) {}
    if (!strcmp(fault, "spoil")) swap[46] = NAN;
    if (!strcmp(fault, "refuse")) *failure = -1, strcpy(message, "The gearbox is on fire.");
}
