//! Makes the marked changes to a body. All else stays as the user wrote it.

use std::collections::{HashMap, HashSet};
use std::fmt::Debug;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{
    Arm, BinOp, Block, Expr, ExprClosure, FieldValue, Ident, Item, ItemFn, Lit, PatIdent, Stmt,
};

use super::describe::{Described, Description, in_both_widths};
use super::functions::{self, Takes};
use super::graph::Question;
use super::marks::{
    Conversion, Exit, Key, Keyed, Mark, Marks, Passing, Rewriting, Settling, Shape, SiteId,
};
use super::settings::Settings;
use super::slots;
use super::source::bare;
use super::syntax::{can_move, is_place, looks_local};

/// Rewrites the function's body and parameters, and gives the variables that they then need.
pub(super) fn rewrite(
    function: &mut ItemFn,
    marks: Marks,
    description: &Description,
    settings: &Settings,
) -> TokenStream {
    let mut rewriter = Rewriter {
        marks,
        description,
        settings,
        variables: TokenStream::new(),
        hosted: HashMap::new(),
        trails: HashSet::new(),
    };
    rewriter.host_all();
    function.sig.inputs.iter_mut().for_each(|input| rewriter.visit_fn_arg_mut(input));
    rewriter.visit_block_mut(&mut function.block);
    rewriter.variables
}

