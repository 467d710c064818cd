//! Each elementary function as a proved formula, beside what a C programmer would write with newlib.

pub mod newlib;

use model_float::{ModelFloat, declare, formula};

// Arguments of the usual size.
declare! {
    struct Angle: digits = 6, range = -6.3..=6.3;
    struct Degrees: digits = 6, range = -360.0..=360.0;
    struct Acute: digits = 6, range = -1.5..=1.5;
    struct AcuteDegrees: digits = 6, range = -85.0..=85.0;
    struct Upper: digits = 6, range = 0.1..=3.0;
    struct UpperDegrees: digits = 6, range = 5.0..=175.0;
    struct Fraction: digits = 6, range = -0.99..=0.99;
    struct Real: digits = 6, range = -5.0..=5.0;
    struct Positive: digits = 6, range = 0.1..=10.0;
    struct AboveOne: digits = 6, range = 1.1..=10.0;
}

/// Is shown each function in turn. One that takes fewer arguments ignores the rest.
pub trait Visitor {
    fn visit<X: ModelFloat<Repr = f32>, Y: ModelFloat<Repr = f32>, R: Results>(
        &mut self,
        name: &str,
        ours: fn(X, (Y, Y)) -> R,
        newlib: fn(f32, (f32, f32)) -> R,
    );
}

pub trait Results {
    #[allow(dead_code, reason = "not every program reads results")]
    fn both(self) -> [f32; 2];
}

impl Results for f32 {
    fn both(self) -> [f32; 2] {
        [self; 2]
    }
}

impl Results for (f32, f32) {
    fn both(self) -> [f32; 2] {
        self.into()
    }
}

macro_rules! visit {
    ($visitor:ident, $x:ident, $y:ident, $z:ident: $(
        $name:ident($first:ty, $second:ty) -> $result:ty { $($ours:tt)* } => $theirs:expr;
    )*) => {$({
        #[formula]
        #[allow(unused_variables, reason = "not every function takes three arguments")]
        fn $name($x: $first, $y: $second, $z: $second) -> $result { $($ours)* }

        #[allow(unused_variables, reason = "not every function takes three arguments")]
        $visitor.visit(stringify!($name), |x, (y, z)| $name(x, y, z), |$x, ($y, $z)| $theirs);
    })*};
}

#[allow(clippy::inline_always, reason = "a program must link only the side that it uses")]
#[inline(always)]
pub fn visit_all(visitor: &mut impl Visitor) {
    use newlib as c;
    visit! { visitor, x, y, z:
        sqrt(Positive, Real) -> f32 { x.sqrt() } => c::sqrtf(x);
        mul_add(Real, Real) -> f32 { x.mul_add(y, z) } => c::fmaf(x, y, z);
        cbrt(Real, Real) -> f32 { x.cbrt() } => c::cbrtf(x);
        hypot(Real, Real) -> f32 { x.hypot(y) } => c::hypotf(x, y);
        exp(Real, Real) -> f32 { x.exp() } => c::expf(x);
        exp2(Real, Real) -> f32 { x.exp2() } => c::exp2f(x);
        exp_m1(Real, Real) -> f32 { x.exp_m1() } => c::expm1f(x);
        ln(Positive, Real) -> f32 { x.ln() } => c::logf(x);
        ln_1p(Positive, Real) -> f32 { x.ln_1p() } => c::log1pf(x);
        log2(Positive, Real) -> f32 { x.log2() } => c::log2f(x);
        log10(Positive, Real) -> f32 { x.log10() } => c::log10f(x);
        log(Positive, AboveOne) -> f32 { x.log(y) } => c::logf(x) / c::logf(y);
        powf(Positive, Real) -> f32 { x.powf(y) } => c::powf(x, y);
        sin(Angle, Real) -> f32 { x.sin() } => c::sinf(x);
        cos(Angle, Real) -> f32 { x.cos() } => c::cosf(x);
        sin_cos(Angle, Real) -> (f32, f32) { x.sin_cos() } => (c::sinf(x), c::cosf(x));
        tan(Acute, Real) -> f32 { x.tan() } => c::tanf(x);
        cot(Upper, Real) -> f32 { x.cot() } => 1.0 / c::tanf(x);
        asin(Fraction, Real) -> f32 { x.asin() } => c::asinf(x);
        acos(Fraction, Real) -> f32 { x.acos() } => c::acosf(x);
        atan(Real, Real) -> f32 { x.atan() } => c::atanf(x);
        atan2(Positive, Real) -> f32 { x.atan2(y) } => c::atan2f(x, y);
        sin_cycle(Degrees, Real) -> f32 { x.sin_cycle(360.0) } => c::sinf(x.to_radians());
        cos_cycle(Degrees, Real) -> f32 { x.cos_cycle(360.0) } => c::cosf(x.to_radians());
        tan_cycle(AcuteDegrees, Real) -> f32 { x.tan_cycle(360.0) } => c::tanf(x.to_radians());
        cot_cycle(UpperDegrees, Real) -> f32 { x.cot_cycle(360.0) } => 1.0 / c::tanf(x.to_radians());
        asin_cycle(Fraction, Real) -> f32 { x.asin_cycle(360.0) } => c::asinf(x).to_degrees();
        acos_cycle(Fraction, Real) -> f32 { x.acos_cycle(360.0) } => c::acosf(x).to_degrees();
        atan2_cycle(Positive, Real) -> f32 { x.atan2_cycle(y, 360.0) } => c::atan2f(x, y).to_degrees();
        sinh(Real, Real) -> f32 { x.sinh() } => c::sinhf(x);
        cosh(Real, Real) -> f32 { x.cosh() } => c::coshf(x);
        tanh(Real, Real) -> f32 { x.tanh() } => c::tanhf(x);
        coth(Positive, Real) -> f32 { x.coth() } => 1.0 / c::tanhf(x);
        asinh(Real, Real) -> f32 { x.asinh() } => c::asinhf(x);
        acosh(AboveOne, Real) -> f32 { x.acosh() } => c::acoshf(x);
        atanh(Fraction, Real) -> f32 { x.atanh() } => c::atanhf(x);
        acoth(AboveOne, Real) -> f32 { x.acoth() } => c::atanhf(1.0 / x);
    }
}
