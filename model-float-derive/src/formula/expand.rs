//! The output: the function with its sites, the constant that proves it, and its report.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{AttrStyle, Attribute, Error, FnArg, Ident, ItemFn, ReceiverKind, ReturnType};

use super::describe::{Described, Description};
use super::graph::Question;
use super::marks::Exit;
use super::options::Options;
use super::rewrite::{bits_of, leading_items, table_of, width};
use super::settings::{Settings, Width};
use super::slots;
use super::source::Source;
use super::syntax::can_move;
use super::types::{in_body, with_self_renamed};

/// A function whose body has been rewritten, and needs `variables`.
pub(super) struct Expansion<'a> {
    pub(super) function: ItemFn,
    pub(super) variables: TokenStream,
    pub(super) description: &'a Description,
    pub(super) settings: &'a Settings,
    pub(super) options: &'a Options,
}

impl Expansion<'_> {
    pub(super) fn tokens(mut self) -> TokenStream {
        if !self.description.sites.is_empty()
            && self.description.sites.iter().all(|site| site.is_apart)
        {
            let (items, texts) = (self.take_items(), self.texts(&TokenStream::new()));
            let (variables, statements) = (&self.variables, &self.function.block.stmts);
            return with_body(&self.function, &quote!(#items #texts #variables #(#statements)*));
        }
        let (constants, definitions) = (self.take_items(), self.definitions());
        let body = self.body();
        let report =
            report(&self.function, self.options, || self.findings(&definitions, &constants, &body));
        let warning = self.warning();
        if self.description.sites.is_empty() && report.is_none() {
            let (runtime, statements) = (self.options.runtime(), &self.function.block.stmts);
            return with_body(
                &self.function,
                &quote!(#warning use #runtime::__private::formula as __formula; #constants #(#statements)*),
            );
        }
        let proof = self.proof();
        let function =
            with_body(&self.function, &quote!(#warning #definitions #constants #proof #body));
        quote!(#function #report)
    }

    /// The items that go before the proof. A late one may name them, so where the body has a block of
    /// its own they all move out. Beside a macro none does, and the proof names none.
    fn take_items(&mut self) -> TokenStream {
        let block = &mut self.function.block;
        let has_own_block =
            matches!(self.settings.width, Width::One) || self.options.report.is_some();
        let items: Vec<_> = if !has_own_block {
            let count = leading_items(block);
            block.stmts.drain(..count).collect()
        } else if self.description.moves_items {
            let items;
            (items, block.stmts) = block.stmts.drain(..).partition(can_move);
            items
        } else {
            Vec::new()
        };
        quote!(#(#items)*)
    }

    /// What every site needs: the runtime, and the words for its errors, beside `more` impls.
    fn texts(&self, more: &TokenStream) -> TokenStream {
        let Description { sites, texts, has_get, .. } = self.description;
        let (runtime, name) = (self.options.runtime(), self.function.sig.ident.to_string());
        let (texts, get) =
            (texts.iter().map(|source| &source.text), has_get.then(|| quote!(Get as _)));
        let site_texts = sites
            .iter()
            .map(|site| site.texts.map(Literal::usize_unsuffixed))
            .map(|ids| quote!([#(#ids),*]));
        quote! {
            use #runtime::__private::formula as __formula;
            use __formula::{AsWritten as _, Taken as _, Uncomputed as _, #get};
            struct __Texts;
            // Inside a constant, no lint takes their arrays for locals.
            const _: () = {
                impl __formula::Texts for __Texts {
                    const NAME: &'static ::core::primitive::str = #name;
                    const TEXTS: &'static [&'static ::core::primitive::str] = &[#(#texts),*];
                    const SITES: &'static [[::core::primitive::usize; 4]] = &[#(#site_texts),*];
                }
                #more
            };
        }
    }

    /// The body's texts and its data flow.
    fn definitions(&self) -> TokenStream {
        let fields = &self.description.fields;
        let max_error = self.description.max_error.map(|site| {
            quote!(const MAX_ERROR: ::core::option::Option<::core::primitive::usize> = ::core::option::Option::Some(#site);)
        });
        self.texts(&quote! {
            impl __formula::Described for __Texts {
                const BODY: &'static __formula::Body = {
                    use ::core::option::Option::{None, Some};
                    use __formula::*;
                    &Body { name: <Self as Texts>::NAME, texts: <Self as Texts>::TEXTS, sites: <Self as Texts>::SITES, #fields }
                };
                #max_error
                const DEBUG_ASSERTIONS: ::core::primitive::bool = ::core::cfg!(debug_assertions);
            }
        })
    }

    /// The type of the sites. The body infers the width, and the slot of each site that it comes to.
    fn sites(&self) -> TokenStream {
        let Description { sites, room, .. } = self.description;
        let slots = slots::tree(sites.iter().map(|site| {
            if site.is_apart || self.late_constant(site).is_some() { quote!(()) } else { quote!(_) }
        }));
        let count = sites.len();
        quote!(__formula::Sites::<__Texts, _, #slots, #count, #room>)
    }

    /// What a site sees of its constant, where that may be generic, and so can be in no slot's type.
    fn late_constant(&self, site: &Described) -> Option<TokenStream> {
        match site.question.as_ref().filter(|_| self.settings.is_proved_late)? {
            (_, Question::Constant { tokens, .. }) => {
                let bits = bits_of(tokens);
                Some(quote!(__formula::Seen::constant(#bits)))
            }
            (_, Question::Table(tokens)) => Some(table_of(tokens)),
            (_, Question::Base(_)) => None,
        }
    }

    fn late_constants(&self) -> TokenStream {
        let numbered = self.description.sites.iter().enumerate().filter_map(|(number, site)| {
            self.late_constant(site).map(|seen| quote!((#number, #seen)))
        });
        quote!(&[#(#numbered),*])
    }

    /// The statements that prove the body, and bind the plans and the slots of its sites.
    fn proof(&self) -> TokenStream {
        let (span, sites, count) = (Span::mixed_site(), self.sites(), self.description.sites.len());
        if self.settings.is_proved_late {
            let (constants, refusals) =
                (self.late_constants(), self.refusals(&quote_spanned!(span=> &__checks)));
            return quote_spanned! {span=>
                let __formula::Sites(__plans, __slots) = const {
                    &{
                        let (__sites, __checks) = #sites::proved(#constants);
                        #refusals
                        __sites
                    }
                };
            };
        }
        // `cargo check` evaluates a constant that stands in a pattern, so that is where a refusal is raised.
        let refusals = self.refusals(&quote!(__S::CHECKS));
        quote_spanned! {span=>
            struct __Proof<__S>(__S);
            impl<__S: __formula::Planned<#count>> __Proof<__S> {
                const PROVED: ::core::marker::PhantomData<__S> = {
                    #refusals
                    ::core::marker::PhantomData
                };
            }
            let __sites @ __formula::Sites(__plans, __slots) = &#sites::PLANNED;
            let __Proof::PROVED = __formula::type_of(__sites);
        }
    }

    fn refusals(&self, checks: &TokenStream) -> TokenStream {
        let Description { texts, is_refusable, .. } = self.description;
        let calls: TokenStream = if self.settings.is_checked && self.options.max_error.is_none() {
            refusal_at(&texts[0], &quote!(#checks, ::core::option::Option::None))
        } else {
            let places = texts.iter().enumerate().filter(|(index, _)| is_refusable[*index]);
            places
                .map(|(index, source)| {
                    refusal_at(source, &quote!(#checks, ::core::option::Option::Some(#index)))
                })
                .collect()
        };
        quote!(use __formula::refuse_at as __refuse_at; #calls)
    }

    /// The statements that run, once the sites are there.
    fn body(&self) -> TokenStream {
        let (span, width, variables) = (Span::mixed_site(), width(), &self.variables);
        let statements = &self.function.block.stmts;
        let exit = self.description.exit.map(|site| {
            let (slot, result) = (slots::place(site, self.description.sites.len(), span), in_body(&self.function.sig.output, &quote!(())));
            let defers = self.description.sites.iter().any(|site| site.exit == Exit::Defers);
            let pending = defers.then(|| quote_spanned!(span=> let mut __pending = ::core::option::Option::None;));
            quote_spanned! {span=>
                let __exit = __formula::probe::<#result>(::core::option::Option::None).__exit(#slot);
                #pending
            }
        });
        let arithmetic = match &self.settings.width {
            Width::Own => quote_spanned!(span=> ::core::marker::PhantomData::<__formula::Own>),
            Width::On(on) => quote_spanned!(span=> __formula::on::<#on>()),
            Width::Of(parameter) => quote_spanned!(span=> __formula::native_of::<#parameter>()),
            Width::One => {
                let mut block = Group::new(Delimiter::Brace, quote!(#(#statements)*));
                block.set_span(self.function.block.brace_token.span.join());
                return quote_spanned! {span=>
                    #width.__opens_as(0.0);
                    #exit #variables
                    if true #block else {
                        #width.__at_end().__settle();
                        __formula::conjure()
                    }
                };
            }
        };
        quote_spanned!(span=> #width.__is(#arithmetic); #exit #variables #(#statements)*)
    }

    /// A constant cannot look into the function, so a closure that is never called holds the body again.
    fn findings(
        &self,
        definitions: &TokenStream,
        constants: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let (span, signature) = (Span::mixed_site(), &self.function.sig);
        let (sites, late_constants) = (self.sites(), self.late_constants());
        let parameters = signature.inputs.iter().map(|input| match input {
            FnArg::Typed(typed) => {
                let (pattern, ty) = (
                    &typed.pat,
                    in_body(
                        &ReturnType::Type(syn::token::RArrow::default(), typed.ty.clone()),
                        &quote!(_),
                    ),
                );
                quote!(#pattern: #ty)
            }
            FnArg::Receiver(receiver) => {
                let (mutability, this) = (receiver.mutability, receiver.self_token);
                match &receiver.kind {
                    ReceiverKind::Reference(_, _, exclusive) => quote!(#this: &#exclusive Self),
                    ReceiverKind::Typed(_, ty) => quote!(#mutability #this: #ty),
                    _ => quote!(#mutability #this: Self),
                }
            }
        });
        let (result, asynchronous) = (in_body(&signature.output, &quote!(_)), signature.asyncness);
        let closure = with_self_renamed(quote_spanned! {span=>
            #asynchronous |#(#parameters),*| -> #result {
                let __formula::Sites(__plans, __slots) = __formula::sites_of(__types);
                #body
            }
        });
        let closure = if matches!(signature.safety, syn::Safety::Unsafe(_)) {
            quote_spanned!(span=> unsafe { #closure })
        } else {
            closure
        };
        quote_spanned! {span=>
            {
                #definitions
                #constants
                __formula::Findings::report(const {
                    &{
                        let __types = #sites::TYPES;
                        let _ = #closure;
                        __formula::Sites::findings(__types, #late_constants)
                    }
                })
            }
        }
    }

    fn warning(&self) -> Option<TokenStream> {
        let is_idle =
            !self.description.has_steps && !self.settings.is_checked && !self.options.is_inherited;
        let name = Ident::new("no_step", self.function.sig.ident.span());
        is_idle.then(|| {
            quote! {
                const _: () = {
                    #[deprecated = "this formula has no float operation and no store, so it proves nothing; remove the attribute"]
                    const fn no_step() {}
                    #name();
                };
            }
        })
    }
}

/// The function as it was, the error, and a report that lets its uses compile.
pub(super) fn stub(function: &ItemFn, options: &Options, error: &Error) -> TokenStream {
    let error = error.to_compile_error();
    let report = report(function, options, || quote!({ #error }));
    let function = with_body(function, &error);
    quote!(#function #report)
}

fn with_body(function: &ItemFn, body: &TokenStream) -> TokenStream {
    let ItemFn { attrs, vis, sig, block, .. } = function;
    let (outer, inner): (Vec<&Attribute>, Vec<_>) =
        attrs.iter().partition(|attribute| matches!(attribute.style, AttrStyle::Outer));
    // Before inlining, the sites make it look too large to be inlined across crates by default.
    let decides_inlining = |attribute: &&Attribute| {
        super::syntax::any_word(attribute.meta.to_token_stream(), &|word| {
            super::syntax::is_among(
                word,
                &[
                    "inline",
                    "cold",
                    "unsafe",
                    "no_mangle",
                    "export_name",
                    "entry",
                    "interrupt",
                    "exception",
                    "task",
                    "main",
                ],
            )
        })
    };
    let inline = (!outer.iter().any(decides_inlining)).then(|| quote!(#[inline]));
    let mut body = Group::new(Delimiter::Brace, quote!(#(#inner)* #body));
    body.set_span(block.brace_token.span.join());
    quote!(#(#outer)* #inline #vis #sig #body)
}

fn report(
    function: &ItemFn,
    options: &Options,
    value: impl FnOnce() -> TokenStream,
) -> Option<TokenStream> {
    let name = options.report.as_ref()?;
    let (visibility, runtime, value) = (&function.vis, options.runtime(), value());
    let doc = format!("The proved ranges and rounding errors of `{}`.", function.sig.ident);
    // It repeats the body, so what the function allows or expects covers it.
    let allowances = function.attrs.iter().filter_map(|attribute| match &attribute.meta {
        syn::Meta::List(list) if list.path.is_ident("allow") || list.path.is_ident("expect") => {
            Some(&list.tokens)
        }
        _ => None,
    });
    Some(
        quote!(#(#[allow(#allowances)])* #[doc = #doc] #visibility const #name: #runtime::FormulaReport = #value;),
    )
}

/// A panic in a constant is reported at its call, so the call is made to span `source`.
fn refusal_at(source: &Source, arguments: &TokenStream) -> TokenStream {
    let mut arguments = Group::new(Delimiter::Parenthesis, arguments.clone());
    arguments.set_span(source.end);
    let (function, arguments) =
        (Ident::new("__refuse_at", source.start), TokenTree::from(arguments));
    quote!(#function #arguments;)
}
