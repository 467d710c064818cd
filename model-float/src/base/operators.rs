//! The operators of `Base`. With native arithmetic `+ - * /` select, but never branch.

use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::Base;
use crate::engine::Operator;
use crate::functions::code::Code;
use crate::functions::{domain, value};
use crate::machine::FloatOps;
use crate::{ModelFloat, Operand, checked};

impl<T: ModelFloat> Base<T> {
    /// The absolute value.
    #[inline(always)]
    #[track_caller]
    pub fn abs(self) -> Self {
        Self::confined(value::abs::<T>(self.value), self.cause)
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn operate(self, operator: Operator, other: Self) -> Self {
        let (a, b) = (self.value, other.value);
        let cause = self.cause.or(other.cause);
        if operator != Operator::Div {
            return Self::confined(checked::deliver::<T>(operator, a, b), cause);
        }
        // Of all operations, only a division by infinity would make a stuck value finite. Strict
        // mode must not see it; otherwise it is faster to divide first and choose after.
        let is_stuck = !b.is_finite();
        let skips = checked::is_strict::<T>() && is_stuck;
        let quotient = if skips { b } else { checked::deliver::<T>(operator, a, b) };
        let cause = cause.or_division((b == T::Repr::ZERO) & a.is_finite());
        Self::confined(if is_stuck { b } else { quotient }, cause)
    }

    /// Folds from the left, as the formula written out would.
    #[inline(always)]
    #[track_caller]
    fn fold(start: T::Repr, operator: Operator, operands: impl Iterator<Item: Operand<T>>) -> Self {
        let mut total = Self::new(start);
        for operand in operands {
            total = total.operate(operator, operand.__base());
        }
        total
    }
}

impl<T: ModelFloat> Neg for Base<T> {
    type Output = Self;

    #[inline(always)]
    #[track_caller]
    fn neg(self) -> Self {
        Self::confined(checked::neg::<T>(self.value), self.cause)
    }
}

impl<T: ModelFloat, R: Operand<T>> Sum<R> for Base<T> {
    #[inline]
    #[track_caller]
    fn sum<I: Iterator<Item = R>>(terms: I) -> Self {
        Self::fold(T::Repr::ZERO, Operator::Add, terms)
    }
}

impl<T: ModelFloat, R: Operand<T>> Product<R> for Base<T> {
    #[inline]
    #[track_caller]
    fn product<I: Iterator<Item = R>>(factors: I) -> Self {
        Self::fold(T::Repr::ONE, Operator::Mul, factors)
    }
}

macro_rules! operator {
    ($trait:ident::$method:ident, $assign_trait:ident::$assign:ident) => {
        impl<T: ModelFloat, R: Operand<T>> $trait<R> for Base<T> {
            type Output = Self;

            #[inline(always)]
            #[track_caller]
            fn $method(self, other: R) -> Self {
                self.operate(Operator::$trait, other.__base())
            }
        }

        impl<T: ModelFloat, R: Operand<T>> $assign_trait<R> for Base<T> {
            #[inline(always)]
            #[track_caller]
            fn $assign(&mut self, other: R) {
                *self = self.$method(other);
            }
        }

        operator!($trait::$method for f32);
        operator!($trait::$method for f64);
    };
    ($trait:ident::$method:ident for $float:ident) => {
        impl<T: ModelFloat<Repr = $float>> $trait<Base<T>> for $float {
            type Output = Base<T>;

            #[inline(always)]
            #[track_caller]
            fn $method(self, other: Base<T>) -> Base<T> {
                Base::new(self).$method(other)
            }
        }
    };
}

operator!(Add::add, AddAssign::add_assign);
operator!(Sub::sub, SubAssign::sub_assign);
operator!(Mul::mul, MulAssign::mul_assign);
operator!(Div::div, DivAssign::div_assign);

/// The remainder of a division that truncates, as for a bare float. It is exact, and has the sign of
/// the dividend. A zero divisor sticks as `Division`.
impl<T: ModelFloat> Rem for Base<T> {
    type Output = Self;

    #[inline]
    fn rem(self, divisor: Self) -> Self {
        match Self::numbers([self, divisor]) {
            Ok([x, divisor]) => {
                let result = domain::rem::<T>(x, divisor).map(|()| value::rem::<T>(x, divisor));
                Self::sticking(Code::remainder, result)
            }
            Err(stuck) => stuck,
        }
    }
}

impl<T: ModelFloat> RemAssign for Base<T> {
    #[inline]
    fn rem_assign(&mut self, divisor: Self) {
        *self = *self % divisor;
    }
}

// Not for every `Operand`: a user may have implemented `Rem<Theirs>` for `Base<Theirs>`.
macro_rules! bare_remainder {
    ($($float:ident)*) => {$(
        impl<T: ModelFloat<Repr = $float>> Rem<$float> for Base<T> {
            type Output = Self;

            #[inline]
            fn rem(self, divisor: $float) -> Self {
                self % Self::new(divisor)
            }
        }

        impl<T: ModelFloat<Repr = $float>> RemAssign<$float> for Base<T> {
            #[inline]
            fn rem_assign(&mut self, divisor: $float) {
                *self %= Self::new(divisor);
            }
        }

        operator!(Rem::rem for $float);
    )*};
}

bare_remainder!(f32 f64);
