//! The firmware's control law, written in other ways for measuring. All give the same outputs.

pub mod bare;
pub mod base;
pub mod by_hand;
pub mod checked;
pub mod operators;
pub mod proved;
pub mod try_forms;
