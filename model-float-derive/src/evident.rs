//! Tells from the spelling of a `declare!`'s options which float they call for.
//!
//! `macro_rules!` cannot look inside a literal, and leaves the choice to a constant, which another
//! crate's coherence check cannot follow. This settles the plain cases, always as that constant would.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Lit, LitInt, Token};

/// `f32` holds every number with so many digits before its point.
const MOST_WHOLE_DIGITS: i64 = 38;

/// Takes `[options] type`. Gives the float if it is evident, and else the type.
pub(crate) fn float(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let options = tokens.next().and_then(inside).unwrap_or_default().into_iter();
    let needs: Vec<_> = options.map(|option| need.parse2(inside(option)?).ok()?).collect();
    if needs.contains(&Some(Need::Double)) {
        quote!(::core::primitive::f64)
    } else if needs.contains(&None) {
        tokens.collect()
    } else {
        quote!(::core::primitive::f32)
    }
}

#[derive(PartialEq)]
enum Need {
    Nothing,
    Double,
}

fn inside(token: TokenTree) -> Option<TokenStream> {
    if let TokenTree::Group(group) = token { Some(group.stream()) } else { None }
}

/// `None` if the spelling does not tell.
fn need(option: ParseStream) -> syn::Result<Option<Need>> {
    let key = option.parse::<Ident>()?.to_string();
    if key == "digits" {
        let digits: u32 = option.parse::<LitInt>()?.base10_parse()?;
        return Ok(Some(if digits <= 6 { Need::Nothing } else { Need::Double }));
    }
    let mut bounds = option.parse::<TokenStream>()?.into_iter().filter_map(inside);
    let suits_single = match key.as_str() {
        "range" => {
            bounds.all(|bound| literal.parse2(bound).ok().is_none_or(|bound| is_modest(&bound)))
        }
        "subtype_of" | "derived_from" => false,
        _ => true,
    };
    Ok(suits_single.then_some(Need::Nothing))
}

/// A bound that is anything else takes no part in the choice.
fn literal(bound: ParseStream) -> syn::Result<Lit> {
    while bound.parse::<Option<Token![-]>>()?.is_some() {}
    bound.parse()
}

fn is_modest(literal: &Lit) -> bool {
    let digits = match literal {
        Lit::Int(integer) => integer.base10_digits(),
        Lit::Float(float) => float.base10_digits(),
        _ => return false,
    };
    let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((digits, "0"));
    let whole = mantissa.split('.').next().unwrap_or(mantissa).trim_start_matches('-');
    exponent
        .parse::<i32>()
        .is_ok_and(|exponent| whole.len() as i64 + i64::from(exponent) <= MOST_WHOLE_DIGITS)
}
