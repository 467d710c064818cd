//! The firmware's control law, written in other ways for measuring. All give the same outputs.

pub mod bare;
pub mod base;
pub mod by_hand;
pub mod checked;
pub mod operators;
pub mod proved;
pub mod try_forms;

// Only a formula multiplies values of two types.
const PROPORTIONAL_GAIN: f32 = heater::control::PROPORTIONAL_GAIN.get();
const INTEGRAL_GAIN: f32 = heater::control::INTEGRAL_GAIN.get();
