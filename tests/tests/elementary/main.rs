//! The elementary functions, against RM A.5.1 and the error bounds of RM G.2.4.

mod acats;
mod accuracy;
mod arguments;
mod cycles;
mod enclosures;
mod failures;
mod function;
mod oracle;
mod prescribed;
mod slopes;
