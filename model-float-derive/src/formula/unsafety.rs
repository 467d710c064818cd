//! Finds `unsafe` code that does not run where it is written, or that is not read.

use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, ItemFn, Macro, Safety};

use super::macros;
use super::syntax::any_word;

/// Whether a closure, an `async` block, a macro or an item in the function has such code. A drop or
/// an iterator may run that at any time.
pub(super) fn may_run_unseen(function: &ItemFn) -> bool {
    let is_unsafe = matches!(function.sig.safety, Safety::Unsafe(_));
    let mut finder = Finder { is_unsafe, has_found: false };
    if is_unsafe || has_unsafe(&function.block) {
        finder.visit_block_mut(&mut function.block.clone());
    }
    finder.has_found
}

fn has_unsafe(code: &dyn ToTokens) -> bool {
    any_word(code.to_token_stream(), &|word| word == "unsafe")
}

struct Finder {
    is_unsafe: bool,
    has_found: bool,
}

impl VisitMut for Finder {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Expr::Closure(_) | Expr::Async(_) = expression {
            self.has_found |= self.is_unsafe || has_unsafe(expression);
            return;
        }
        let was_unsafe = self.is_unsafe;
        self.is_unsafe |= matches!(expression, Expr::Unsafe(_));
        visit_mut::visit_expr_mut(self, expression);
        self.is_unsafe = was_unsafe;
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        self.has_found |= has_unsafe(call) || (self.is_unsafe && !macros::is_common(call));
    }

    fn visit_item_mut(&mut self, item: &mut Item) {
        self.has_found |= has_unsafe(item);
    }
}
