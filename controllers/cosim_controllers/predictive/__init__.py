"""Model-predictive control of pitch and torque."""
