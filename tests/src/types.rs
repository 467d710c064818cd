//! Types that many tests use.

use model_float::ModelFloat;

/// A percentage.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=100.0)]
pub struct P(f32);

/// A range without zero.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 1.0..=2.0)]
pub struct Q(f32);

/// Any finite `f32`.
#[derive(ModelFloat)]
#[model_float(digits = 6)]
pub struct S(f32);

/// Any finite `f64`.
#[derive(ModelFloat)]
#[model_float(digits = 15)]
pub struct W(f64);
