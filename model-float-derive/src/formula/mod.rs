//! `#[formula]`
//!
//! The body stays the user's Rust. `flatten` reads it into a `graph` of its data flow, and `marks`
//! the places that may compute or store a float. `describe` writes the graph as a constant, `rewrite`
//! wraps the marked places, and `expand` puts the two together.

mod blocks;
mod configure;
mod describe;
mod expand;
mod flatten;
mod fragments;
mod functions;
mod graph;
mod macros;
mod marks;
mod options;
mod order;
mod ranges;
mod rewrite;
mod settings;
mod slots;
mod source;
mod syntax;
mod types;
mod unsafety;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Error, FnArg, Item, ItemFn, ReceiverKind, Result, Type};

use expand::Expansion;
pub(crate) use fragments::with_bare_statements;
use options::Options;
use settings::Settings;

pub(crate) fn attribute(arguments: &TokenStream, tokens: TokenStream) -> TokenStream {
    let (options, syntax) = options::parse(arguments.clone());
    let mut item = match syn::parse2::<Item>(tokens.clone()) {
        Ok(item) => item,
        // The compiler may take what is not read here, and it would then run with no proof.
        Err(error) => return [error.into_compile_error(), tokens].into_iter().collect(),
    };
    if let Item::Fn(function) = item {
        let expanded = syntax.and_then(|()| self::function(function.clone(), arguments, &options));
        return expanded.unwrap_or_else(|error| expand::stub(&function, &options, &error));
    }
    let error = match syntax.and_then(|()| blocks::hand_down(&mut item, arguments, &options)) {
        Ok(true) => return item.into_token_stream(),
        Ok(false) => Error::new(
            Span::call_site(),
            "`#[formula]` goes on a function with a body, an `impl` block, a trait or an inline module",
        ),
        Err(error) => error,
    };
    [error.into_compile_error(), tokens].into_iter().collect()
}

fn function(
    mut function: ItemFn,
    arguments: &TokenStream,
    options: &Options,
) -> Result<TokenStream> {
    if let Some(token) = &function.sig.constness {
        return Err(Error::new_spanned(token, "a formula cannot be a `const fn`; remove `const`"));
    }
    let runtime = options.runtime();
    fragments::bare_macros(&mut function.block);
    if let Some(both) = configure::split(&mut function, &quote!(#[#runtime::formula(#arguments)]))?
    {
        return Ok(both);
    }
    if let (Some(name), true) = (&options.report, Settings::has_own_parameters(&function.sig)) {
        let message = "a report is a constant beside the function, and so cannot have its generic parameters; put them on the `impl`";
        return Err(Error::new(name.span(), message));
    }
    let settings = &Settings::of(&function.sig, options);
    if options.max_error.is_some()
        && matches!(function.sig.output, syn::ReturnType::Default)
        && stores(&function.sig)
    {
        let message = "`max_error` bounds results, and not what is stored through `&mut`; return the value too";
        return Err(Error::new(function.sig.ident.span(), message));
    }
    if settings.follows_places() {
        ranges::spell_out(&mut function.block);
    }
    let (graph, marks) = flatten::flatten(&function, settings, options.max_error.as_ref());
    if graph.work > graph::MOST_WORK && (!settings.is_checked || settings.tracks_errors) {
        let message = "this formula is too long: it has more than 1500 operators, functions and branches; split it";
        return Err(Error::new(function.sig.ident.span(), message));
    }
    if let (Some(text), Some(_)) = (&graph.hidden_result, &options.max_error) {
        return Err(describe::source(text).error(
            "`max_error` cannot see the numbers inside this, which counts as a call; \
             return them in a tuple, an array or a struct literal such as `Pair { 0: a, 1: b }`",
        ));
    }
    let description = &describe::describe(&graph, settings, &function.sig.ident);
    let variables = rewrite::rewrite(&mut function, marks, description, settings);
    Ok(Expansion { function, variables, description, settings, options }.tokens())
}

/// Whether a parameter is a `&mut`.
fn stores(signature: &syn::Signature) -> bool {
    signature.inputs.iter().any(|input| match input {
        FnArg::Receiver(receiver) => {
            matches!(receiver.kind, ReceiverKind::Reference(_, _, Some(_)))
        }
        FnArg::Typed(typed) => {
            matches!(&*typed.ty, Type::Reference(reference) if reference.mutability.is_some())
        }
    })
}
