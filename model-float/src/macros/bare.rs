//! The impls that name the bare float: as a conversion, in comparisons, and as a left operand.

/// Those impls. If `declare!` picks the float by way of `Picked`, another crate cannot tell which
/// type they are for, and takes its own impls beside the type for conflicts.
///
/// Giving both floats the impls, under a bound that only one meets, is no remedy: the idle impl is
/// ambiguous with one that the user wrote for the other float.
#[doc(hidden)]
#[macro_export]
macro_rules! __bare_float {
    ($name:ident($float:ty), $mode:ident, $skip:tt) => {
        #[automatically_derived]
        impl ::core::convert::From<$name> for $float {
            #[inline]
            #[track_caller]
            fn from(__value: $name) -> Self {
                $crate::__private::operand(__value)
            }
        }

        $crate::__unless_skipped!(PartialEq $skip {
            $crate::__comparison!(PartialEq, $name, $float);
        });
        // With `skip(PartialEq)`, it is up to the user whether the supertrait is there. The binder
        // defers the bound to each use; without it, a false one is an error here.
        $crate::__unless_skipped!(PartialOrd $skip {
            $crate::__comparison!(PartialOrd, $name, $float
                where for<'__deferred> $name: ::core::cmp::PartialEq<$float>);
        });

        $crate::__bare_float!($name($float), $mode, Add::add: [] $name, [*] &$name);
        $crate::__bare_float!($name($float), $mode, Sub::sub: [] $name, [*] &$name);
        $crate::__bare_float!($name($float), $mode, Mul::mul: [] $name, [*] &$name);
        $crate::__bare_float!($name($float), $mode, Div::div: [] $name, [*] &$name);
    };
    ($name:ident($float:ty), $mode:ident, $trait:ident::$method:ident: $([$($deref:tt)?] $right:ty),*) => {$(
        #[automatically_derived]
        impl ::core::ops::$trait<$right> for $float {
            type Output = $crate::__outcome!($mode $name);

            #[inline]
            #[track_caller]
            fn $method(self, __right: $right) -> Self::Output {
                $crate::__private::operate_bare_left($crate::__private::Operator::$trait, self, $($deref)? __right)
            }
        }
    )*};
}
