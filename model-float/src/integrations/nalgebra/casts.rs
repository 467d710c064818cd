//! `SubsetOf`, which is behind nalgebra's `cast`, `try_cast` and `convert`, and so behind each
//! constant in its algorithms. Every direction is checked, the one called "unchecked" too.

use crate::checked::from_float;
use crate::{ConstraintError, ConversionTarget, ModelFloat};

/// The other side of a cast: a declared type or a bare float.
pub trait CastPartner: ConversionTarget + Copy {
    /// Converts a declared value to this type.
    ///
    /// # Errors
    ///
    /// If this type cannot hold it.
    #[inline]
    #[track_caller]
    fn from_declared(value: impl ModelFloat) -> Result<Self, ConstraintError> {
        value.try_convert()
    }

    /// Converts to a declared type.
    ///
    /// # Errors
    ///
    /// If `T` cannot hold the value.
    #[track_caller]
    fn into_declared<T: ModelFloat>(self) -> Result<T, ConstraintError>;
}

impl<U: ModelFloat> CastPartner for U {
    #[inline]
    fn into_declared<T: ModelFloat>(self) -> Result<T, ConstraintError> {
        self.try_convert()
    }
}

macro_rules! bare_partner {
    ($($float:ident)*) => {$(
        impl CastPartner for $float {
            #[inline]
            fn into_declared<T: ModelFloat>(self) -> Result<T, ConstraintError> {
                from_float(self)
            }
        }
    )*};
}

bare_partner!(f32 f64);

/// Casts from the type to every partner, and to the type from the bare floats.
#[doc(hidden)]
#[macro_export]
macro_rules! __nalgebra_casts {
    ($name:ident) => {
        $crate::__nalgebra_casts!($name, <__Partner> $name => __Partner: from_declared, into_declared);
        $crate::__nalgebra_casts!($name, <> ::core::primitive::f32 => $name: into_declared, from_declared);
        $crate::__nalgebra_casts!($name, <> ::core::primitive::f64 => $name: into_declared, from_declared);
    };
    ($name:ident, <$($partner:ident)?> $source:ty => $target:ty: $there:ident, $back:ident) => {
        #[automatically_derived]
        impl<$($partner: $crate::__private::CastPartner)?> $crate::__private::simba::scalar::SubsetOf<$target> for $source {
            #[inline]
            #[track_caller]
            fn to_superset(&self) -> $target {
                $crate::__private::settle::<$name, $target>($crate::__private::CastPartner::$there(*self))
            }

            #[inline]
            #[track_caller]
            fn from_superset_unchecked(__value: &$target) -> Self {
                $crate::__private::settle::<$name, Self>($crate::__private::CastPartner::$back(*__value))
            }

            #[inline]
            fn is_in_subset(__value: &$target) -> ::core::primitive::bool {
                ::core::result::Result::<Self, _>::is_ok(&$crate::__private::CastPartner::$back(*__value))
            }
        }
    };
}
