//! Arrays that start on a page boundary.
//!
//! Where the allocator puts an array decides whether vectors straddle cache lines, and whether a
//! load waits for a store at the same offset in another page. That must not differ by contender.

use std::ops::{Deref, DerefMut};

const PAGE: usize = 4096;

pub struct Aligned<N> {
    buffer: Vec<N>,
    start: usize,
}

impl<N: Copy> Aligned<N> {
    pub fn from_fn(length: usize, element: impl Fn(usize) -> N) -> Self {
        let mut buffer: Vec<N> = Vec::with_capacity(length + PAGE / size_of::<N>());
        let start = buffer.as_ptr().align_offset(PAGE);
        buffer.resize(start, element(0));
        buffer.extend((0..length).map(element));
        Self { buffer, start }
    }
}

impl<N> Deref for Aligned<N> {
    type Target = [N];

    fn deref(&self) -> &[N] {
        &self.buffer[self.start..]
    }
}

impl<N> DerefMut for Aligned<N> {
    fn deref_mut(&mut self) -> &mut [N] {
        &mut self.buffer[self.start..]
    }
}
