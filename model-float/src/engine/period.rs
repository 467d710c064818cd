//! A float modulo the length of a range, exactly.
//!
//! Floats are integers on a fine enough grid, so this is integer arithmetic. Nearly every range
//! has a grid on which its bounds fit 62 bits. The rest use the grid of the least `f64`.

use super::dyadic::shift_right_marking_loss;
use super::wide::Wide;
use super::{Dyadic, Packed};

/// The range `first..end`, where `first < end`.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    first: Packed,
    end: Packed,
    grid: Option<Grid>,
}

/// A range in units of 2^`scale`. Both numbers are even.
#[derive(Clone, Copy)]
struct Grid {
    first: i64,
    length: u64,
    scale: i64,
}

impl Period {
    /// The period for numbers and results of up to `mantissa` bits, if it has a length.
    pub(crate) const fn new(first: Packed, end: Packed, mantissa: u32) -> Option<Self> {
        let (lower, upper) = (first.finite_value(), end.finite_value());
        if upper.le(lower) {
            return None;
        }
        Some(Self { first, end, grid: Grid::new(lower, upper, mantissa) })
    }

    /// The number in `first..end` that differs from `number` by a multiple of the length.
    /// `number` is finite, and not in `first..=end`.
    #[inline(always)]
    pub(crate) const fn reduce(self, number: Packed) -> Dyadic {
        match self.grid {
            Some(grid) if grid.length != 0 => grid.reduce(number),
            _ => reduce_widely(number, self.first, self.end),
        }
    }
}

impl Grid {
    /// A number with bits below the grid has its lowest bit set to mark their loss. The result is
    /// then odd too, and lies between the same two even numbers as the exact one. That is enough
    /// to round it: the number is under M / 64, where M is the larger size of a bound, and the
    /// result is both a length L from it and within L of that bound. So it exceeds M / 4, and has
    /// four bits more than the mantissa.
    const fn new(first: Dyadic, end: Dyadic, mantissa: u32) -> Option<Self> {
        let top = first.abs().max(end.abs()).exponent;
        let mut scale = top - mantissa as i64 - 7;
        while top - scale <= 62 {
            if let (Some(first), Some(end)) = (even_units(first, scale), even_units(end, scale)) {
                return Some(Self { first, length: end.abs_diff(first), scale });
            }
            scale -= 1;
        }
        None
    }

    #[inline(always)]
    const fn reduce(self, number: Packed) -> Dyadic {
        let (units, scale) = number.integer_and_scale();
        let (shift, room) = (scale - self.scale, 64 - number.format.mantissa() as i64);
        let mut rest = match shift {
            ..0 => shift_right_marking_loss(units, -shift),
            _ => units << if shift < room { shift } else { room },
        } % self.length;
        let mut doublings = shift - room;
        while doublings > 0 {
            (rest, doublings) = (self.less_one_length(rest * 2), doublings - 1);
        }
        let residue = if number.is_negative() { self.length - rest } else { rest };
        let to_zero = (-self.first).rem_euclid(self.length as i64) as u64;
        let result = self.first + self.less_one_length(residue + to_zero) as i64;
        Dyadic::new(result < 0, result.unsigned_abs(), self.scale)
    }

    /// The remainder of a number under two lengths.
    #[inline(always)]
    const fn less_one_length(self, units: u64) -> u64 {
        if units >= self.length { units - self.length } else { units }
    }
}

/// The value in units of 2^`scale`, if that is an even integer.
const fn even_units(value: Dyadic, scale: i64) -> Option<i64> {
    match value.to_parts() {
        (0, _) => Some(0),
        (odd, power) if power > scale => Some(odd << (power - scale)),
        _ => None,
    }
}

/// Long division that keeps only the remainder.
#[inline(never)]
const fn reduce_widely(number: Packed, first: Packed, end: Packed) -> Dyadic {
    let first = Wide::of(first);
    let mut rest = Wide::of(number).sub(&first);
    let (mut multiple, mut doublings) = (Wide::of(end).sub(&first), 0);
    while rest.add(&multiple).is_negative() || !rest.sub(&multiple).is_negative() {
        (multiple, doublings) = (multiple.add(&multiple), doublings + 1);
    }
    if rest.is_negative() {
        rest = rest.add(&multiple);
    }
    while doublings > 0 {
        (multiple, doublings) = (multiple.half(), doublings - 1);
        let less = rest.sub(&multiple);
        if !less.is_negative() {
            rest = less;
        }
    }
    rest.add(&first).value()
}
