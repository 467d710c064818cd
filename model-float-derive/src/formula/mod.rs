//! `#[formula]`
//!
//! `lower` reads the body into a flat list of `steps`. From that one list, `describe` writes the
//! constant that is proved, and `emit` the code that runs.

mod describe;
mod emit;
mod expand;
mod functions;
mod lower;
mod options;
mod place;
mod signature;
mod source;
mod steps;
mod value;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::{Error, ItemFn};

use lower::Lowered;

pub(crate) fn attribute(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let Ok(function) = syn::parse2::<ItemFn>(with_bare_lets(item.clone())) else {
        let message = "`#[formula]` goes on a function with a body: a free one, or a method of an \
                       inherent impl";
        let mut output = Error::new(Span::call_site(), message).into_compile_error();
        output.extend(item);
        return output;
    };
    let (options, syntax) = options::parse(arguments);
    let lowered =
        syntax.and_then(|()| signature::check(&function)).and_then(|()| lower::lower(&function));
    match lowered {
        Ok(Lowered { wrapped: Some(source), .. }) if options.max_error.is_some() => {
            let message = "`max_error` cannot see the numbers inside this, which counts as a call; \
                           return them in a tuple, an array or a struct literal such as `Pair { 0: a, 1: b }`";
            expand::stub(&function, &options, &source.error(message))
        }
        Ok(lowered) => expand::function(&function, &options, &lowered),
        Err(error) => expand::stub(&function, &options, &error),
    }
}

/// Takes each `let` out of the invisible brackets of a `stmt` fragment, in which it would read as
/// an expression.
fn with_bare_lets(tokens: TokenStream) -> TokenStream {
    let rewrite = |token| match token {
        TokenTree::Group(group) => {
            let inner = with_bare_lets(group.stream());
            let is_let = matches!(inner.clone().into_iter().next(), Some(TokenTree::Ident(word)) if word == "let");
            if is_let && group.delimiter() == Delimiter::None {
                return quote::quote!(#inner;);
            }
            let mut rewritten = Group::new(group.delimiter(), inner);
            rewritten.set_span(group.span());
            TokenTree::Group(rewritten).into()
        }
        other => TokenStream::from(other),
    };
    tokens.into_iter().map(rewrite).collect()
}
