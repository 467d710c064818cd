//! The output: calls of the runtime's macros, which `declare!` shares.

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Data, DeriveInput, Error, Expr, Field, Ident, Lit, LitFloat, Member, UnOp};

use crate::options::Options;
use crate::shape::{is_other_primitive, may_be_float};
use crate::warnings;

/// The impls of a well-formed declaration, and the assertions of the rules about its numbers.
pub(crate) fn implementation(input: &DeriveInput, field: &Field, options: &Options) -> TokenStream {
    let (name, float, runtime, mode) = (&input.ident, &field.ty, runtime(options), mode(options));
    let implementation =
        implement(name, float, &accessors(field), options, &option_groups(options));
    let parent = options.subtype_of.as_ref().or(options.derived_from.as_ref());
    let clauses: [(&str, Option<TokenStream>); 5] = [
        ("Digits", options.digits.as_ref().map(ToTokens::to_token_stream)),
        ("Range", options.range.as_ref().map(ToTokens::to_token_stream)),
        (
            "Model",
            options
                .model
                .as_ref()
                .map(ToTokens::to_token_stream)
                .or(parent.map(ToTokens::to_token_stream)),
        ),
        ("Default", options.default.as_ref().map(ToTokens::to_token_stream)),
        ("Unit", options.unit.as_ref().map(ToTokens::to_token_stream)),
    ];
    let assertions = clauses
        .into_iter()
        .filter_map(|(clause, tokens)| Some(assertion(&runtime, name, clause, tokens?)));
    let all = &options.with;
    let integrations = all.iter().map(|integration| {
        // Placed at the name, so that an error about the integration points there.
        let span = Span::call_site().located_at(integration.span());
        let call =
            quote_spanned!(span=> __integrate!(#integration [#(#all)*] #name(#float), #mode););
        quote!(const _: () = { use #runtime::__integration as __integrate; #call };)
    });
    let allowances = allowances(input, field);
    let warnings = warnings::calls(input, options, &runtime, &allowances);
    let items = quote!(#implementation #(#assertions)* #(#integrations)*);
    if allowances.is_empty() {
        quote!(#items #warnings)
    } else {
        quote!(#allowances const _: () = { #items }; #warnings)
    }
}

/// The user's `#[allow]`s, which cover the expressions in the options, and what keeps a deprecated
/// type from warning at its own declaration.
fn allowances(input: &DeriveInput, field: &Field) -> TokenStream {
    let own = input.attrs.iter().filter(|attribute| attribute.path().is_ident("allow"));
    let mut attributes = input.attrs.iter().chain(&field.attrs);
    let is_deprecated = attributes.any(|attribute| attribute.path().is_ident("deprecated"));
    let deprecated = is_deprecated.then(|| quote!(#[allow(deprecated)]));
    quote!(#(#own)* #deprecated)
}

/// The error, with impls that let the uses of the type compile, so that it stays the only one.
pub(crate) fn stub(input: &DeriveInput, options: &Options, error: &Error) -> TokenStream {
    let error = error.to_compile_error();
    let Data::Struct(data) = &input.data else { return error };
    // Other types may not be `Copy`, which would add an error.
    let is_plain = |field: &Field| may_be_float(&field.ty) || is_other_primitive(&field.ty);
    if !input.generics.params.is_empty() || !data.fields.iter().all(is_plain) {
        return error;
    }
    let float = data.fields.iter().map(|field| &field.ty).find(|ty| may_be_float(ty));
    let float = float.map_or_else(|| quote!(::core::primitive::f64), ToTokens::to_token_stream);
    // A body with an error in it is never evaluated, and the compiler reports a repeat only once.
    let accessors = quote!(wrap: |__valid| { #error }, unwrap: |__this| { #error },);
    let default = options.key("default").map(|_| quote!((default 0)));
    implement(&input.ident, &float, &accessors, options, &quote!((digits 1) #default))
}

fn implement(
    name: &Ident,
    float: &dyn ToTokens,
    accessors: &TokenStream,
    options: &Options,
    groups: &TokenStream,
) -> TokenStream {
    let (runtime, mode, skip) = (runtime(options), mode(options), &options.skip);
    quote! {
        #runtime::__implement! {
            #name(#float),
            #accessors
            on_error: #mode,
            skip: [#(#skip)*],
            options: [#groups],
        }
    }
}

fn runtime(options: &Options) -> TokenStream {
    options.runtime.as_ref().map_or_else(|| quote!(::model_float), ToTokens::to_token_stream)
}

fn mode(options: &Options) -> TokenStream {
    options.on_error.as_ref().map_or_else(|| quote!(panic), ToTokens::to_token_stream)
}

fn accessors(field: &Field) -> TokenStream {
    let member = field.ident.clone().map_or(Member::from(0), Member::from);
    quote!(wrap: |__valid| Self { #member: __valid.get() }, unwrap: |__this| __this.#member,)
}

fn option_groups(options: &Options) -> TokenStream {
    let group =
        |key: TokenStream, value: Option<&dyn ToTokens>| value.map(|value| quote!((#key #value)));
    let range = options.range.as_ref().map(|range| {
        let (first, dots, last) =
            (range.start.as_deref().map(number), &range.limits, range.end.as_deref().map(number));
        quote!((range [#first] #dots [#last]))
    });
    let groups = [
        group(quote!(digits), options.digits.as_ref().map(|value| value as _)),
        range,
        group(quote!(model), options.model.as_ref().map(|value| ungrouped(value) as _)),
        group(quote!(arithmetic), options.arithmetic.as_ref().map(|value| value as _)),
        group(quote!(subtype_of), options.subtype_of.as_ref().map(|value| value as _)),
        group(quote!(derived_from), options.derived_from.as_ref().map(|value| value as _)),
        options.default.as_ref().map(number).map(|value| quote!((default #value))),
        group(quote!(unit), options.unit.as_ref().map(|value| value as _)),
        options.key("strict").map(|_| quote!((strict))),
    ];
    groups.into_iter().flatten().collect()
}

/// Without the invisible brackets of a `macro_rules!` fragment, which would hide a keyword.
fn ungrouped(expression: &Expr) -> &Expr {
    match expression {
        Expr::Group(group) => ungrouped(&group.expr),
        other => other,
    }
}

/// A bare integer becomes a float literal, since the compiler would take it for an `i32`.
fn number(expression: &Expr) -> TokenStream {
    match ungrouped(expression) {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Int(integer) if integer.suffix().is_empty() => {
                LitFloat::new(&format!("{}.0", integer.base10_digits()), integer.span())
                    .into_token_stream()
            }
            _ => expression.to_token_stream(),
        },
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            let (minus, operand) = (&unary.op, number(&unary.expr));
            quote!(#minus #operand)
        }
        Expr::Paren(paren) => {
            let mut parentheses = Group::new(Delimiter::Parenthesis, number(&paren.expr));
            parentheses.set_span(paren.paren_token.span.join());
            parentheses.into_token_stream()
        }
        _ => expression.to_token_stream(),
    }
}

/// A failed `const` panic is reported at its call, so the call is made to span `tokens`.
fn assertion(
    runtime: &TokenStream,
    name: &Ident,
    clause: &str,
    tokens: TokenStream,
) -> TokenStream {
    let mut spans = tokens.into_iter().map(|token| token.span());
    let start = spans.next().unwrap_or_else(Span::call_site);
    let clause = Ident::new(clause, Span::call_site());
    let mut arguments = Group::new(
        Delimiter::Parenthesis,
        quote! {
            <#name as #runtime::ModelFloat>::__DECLARATION,
            ::core::option::Option::Some(#runtime::__private::Clause::#clause),
        },
    );
    arguments.set_span(spans.last().unwrap_or(start));
    let check = Ident::new("__check", start);
    quote!(const _: () = { use #runtime::__private::assert_sound as #check; #check #arguments; };)
}
