//! The `skip` option.

/// The items in braces, unless their trait is in the list in brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_skipped {
    ($trait:ident [] { $($items:tt)* }) => { $($items)* };
    (Clone [Clone $($rest:ident)*] $items:tt) => {};
    (Copy [Copy $($rest:ident)*] $items:tt) => {};
    (Debug [Debug $($rest:ident)*] $items:tt) => {};
    (Default [Default $($rest:ident)*] $items:tt) => {};
    (Display [Display $($rest:ident)*] $items:tt) => {};
    (LowerExp [LowerExp $($rest:ident)*] $items:tt) => {};
    (UpperExp [UpperExp $($rest:ident)*] $items:tt) => {};
    (FromStr [FromStr $($rest:ident)*] $items:tt) => {};
    (PartialEq [PartialEq $($rest:ident)*] $items:tt) => {};
    (Eq [Eq $($rest:ident)*] $items:tt) => {};
    (PartialOrd [PartialOrd $($rest:ident)*] $items:tt) => {};
    (Ord [Ord $($rest:ident)*] $items:tt) => {};
    (Hash [Hash $($rest:ident)*] $items:tt) => {};
    ($trait:ident [$other:ident $($rest:ident)*] $items:tt) => {
        $crate::__unless_skipped!($trait [$($rest)*] $items);
    };
}
