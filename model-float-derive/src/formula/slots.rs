//! The tree of tuples that holds the slot of each site. See the runtime's `Sites`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// The longest tuple that the runtime takes.
const BRANCHES: usize = 16;

/// The type of the tree, from the type of each slot.
pub(super) fn tree(slots: impl Iterator<Item = TokenStream>) -> TokenStream {
    let mut trees: Vec<_> = slots.map(|slot| quote!(__formula::Met<#slot>)).collect();
    while trees.len() > BRANCHES {
        trees = trees.chunks(BRANCHES).map(|branches| quote!((#(#branches,)*))).collect();
    }
    quote!((#(#trees,)*))
}

/// The leaf of site `number`, out of `count`.
pub(super) fn place(mut number: usize, mut count: usize, span: Span) -> TokenStream {
    let mut path = Vec::new();
    while count > BRANCHES {
        path.push(number % BRANCHES);
        (number, count) = (number / BRANCHES, count.div_ceil(BRANCHES));
    }
    let path = path.into_iter().chain([number]).rev();
    let path = path.map(|index| syn::Index { span, ..index.into() });
    quote_spanned!(span=> __slots #(.#path)*)
}
