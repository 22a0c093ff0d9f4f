/* A lidar-assisted controller for the NREL 5 MW above rated wind: PI feedback on generator speed,
   plus feedforward from the REWS that lidar-cosim puts in the swap array. See case.yaml. */

#include <math.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT
#endif

#define RECORD(n) swap[(n) - 1]
/* OpenFAST's own lidar has the records from 2001 to 2024, so these keep clear of them. */
enum { REWS = 2101, BEAM = 2102, SPEEDS = 2111, VALID = 2211, GATES = 10 };

static const double rated_speed = 122.91, rated_torque = 43093.5, kp = 0.0052, ki = 0.0018;

/* The steady pitch in rad: a parabola through 14, 18 and 24 m/s, level below 14 m/s. */
static double steady_pitch(double wind) {
    double above = fmax(wind, 14) - 14;
    return 0.1482 + above * (0.03027 - above * 0.00068);
}

EXPORT void DISCON(float *swap, int *failure, const char *input, char *root, char *message) {
    static double speed, integral, last_rews, last_valid_time;
    double time = RECORD(2), step = RECORD(3), rews = RECORD(REWS);
    if (RECORD(1) == 0) {
        speed = RECORD(20);
        integral = RECORD(4);
    }

    /* The raw data are there too: here, to trust the estimate only while shots come in. */
    for (int gate = 0; gate < GATES; gate++)
        if (RECORD(BEAM) > 0 && RECORD(VALID + gate) == 1 && RECORD(SPEEDS + gate) > 0)
            last_valid_time = time;
    if (rews > 0 && last_rews > 0 && time - last_valid_time < 3)
        integral += steady_pitch(rews) - steady_pitch(last_rews);
    last_rews = rews;

    speed += 3 * step * (RECORD(20) - speed);
    double error = speed - rated_speed;
    integral = fmax(integral + step * ki * error, 0);
    RECORD(42) = RECORD(43) = RECORD(44) = RECORD(45) = fmax(integral + kp * error, 0);
    RECORD(47) = rated_torque;
    *failure = 0;
}
