//! The attribute on an `impl` block, a trait or a module, which hands it to each function inside.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{
    Attribute, Error, Generics, ImplItem, Item, Meta, Result, Signature, TraitItem, parse_quote,
};

use super::options::Options;
use super::settings::declared_parameter;
use super::syntax::ends_in;

/// Tells whether the item is such a block.
pub(super) fn hand_down(
    item: &mut Item,
    arguments: &TokenStream,
    options: &Options,
) -> Result<bool> {
    if let (Some(name), Item::Impl(_) | Item::Trait(_) | Item::Mod(_)) = (&options.report, &item) {
        return Err(Error::new(
            name.span(),
            "`report` names the report of one function; put it on that function",
        ));
    }
    let give = |attributes: &mut Vec<Attribute>,
                signature: &Signature,
                generics: Option<(&Generics, bool)>| {
        let context = generics.map(|(generics, is_trait)| context(generics, is_trait));
        match attributes.iter_mut().find(|attribute| ends_in(attribute.path(), &["formula"])) {
            Some(own) => {
                let (path, arguments) = (
                    own.path(),
                    if let Meta::List(list) = &own.meta { Some(&list.tokens) } else { None },
                );
                own.meta = parse_quote!(#path(#context #arguments));
            }
            None if signature.constness.is_some() => {}
            None => {
                let runtime = options.runtime();
                attributes.insert(
                    0,
                    parse_quote!(#[#runtime::formula(__inherited, #context #arguments)]),
                );
            }
        }
    };
    match item {
        Item::Impl(block) => {
            for member in &mut block.items {
                if let ImplItem::Fn(function) = member {
                    give(&mut function.attrs, &function.sig, Some((&block.generics, false)));
                }
            }
        }
        Item::Trait(block) => {
            for member in &mut block.items {
                if let TraitItem::Fn(function @ syn::TraitItemFn { default: Some(_), .. }) = member
                {
                    give(&mut function.attrs, &function.sig, Some((&block.generics, true)));
                }
            }
        }
        Item::Mod(syn::ItemMod { content: Some((_, items)), .. }) => {
            for item in items {
                match item {
                    Item::Fn(function) => give(&mut function.attrs, &function.sig, None),
                    Item::Impl(syn::ItemImpl { attrs, .. })
                    | Item::Trait(syn::ItemTrait { attrs, .. })
                    | Item::Mod(syn::ItemMod { attrs, .. })
                        if attrs
                            .iter()
                            .any(|attribute| ends_in(attribute.path(), &["formula"])) => {}
                    _ => drop(hand_down(item, arguments, options)?),
                }
            }
        }
        _ => return Ok(false),
    }
    Ok(true)
}

/// What a function cannot see of the block round it.
fn context(generics: &Generics, is_trait: bool) -> TokenStream {
    let generic = (is_trait || !generics.params.is_empty()).then(|| quote!(__generic,));
    let parameters = generics.type_params().map(|parameter| parameter.ident.to_token_stream());
    let declared = declared_parameter(generics).into_iter();
    quote!(#generic #(__parameter = #parameters,)* #(__declared = #declared,)*)
}
