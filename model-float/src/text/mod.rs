//! Numbers to and from text, without an allocator.

mod decimal;
mod message;

pub(crate) use message::Message;
