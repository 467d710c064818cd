//! Which warnings may apply to a declaration, and where each points. The runtime words and decides them.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{DeriveInput, Meta};

use crate::options::Options;

/// The calls of `__warn!`. `allowances` are the attributes that let generated code name the type.
pub(crate) fn calls(
    input: &DeriveInput,
    options: &Options,
    runtime: &TokenStream,
    allowances: &TokenStream,
) -> TokenStream {
    let name = &input.ident;
    let call = |warning: &str, span: Span, condition: TokenStream| {
        let warning = Ident::new(warning, span);
        quote!(#runtime::__warn!(#allowances #name, #warning if #condition);)
    };
    let skips_default = options.skip.iter().any(|skipped| skipped == "Default");
    let default = match options.key("default") {
        Some(key) => Some(call("__DEFAULT", key.span(), quote!(vanishes(Default)))),
        None if skips_default => None,
        None => Some(call("__DERIVED_DEFAULT", name.span(), quote!(lacks_zero))),
    };
    let range =
        options.key("range").map(|key| call("__RANGE", key.span(), quote!(vanishes(Range))));
    let layout = (options.with.iter())
        .find(|integration| *integration == "bytemuck" && !has_defined_layout(input))
        .map(|bytemuck| call("__LAYOUT", bytemuck.span(), quote!(true)));
    quote!(#range #default #layout)
}

fn has_defined_layout(input: &DeriveInput) -> bool {
    fn defines(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Ident(name) => name == "transparent" || name == "C",
            TokenTree::Group(group) => defines(group.stream()),
            _ => false,
        })
    }
    input.attrs.iter().any(|attribute| {
        matches!(&attribute.meta, Meta::List(list) if list.path.is_ident("repr") && defines(list.tokens.clone()))
    })
}
