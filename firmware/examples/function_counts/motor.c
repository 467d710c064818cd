/* The step of src/motor.rs, in C. */

#include <math.h>

#define PROPORTIONAL_GAIN 2.0f
#define INTEGRAL_GAIN 0.05f
#define LIMIT 24.0f
#define FRAC_1_SQRT_3 0.57735026f

struct sample { float phase_a, phase_b, angle, wanted_direct, wanted_quadrature; };
struct pair { float first, second; };

static float clamped(float volts) {
    return volts < -LIMIT ? -LIMIT : volts > LIMIT ? LIMIT : volts;
}

struct pair motor_step(struct pair *integrals, const struct sample *sample) {
    float alpha = sample->phase_a;
    float beta = (sample->phase_a + 2.0f * sample->phase_b) * FRAC_1_SQRT_3;
    float sine = sinf(sample->angle), cosine = cosf(sample->angle);
    float error_d = sample->wanted_direct - (alpha * cosine + beta * sine);
    float error_q = sample->wanted_quadrature - (beta * cosine - alpha * sine);

    integrals->first = clamped(integrals->first + INTEGRAL_GAIN * error_d);
    integrals->second = clamped(integrals->second + INTEGRAL_GAIN * error_q);
    float d = PROPORTIONAL_GAIN * error_d + integrals->first;
    float q = PROPORTIONAL_GAIN * error_q + integrals->second;

    float length = sqrtf(d * d + q * q);
    float scale = length > LIMIT ? LIMIT / length : 1.0f;
    return (struct pair){
        clamped(scale * (d * cosine - q * sine)),
        clamped(scale * (d * sine + q * cosine)),
    };
}
