//! Units. The refusals of written formulas are in `ui/formula/units_*.rs`.

mod accepted;
mod random;
mod reader;

model_float::declare! {
    struct Height: digits = 6, range = 0.0..=100.0, unit = "m";
    struct Feet: derived_from = Height, unit = "ft";
    struct Area: digits = 6, range = 0.0..=1e4, unit = "m²";
    struct Time: digits = 6, range = 1.0..=10.0, unit = "s";
    struct Speed: digits = 6, range = 0.0..=200.0, unit = "m/s";
    struct Frequency: digits = 6, range = 0.0..=2.0, unit = "Hz";
    struct Heading: digits = 6, range = 0.0..=360.0, unit = "deg";
    struct TurnRate: digits = 6, range = 0.0..=90.0, unit = "deg/s";
    struct Ratio: digits = 6, range = -2.0..=2.0, unit = "1";
    struct Plain: digits = 6, range = 0.0..=1.0;
}
