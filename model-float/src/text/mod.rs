//! Numbers to and from text, without an allocator.

mod decimal;
mod digits;
mod message;
mod parse;

pub(crate) use message::{Message, Numbers};
pub use parse::{ParseError, parse};
