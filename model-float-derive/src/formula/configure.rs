//! `#[cfg]` inside a function, which the compiler decides only after the attribute has run.
//!
//! A statement that is removed must prove nothing. So the function is written out twice, under the
//! first condition in it and under its opposite, and the attribute runs again on the one that is left.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, Error, Expr, Item, ItemFn, Meta, PatStruct, Result, Signature};

use super::syntax::any_word;

/// The two functions, each under its condition and with `attribute`, if there is a condition.
pub(super) fn split(function: &mut ItemFn, attribute: &TokenStream) -> Result<Option<TokenStream>> {
    let mut first = None;
    each_attribute(function, &mut |found| {
        if let Meta::List(list) = &mut found.meta {
            if let Some(name) =
                list.path.get_ident().filter(|name| *name == "r#cfg" || *name == "r#cfg_attr")
            {
                list.path = syn::ext::IdentExt::unraw(name).into();
            }
        }
    });
    each_attribute(function, &mut |found| {
        let hides_one = found.path().is_ident("cfg_attr")
            && any_word(found.meta.to_token_stream(), &|word| word == "cfg");
        match &found.meta {
            _ if first.is_some() => {}
            _ if hides_one => {
                first = Some(Err(Error::new_spanned(
                    found,
                    "a formula cannot see a `cfg` inside `cfg_attr`; write one `#[cfg(..)]`",
                )));
            }
            Meta::List(list) if list.path.is_ident("cfg") && list.tokens.to_string() != HOLDS => {
                first = Some(Ok(list.tokens.clone()));
            }
            _ => {}
        }
    });
    let Some(condition) = first.transpose()? else { return Ok(None) };
    let text = condition.to_string();
    let (mut with, mut without) = (function.clone(), function.clone());
    each_attribute(&mut with, &mut |found| {
        if matches!(&found.meta, Meta::List(list) if list.path.is_ident("cfg") && list.tokens.to_string() == text)
        {
            found.meta = syn::parse_quote!(cfg(all()));
        }
    });
    let mut remover = Remover(format!("cfg({text})").replace(' ', ""));
    remover.visit_signature_mut(&mut without.sig);
    remover.visit_block_mut(&mut without.block);
    let mut left = None;
    each_attribute(&mut without, &mut |found| {
        if remover.is_condition(&found.meta.to_token_stream()) {
            left = Some(Error::new_spanned(
                found,
                "a formula cannot leave this out; put the `#[cfg]` on a statement",
            ));
        }
    });
    left.map_or(Ok(()), Err)?;
    Ok(Some(
        quote!(#[cfg(#condition)] #attribute #with #[cfg(not(#condition))] #attribute #without),
    ))
}

/// What a condition that holds is replaced with.
const HOLDS: &str = "all()";

fn each_attribute(function: &mut ItemFn, visit: &mut dyn FnMut(&mut Attribute)) {
    struct Visitor<'a>(&'a mut dyn FnMut(&mut Attribute));

    impl VisitMut for Visitor<'_> {
        fn visit_attribute_mut(&mut self, attribute: &mut Attribute) {
            (self.0)(attribute);
        }

        // The proof asks the compiler what an item means.
        fn visit_item_mut(&mut self, item: &mut Item) {
            if let Item::Const(syn::ItemConst { attrs, .. })
            | Item::Static(syn::ItemStatic { attrs, .. })
            | Item::Fn(ItemFn { attrs, .. }) = item
            {
                attrs.iter_mut().for_each(&mut *self.0);
            }
        }
    }

    let mut visitor = Visitor(visit);
    visitor.visit_signature_mut(&mut function.sig);
    visitor.visit_block_mut(&mut function.block);
}

/// Removes what has this attribute, spelt with no spaces.
struct Remover(String);

impl Remover {
    fn is_condition(&self, meta: &TokenStream) -> bool {
        meta.to_string().replace(' ', "") == self.0
    }

    fn is_removed(&self, element: &dyn ToTokens) -> bool {
        let mut tokens = element.to_token_stream().into_iter();
        while let (Some(TokenTree::Punct(_)), Some(TokenTree::Group(attribute))) =
            (tokens.next(), tokens.next())
        {
            if self.is_condition(&attribute.stream()) {
                return true;
            }
        }
        false
    }

    fn retain<T: ToTokens, P: Default>(&self, list: &mut Punctuated<T, P>) {
        if list.iter().any(|element| self.is_removed(element)) {
            *list = std::mem::take(list)
                .into_iter()
                .filter(|element| !self.is_removed(element))
                .collect();
            // A tuple of one needs it.
            if !list.is_empty() {
                list.push_punct(P::default());
            }
        }
    }
}

impl VisitMut for Remover {
    fn visit_block_mut(&mut self, block: &mut Block) {
        block.stmts.retain(|statement| !self.is_removed(statement));
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_signature_mut(&mut self, signature: &mut Signature) {
        self.retain(&mut signature.inputs);
        self.retain(&mut signature.generics.params);
        visit_mut::visit_signature_mut(self, signature);
    }

    fn visit_pat_struct_mut(&mut self, pattern: &mut PatStruct) {
        self.retain(&mut pattern.fields);
        visit_mut::visit_pat_struct_mut(self, pattern);
    }

    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        match expression {
            Expr::Array(syn::ExprArray { elems, .. })
            | Expr::Tuple(syn::ExprTuple { elems, .. })
            | Expr::Call(syn::ExprCall { args: elems, .. })
            | Expr::MethodCall(syn::ExprMethodCall { args: elems, .. }) => self.retain(elems),
            Expr::Struct(literal) => self.retain(&mut literal.fields),
            Expr::Closure(closure) => self.retain(&mut closure.inputs),
            Expr::Match(choice) => choice.arms.retain(|arm| !self.is_removed(arm)),
            _ => {}
        }
        visit_mut::visit_expr_mut(self, expression);
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}
}
