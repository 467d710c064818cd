//! The steps as the prover sees them: a constant expression for the runtime's `Formula`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Ident;

use super::lower::Lowered;
use super::options::Options;
use super::place::{Place, RootId, RootKind, Roots, local};
use super::steps::{Kind, Step};

pub(super) fn formula(name: &Ident, options: &Options, lowered: &Lowered) -> TokenStream {
    let Lowered { steps, roots, fallible_result, has_related_inputs, .. } = lowered;
    let may_fail = fallible_result.is_some();
    let (order, positions) = (steps.in_order(), steps.positions());
    let texts = order.iter().map(|&id| &steps.list[id].source.text);
    let described = order.iter().map(|&id| step(&steps.list[id], &steps.list, roots, &positions));
    let name = name.to_string();
    let on = option(options.on.as_ref().map(|on| quote!(__formula::Kind::declared::<#on>())));
    let max_error =
        option(options.max_error.as_ref().map(|bound| quote!((#bound) as ::core::primitive::f64)));
    quote! {
        __formula::Formula {
            name: #name,
            steps: &[#(__formula::Step::#described,)*],
            texts: &[#(#texts,)*],
            formats: &[],
            has_domains_of_std: false,
            on: #on,
            max_error: #max_error,
            may_fail: #may_fail,
            debug_assertions: ::core::cfg!(debug_assertions),
            has_related_inputs: #has_related_inputs,
        }
    }
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(
        || quote!(::core::option::Option::None),
        |value| quote!(::core::option::Option::Some(#value)),
    )
}

fn step(step: &Step, list: &[Step], roots: &Roots, positions: &[usize]) -> TokenStream {
    let span = step.source.span();
    let operands: Vec<usize> = step.kind.operands().into_iter().map(|id| positions[id]).collect();
    match &step.kind {
        Kind::Input(place) => {
            let kind = kind_of_place(place, roots, span);
            quote!(Input(#kind))
        }
        Kind::Verbatim(_) => quote!(Input(__formula::Kind::OTHER)),
        Kind::Literal(literal) => {
            let widths = literal.in_both_widths();
            quote!(Literal(#widths))
        }
        Kind::Whole(integer, _) => quote!(Whole((#integer) as ::core::primitive::f64)),
        Kind::Truth(truth) => quote!(Truth(#truth)),
        Kind::Invoke(_) | Kind::Let(_) => quote!(Invoke),
        Kind::Follows(input, source) => {
            let (input, source) = (positions[*input], positions[*source]);
            quote!(Follows(#input, #source))
        }
        Kind::Validate(_) => quote!(Validate(#(#operands),*)),
        Kind::Operate(operator, ..) => {
            let operator = format_ident!("{operator}");
            quote!(Operate(__formula::Operator::#operator, #(#operands),*))
        }
        Kind::Call(function, _, integer) => {
            let (function, integer) =
                (format_ident!("{function}"), integer.clone().unwrap_or(quote!(0)));
            let operands = (0..3).map(|index| operands.get(index).unwrap_or(&operands[0]));
            quote!(Call(__formula::Function::#function, [#(#operands),*], #integer))
        }
        Kind::Compare(relation, ..) => {
            let relation = format_ident!("{relation}");
            quote!(Compare(__formula::Relation::#relation, #(#operands),*))
        }
        Kind::Not(_) => quote!(Not(#(#operands),*)),
        Kind::If(..) => quote!(If(#(#operands),*)),
        Kind::Repeat(id) => on_step("Repeat", positions[*id]),
        Kind::Else(id) => on_step("Else", positions[*id]),
        Kind::End(id) => on_step("End", positions[*id]),
        Kind::Merge(branch, ..) => {
            let branch = positions[*branch];
            quote!(Merge(#branch, #(#operands),*))
        }
        Kind::Convert(_, root, _) => {
            let kind = kind_of_target(*root, roots, span);
            quote!(Convert(#(#operands,)* #kind))
        }
        Kind::Cast(_, root) => {
            let kind = kind_of_target(*root, roots, span);
            quote!(Cast(#(#operands,)* #kind))
        }
        Kind::Return(_, values) => {
            let values = values
                .iter()
                .map(|value| option(value.map(|id| positions[id]).map(|value| quote!(#value))));
            quote!(Return(&[#(#values),*]))
        }
        Kind::Fail(_) => quote!(Fail),
        Kind::Output { like, is_counted } => {
            let (Kind::Convert(_, root, _) | Kind::Cast(_, root)) = list[*like].kind else {
                return quote!(Output { kind: __formula::Kind::OTHER, is_counted: #is_counted });
            };
            let kind = kind_of_target(root, roots, span);
            quote!(Output { kind: #kind, is_counted: #is_counted })
        }
    }
}

fn on_step(variant: &str, position: usize) -> TokenStream {
    let variant = format_ident!("{variant}");
    quote!(#variant(#position))
}

fn kind_of_place(place: &Place, roots: &Roots, span: Span) -> TokenStream {
    let probe = roots.probe(place);
    let probe = quote_spanned!(span=> || #probe.__known());
    let RootKind::Constant(_) = roots.kind(place) else {
        let called = roots.0[place.root].is_users_call.then(|| quote!(.of_call()));
        return quote_spanned!(span=> __formula::kind_of(#probe) #called);
    };
    let (value, constant) = (roots.term(place).run, local("constant", 0, span));
    // If the name is unknown, the whole tuple has no type, and no second error follows.
    quote_spanned!(span=> match (__formula::Constant::new(#probe, &#value), &#value).0 {
        #constant => #constant.__kind(#constant.__lift().get() as ::core::primitive::f64),
    })
}

fn kind_of_target(root: RootId, roots: &Roots, span: Span) -> TokenStream {
    let probe = roots.target(root).probe(span);
    quote_spanned!(span=> __formula::kind_of(|| #probe.__known()))
}
