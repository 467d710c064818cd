//! How a subtype converts to its parent, and mixes with it.

/// The impls of `subtype_of`.
#[doc(hidden)]
#[macro_export]
macro_rules! __subtype {
    ($name:ident, $parent:ty) => {
        #[automatically_derived]
        impl ::core::convert::From<$name> for $parent {
            #[inline]
            #[track_caller]
            fn from(__value: $name) -> Self {
                $crate::__private::into_parent(__value)
            }
        }

        #[automatically_derived]
        impl ::core::convert::TryFrom<$parent> for $name {
            type Error = $crate::ConstraintError;

            #[inline]
            #[track_caller]
            fn try_from(__value: $parent) -> ::core::result::Result<Self, $crate::ConstraintError> {
                $crate::ModelFloat::try_convert(__value)
            }
        }

        $crate::__mixed_operand!($parent, $name => $parent, by $name, &$name);
        $crate::__mixed_operand!($name, $parent => $parent, by $parent, &$parent);
        $crate::__comparison!(PartialEq, $name, $parent);
        $crate::__comparison!(PartialEq, $parent, $name);
        $crate::__comparison!(PartialOrd, $name, $parent);
        $crate::__comparison!(PartialOrd, $parent, $name);
    };
}

/// Lets a `$right`, in each of the listed forms, be the operand of a `$left`.
#[doc(hidden)]
#[macro_export]
macro_rules! __mixed_operand {
    ($left:ty, $right:ty => $parent:ty, by $($operand:ty),*) => {$(
        #[automatically_derived]
        impl $crate::Operand<$left> for $operand {
            type Target = $parent;
            type Output = $crate::Outcome<$parent>;

            #[inline]
            fn __base(self) -> $crate::Base<$left> {
                <$right as $crate::ModelFloat>::base(*::core::borrow::Borrow::borrow(&self)).rebase()
            }

            #[inline]
            fn __checked<__Mode: $crate::__private::ErrorMode>(
                self,
                __left: $left,
                __operator: $crate::__private::Operator,
            ) -> __Mode::Outcome<$parent> {
                let __right: $right = *::core::borrow::Borrow::borrow(&self);
                $crate::__private::operate::<$parent, __Mode>(__operator, __left, __right)
            }

            #[inline]
            fn __operate(self, __left: $left, __operator: $crate::__private::Operator) -> Self::Output {
                <Self as $crate::Operand<$left>>::__checked::<<$parent as $crate::ModelFloat>::__OnError>(self, __left, __operator)
            }
        }
    )*};
}
