//! Fragments that a user's `macro_rules!` passes on.
//!
//! Each comes in invisible brackets, which the compiler ignores in the output of a procedural macro:
//! `-$limit` would negate only the first term of `10.0 - 2.0`.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::{Expr, UnOp};

/// The tokens, with parentheses round every fragment that an operator beside it could split.
pub(crate) fn parenthesize(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    (tokens.iter().enumerate())
        .map(|(index, token)| match token {
            TokenTree::Group(group) => TokenTree::Group(regroup(group, &tokens[index + 1..])),
            other => other.clone(),
        })
        .collect()
}

fn regroup(group: &Group, following: &[TokenTree]) -> Group {
    let content = parenthesize(group.stream());
    let is_fragment = group.delimiter() == Delimiter::None;
    let (delimiter, span) = if is_fragment && can_split(&content, following) {
        // As our own tokens, they are not linted where they are needless.
        (Delimiter::Parenthesis, Span::call_site().located_at(group.span()))
    } else {
        (group.delimiter(), group.span())
    };
    let mut regrouped = Group::new(delimiter, content);
    regrouped.set_span(span);
    regrouped
}

/// A literal, a type, a path or a block must stay bare, since it may stand where parentheses cannot:
/// as a generic argument, in a pattern, or as the `literal` that another macro asks for.
fn can_split(fragment: &TokenStream, following: &[TokenTree]) -> bool {
    let fragment = syn::parse2(fragment.clone());
    if fragment.as_ref().is_ok_and(is_literal) {
        // Only a method call binds more tightly than a minus sign.
        return matches!(following, [TokenTree::Punct(dot), TokenTree::Ident(_), ..] if dot.as_char() == '.');
    }
    if let Ok(Expr::Field(_)) = fragment {
        // It would become a method.
        return matches!(following, [TokenTree::Group(group), ..] if group.delimiter() == Delimiter::Parenthesis);
    }
    matches!(
        fragment,
        Ok(Expr::Binary(_)
            | Expr::Cast(_)
            | Expr::Closure(_)
            | Expr::Const(_)
            | Expr::If(_)
            | Expr::Match(_)
            | Expr::Range(_)
            | Expr::Reference(_)
            | Expr::Unary(_)
            | Expr::Unsafe(_),)
    )
}

/// With or without a sign.
fn is_literal(fragment: &Expr) -> bool {
    match fragment {
        Expr::Lit(_) => true,
        Expr::Group(group) => is_literal(&group.expr),
        Expr::Unary(unary) => matches!(unary.op, UnOp::Neg(_)) && is_literal(&unary.expr),
        _ => false,
    }
}
