//! The operators of `Base`. With native arithmetic they select, but never branch.

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{Base, DIVISION};
use crate::engine::Operator;
use crate::machine::FloatOps;
use crate::{ModelFloat, Operand, checked};

impl<T: ModelFloat> Base<T> {
    /// The absolute value.
    #[inline(always)]
    #[track_caller]
    pub fn abs(self) -> Self {
        Self::confined(checked::abs::<T>(self.value), self.causes)
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn operate(self, operator: Operator, other: Self) -> Self {
        let (mut a, mut b) = (self.value, other.value);
        let mut causes = self.causes | other.causes;
        if operator == Operator::Div {
            causes |= if (b == T::Repr::ZERO) & a.is_finite() { DIVISION } else { 0 };
            // Of all operations, only a division by infinity would make a stuck value finite.
            if !b.is_finite() {
                (a, b) = (b, T::Repr::ONE);
            }
        }
        Self::confined(checked::deliver::<T>(operator, a, b), causes)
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
        Self::confined(checked::neg::<T>(self.value), self.causes)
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
