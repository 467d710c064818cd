//! The engine against the rational reference, and against the definition on a toy model.

mod cases;
mod delivery;
mod intervals;
mod powers;
mod relations;
mod toy;
