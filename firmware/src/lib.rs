//! A heater controller, and the simulated oven and console that it runs with.

#![no_std]

pub mod console;
pub mod control;
pub mod oven;
