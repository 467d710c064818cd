//! `with(nalgebra)`, in one binary because nalgebra is slow to compile.

#![forbid(unsafe_code)]

mod algorithms;
mod casts;
mod combinations;
mod failures;
mod routines;
mod scalar;

use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 15, with(nalgebra))]
struct Double(f64);

model_float::declare!(struct Single: digits = 6, strict, with(nalgebra););
