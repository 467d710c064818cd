//! Fragments that a user's `macro_rules!` passes on.
//!
//! Each comes in invisible brackets, which the compiler ignores in the output of a procedural macro:
//! `-$limit` would negate only the first term of `10.0 - 2.0`.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::Expr;

/// The tokens, with parentheses round every fragment that an operator beside it could split.
pub(crate) fn parenthesize(tokens: TokenStream) -> TokenStream {
    tokens
        .into_iter()
        .map(|token| match token {
            TokenTree::Group(group) => TokenTree::Group(regroup(&group)),
            other => other,
        })
        .collect()
}

fn regroup(group: &Group) -> Group {
    let content = parenthesize(group.stream());
    let (delimiter, span) = if group.delimiter() == Delimiter::None && can_split(&content) {
        // As our own tokens, they are not linted where they are needless.
        (Delimiter::Parenthesis, Span::call_site().located_at(group.span()))
    } else {
        (group.delimiter(), group.span())
    };
    let mut regrouped = Group::new(delimiter, content);
    regrouped.set_span(span);
    regrouped
}

/// A type, a path or a block must stay bare, since it may stand where parentheses cannot.
fn can_split(fragment: &TokenStream) -> bool {
    match syn::parse2(fragment.clone()) {
        Ok(Expr::Lit(_)) => fragment.to_string().starts_with('-'),
        Ok(
            Expr::Binary(_)
            | Expr::Cast(_)
            | Expr::Closure(_)
            | Expr::Const(_)
            | Expr::If(_)
            | Expr::Match(_)
            | Expr::Range(_)
            | Expr::Reference(_)
            | Expr::Unary(_)
            | Expr::Unsafe(_),
        ) => true,
        _ => false,
    }
}
