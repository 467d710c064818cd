//! Statements that came as fragments of a `macro_rules!`. Their invisible brackets would make them
//! read as expressions, though they may bind names and define constants.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Item, Stmt, StmtMacro};

use super::syntax::regrouped;

/// Takes each `let` out of the invisible brackets of a `stmt` fragment.
pub(super) fn with_bare_lets(tokens: TokenStream) -> TokenStream {
    let (mut output, mut tokens) = (TokenStream::new(), tokens.into_iter().peekable());
    while let Some(token) = tokens.next() {
        let TokenTree::Group(group) = token else {
            output.extend([token]);
            continue;
        };
        let inner = with_bare_lets(group.stream());
        let is_let = matches!(inner.clone().into_iter().next(), Some(TokenTree::Ident(word)) if word == "let");
        if is_let && group.delimiter() == Delimiter::None {
            let is_semicolon =
                |token: &TokenTree| matches!(token, TokenTree::Punct(end) if end.as_char() == ';');
            let is_ended = inner.clone().into_iter().last().as_ref().is_some_and(is_semicolon);
            tokens.next_if(is_semicolon);
            output.extend(if is_ended { inner } else { quote!(#inner;) });
        } else {
            output.extend([regrouped(&group, inner)]);
        }
    }
    output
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
