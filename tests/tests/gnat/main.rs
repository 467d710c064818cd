//! Agreement with GNAT 12, whose answers `.ci/gnat` records from the program in `tests/ada`.

mod attributes;
mod differences;
mod intervals;
mod operations;
mod recording;
mod representation;
