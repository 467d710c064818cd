//! Statements that came as fragments of a `macro_rules!`. Their invisible brackets would make them
//! read as expressions, though they may bind names and define constants.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Item, Stmt, StmtMacro};

use super::syntax::{opens_macro, regrouped};

/// Takes each `let`, and each other fragment that ends its own statement, out of its brackets.
pub(crate) fn with_bare_statements(tokens: TokenStream) -> TokenStream {
    let (tokens, mut output): (Vec<_>, Vec<TokenTree>) = (tokens.into_iter().collect(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        let (before, next) = (&tokens[..index], tokens.get(index + 1));
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let inner: Vec<_> = with_bare_statements(group.stream()).into_iter().collect();
                let is_ended = is_punct(inner.last(), ';');
                let is_let = matches!(inner.first(), Some(TokenTree::Ident(word)) if word == "let");
                if is_let || is_ended || is_block_statement(&inner, output.last(), next) {
                    output.extend(inner);
                    if is_let && !is_ended && !is_punct(next, ';') {
                        output.extend(quote!(;));
                    }
                } else {
                    output.push(regrouped(group, inner.into_iter().collect()));
                }
            }
            // A macro takes its fragments as they are.
            TokenTree::Group(group) if !opens_macro(before) => {
                output.push(regrouped(group, with_bare_statements(group.stream())));
            }
            _ => output.push(token.clone()),
        }
    }
    output.into_iter().collect()
}

fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

/// Whether it ends in braces, stands where a statement starts, and has another after it.
fn is_block_statement(
    fragment: &[TokenTree],
    last: Option<&TokenTree>,
    next: Option<&TokenTree>,
) -> bool {
    let is_braces = |token: Option<&TokenTree>| matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace);
    let is_followed = match next {
        Some(TokenTree::Ident(word)) => word != "as",
        Some(TokenTree::Punct(_)) | None => false,
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Brace | Delimiter::None)
        }
        Some(TokenTree::Literal(_)) => true,
    };
    is_braces(fragment.last())
        && is_followed
        && (last.is_none() || is_braces(last) || is_punct(last, ';'))
}

/// Makes a statement of each macro call that stands as one.
pub(super) fn bare_macros(body: &mut Block) {
    Unwrapper.visit_block_mut(body);
}

/// The macro call that this is, without parentheses.
pub(super) fn macro_call(expression: &Expr) -> Option<&syn::ExprMacro> {
    match expression {
        Expr::Group(group) => macro_call(&group.expr),
        Expr::Macro(call) => Some(call),
        _ => None,
    }
}

struct Unwrapper;

impl VisitMut for Unwrapper {
    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        if let Stmt::Expr(expression, semi_token @ Some(_)) = &*statement {
            if let Some(syn::ExprMacro { attrs, mac }) = macro_call(expression).cloned() {
                *statement = Stmt::Macro(StmtMacro { attrs, mac, semi_token: *semi_token });
            }
        }
        visit_mut::visit_stmt_mut(self, statement);
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}
}
