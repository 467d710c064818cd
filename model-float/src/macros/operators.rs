//! The operators of a declared type.
//!
//! An operand comes as `[] Type` or `[*] &Type`: the brackets hold what turns it into a value.

/// `Outcome<Type>`, written out, which is quicker to compile than the projection.
#[doc(hidden)]
#[macro_export]
macro_rules! __outcome {
    (panic $name:ident) => { $name };
    (result $name:ident) => { ::core::result::Result<$name, $crate::ConstraintError> };
}

/// The operator impls of one type, for its `on_error` mode, but for those with a bare float on the left.
#[doc(hidden)]
#[macro_export]
macro_rules! __operators {
    ($name:ident, $mode:ident) => {
        $crate::__operator!($name, $mode, Add::add, AddAssign::add_assign);
        $crate::__operator!($name, $mode, Sub::sub, SubAssign::sub_assign);
        $crate::__operator!($name, $mode, Mul::mul, MulAssign::mul_assign);
        $crate::__operator!($name, $mode, Div::div, DivAssign::div_assign);
        $crate::__operators!(negate $name, $mode: [] $name, [*] &$name);
        $crate::__operators!($mode $name: Sum::sum = try_sum);
        $crate::__operators!($mode $name: Product::product = try_product);
    };
    (negate $name:ident, $mode:ident: $([$($deref:tt)?] $operand:ty),*) => {$(
        #[automatically_derived]
        impl ::core::ops::Neg for $operand {
            type Output = $crate::__outcome!($mode $name);

            #[inline]
            #[track_caller]
            fn neg(self) -> Self::Output {
                $crate::__private::settle::<$name, $name>($crate::ModelFloat::try_neg($($deref)? self))
            }
        }
    )*};
    (panic $name:ident: $trait:ident::$method:ident = $try_method:ident) => {
        #[automatically_derived]
        impl<__Item: $crate::Operand<Self>> ::core::iter::$trait<__Item> for $name {
            #[inline]
            #[track_caller]
            fn $method<__Items: ::core::iter::Iterator<Item = __Item>>(__items: __Items) -> Self {
                $crate::__private::settle::<Self, Self>($crate::ModelFloat::$try_method(__items))
            }
        }
    };
    (result $name:ident: $trait:ident::$method:ident = $try_method:ident) => {
        $crate::__operators!(result $name: $trait::$method = $try_method for $name);
        $crate::__operators!(result $name: $trait::$method = $try_method for &'__item $name, '__item);
    };
    (result $name:ident: $trait:ident::$method:ident = $try_method:ident for $item:ty $(, $lifetime:lifetime)?) => {
        #[automatically_derived]
        impl<$($lifetime)?> ::core::iter::$trait<$item> for ::core::result::Result<$name, $crate::ConstraintError> {
            #[inline]
            #[track_caller]
            fn $method<__Items: ::core::iter::Iterator<Item = $item>>(__items: __Items) -> Self {
                $crate::ModelFloat::$try_method(__items)
            }
        }
    };
}

/// One binary operator. `Operand` covers all that may stand on the right of a value.
#[doc(hidden)]
#[macro_export]
macro_rules! __operator {
    ($name:ident, $mode:ident, $trait:ident::$method:ident, $assign_trait:ident::$assign:ident) => {
        $crate::__operator!(values $name, $trait::$method: [] $name, [*] &$name);
        $crate::__operator!($mode $name, $trait::$method, $assign_trait::$assign);
    };
    (values $name:ident, $trait:ident::$method:ident: $([$($deref:tt)?] $value:ty),*) => {$(
        #[automatically_derived]
        impl<__Right: $crate::Operand<$name>> ::core::ops::$trait<__Right> for $value {
            type Output = __Right::Output;

            #[inline]
            #[track_caller]
            fn $method(self, __right: __Right) -> __Right::Output {
                __Right::__operate(__right, $($deref)? self, $crate::__private::Operator::$trait)
            }
        }
    )*};
    (panic $name:ident, $trait:ident::$method:ident, $assign_trait:ident::$assign:ident) => {
        #[automatically_derived]
        impl<__Right: $crate::Operand<Self, Target = Self>> ::core::ops::$assign_trait<__Right> for $name {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, __right: __Right) {
                *self = __Right::__checked::<$crate::__private::on_error::panic>(
                    __right,
                    *self,
                    $crate::__private::Operator::$trait,
                );
            }
        }
    };
    (result $name:ident, $trait:ident::$method:ident, $assign_trait:ident::$assign:ident) => {
        $crate::__operator!(chain $name, $trait::$method: $name, &$name);
    };
    // The orphan rule allows a `Result` only beside the declared type itself.
    (chain $name:ident, $trait:ident::$method:ident: $($value:ty),*) => {$(
        #[automatically_derived]
        impl ::core::ops::$trait<$value> for ::core::result::Result<$name, $crate::ConstraintError> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(self, __right: $value) -> Self {
                ::core::ops::$trait::$method(self?, __right)
            }
        }

        #[automatically_derived]
        impl ::core::ops::$trait<::core::result::Result<$name, $crate::ConstraintError>> for $value {
            type Output = $crate::Outcome<$name>;

            #[inline]
            #[track_caller]
            fn $method(self, __right: $crate::Outcome<$name>) -> Self::Output {
                ::core::ops::$trait::$method(self, __right?)
            }
        }
    )*};
}
