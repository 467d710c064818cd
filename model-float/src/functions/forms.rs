//! The macros that make a row of a table into methods.
//!
//! Those of `Base` test the domain, compute, and test the safe range. Those of a type call them,
//! and test its range.

/// The plain and `try_` forms on `Base`.
macro_rules! on_base {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {
        impl<T: $crate::ModelFloat> $crate::Base<T> {$(
            $(#[$doc])*
            ///
            /// A fault sticks to the result.
            #[inline(always)]
            #[track_caller]
            pub fn $name(self $(, $operand: impl $crate::Operand<T>)* $(, $integer: i32)?) -> Self {
                let function = code::Code::$name;
                let arguments = [self $(, $operand.__base())*];
                forms::stick!(
                    [$($method)?] function, arguments => [$x $(, $operand)*],
                    forms::domain_of!([$($when)?] $name($x $(, $operand)* $(, $integer)?)),
                    value::$name::<T>($x $(, $operand)* $(, $integer)?)
                )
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
                let site = forms::site_of!($name $($(, $reason)?)?);
                let [$x $(, $operand)*] = Self::numbers([self $(, $operand.__base())*])
                    .map_err(|stuck| stuck.error(site))?;
                let result = forms::evaluate!(
                    forms::domain_of!([$($when)?] $name($x $(, $operand)* $(, $integer)?)),
                    value::$name::<T>($x $(, $operand)* $(, $integer)?)
                );
                Self::of_result(result).map_err(|refusal| refusal.at(site))
            }
        )*}
    };
}

macro_rules! site_of {
    ($name:ident $(, $reason:literal)?) => {
        const {
            &$crate::error::Site::new(
                const { &<T as $crate::ModelFloat>::__DECLARATION.subject() },
                stringify!($name),
            )
            $(.with_domain($reason))?
        }
    };
}

macro_rules! domain_of {
    ([] $name:ident $arguments:tt) => {
        Ok(())
    };
    ([$when:literal] $name:ident $arguments:tt) => {
        domain::$name::<T> $arguments
    };
}

/// Not `map`: a closure would hide the caller's location from strict mode.
macro_rules! evaluate {
    ($domain:expr, $value:expr) => {
        match $domain {
            Ok(()) => Ok($value),
            Err(refusal) => Err(refusal),
        }
    };
}

macro_rules! stick {
    ([] $function:ident, $arguments:ident => [$($x:ident),+], $domain:expr, $value:expr) => {
        match Self::numbers($arguments) {
            Ok([$($x),+]) => Self::sticking($function, forms::evaluate!($domain, $value)),
            Err(stuck) => stuck,
        }
    };
    ([$method:ident] $function:ident, $arguments:ident => [$($x:ident),+], $domain:expr, $value:expr) => {{
        let [$($x),+] = $arguments;
        $(let $x = $x.raw();)+
        Self::$method($function, $arguments, $domain, $value)
    }};
}

macro_rules! try_form {
    (
        [$($by:tt)?] $(#[$doc:meta])*
        $name:ident, $try_name:ident($($operand:ident)*; $($integer:ident)?) $($when:literal)?
    ) => {
        $(#[$doc])*
        ///
        /// # Errors
        ///
        $(#[doc = $when])?
        $(#[doc = concat!("`Validity` if `", stringify!($operand), "` is a bare float that is not finite.")])*
        /// `Overflow` or `Range` if the type cannot hold the result.
        #[inline]
        #[track_caller]
        fn $try_name(
            $($by)? self $(, $operand: impl $crate::Operand<Self>)* $(, $integer: i32)?
        ) -> Result<Self, $crate::ConstraintError> {
            let result = self.base().$try_name($($operand,)* $($integer)?)?;
            $crate::checked::admit_result($crate::declaration::site!(Self, stringify!($name)), result.raw())
        }
    };
}

macro_rules! plain_form {
    ([$($by:tt)?] $name:ident, $try_name:ident($($operand:ident)*; $($integer:ident)?)) => {
        #[doc = concat!("[`", stringify!($try_name), "`](Self::", stringify!($try_name), "), failing as `on_error` says.")]
        #[inline]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        fn $name(
            $($by)? self $(, $operand: impl $crate::Operand<Self>)* $(, $integer: i32)?
        ) -> $crate::Outcome<Self> {
            $crate::checked::settle::<Self, Self>(self.$try_name($($operand,)* $($integer)?))
        }
    };
}

/// The `try_` forms alone, on a type.
macro_rules! try_on_type {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {$(
        $crate::functions::try_form!([] $(#[$doc])* $name, $try_name($($operand)*; $($integer)?) $($when)?);
    )*};
}

/// Both forms on a type, taking `self`.
macro_rules! on_type {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {$(
        $crate::functions::try_form!([] $(#[$doc])* $name, $try_name($($operand)*; $($integer)?) $($when)?);
        $crate::functions::plain_form!([] $name, $try_name($($operand)*; $($integer)?));
    )*};
}

/// Both forms on a type, taking `&self`.
macro_rules! on_reference {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($x:ident $(, $operand:ident)*)
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {$(
        $crate::functions::try_form!([&] $(#[$doc])* $name, $try_name($($operand)*;) $($when)?);
        $crate::functions::plain_form!([&] $name, $try_name($($operand)*;));
    )*};
}

pub(super) use {domain_of, evaluate, on_base, site_of, stick};
pub(crate) use {on_reference, on_type, plain_form, try_form, try_on_type};
