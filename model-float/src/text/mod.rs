//! Numbers to and from text, without an allocator.

mod decimal;
mod message;
mod parse;

pub(crate) use message::Message;
pub use parse::{ParseError, parse};
