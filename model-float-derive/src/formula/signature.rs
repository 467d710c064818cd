//! What a formula's function may not be, whatever its body computes.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Error, FnArg, ItemFn, Result};

pub(super) fn check(function: &ItemFn) -> Result<()> {
    let signature = &function.sig;
    let refuse = |tokens: &dyn ToTokens, message| Err(Error::new_spanned(tokens, message));
    if let Some(parameter) = signature.generics.params.first() {
        return refuse(
            parameter,
            "a formula cannot be generic, since its proof needs the ranges; name the types, and \
             write it for each of them with `macro_rules!`",
        );
    }
    if let Some(token) = &signature.constness {
        return refuse(token, "a formula cannot be a `const fn`; remove `const`");
    }
    if let Some(token) = &signature.asyncness {
        return refuse(token, "a formula cannot be `async`; call it from the `async` function");
    }
    let types = signature.inputs.iter().map(ToTokens::to_token_stream);
    let types: TokenStream = types.chain([signature.output.to_token_stream()]).collect();
    if let Some(token) = find(types, &|token| is_word(token, "impl")) {
        return refuse(
            &token,
            "a formula cannot be generic, since its proof needs the ranges; name the type",
        );
    }
    for input in &signature.inputs {
        let tokens = input.to_token_stream();
        if let Some(token) = find(tokens.clone(), &is_attribute) {
            return refuse(
                &token,
                "a formula's parameters cannot have attributes; put it on the function",
            );
        }
        if matches!(input, FnArg::Receiver(_)) && is_mutable_reference(tokens) {
            return refuse(
                input,
                "a formula cannot take `&mut self`; take `&self`, return the new state, and let the \
                 caller store it, so that a failure changes nothing",
            );
        }
    }
    let inner = function
        .attrs
        .iter()
        .filter(|attribute| matches!(attribute.style, syn::AttrStyle::Inner(_)));
    let body = inner.map(ToTokens::to_token_stream).chain([function.block.to_token_stream()]);
    match find(body.collect(), &is_attribute) {
        Some(token) => {
            refuse(&token, "a formula's body cannot hold attributes; put it on the function")
        }
        None => Ok(()),
    }
}

/// Whether the function must be in an impl.
pub(super) fn names_self(function: &ItemFn, options: TokenStream) -> bool {
    let has_receiver = matches!(function.sig.inputs.first(), Some(FnArg::Receiver(_)));
    let tokens = [options, function.sig.to_token_stream(), function.block.to_token_stream()];
    has_receiver || find(tokens.into_iter().collect(), &|token| is_word(token, "Self")).is_some()
}

fn is_mutable_reference(tokens: TokenStream) -> bool {
    let mut after_reference = tokens.into_iter().skip_while(|token| token.to_string() != "&");
    after_reference.any(|token| is_word(&token, "mut"))
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

fn is_attribute(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == '#')
}

fn find(tokens: TokenStream, is_wanted: &dyn Fn(&TokenTree) -> bool) -> Option<TokenTree> {
    tokens.into_iter().find_map(|token| match &token {
        TokenTree::Group(group) => find(group.stream(), is_wanted),
        _ => is_wanted(&token).then_some(token),
    })
}
