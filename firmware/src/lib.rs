//! A heater controller, and the simulated oven and console that it runs with; and a motor controller.

#![no_std]

pub mod console;
pub mod control;
#[cfg(feature = "libm")]
pub mod motor;
pub mod oven;
