//! Under `checked`, the steps whose tests wait for a later one.
//!
//! An infinity or a NaN spreads through `+`, `-` and `*`, so one test at the end of a chain covers
//! it all. The earlier steps only note their operands, which stay in registers. If the test fails,
//! cold code goes through those notes, and reports the first step that was at fault.

use super::compute::Tested;
use crate::engine::Packed;

/// A step whose test waits: what finds its fault, and the bits of its operands.
#[derive(Clone, Copy)]
pub(super) struct Note {
    pub(super) test: fn([u64; 2]) -> Tested<()>,
    pub(super) operands: [u64; 2],
}

const BLANK: Note = Note { test: |_| Ok(()), operands: [0; 2] };

/// The notes of one stretch of a body with no call, branch or store in it.
pub struct Trail<const N: usize>([Note; N]);

impl<const N: usize> Trail<N> {
    /// It holds no note.
    pub const NEW: Self = Self([BLANK; N]);
}

/// Where a site leaves its note, and finds those before it.
pub trait Trailing {
    #[inline(always)]
    fn note(
        &mut self,
        _position: usize,
        _test: fn([u64; 2]) -> Tested<()>,
        _operands: [Packed; 2],
    ) {
    }

    /// Tests the first `count` steps that were noted.
    #[inline(always)]
    fn test_earlier(&self, _count: usize) -> Tested<()> {
        Ok(())
    }
}

impl Trailing for () {}

impl<const N: usize> Trailing for &mut Trail<N> {
    #[inline(always)]
    fn note(&mut self, position: usize, test: fn([u64; 2]) -> Tested<()>, [a, b]: [Packed; 2]) {
        if let Some(note) = self.0.get_mut(position) {
            *note = Note { test, operands: [a.bits, b.bits] };
        }
    }

    #[inline(always)]
    fn test_earlier(&self, count: usize) -> Tested<()> {
        // Written out, so that no note needs an address, which would put it in memory on the hot path.
        macro_rules! each {
            ($($position:literal)*) => {$(
                if let (true, Some(&Note { test, operands })) = ($position < count, self.0.get($position)) {
                    test(operands)?;
                }
            )*};
        }
        each!(0 1 2 3 4 5 6 7 8 9 10 11);
        Ok(())
    }
}

/// How many steps `test_earlier` goes through.
pub(crate) const MOST_NOTES: usize = 12;
