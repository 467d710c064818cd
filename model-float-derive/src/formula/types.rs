//! The signature's types and its `self`, written where they have to be spelt otherwise.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Ident, Lifetime, ReturnType, Type};

use super::syntax::regrouped;

/// The type as a body can write it, with `opaque` for each `impl Trait`, and its lifetimes inferred.
pub(super) fn in_body(output: &ReturnType, opaque: &TokenStream) -> TokenStream {
    struct Respelling<'a>(&'a TokenStream);

    impl VisitMut for Respelling<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            match ty {
                Type::ImplTrait(_) => *ty = Type::Verbatim(self.0.clone()),
                _ => visit_mut::visit_type_mut(self, ty),
            }
        }

        fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
            if lifetime.ident != "static" {
                *lifetime = Lifetime::new("'_", lifetime.span());
            }
        }

        fn visit_bound_lifetimes_mut(&mut self, _: &mut syn::BoundLifetimes) {}
    }

    let ReturnType::Type(_, ty) = output else { return quote!(()) };
    let mut ty = ty.clone();
    Respelling(opaque).visit_type_mut(&mut ty);
    ty.into_token_stream()
}

/// Only a method can have a `self`.
pub(super) fn with_self_renamed(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let rename = |(index, token): (usize, &TokenTree)| match (token, &tokens[index + 1..]) {
        (TokenTree::Group(group), _) => regrouped(group, with_self_renamed(group.stream())),
        (_, [TokenTree::Punct(first), TokenTree::Punct(second), ..])
            if [first.as_char(), second.as_char()] == [':'; 2] =>
        {
            token.clone()
        }
        (TokenTree::Ident(word), _) if word == "self" => Ident::new("__self", word.span()).into(),
        _ => token.clone(),
    };
    tokens.iter().enumerate().map(rename).collect()
}
