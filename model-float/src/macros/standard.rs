//! The traits of `core` that every type gets, other than the operators.

/// The conversions, and each standard trait that `skip` does not name.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_traits {
    ($name:ident($float:ty), skip: $skip:tt) => {
        $crate::__standard_traits!(
            $name($float), $skip: Clone Copy Debug Display LowerExp UpperExp FromStr PartialEq Eq PartialOrd Ord Hash
        );
        $crate::__standard_traits!($name, try_from: f32 f64);

        #[automatically_derived]
        impl ::core::convert::From<$name> for $float {
            #[inline]
            #[track_caller]
            fn from(value: $name) -> Self {
                $crate::__private::operand(value)
            }
        }
    };
    ($name:ident($float:ty), $skip:tt: $($trait:ident)*) => {
        $($crate::__standard_trait!($trait $skip $name($float));)*
    };
    ($name:ident, try_from: $($source:ident)*) => {$(
        #[automatically_derived]
        impl ::core::convert::TryFrom<::core::primitive::$source> for $name {
            type Error = $crate::ConstraintError;

            #[inline]
            #[track_caller]
            fn try_from(value: ::core::primitive::$source) -> ::core::result::Result<Self, $crate::ConstraintError> {
                $crate::__private::from_float(value)
            }
        }
    )*};
}

/// One standard trait, unless it is in the list in brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_trait {
    (Clone [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::clone::Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }
    };
    (Copy [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::marker::Copy for $name {}
    };
    (Debug [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.debug_tuple(::core::stringify!($name)).field(&Self::get(*self)).finish()
            }
        }
    };
    (FromStr [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::str::FromStr for $name {
            type Err = $crate::ParseError;

            #[inline]
            fn from_str(text: &::core::primitive::str) -> ::core::result::Result<Self, $crate::ParseError> {
                $crate::__private::parse(text)
            }
        }
    };
    (PartialEq [] $name:ident($float:ty)) => {
        $crate::__comparison!(PartialEq, $name, $name);
        $crate::__comparison!(PartialEq, $name, $float);
    };
    (Eq [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::cmp::Eq for $name {}
    };
    (PartialOrd [] $name:ident($float:ty)) => {
        $crate::__comparison!(PartialOrd, $name, $name);
        $crate::__comparison!(PartialOrd, $name, $float);
    };
    (Ord [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::cmp::Ord for $name {
            #[inline]
            #[track_caller]
            fn cmp(&self, other: &Self) -> ::core::cmp::Ordering {
                $crate::__private::order($crate::__private::operand(*self), $crate::__private::operand(*other))
            }
        }
    };
    (Hash [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::hash::Hash for $name {
            #[inline]
            fn hash<__Hasher: ::core::hash::Hasher>(&self, state: &mut __Hasher) {
                $crate::__private::hash(Self::get(*self), state);
            }
        }
    };
    ($format:ident [] $name:ident($float:ty)) => {
        #[automatically_derived]
        impl ::core::fmt::$format for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::$format::fmt(&Self::get(*self), f)
            }
        }
    };
    (Clone [Clone $($rest:ident)*] $($type:tt)*) => {};
    (Copy [Copy $($rest:ident)*] $($type:tt)*) => {};
    (Debug [Debug $($rest:ident)*] $($type:tt)*) => {};
    (Display [Display $($rest:ident)*] $($type:tt)*) => {};
    (LowerExp [LowerExp $($rest:ident)*] $($type:tt)*) => {};
    (UpperExp [UpperExp $($rest:ident)*] $($type:tt)*) => {};
    (FromStr [FromStr $($rest:ident)*] $($type:tt)*) => {};
    (PartialEq [PartialEq $($rest:ident)*] $($type:tt)*) => {};
    (Eq [Eq $($rest:ident)*] $($type:tt)*) => {};
    (PartialOrd [PartialOrd $($rest:ident)*] $($type:tt)*) => {};
    (Ord [Ord $($rest:ident)*] $($type:tt)*) => {};
    (Hash [Hash $($rest:ident)*] $($type:tt)*) => {};
    ($trait:ident [$other:ident $($rest:ident)*] $($type:tt)*) => {
        $crate::__standard_trait!($trait [$($rest)*] $($type)*);
    };
}

/// `PartialEq` or `PartialOrd` between two types, each of which is a float or holds one.
#[doc(hidden)]
#[macro_export]
macro_rules! __comparison {
    (PartialEq, $left:ty, $right:ty) => {
        #[automatically_derived]
        impl ::core::cmp::PartialEq<$right> for $left {
            #[inline]
            #[track_caller]
            fn eq(&self, other: &$right) -> ::core::primitive::bool {
                $crate::__private::equal(*self, *other)
            }
        }
    };
    (PartialOrd, $left:ty, $right:ty) => {
        #[automatically_derived]
        impl ::core::cmp::PartialOrd<$right> for $left {
            #[inline]
            #[track_caller]
            fn partial_cmp(&self, other: &$right) -> ::core::option::Option<::core::cmp::Ordering> {
                $crate::__private::partial_order(*self, *other)
            }
        }
    };
}
