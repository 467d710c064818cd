//! The traits of `core` that every type gets, other than the operators.

/// `TryFrom`, and each standard trait that `skip` does not name.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_traits {
    ($name:ident, skip: $skip:tt) => {
        $crate::__standard_traits!(
            $name, $skip: Clone Copy Debug Display LowerExp UpperExp FromStr PartialEq Eq PartialOrd Ord Hash
        );
        $crate::__standard_traits!($name, try_from: f32 f64);
    };
    ($name:ident, try_from: $($source:ident)*) => {$(
        #[automatically_derived]
        impl ::core::convert::TryFrom<::core::primitive::$source> for $name {
            type Error = $crate::ConstraintError;

            #[inline]
            #[track_caller]
            fn try_from(__value: ::core::primitive::$source) -> ::core::result::Result<Self, $crate::ConstraintError> {
                $crate::__private::from_float(__value)
            }
        }
    )*};
    ($name:ident, []: $($trait:ident)*) => {
        $($crate::__standard_trait!($trait $name);)*
    };
    ($name:ident, $skip:tt: $($trait:ident)*) => {
        $($crate::__unless_skipped!($trait $skip { $crate::__standard_trait!($trait $name); });)*
    };
}

/// One standard trait.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_trait {
    (Clone $name:ident) => {
        #[automatically_derived]
        impl ::core::clone::Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }
    };
    (Copy $name:ident) => {
        #[automatically_derived]
        impl ::core::marker::Copy for $name {}
    };
    (Debug $name:ident) => {
        #[automatically_derived]
        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::debug(*self, __f)
            }
        }
    };
    (FromStr $name:ident) => {
        #[automatically_derived]
        impl ::core::str::FromStr for $name {
            type Err = $crate::ParseError;

            #[inline]
            fn from_str(
                __text: &::core::primitive::str,
            ) -> ::core::result::Result<Self, $crate::ParseError> {
                $crate::__private::parse(__text)
            }
        }
    };
    (PartialEq $name:ident) => {
        $crate::__comparison!(PartialEq, $name, $name);
    };
    (Eq $name:ident) => {
        #[automatically_derived]
        impl ::core::cmp::Eq for $name {}
    };
    (PartialOrd $name:ident) => {
        $crate::__comparison!(PartialOrd, $name, $name);
    };
    (Ord $name:ident) => {
        #[automatically_derived]
        impl ::core::cmp::Ord for $name {
            #[inline]
            #[track_caller]
            fn cmp(&self, __other: &Self) -> ::core::cmp::Ordering {
                $crate::__private::order(
                    $crate::__private::operand(*self),
                    $crate::__private::operand(*__other),
                )
            }
        }
    };
    (Hash $name:ident) => {
        #[automatically_derived]
        impl ::core::hash::Hash for $name {
            #[inline]
            fn hash<__Hasher: ::core::hash::Hasher>(&self, __state: &mut __Hasher) {
                $crate::__private::hash(Self::get(*self), __state);
            }
        }
    };
    ($format:ident $name:ident) => {
        #[automatically_derived]
        impl ::core::fmt::$format for $name {
            #[inline]
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::$format::fmt(&Self::get(*self), __f)
            }
        }
    };
}

/// `PartialEq` or `PartialOrd` between two types, each of which is a float or holds one.
#[doc(hidden)]
#[macro_export]
macro_rules! __comparison {
    (PartialEq, $left:ty, $right:ty $(where $($bound:tt)*)?) => {
        #[automatically_derived]
        impl ::core::cmp::PartialEq<$right> for $left $(where $($bound)*)? {
            #[inline]
            #[track_caller]
            fn eq(&self, __other: &$right) -> ::core::primitive::bool {
                $crate::__private::equal(*self, *__other)
            }
        }
    };
    (PartialOrd, $left:ty, $right:ty $(where $($bound:tt)*)?) => {
        #[automatically_derived]
        impl ::core::cmp::PartialOrd<$right> for $left $(where $($bound)*)? {
            #[inline]
            #[track_caller]
            fn partial_cmp(&self, __other: &$right) -> ::core::option::Option<::core::cmp::Ordering> {
                $crate::__private::partial_order(*self, *__other)
            }
        }
    };
}
