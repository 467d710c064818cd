//! The output: the function with its new body, the constant that proves it, and its report.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Error, Ident, ItemFn};

use super::lower::Lowered;
use super::options::Options;
use super::source::Source;
use super::steps::Kind;
use super::{describe, emit, signature};

pub(super) fn function(function: &ItemFn, options: &Options, lowered: &Lowered) -> TokenStream {
    let (runtime, name, length) = (runtime(options), &function.sig.ident, lowered.steps.list.len());
    let import = quote!(use #runtime::__private::formula as __formula;);
    let formula = describe::formula(name, options, lowered);
    let constant =
        format_ident!("__PLAN_OF_{}", name.unraw(), span = proc_macro2::Span::call_site());
    let definition = quote! {
        const #constant: &'static #runtime::__private::formula::Plan<#length> = {
            #import
            &__formula::prove(&#formula)
        };
    };
    // A constant inside a function cannot name `Self`, and one beside it must know if it is in an impl.
    let (on, max_error) = (&options.on, &options.max_error);
    let (plan, inside, outside) = if signature::names_self(function, quote!(#on #max_error)) {
        (quote!(Self::#constant), None, Some(beside(function, &definition)))
    } else {
        (quote!(#constant), Some(definition), None)
    };
    let (run, arithmetic) = (emit::run_variable(), arithmetic(options, lowered, &plan));
    let mode = if lowered.fallible_result.is_some() { quote!(Checked) } else { quote!(Proved) };
    let steps = emit::body(lowered, &plan);
    let body = quote! {
        #import
        #inside
        let #run = __formula::Run::<#arithmetic, __formula::#mode>::NEW;
        #steps
    };
    let mut function = function.clone();
    function.sig.inputs = lowered.parameters.iter().cloned().collect();
    let report = report(&function, options, || {
        let is_row =
            |step: &&super::steps::Step| matches!(step.kind, Kind::Input(_) | Kind::Output { .. });
        let rows = lowered.steps.list.iter().filter(is_row).count();
        quote!({ #import const { &__formula::survey::<#length, #rows>(&#formula) }.report() })
    });
    let function = with_body(&function, &body);
    quote!(#function #outside #report)
}

/// The error, in a function and a report that let their uses compile, so that it stays the only one.
pub(super) fn stub(function: &ItemFn, options: &Options, error: &Error) -> TokenStream {
    let error = error.to_compile_error();
    let (function, report) =
        (with_body(function, &error), report(function, options, || quote!({ #error })));
    quote!(#function #report)
}

/// A constant beside the function repeats parts of its body, so the function's `#[allow]`s cover it.
fn beside(function: &ItemFn, constant: &TokenStream) -> TokenStream {
    let allowances = function.attrs.iter().filter(|attribute| attribute.path().is_ident("allow"));
    quote!(#(#allowances)* #constant)
}

fn runtime(options: &Options) -> TokenStream {
    options.runtime.as_ref().map_or_else(|| quote!(::model_float), ToTokens::to_token_stream)
}

fn with_body(function: &ItemFn, body: &TokenStream) -> TokenStream {
    let ItemFn { attrs, vis, sig, block, .. } = function;
    let attributes =
        attrs.iter().filter(|attribute| matches!(attribute.style, syn::AttrStyle::Outer));
    // Before inlining, the steps make it look too large to be inlined across crates by default.
    let decides_inlining = |name| attrs.iter().any(|attribute| attribute.path().is_ident(name));
    let has_symbol =
        ["inline", "cold", "unsafe", "no_mangle", "export_name"].into_iter().any(decides_inlining);
    let inline = (!has_symbol).then(|| quote!(#[inline]));
    let mut body = Group::new(Delimiter::Brace, body.clone());
    body.set_span(block.brace_token.span.join());
    quote!(#(#attributes)* #inline #vis #sig #body)
}

fn report(
    function: &ItemFn,
    options: &Options,
    value: impl FnOnce() -> TokenStream,
) -> Option<TokenStream> {
    let name = options.report.as_ref()?;
    let (visibility, runtime, value) = (&function.vis, runtime(options), value());
    let doc = format!("The proved ranges and rounding errors of `{}`.", function.sig.ident);
    Some(beside(
        function,
        &quote!(#[doc = #doc] #visibility const #name: #runtime::FormulaReport = #value;),
    ))
}

/// The type that computes the steps. `cargo check` must evaluate the constant in it, so that is
/// where a refusal is raised. One that is raised leaves the type unknown, which silences the rest.
fn arithmetic(options: &Options, lowered: &Lowered, plan: &TokenStream) -> TokenStream {
    let positions = lowered.steps.positions();
    let indices = lowered.indices.iter().map(|(array, index)| {
        let probe = lowered.roots.probe(array);
        let length = quote::quote_spanned!(array.source.span()=> __formula::length_of(|| #probe));
        call_at("__refuse_index", &array.source, quote!(#index, #length))
    });
    let built = lowered.built.iter().map(|(target, source)| {
        let probe = target.probe(source.span());
        let kind = quote::quote_spanned!(source.span()=> __formula::kind_of(|| #probe.__known()));
        call_at("__refuse_built", source, kind)
    });
    let steps =
        lowered.steps.list.iter().zip(positions).filter(|(step, _)| step.kind.can_be_refused());
    let steps = steps
        .map(|(step, position)| call_at("__refuse_at", &step.source, quote!(#plan, #position)));
    let on =
        options.on.as_ref().map_or_else(|| quote!(__formula::Native), ToTokens::to_token_stream);
    quote! {
        <#on as __formula::Unit<{
            use __formula::{refuse_at as __refuse_at, refuse_built as __refuse_built, refuse_index as __refuse_index};
            #(#indices)*
            #(#built)*
            #(#steps)*
            #plan.is_wide()
        }>>::Computing
    }
}

/// A panic in a constant is reported at its call, so the call is made to span `source`.
fn call_at(function: &str, source: &Source, arguments: TokenStream) -> TokenStream {
    let (function, mut arguments) =
        (Ident::new(function, source.start), Group::new(Delimiter::Parenthesis, arguments));
    arguments.set_span(source.end);
    quote!(#function #arguments;)
}
