//! Reads the values of a constant that may be an array or a slice of numbers.

use core::marker::PhantomData;

use super::number::Known;
use super::probe::{Other, Rung};
use crate::formula::seen::{Meeting, Seen};

/// A longer table is known by its type alone.
const MOST_VALUES: usize = 512;

/// A constant of type `T`. `K` is that type again if it is a table, and else `Other`.
pub struct Table<'a, K, T>(&'a T, PhantomData<K>);

impl<'a, K, T> Table<'a, K, T> {
    /// The closure, which is never called, finds what the type is known as.
    pub const fn new(table: &'a T, _: fn(Rung<2, T>) -> PhantomData<K>) -> Self {
        Self(table, PhantomData)
    }
}

macro_rules! tables {
    ($([$($parameters:tt)*] $table:ty, |$own:ident| $slice:expr;)*) => {$(
        impl<E: Known + Copy, $($parameters)*> Rung<2, $table> {
            pub fn __table(self) -> PhantomData<$table> {
                PhantomData
            }
        }

        impl<'a, E, $($parameters)*> Table<'a, $table, $table> {
            /// Its elements.
            pub const fn __elements(&self) -> &'a [E] {
                let $own = self.0;
                $slice
            }
        }
    )*};
}

tables! {
    [const N: usize] [E; N], |table| table;
    [const N: usize] &'static [E; N], |table| *table;
    [] &'static [E], |table| table;
}

impl<T> Rung<3, T> {
    pub fn __table(self) -> PhantomData<Other> {
        PhantomData
    }
}

impl<T> Table<'_, Other, T> {
    /// None.
    pub const fn __elements(&self) -> &'static [f64] {
        &[]
    }
}

/// The nearest `f64`s, or none at all.
pub struct Values {
    numbers: [f64; MOST_VALUES],
    length: usize,
    filled: usize,
}

impl Values {
    /// Room for so many.
    pub const fn new(length: usize) -> Self {
        Self {
            numbers: [0.0; MOST_VALUES],
            length: if length <= MOST_VALUES { length } else { 0 },
            filled: 0,
        }
    }

    /// The index of the next one to add.
    pub const fn next(&self) -> Option<usize> {
        if self.filled < self.length { Some(self.filled) } else { None }
    }

    /// Takes what `Constant::bits` gives.
    pub const fn add(&mut self, bits: u128) {
        self.numbers[self.filled] = f64::from_bits(bits as u64);
        self.filled += 1;
    }

    /// As a site sees them.
    pub const fn seen(&'static self) -> Seen {
        Seen::of(if self.length == 0 {
            Meeting::Nothing
        } else {
            Meeting::Table(self.numbers.split_at(self.length).0)
        })
    }
}
