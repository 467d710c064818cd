#![allow(overflowing_literals)]

use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 15, default = 0xFFFF_FFFF / 2)]
struct Count(f64);

fn main() {}
