//! `with(defmt)`, and `defmt::Format` for the errors.

use defmt::{Format, Formatter};

use crate::{Check, ConstraintError};

impl Format for Check {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{=str}", self.name());
    }
}

impl Format for ConstraintError {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{=str}", self.message().as_str());
    }
}

/// `Format`, as the bare number.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_defmt {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::defmt::Format for $name {
            #[inline]
            fn format(&self, __f: $crate::__private::defmt::Formatter<'_>) {
                $crate::__private::defmt::Format::format(&Self::get(*self), __f);
            }
        }
    };
}