/// A variable of the generated code, which the user's cannot name.
pub(super) fn variable(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// What holds the width.
pub(super) fn width() -> TokenStream {
    quote_spanned!(Span::mixed_site()=> __plans.width)
}

/// The bits of a constant's value, as a constant expression.
pub(super) fn bits_of(constant: &TokenStream) -> TokenStream {
    let (probe, span) = (variable("__probe"), Span::mixed_site());
    quote_spanned! {span=>
        match __formula::Constant::new(#constant, |#probe| #probe.__known()) {
            #probe => __formula::Constant::bits(#probe.__lift().get() as ::core::primitive::f64, #probe.__is_integer()),
        }
    }
}

/// What a site sees of a constant that may be a table, as a constant expression.
pub(super) fn table_of(constant: &TokenStream) -> TokenStream {
    let span = Span::mixed_site();
    let element = bits_of(&quote_spanned!(span=> __elements[__index]));
    quote_spanned! {span=>
        __formula::Values::seen(&const {
            let __table = &#constant;
            let __elements = __formula::Table::new(__table, |__probe| __probe.__table()).__elements();
            let mut __values = __formula::Values::new(__elements.len());
            while let ::core::option::Option::Some(__index) = __values.next() {
                __values.add(#element);
            }
            __values
        })
    }
}

/// Gives `slot` a type of its own, which sees this.
fn defined_slot(slot: &TokenStream, seen: &TokenStream) -> TokenStream {
    quote_spanned! {Span::mixed_site()=>
        {
            struct __Constant;
            impl __formula::Slot for __Constant {
                const SEEN: __formula::Seen = #seen;
            }
            #slot.__holds(__Constant);
        }
    }
}

struct Rewriter<'d> {
    marks: Marks,
    description: &'d Description,
    settings: &'d Settings,
    /// Those of the innermost closure, or else of the function.
    variables: TokenStream,
    /// The statements that go at the start of a block, an arm or a closure, or after a `let`.
    hosted: HashMap<Key, TokenStream>,
    /// The stretches that have a variable for their notes.
    trails: HashSet<usize>,
}

impl Rewriter<'_> {
    fn host_all(&mut self) {
        let (span, mut questions) = (Span::mixed_site(), HashMap::<Key, TokenStream>::new());
        for (number, site) in self.description.sites.iter().enumerate() {
            let Some((host, question)) = &site.question else { continue };
            let slot = slots::place(number, self.description.sites.len(), span);
            questions.entry(*host).or_default().extend(match question {
                Question::Base(place) => quote_spanned! {span=>
                    __formula::probe(::core::option::Option::Some(&raw const #place)).__held().__base(#slot);
                },
                Question::Constant { .. } | Question::Table(_) if self.settings.is_proved_late => continue,
                Question::Table(tokens) => defined_slot(&slot, &table_of(tokens)),
                // It may be a misspelt local. Then the error here is the same as at its use, and so is
                // shown once. And an editor finds the locals where the name first stands.
                Question::Constant { tokens, .. } if looks_local(tokens) => {
                    let bits = bits_of(tokens);
                    let slot = defined_slot(&slot, &quote!(__formula::Seen::constant(#bits)));
                    quote_spanned!(span=> __formula::after((), #tokens); #slot)
                }
                Question::Constant { tokens, .. } => {
                    let bits = bits_of(tokens);
                    quote_spanned!(span=> #slot.__holds(__formula::Constant::slot::<{ #bits }>());)
                }
            });
        }
        // A binding with `@` cannot hide a constant or a static.
        for (host, name) in &self.marks.locals {
            let name: Ident = syn::parse_str(name).expect("it was a name");
            let name = Ident::new_raw(&syn::ext::IdentExt::unraw(&name).to_string(), span);
            questions
                .entry(*host)
                .or_default()
                .extend(quote_spanned!(span=> { let #name @ () = (); }));
        }
        for (host, questions) in
            questions.into_iter().filter(|(_, questions)| !questions.is_empty())
        {
            self.hosted.insert(host, quote_spanned!(span=> if false { #questions }));
        }
        for (host, _, name, site) in self.marks.rebound.clone() {
            let value =
                self.converted(site, Conversion::Loosen(false), &name.to_token_stream(), true);
            self.hosted
                .entry(host)
                .or_default()
                .extend(quote_spanned!(span=> let mut #name = #value;));
        }
    }

    fn number(&self, site: SiteId) -> usize {
        self.description.numbers[&site]
    }

    /// Errors point at the site's source, and lints take the code for a macro's.
    fn span(&self, site: SiteId) -> Span {
        self.description.texts[self.description.sites[self.number(site)].texts[3]].span()
    }

    fn site(&self, site: SiteId) -> TokenStream {
        let (span, mut index) = (self.span(site), Literal::usize_unsuffixed(self.number(site)));
        index.set_span(span);
        let described = &self.description.sites[self.number(site)];
        let name = |name: &dyn Debug| Ident::new(&format!("{name:?}"), span);
        let (exit, voices) =
            (name(&described.exit), described.voices.iter().map(|voice| name(voice)));
        let voices = quote_spanned!(span=> (#(__formula::#voices,)*));
        if described.is_apart {
            return quote_spanned!(span=> __formula::apart::<__Texts, #index, #voices, _>());
        }
        let (slot, own) = (
            self.slot(site),
            described.has_own_width.then(|| quote_spanned!(span=> .__in_own_width())),
        );
        quote_spanned!(span=> __plans.__at::<#index, __formula::#exit, #voices, _>(#slot) #own)
    }

    fn slot(&self, site: SiteId) -> TokenStream {
        slots::place(self.number(site), self.description.sites.len(), self.span(site))
    }

    /// The site with its operands.
    fn on(&mut self, site: SiteId, operands: &TokenStream) -> TokenStream {
        let (span, at) = (self.span(site), self.site(site));
        if let Some(trail) = self.trail(site) {
            return quote_spanned!(span=> __formula::Operands(#at, (#operands), &mut #trail));
        }
        let (recalls, keeps) = (self.marks.recalls.get(&site), self.marks.keepers.contains(&site));
        if recalls.is_none() && !keeps {
            return quote_spanned!(span=> __formula::Operands(#at, (#operands), ()));
        }
        let kept = |site: SiteId| variable(&format!("__kept{}", self.number(site)));
        let recalled = recalls.unwrap_or(&[None; 3]).map(|recall| {
            if let Some((keeper, position)) = recall {
                let kept = kept(keeper);
                quote_spanned!(span=> #kept[#position])
            } else {
                quote!(0)
            }
        });
        let own = kept(site);
        self.variables.extend(quote_spanned!(span=> let mut #own = [0; 3];));
        quote_spanned!(span=> __formula::Operands(#at, (#operands), __formula::Copies(&mut #own, [#(#recalled),*])))
    }

    /// The variable for the notes of the site's stretch, if another site shares that.
    fn trail(&mut self, site: SiteId) -> Option<Ident> {
        let (sites, span) = (&self.description.sites, Span::mixed_site());
        let Described { stretch, is_apart: false, .. } = sites[self.number(site)] else {
            return None;
        };
        let shares = |other: &&Described| other.stretch == stretch && !other.voices.is_empty();
        let length =
            if self.settings.postpones() { sites.iter().filter(shares).count() - 1 } else { 0 };
        let (trail, notes) = (variable(&format!("__trail{stretch}")), length.min(12));
        if length > 0 && self.trails.insert(stretch) {
            self.variables
                .extend(quote_spanned!(span=> let mut #trail = __formula::Trail::<#notes>::NEW;));
        }
        (length > 0).then_some(trail)
    }

    /// The value of a call of the site's method.
    fn outcome(&self, site: SiteId, call: &TokenStream) -> TokenStream {
        let span = self.span(site);
        // A panic is located at the call, unless that is a macro's. So its ends are the source's.
        let source = &self.description.texts[self.description.sites[self.number(site)].texts[3]];
        let mut receiver: Vec<_> = call.clone().into_iter().collect();
        let mut method = receiver.split_off(receiver.len() - 3);
        method[1].set_span(source.start);
        method[2].set_span(source.end);
        let call = &quote_spanned!(source.start=> (#(#receiver)*) #(#method)*);
        match self.description.sites[self.number(site)].exit {
            Exit::Panics => call.clone(),
            Exit::Defers => quote_spanned!(span=> #call.__noting(&mut __pending)),
            Exit::Returns => quote_spanned! {span=>
                (match #call {
                    ::core::result::Result::Ok(__value) => __value,
                    ::core::result::Result::Err(__error) => return __exit.__fail(__error),
                })
            },
        }
    }

    fn target(&mut self, site: SiteId) -> Ident {
        let (span, target) = (
            self.span(site),
            format_ident!("__target{}", self.number(site), span = self.span(site)),
        );
        self.variables.extend(quote_spanned!(span=> let #target = __formula::Target::NEW;));
        target
    }

    /// `is_place` tells that `value` can be written twice.
    fn converted(
        &mut self,
        site: SiteId,
        conversion: Conversion,
        value: &TokenStream,
        is_place: bool,
    ) -> TokenStream {
        let span = self.span(site);
        let (is_computed, is_expected) = match conversion {
            Conversion::Land { is_computed, is_expected } => (is_computed, is_expected),
            Conversion::Loosen(takes_references) => {
                let method =
                    Ident::new(if takes_references { "__loosen" } else { "__loosen_value" }, span);
                let operands = self.on(site, &quote!(#value,));
                return self.outcome(site, &quote_spanned!(span=> #operands.#method()));
            }
        };
        let (target, at) = (self.target(site), self.site(site));
        let rung = match (self.settings.has_own_widths(), is_computed) {
            (true, _) => quote_spanned!(span=> __own),
            (false, true) => quote_spanned!(span=> __stored),
            (false, false) => quote_spanned!(span=> __passed),
        };
        let land = |place: &TokenStream| {
            let pointer = pointer_to(place, span);
            self.outcome(site, &quote_spanned!(span=> #target.#rung(#pointer).__land(#at, #place)))
        };
        let landed = if is_place {
            land(value)
        } else {
            let value = if is_expected {
                quote_spanned!(span=> #target.__asked().__expect(#value))
            } else {
                value.clone()
            };
            let landed = land(&quote_spanned!(span=> __stored));
            quote_spanned!(span=> match (#value,) { (__stored,) => #landed })
        };
        quote_spanned!(span=> __formula::land(#target, #landed))
    }

    /// A pattern for the parts of a value, and each of its leaves as `leaf` writes it.
    fn parts(
        &mut self,
        shape: &Shape,
        name: &str,
        leaves: &mut Vec<TokenStream>,
    ) -> (TokenStream, TokenStream) {
        let (span, own) = (Span::mixed_site(), variable(name).into_token_stream());
        let (Shape::Tuple(parts) | Shape::Array(parts)) = shape else {
            let value = if let Shape::Converted(site, conversion) = shape {
                self.converted(*site, *conversion, &own, true)
            } else {
                own.clone()
            };
            leaves.push(value.clone());
            return (own, value);
        };
        let (patterns, values): (Vec<_>, Vec<_>) = parts
            .iter()
            .enumerate()
            .map(|(index, part)| self.parts(part, &format!("{name}_{index}"), leaves))
            .unzip();
        match shape {
            Shape::Tuple(_) => {
                (quote_spanned!(span=> (#(#patterns,)*)), quote_spanned!(span=> (#(#values,)*)))
            }
            _ => (quote_spanned!(span=> [#(#patterns),*]), quote_spanned!(span=> [#(#values),*])),
        }
    }

    fn operation(&mut self, expression: &Expr, rewriting: &Rewriting) -> TokenStream {
        match (rewriting, expression) {
            (Rewriting::Compute(site, name, passing), _) => {
                self.computation(expression, *site, name, *passing)
            }
            (Rewriting::Call(site, name), Expr::MethodCall(call)) => self.call(call, *site, name),
            (Rewriting::Compare(site, [left, right]), Expr::Binary(binary)) => {
                let (span, operator) = (self.span(*site), binary.op);
                let ((left, a), (right, b)) = (
                    passed(&binary.left, *left, "__a", span),
                    passed(&binary.right, *right, "__b", last(&binary.right)),
                );
                let operands = self.on(*site, &quote_spanned!(span=> #left, #right));
                let call = self.outcome(*site, &quote_spanned!(span=> #operands.__compare()));
                quote_spanned!(span=> (match #call { (__a, __b) => #a #operator #b }))
            }
            (Rewriting::Update(site, name, is_static), Expr::Binary(binary)) => {
                let (span, place, right, operator) =
                    (self.span(*site), &binary.left, &binary.right, binary.op);
                let (name, b) = (Ident::new(name, span), Ident::new("__b", last(right)));
                let place =
                    if *is_static { through_pointer(place, span) } else { place.to_token_stream() };
                let operands = self.on(*site, &quote_spanned!(span=> &mut #place, __b));
                let call = self.outcome(
                    *site,
                    &quote_spanned!(span=> #operands.__update(__formula::operations::#name)),
                );
                quote_spanned!(span=> (match (#right,) { (__b,) => match #call { (mut __a, __b) => *__a #operator #b } }))
            }
            (Rewriting::RightFirst, Expr::Binary(syn::ExprBinary { left, op, right, .. })) => {
                let b = Ident::new("__b", last(right));
                quote_spanned!(Span::mixed_site()=> (match (#right,) { (__b,) => #left #op #b }))
            }
            (Rewriting::Cast(site), _) => self.cast(expression, *site),
            (Rewriting::Get(site, is_addressable), Expr::MethodCall(call)) => {
                let (span, slot) = (self.span(*site), self.slot(*site));
                let pointer = if *is_addressable {
                    pointer_to(&call.receiver.to_token_stream(), span)
                } else {
                    let constant = &call.receiver;
                    quote_spanned!(span=> ::core::option::Option::Some(::core::ptr::from_ref(&#constant)))
                };
                quote_spanned!(span=> __formula::after(__formula::probe(#pointer).__asked().__observe(#slot), #call))
            }
            (Rewriting::Literal, Expr::Lit(syn::ExprLit { lit: Lit::Float(literal), .. })) => {
                let (span, width, widths) = (
                    Span::mixed_site().located_at(literal.span()),
                    width(),
                    in_both_widths(literal.base10_digits()),
                );
                quote_spanned!(span=> __formula::literal(#width, #widths))
            }
            (Rewriting::Destructure(shape), Expr::Assign(assignment)) => {
                let (mut values, mut places) = (Vec::new(), Vec::new());
                let (pattern, _) = self.parts(shape, "__part", &mut values);
                targets(&assignment.left, shape, &mut places);
                let right = &assignment.right;
                quote_spanned!(Span::mixed_site()=> (match (#right,) { (#pattern,) => { #(#places = #values;)* } }))
            }
            _ => unreachable!("a mark fits its expression"),
        }
    }

    fn computation(
        &mut self,
        expression: &Expr,
        site: SiteId,
        name: &str,
        passing: Passing,
    ) -> TokenStream {
        let (span, unit) = (self.span(site), quote!(()));
        let (operands, integer, pattern, written) = match expression {
            Expr::Binary(syn::ExprBinary { left, op, right, .. }) => {
                let (operator, b): (&BinOp, _) = (op, Ident::new("__b", last(right)));
                (
                    quote!(#left, #right),
                    unit.clone(),
                    quote_spanned!(span=> ((__a, __b), ())),
                    quote_spanned!(span=> __a #operator #b),
                )
            }
            Expr::Unary(syn::ExprUnary { op, expr, .. }) => {
                let a = Ident::new("__a", last(expr));
                (
                    quote!(#expr,),
                    unit.clone(),
                    quote_spanned!(span=> ((__a,), ())),
                    quote_spanned!(span=> #op #a),
                )
            }
            Expr::MethodCall(call) => {
                let ((receiver, a), method, arguments) =
                    (passed(&call.receiver, passing, "__a", span), &call.method, call.args.iter());
                let names: Vec<_> = call
                    .args
                    .iter()
                    .zip(["__b", "__c"])
                    .map(|(argument, name)| Ident::new(name, last(argument)))
                    .collect();
                let written = quote_spanned!(span=> (#a).#method(#(#names),*));
                if let Some((_, Takes::Integer)) = functions::find(method) {
                    (
                        quote!(#receiver,),
                        quote!(#(#arguments)*),
                        quote_spanned!(span=> ((__a,), __b)),
                        written,
                    )
                } else {
                    (
                        quote!(#receiver, #(#arguments),*),
                        unit,
                        quote_spanned!(span=> ((__a, #(#names),*), ())),
                        written,
                    )
                }
            }
            _ => unreachable!("a mark fits its expression"),
        };
        let (name, operands) = (Ident::new(name, span), self.on(site, &operands));
        let call = self.outcome(
            site,
            &quote_spanned!(span=> #operands.__compute(__formula::operations::#name, #integer)),
        );
        quote_spanned!(span=> (match #call { #pattern => #written }))
    }

    /// The site looks at the receiver, and leaves it where it is for the method of any other type.
    fn call(&mut self, call: &syn::ExprMethodCall, site: SiteId, name: &str) -> TokenStream {
        let (span, method, source) = (self.span(site), &call.method, &call.receiver);
        let receiver =
            if is_place(source) { source.to_token_stream() } else { quote_spanned!(span=> __r) };
        let pointer = pointer_to(&receiver, span);
        let lent = if let Expr::Field(_) = bare(source) {
            quote_spanned!(span=> __formula::probe(#pointer).__asked().__lend(|| (#receiver).__taken()))
        } else {
            quote_spanned!(span=> &#receiver)
        };
        // Beside a receiver that is no place they are evaluated first, so that their temporaries last.
        let given: Vec<_> = call.args.iter().map(ToTokens::to_token_stream).collect();
        let arguments: Vec<_> = if is_place(source) {
            given.clone()
        } else {
            [quote_spanned!(span=> __b), quote_spanned!(span=> __c)][..given.len()].to_vec()
        };
        let (operands, integer, pattern, written) =
            if let Some((_, Takes::Integer)) = functions::find(method) {
                let pattern = quote_spanned!(span=> ((__a,), __b));
                (quote!(#lent,), quote!(#(#arguments)*), pattern, quote_spanned!(span=> __b))
            } else {
                let names = &["__b", "__c"].map(|name| Ident::new(name, span))[..call.args.len()];
                let is_choice = matches!(name, "min" | "max" | "clamp");
                let pass = Ident::new(if is_choice { "__comparand" } else { "__argument" }, span);
                (
                    quote!(#lent, #(#arguments),*),
                    quote!(()),
                    quote_spanned!(span=> ((__a, #(#names),*), ())),
                    quote_spanned!(span=> #(__call.#pass(#names)),*),
                )
            };
        let (name, operands) = (Ident::new(name, span), self.on(site, &operands));
        let code = quote_spanned! {span=>
            match #operands.__compute(__formula::operations::#name, #integer) {
                #pattern => match __a.__computed(#pointer) {
                    ::core::result::Result::Ok(__value) => __value,
                    ::core::result::Result::Err(__call) => {
                        use __formula::stand_ins::{FloatMethods as _, OfBare as _, OfDeclared as _};
                        __call.__result(#receiver.#method(#written))
                    }
                }
            }
        };
        if is_place(source) {
            quote_spanned!(span=> (#code))
        } else {
            quote_spanned!(span=> (match (#source, #(#given),*) { (mut __r, #(#arguments),*) => #code }))
        }
    }

    fn cast(&mut self, expression: &Expr, site: SiteId) -> TokenStream {
        let span = self.span(site);
        let (operand, target) = match expression {
            Expr::Cast(cast) => (&*cast.expr, cast.ty.to_token_stream()),
            Expr::Call(call) => (
                &call.args[0],
                super::syntax::words(call.func.to_token_stream())[0].to_token_stream(),
            ),
            _ => unreachable!("a mark fits its expression"),
        };
        // A float literal takes the type that it is cast to.
        let literal = if let Expr::Unary(negation) = bare(operand) {
            bare(&negation.expr)
        } else {
            bare(operand)
        };
        let is_open = matches!(literal, Expr::Lit(syn::ExprLit { lit: Lit::Float(float), .. }) if float.suffix().is_empty())
            && matches!(expression, Expr::Cast(cast) if crate::shape::may_be_float(&cast.ty));
        let operand =
            if is_open { quote_spanned!(span=> #operand as #target,) } else { quote!(#operand,) };
        let operands = self.on(site, &operand);
        let number =
            self.outcome(site, &quote_spanned!(span=> #operands.__to::<#target>().__cast()));
        if let Expr::Call(syn::ExprCall { func, .. }) = expression {
            quote_spanned!(span=> #func(#number))
        } else {
            quote_spanned!(span=> (#number as #target))
        }
    }

    fn apply(&mut self, expression: &mut Expr, mark: &Mark) {
        let span = Span::mixed_site();
        let mut is_place = mark.is_addressable && mark.observer.is_none() && mark.settles.is_none();
        let mut code = match &mark.operation {
            Some(rewriting) => self.operation(expression, rewriting),
            None => expression.to_token_stream(),
        };
        if let Some(site) = mark.observer {
            let (span, slot, target) = (self.span(site), self.slot(site), self.target(site));
            code = quote_spanned!(span=> __formula::observed(#target, #code, #target.__probed().__observe(#slot)));
        }
        let width = width();
        match (mark.settles, &*expression) {
            (Some(Settling::Receiver), Expr::MethodCall(call)) => {
                let pointer = pointer_to(&call.receiver.to_token_stream(), span);
                code = quote_spanned!(span=> __formula::after(#width.__for_method(#pointer).__settle(), #code));
            }
            (Some(_), _) => {
                let pointer = pointer_to(&quote_spanned!(span=> __value), span);
                code = quote_spanned!(span=> (match (#code,) { (__value,) => __formula::after(#width.__for_method(#pointer).__settle(), __value) }));
                is_place = false;
            }
            (None, _) => {}
        }
        match &mark.conversion {
            Some(Shape::Converted(site, conversion)) => {
                code = self.converted(*site, *conversion, &code, is_place);
            }
            Some(shape) => {
                let (pattern, value) = self.parts(shape, "__part", &mut Vec::new());
                code = quote_spanned!(span=> (match (#code,) { (#pattern,) => #value }));
            }
            None => {}
        }
        if mark.finishes {
            code = quote_spanned!(span=> __exit.__finish(#code, __pending.take()));
        }
        *expression = Expr::Verbatim(code);
    }

    /// The statements that settle the width before the macro with this key.
    fn settling(&mut self, key: Key) -> Option<TokenStream> {
        let (span, width) = (Span::mixed_site(), width());
        let names = self.marks.settled_first.remove(&key)?;
        let pointers = names.iter().map(|name| pointer_to(&name.to_token_stream(), span));
        Some(quote_spanned!(span=> #(#width.__for_method(#pointers).__settle();)*))
    }

    /// Rewrites what a closure or an `async` block holds, and gives the variables that it needs.
    fn enclosed(&mut self, visit: impl FnOnce(&mut Self)) -> TokenStream {
        let outer = std::mem::take(&mut self.variables);
        visit(self);
        std::mem::replace(&mut self.variables, outer)
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        let key = expression.key();
        if let Expr::Async(block) = expression {
            let variables = self.enclosed(|this| this.visit_block_mut(&mut block.block));
            let items = leading_items(&block.block);
            block.block.stmts.insert(items, statements(variables));
        } else {
            visit_mut::visit_expr_mut(self, expression);
        }
        if self.marks.fenced.remove(&key).is_some() {
            *expression = Expr::Verbatim(diverging(expression));
        }
        if let Some(settling) = self.settling(key) {
            *expression =
                Expr::Verbatim(quote_spanned!(Span::mixed_site()=> { #settling #expression }));
        }
        if let Some(mark) = self.marks.expressions.remove(&key) {
            self.apply(expression, &mark);
        }
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let (mut rewritten, items) = (Vec::new(), leading_items(block));
        let keys: Vec<_> = block.stmts.iter().map(Keyed::key).collect();
        visit_mut::visit_block_mut(self, block);
        for (statement, key) in block.stmts.drain(..).zip(keys) {
            rewritten.extend(self.settling(key).map(statements));
            rewritten.push(match (self.marks.fenced.remove(&key), &statement) {
                (Some(diverges), Stmt::Macro(call)) => {
                    let (attributes, mac, end) = (&call.attrs, &call.mac, call.semi_token);
                    let fenced = if diverges {
                        diverging(mac)
                    } else {
                        quote_spanned!(Span::mixed_site()=> { #mac #end })
                    };
                    statements(quote!(#(#attributes)* #fenced #end))
                }
                _ => statement,
            });
            rewritten.extend(self.hosted.remove(&key).map(statements));
        }
        rewritten.splice(items..items, self.hosted.remove(&block.key()).map(statements));
        block.stmts = rewritten;
    }

    fn visit_arm_mut(&mut self, arm: &mut Arm) {
        visit_mut::visit_arm_mut(self, arm);
        if let Some(hosted) = self.hosted.remove(&arm.key()) {
            preface(&mut arm.body, &hosted);
            arm.comma.get_or_insert_default();
        }
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut ExprClosure) {
        let mut variables = self.enclosed(|this| visit_mut::visit_expr_closure_mut(this, closure));
        variables.extend(self.hosted.remove(&closure.key()));
        if !variables.is_empty() {
            preface(&mut closure.body, &variables);
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut FieldValue) {
        visit_mut::visit_field_value_mut(self, field);
        if let (Expr::Verbatim(_), None) = (&field.expr, field.colon_token) {
            field.colon_token = Some(syn::Token![:](Span::mixed_site()));
        }
    }

    fn visit_pat_ident_mut(&mut self, name: &mut PatIdent) {
        if self.marks.rebound.iter().any(|(_, key, ..)| *key == name.key()) {
            name.mutability = None;
        }
        visit_mut::visit_pat_ident_mut(self, name);
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}
}

fn statements(tokens: TokenStream) -> Stmt {
    Stmt::Item(Item::Verbatim(tokens))
}

/// How many of the user's items open the block. They stay first, as a lint wants.
pub(super) fn leading_items(block: &Block) -> usize {
    block.stmts.iter().take_while(|statement| can_move(statement)).count()
}

fn preface(body: &mut Expr, first: &TokenStream) {
    match body {
        Expr::Block(block)
            if block.label.is_none()
                && block
                    .block
                    .stmts
                    .iter()
                    .all(|statement| !matches!(statement, Stmt::Item(Item::Use(_)))) =>
        {
            let items = leading_items(&block.block);
            block.block.stmts.insert(items, statements(first.clone()));
        }
        _ => *body = Expr::Verbatim(quote_spanned!(Span::mixed_site()=> { #first #body })),
    }
}

/// It compiles only if the macro diverges.
fn diverging(call: &dyn ToTokens) -> TokenStream {
    quote_spanned!(Span::mixed_site()=> { let _: __formula::Never = match () { () => #call }; })
}

/// For the type of a place alone. It does not run, since a `Deref` or an `Index` could tell.
fn pointer_to(place: &TokenStream, span: Span) -> TokenStream {
    let pointer = quote_spanned!(span=> ::core::option::Option::Some(&raw const #place));
    if place.clone().into_iter().count() == 1 && syn::parse2::<Ident>(place.clone()).is_ok() {
        return pointer;
    }
    quote_spanned!(span=> if false { #pointer } else { ::core::option::Option::None })
}

/// The same place in a `static mut`, which a lint forbids to borrow by its name.
fn through_pointer(place: &Expr, span: Span) -> TokenStream {
    match bare(place) {
        Expr::Field(syn::ExprField { base, member, .. }) => {
            let base = through_pointer(base, span);
            quote_spanned!(span=> #base.#member)
        }
        Expr::Index(syn::ExprIndex { expr, index, .. }) => {
            let base = through_pointer(expr, span);
            quote_spanned!(span=> #base[#index])
        }
        name => quote_spanned!(span=> (*&raw mut #name)),
    }
}

/// An operand as it goes to a site, and as the source's operator then takes it from `name`.
fn passed(operand: &Expr, passing: Passing, name: &str, span: Span) -> (TokenStream, TokenStream) {
    let name = Ident::new(name, span);
    let given = match passing {
        Passing::Value => return (operand.to_token_stream(), name.into_token_stream()),
        Passing::Shared => quote_spanned!(span=> &(#operand)),
        Passing::Copied => quote_spanned!(span=> &{ #operand }),
        Passing::Exclusive => quote_spanned!(span=> &mut *#operand),
        Passing::Peeked => quote_spanned!(span=> __formula::peek(&(#operand)).__copy()),
        Passing::Field => {
            let pointer = pointer_to(&operand.to_token_stream(), span);
            quote_spanned!(span=> __formula::probe(#pointer).__asked().__hold((#operand).__taken()))
        }
    };
    (given, quote_spanned!(span=> *#name))
}

/// For a variable that stands for an operand, so that an error about the operator spans both.
fn last(operand: &Expr) -> Span {
    let end = operand.to_token_stream().into_iter().last();
    end.map_or_else(Span::mixed_site, |token| Span::mixed_site().located_at(token.span()))
}

/// The places of a destructuring assignment, one for each leaf of `shape`.
fn targets<'e>(target: &'e Expr, shape: &Shape, places: &mut Vec<&'e Expr>) {
    match (bare(target), shape) {
        (Expr::Tuple(syn::ExprTuple { elems, .. }), Shape::Tuple(parts))
        | (Expr::Array(syn::ExprArray { elems, .. }), Shape::Array(parts)) => {
            elems.iter().zip(parts).for_each(|(target, part)| targets(target, part, places));
        }
        _ => places.push(target),
    }
}
