//! How `declare!` turns the options of a type into the groups that `__implement!` takes.

/// Reads one option at a time. The state is the struct's head, then `on_error`, `skip`, `with`
/// and the other options, each in brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare {
    ($head:tt [] $skip:tt $with:tt $options:tt $(,)? $(; $($rest:tt)*)?) => {
        $crate::__declare!($head [panic] $skip $with $options $(; $($rest)*)?);
    };
    ((alone $attributes:tt $head:tt) [$mode:ident] $skip:tt $with:tt $options:tt $(,)? $(; $($_rest:tt)*)?) => {
        $crate::__declare_attributes!([] $attributes $attributes $head $mode $skip $with $options);
    };
    ((with_the_rest $($head:tt)*) $mode:tt $skip:tt $with:tt $options:tt $(,)? $(; $($rest:tt)*)?) => {
        $crate::__declare!((alone $($head)*) $mode $skip $with $options);
        $($crate::declare!($($rest)*);)?
    };
    ($head:tt [] $skip:tt $with:tt $options:tt , on_error = panic $($rest:tt)*) => {
        $crate::__declare!($head [panic] $skip $with $options $($rest)*);
    };
    ($head:tt [] $skip:tt $with:tt $options:tt , on_error = result $($rest:tt)*) => {
        $crate::__declare!($head [result] $skip $with $options $($rest)*);
    };
    ($head:tt $mode:tt [$($skip:tt)*] $with:tt $options:tt , skip($($trait:ident),* $(,)?) $($rest:tt)*) => {
        $(const _: () = $crate::__private::skippable::$trait;)*
        $crate::__declare!($head $mode [$($skip)* $($trait)*] $with $options $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt [$($with:tt)*] $options:tt , with($($integration:ident),* $(,)?) $($rest:tt)*) => {
        $crate::__declare!($head $mode $skip [$($with)* $($integration)*] $options $($rest)*);
    };
    (
        $head:tt $mode:tt $skip:tt $with:tt $options:tt
        , #[cfg($($condition:tt)*)] $key:ident($($list:tt)*) $($rest:tt)*
    ) => {
        #[cfg(all($($condition)*))]
        $crate::__declare!($head $mode $skip $with $options , $key($($list)*) $($rest)*);
        #[cfg(not(all($($condition)*)))]
        $crate::__declare!($head $mode $skip $with $options $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , # $($rest:tt)*) => {
        ::core::compile_error!("an option takes no attribute but a `#[cfg(..)]` on `with` or `skip`; for any other, put the `#[cfg(..)]` on the struct");
    };
    ($head:tt $mode:tt $skip:tt $with:tt [$($option:tt)*] , strict $($rest:tt)*) => {
        $crate::__declare!($head $mode $skip $with [$($option)* (strict)] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , digits = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options digits: [$($rest)*] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , range = $($rest:tt)*) => {
        $crate::__declare_range!([$head $mode $skip $with] $options () [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , model = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options model: $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , default = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options default expr: $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , unit = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options unit expr: $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , arithmetic = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options arithmetic type: $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , subtype_of = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options subtype_of type: $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , derived_from = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options derived_from type: $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt $(,)? $found:ident $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "`",
            ::core::stringify!($found),
            "` is unknown, repeated or malformed; the options are `digits = 6` (a literal), `range = a..=b`, \
             `on_error = panic` or `result`, `model = M`, `strict`, `arithmetic = A`, \
             `subtype_of = T`, `derived_from = T`, `default = x`, `unit = \"m\"`, `with(..)` and `skip(..)`",
        ));
    };
}

/// Adds an option that has one value. An expression or a type may hold a comma, as `Unit<A, B>`
/// does, so the compiler parses it.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_value {
    ($state:tt $options:tt digits: $_copy:tt - $($rest:tt)*) => {
        ::core::compile_error!("`digits` must be at least 1; use up to 6 on `f32`, or 15 on `f64`");
    };
    // The copy shows that it is a literal, which stays a token for `__declare_float!` to read.
    ([$($state:tt)*] [$($option:tt)*] digits: [$_literal:literal $($_copy:tt)*] $digits:tt $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* (digits $digits)] $($rest)*);
    };
    ($state:tt $options:tt digits: $($rest:tt)*) => {
        ::core::compile_error!("`digits` must be a literal, since it picks the float; write it as in `digits = 6`");
    };
    // One token stays as it is, since it may be a keyword.
    ([$($state:tt)*] [$($option:tt)*] model: $word:tt $(, $($rest:tt)*)?) => {
        $crate::__declare!($($state)* [$($option)* (model $word)] $(, $($rest)*)?);
    };
    ([$($state:tt)*] [$($option:tt)*] model: $word:tt ; $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* (model $word)] ; $($rest)*);
    };
    ($state:tt $options:tt model: $($rest:tt)*) => {
        $crate::__declare_value!($state $options model expr: $($rest)*);
    };
    ([$($state:tt)*] [$($option:tt)*] $key:ident expr: $value:expr $(, $($rest:tt)*)?) => {
        $crate::__declare!($($state)* [$($option)* ($key $value)] $(, $($rest)*)?);
    };
    ([$($state:tt)*] [$($option:tt)*] $key:ident expr: $value:expr ; $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* ($key $value)] ; $($rest)*);
    };
    ([$($state:tt)*] [$($option:tt)*] $key:ident type: $value:ty $(, $($rest:tt)*)?) => {
        $crate::__declare!($($state)* [$($option)* ($key $value)] $(, $($rest)*)?);
    };
    ([$($state:tt)*] [$($option:tt)*] $key:ident type: $value:ty ; $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* ($key $value)] ; $($rest)*);
    };
    ($state:tt $options:tt $key:ident $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "`", ::core::stringify!($key), "` is malformed; give it one value, and put a comma between options",
        ));
    };
}

/// Adds a range. It is split at its dots, so that each bound keeps its own type and is rounded only
/// once. The lower bound and the dots gather in parentheses, and the current bound in brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_range {
    ($state:tt $options:tt () $first:tt ..= $($rest:tt)*) => {
        $crate::__declare_range!($state $options ($first ..=) [] $($rest)*);
    };
    ($state:tt $options:tt () $first:tt .. $($rest:tt)*) => {
        $crate::__declare_range!($state $options ($first ..) [] $($rest)*);
    };
    ([$($state:tt)*] [$($option:tt)*] ($first:tt $dots:tt) $last:tt $(, $($rest:tt)*)?) => {
        $crate::__declare!($($state)* [$($option)* (range $first $dots $last)] $(, $($rest)*)?);
    };
    ([$($state:tt)*] [$($option:tt)*] ($first:tt $dots:tt) $last:tt ; $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* (range $first $dots $last)] ; $($rest)*);
    };
    ($state:tt $options:tt () $bound:tt $(, $($rest:tt)*)?) => {
        $crate::__declare_range!($state $options () $bound ;);
    };
    ($state:tt $options:tt () $bound:tt ; $($rest:tt)*) => {
        ::core::compile_error!("`range` needs its two dots in the declaration, as in `range = 0.0..=1.0`");
    };
    // A long path takes few steps.
    ($state:tt $options:tt $done:tt [$($bound:tt)*] $a:tt :: $b:ident :: $c:tt $($rest:tt)*) => {
        $crate::__declare_range!($state $options $done [$($bound)* $a :: $b :: $c] $($rest)*);
    };
    ($state:tt $options:tt $done:tt [$($bound:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__declare_range!($state $options $done [$($bound)* $next] $($rest)*);
    };
}
