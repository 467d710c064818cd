//! `with(rand)`: values uniform over the range, or over a part of it.

use core::marker::PhantomData;

use rand::distr::uniform::{Error, SampleBorrow, UniformSampler};
use rand::{Rng, RngExt};

use super::grid::{Grid, packed};
use crate::ModelFloat;
use crate::engine::Packed;

/// Draws values of `T` between two bounds.
#[derive(Clone, Copy, Debug)]
pub struct Sampler<T>(Grid, PhantomData<T>);

impl<T: ModelFloat> Sampler<T> {
    /// A value from the whole range.
    pub fn any<R: Rng + ?Sized>(rng: &mut R) -> T {
        Self(Grid::new(packed(T::FIRST), packed(T::LAST)), PhantomData).sample(rng)
    }

    fn between(low: Packed, high: Packed) -> Result<Self, Error> {
        match (low.value(), high.value()) {
            (Some(first), Some(last)) if first.le(last) => {
                Ok(Self(Grid::new(low, high), PhantomData))
            }
            _ => Err(Error::EmptyRange),
        }
    }
}

impl<T: ModelFloat> UniformSampler for Sampler<T> {
    type X = T;

    fn new<L: SampleBorrow<T>, H: SampleBorrow<T>>(low: L, high: H) -> Result<Self, Error> {
        Self::between(packed(*low.borrow()), packed(*high.borrow()).step(false))
    }

    fn new_inclusive<L: SampleBorrow<T>, H: SampleBorrow<T>>(
        low: L,
        high: H,
    ) -> Result<Self, Error> {
        Self::between(packed(*low.borrow()), packed(*high.borrow()))
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> T {
        self.0.at(rng.random_range(self.0.indices()))
    }
}

/// `StandardUniform` and `SampleUniform`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_rand {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::rand::distr::Distribution<$name>
            for $crate::__private::rand::distr::StandardUniform
        {
            #[inline]
            fn sample<__Rng: $crate::__private::rand::Rng + ?::core::marker::Sized>(
                &self,
                __rng: &mut __Rng,
            ) -> $name {
                $crate::__private::Sampler::any(__rng)
            }
        }

        #[automatically_derived]
        impl $crate::__private::rand::distr::uniform::SampleUniform for $name {
            type Sampler = $crate::__private::Sampler<Self>;
        }
    };
}
