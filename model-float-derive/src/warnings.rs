//! Which warnings may apply to a declaration, and where each points. The runtime words and decides them.
//!
//! Each question to the runtime costs build time, so none is put that plain literals answer.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, Expr, ExprRange, Meta, UnOp};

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
        Some(key) => (options.default.as_ref().is_some_and(may_vanish))
            .then(|| call("__DEFAULT", key.span(), quote!(vanishes(Default)))),
        None if skips_default || plainly_holds_zero(options) => None,
        None => Some(call("__DERIVED_DEFAULT", name.span(), quote!(lacks_zero))),
    };
    let mut bounds = options.range.iter().flat_map(|range| range.start.iter().chain(&range.end));
    let range = (options.key("range").filter(|_| bounds.any(|bound| may_vanish(bound))))
        .map(|key| call("__RANGE", key.span(), quote!(vanishes(Range))));
    let layout = (options.with.iter())
        .find(|integration| *integration == "bytemuck" && !has_defined_layout(input))
        .map(|bytemuck| call("__LAYOUT", bytemuck.span(), quote!(true)));
    quote!(#range #default #layout)
}

/// A literal needs a negative exponent, or some 45 zeros, to round to zero.
fn may_vanish(number: &Expr) -> bool {
    literal(number).is_none_or(|(_, text)| text.contains('-') || text.len() > 40)
}

/// Whether the range runs from a literal that is at most zero to one above zero.
fn plainly_holds_zero(options: &Options) -> bool {
    let Some(ExprRange { start: Some(first), end: Some(last), .. }) = &options.range else {
        return false;
    };
    let (Some((first_is_negative, first)), Some((false, last_text))) =
        (literal(first), literal(last))
    else {
        return false;
    };
    let significant = |text: &str| text.chars().find(|digit| !"0._".contains(*digit));
    (first_is_negative || significant(&first).is_none())
        && significant(&last_text).is_some_and(|digit| digit.is_ascii_digit())
        && !may_vanish(last)
}

/// Whether a literal has a minus sign, and its text without it.
fn literal(number: &Expr) -> Option<(bool, String)> {
    let (is_negative, size) = match number {
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => (true, &*unary.expr),
        _ => (false, number),
    };
    matches!(size, Expr::Lit(_)).then(|| (is_negative, size.to_token_stream().to_string()))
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

#[cfg(test)]
mod tests {
    use super::plainly_holds_zero;
    use crate::options::Options;

    #[test]
    fn a_range_that_may_lack_zero_is_left_to_the_runtime() {
        let holds = |range| {
            plainly_holds_zero(&Options { range: syn::parse_str(range).ok(), ..Options::default() })
        };
        assert_eq!(["0..1", "0.0..=0.5", "-2.5..1e9"].map(holds), [true; 3]);
        let others =
            ["0.01..1", "-1.0..0.0", "-1..0e5", "-2..=-1", "-1.0..1e-50", "-X..1", "..1", "0.."];
        assert_eq!(others.map(holds), [false; 8]);
    }
}
