//! Under `checked`, the steps whose tests wait for a later one.
//!
//! An infinity or a NaN spreads through `+`, `-` and `*`, so one test at the end of a chain covers
//! it all. The earlier steps only note their operands, which stay in registers. If the test fails,
//! cold code reports the first of them whose result was not finite. It makes no call before it has
//! picked that one, since the hot path would have to save the registers that outlast a call.

use crate::ConstraintError;
use crate::checked::{ErrorMode, Panic};

/// An operator that is at fault: what finds the cause, and the bits of its operands.
#[derive(Clone, Copy)]
pub struct Fault {
    pub(super) diagnose: fn(u64, u64) -> ConstraintError,
    pub(super) a: u64,
    pub(super) b: u64,
}

impl Fault {
    /// Only `checked` leaves the test of a lenient operator to be made, and so it is a panic.
    #[inline(always)]
    #[track_caller]
    pub(super) fn raise<V>(self) -> V {
        let Self { diagnose, a, b } = self;
        Panic::fail(move || diagnose(a, b))
    }
}

/// The notes of one stretch of a body with no call, branch or store in it.
pub struct Trail<const N: usize>([(bool, Fault); N]);

impl<const N: usize> Trail<N> {
    /// It holds no note.
    pub const NEW: Self = Self([(false, Fault { diagnose: |_, _| unreachable!(), a: 0, b: 0 }); N]);
}

/// Where a site leaves its note, and finds those before it.
pub trait Trailing {
    #[inline(always)]
    fn note(&mut self, _position: usize, _is_at_fault: bool, _fault: Fault) {}

    /// The first fault among the first `count` notes.
    #[inline(always)]
    fn first_fault(&self, _count: usize) -> Option<Fault> {
        None
    }
}

impl Trailing for () {}

impl<const N: usize> Trailing for &mut Trail<N> {
    #[inline(always)]
    fn note(&mut self, position: usize, is_at_fault: bool, fault: Fault) {
        if let Some(note) = self.0.get_mut(position) {
            *note = (is_at_fault, fault);
        }
    }

    #[inline(always)]
    fn first_fault(&self, count: usize) -> Option<Fault> {
        // Written out, so that no note needs an address, which would put it in memory on the hot path.
        macro_rules! each {
            ($($position:literal)*) => {$(
                if let (true, Some(&(true, fault))) = ($position < count, self.0.get($position)) {
                    return Some(fault);
                }
            )*};
        }
        each!(0 1 2 3 4 5 6 7 8 9 10 11);
        None
    }
}

/// How many notes `first_fault` goes through.
pub(crate) const MOST_NOTES: usize = 12;
