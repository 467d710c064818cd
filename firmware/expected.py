"""Prints what the firmware must print, worked out without Rust or model-float.

With the argument `footprint`, prints the checksum of a run without the sensor fault.
"""

import math
import struct
import sys


def single(x):
    """Rounds to binary32. A double has enough digits that rounding a sum twice does no harm."""
    return struct.unpack("f", struct.pack("f", x))[0]


def saturated(x):
    return min(max(x, 0.0), 1.0)


def run(loose_wire_tick):
    lines = ["qualification passed, strict mode: true"]
    millidegrees, integral, checksum = 20_000, 0.0, 0
    for tick in range(1, 201):
        reading = 4095 if tick == loose_wire_tick else (millidegrees + 40_000) // 50
        measured = single(single(reading * single(0.05)) - 40)
        if -40 <= measured <= 125:
            error = single(80 - measured)
            integral = saturated(single(single(error * single(0.002)) + integral))
            duty = saturated(single(single(error * single(0.04)) + integral))
            compare = math.floor(single(duty * 1000) + 0.5)
        else:
            compare = 0
            lines.append(
                f"tick {tick}: heater off: range check failed in step, "
                "at `reading as f32 * KELVINS_PER_COUNT + CELSIUS_AT_ZERO`: "
                f"{measured} is outside -40.0..=125.0 of Celsius"
            )
        millidegrees += 5 * compare - (millidegrees - 20_000) // 20
        checksum = (31 * checksum + compare) % 2**32
        if tick % 25 == 1 or tick == 200:
            lines.append(f"tick {tick}: reading {reading}, compare {compare}, integral {integral:.9f}")
    return "\n".join(lines), f"{checksum:08x}"


print(run(None)[1] if sys.argv[1:] == ["footprint"] else run(100)[0])
