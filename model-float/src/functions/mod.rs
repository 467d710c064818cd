//! Functions of one or more numbers.
//!
//! Each family lists its functions once, in a table macro. The table is expanded twice: by
//! `on_base!` into methods of `Base`, and by `on_type!` into methods of `ModelFloat`, which call
//! those of `Base` and check the range. A row reads:
//!
//! ```text
//! /// What it computes.
//! name, try_name(x, other operands; integers) fails "when" => Result<float, Refusal>;
//! ```

#[cfg(feature = "libm")]
pub(crate) mod elementary;
pub(crate) mod primitive;
pub(crate) mod selection;

macro_rules! on_base {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(fails $when:literal)? => $compute:expr;
    )*) => {
        impl<T: $crate::ModelFloat> $crate::Base<T> {$(
            $(#[$doc])*
            ///
            /// A fault sticks to the result.
            #[inline]
            #[track_caller]
            pub fn $name(self $(, $operand: impl $crate::Operand<T>)* $(, $integer: i32)?) -> Self {
                let result = $crate::functions::evaluate!(self, $x $(, $operand)* => $compute);
                result.unwrap_or_else(Self::stuck)
            }

            #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), "), with any fault reported at once.")]
            ///
            /// # Errors
            ///
            $(#[doc = $when])?
            /// `Overflow` if the result is outside the safe range, or a fault that has stuck to
            /// an argument.
            #[inline]
            #[track_caller]
            pub fn $try_name(
                self $(, $operand: impl $crate::Operand<T>)* $(, $integer: i32)?
            ) -> Result<Self, $crate::ConstraintError> {
                let result = $crate::functions::evaluate!(self, $x $(, $operand)* => $compute);
                result.map_err(|refusal| refusal.at($crate::declaration::site!(T, stringify!($name))))
            }
        )*}
    };
}

macro_rules! evaluate {
    ($first:expr, $x:ident $(, $operand:ident)* => $compute:expr) => {
        match Self::numbers([$first $(, $operand.__base())*]) {
            Ok([$x $(, $operand)*]) => Self::of_result($compute),
            Err(refusal) => Err(refusal),
        }
    };
}

/// Only the `try_` forms, for a family whose plain names would clash with another trait's.
macro_rules! try_on_type {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(fails $when:literal)? => $compute:expr;
    )*) => {$(
        $(#[$doc])*
        ///
        /// # Errors
        ///
        $(#[doc = $when])?
        /// `Overflow` or `Range` if the type cannot hold the result.
        #[inline]
        #[track_caller]
        fn $try_name(
            self $(, $operand: impl $crate::Operand<Self>)* $(, $integer: i32)?
        ) -> Result<Self, $crate::ConstraintError> {
            let result = self.base().$try_name($($operand,)* $($integer)?)?;
            $crate::checked::admit_result($crate::declaration::site!(Self, stringify!($name)), result.raw())
        }
    )*};
}

macro_rules! on_type {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(fails $when:literal)? => $compute:expr;
    )*) => {$(
        $crate::functions::try_on_type! {
            $(#[$doc])*
            $name, $try_name($x $(, $operand)* $(; $integer)?) $(fails $when)? => ();
        }

        #[doc = concat!("[`", stringify!($try_name), "`](Self::", stringify!($try_name), "), failing as `on_error` says.")]
        #[inline]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        fn $name(self $(, $operand: impl $crate::Operand<Self>)* $(, $integer: i32)?) -> $crate::Outcome<Self> {
            $crate::checked::settle::<Self, Self>(self.$try_name($($operand,)* $($integer)?))
        }
    )*};
}

pub(crate) use {evaluate, on_base, on_type, try_on_type};
