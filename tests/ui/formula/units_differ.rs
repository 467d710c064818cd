// Errors: 14
use model_float::{ConstraintError, declare, formula};

declare! {
    struct Height: digits = 6, range = 0.0..=100.0, unit = "m";
    struct Low: subtype_of = Height, range = 0.0..=1.0;
    struct Feet: derived_from = Height, unit = "ft";
    struct Speed: digits = 6, range = 0.0..=1e3, unit = "m / s";
    struct Heading: digits = 6, range = 0.0..360.0, unit = "deg";
    struct Seconds: digits = 6, range = 0.0..=10.0, unit = "s";
    struct Millis: digits = 6, range = 0.0..=1e4, unit = "ms";
}

#[formula]
fn sum(altitude: Height, speed: Speed) -> f32 {
    altitude + speed
}

#[formula]
fn inherited(low: Low, feet: Feet) -> bool {
    low < feet
}

#[formula]
fn sine(heading: Heading) -> f32 {
    heading.sin()
}

#[formula]
fn stored(time: Seconds) -> Millis {
    time
}

#[formula]
fn fall(time: Seconds) -> Speed {
    const G: f32 = 9.81;
    G * time
}

#[formula]
fn sides(is_high: bool, height: Height, speed: Speed) -> f32 {
    let either = if is_high { height } else { speed };
    either * 2.0
}

#[formula]
fn looped(heights: &[Height]) -> Result<Speed, ConstraintError> {
    let mut sum = 0.0;
    for height in heights {
        sum += height;
    }
    Ok(sum)
}

#[formula]
fn highest(heights: &[Height], time: Seconds) -> f32 {
    let mut most = 0.0;
    for height in heights {
        most = height.max(most);
    }
    most - time
}

#[formula]
fn carried(times: &[Seconds], height: Height) -> f32 {
    let mut last = 2.0 * height;
    for time in times {
        last = 2.0 * time;
    }
    last
}

fn show(_: Speed) {}

#[formula(report = ARGUMENT)]
fn argument(height: Height) {
    show(height.sqrt());
}

#[formula]
fn updated(height: &mut Height, time: Seconds) {
    *height *= time;
}

#[formula]
fn logarithm(height: Height) -> f32 {
    (height + 1.0).ln()
}

#[formula]
fn too_deep(height: Height) -> f32 {
    height.sqrt().sqrt().sqrt().sqrt()
}

#[formula]
fn across_crates(height: Height, span: model_float_tests::exported::Span) -> f32 {
    height.max(span)
}

fn main() {}
