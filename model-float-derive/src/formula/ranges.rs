//! Spells `(low..=high).contains(&x)` as the two comparisons that it is, so that it is a guard.

use proc_macro2::Span;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Item, RangeLimits, parse_quote_spanned};

use super::source::bare;
use super::syntax::is_constant;

pub(super) fn spell_out(body: &mut Block) {
    Speller.visit_block_mut(body);
}

struct Speller;

impl VisitMut for Speller {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        visit_mut::visit_expr_mut(self, expression);
        if let Some(comparisons) = comparisons(expression) {
            *expression = comparisons;
        }
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}
}

/// Only names and literals can be read twice, or not at all, with no other effect.
fn comparisons(expression: &Expr) -> Option<Expr> {
    let Expr::MethodCall(call) = expression else { return None };
    let (Expr::Range(range), Some(Expr::Reference(item))) =
        (bare(&call.receiver), call.args.first().map(bare))
    else {
        return None;
    };
    let (low, high, value) = (range.start.as_ref()?, range.end.as_ref()?, &item.expr);
    let is_simple = |bound: &Expr| match bare(bound) {
        Expr::Unary(negation) => {
            matches!(bare(&negation.expr), Expr::Lit(_) | Expr::Path(_))
                && is_constant(bound, &|_| true)
        }
        other => matches!(other, Expr::Lit(_) | Expr::Path(_)),
    };
    let is_guard = call.method == "contains" && call.args.len() == 1 && call.attrs.is_empty();
    if !(is_guard && is_simple(low) && is_simple(high) && matches!(bare(value), Expr::Path(_))) {
        return None;
    }
    let span = Span::mixed_site().located_at(call.method.span());
    let below = if matches!(range.limits, RangeLimits::Closed(_)) { quote!(<=) } else { quote!(<) };
    Some(parse_quote_spanned!(span=> (((#low) <= (#value)) && ((#value) #below (#high)))))
}
