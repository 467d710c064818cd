//! Reads a body into steps, by running it on symbols. Locals, tuples and loops leave no trace.

mod assignment;
mod branch;
mod call;
mod expression;
mod locals;
mod merge;
mod operator;
mod projection;
mod result;
mod scalar;
mod statement;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Error, FnArg, ItemFn, Pat, ReturnType, Type, parse_quote};

use super::place::{Place, RootId, RootKind, Roots, Target, local, path_text};
use super::source::Source;
use super::steps::{Id, Kind, Steps};
use super::value::Value;
use locals::Local;

/// The most operations in a formula. The prover takes each several times, and the compiler allows
/// a constant only so much work.
const MOST_STEPS: usize = 1_500;

/// The most turns of all loops, and the most entries in the list, with those that count as no step.
const MOST_ENTRIES: usize = 12_000;

pub(super) struct Lowered {
    pub(super) steps: Steps,
    pub(super) roots: Roots,
    /// The parameters of the new function, which takes patterns apart itself.
    pub(super) parameters: Vec<FnArg>,
    /// Each array that is indexed, with an index that must lie in it.
    pub(super) indices: Vec<(Place, TokenStream)>,
    /// The result type, if this is the `Ok` form.
    pub(super) fallible_result: Option<Type>,
    pub(super) has_related_inputs: bool,
    /// Inputs that are borrowed from when they are read to where the source names them.
    pub(super) watched: Vec<Place>,
    /// The types of the structs that the body builds.
    pub(super) built: Vec<(Target, Source)>,
    /// A part of the result that is made of computed values, but is no number that the prover sees.
    pub(super) wrapped: Option<Source>,
}

/// Why an expression has no value.
enum Stop {
    Returned,
    /// The body has an `Ok(..)` or an `Err(..)`, and must be read again in that light.
    MayFail,
    Refused(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

type Flow<T = Value> = Result<T, Stop>;

/// Where the value of an expression goes.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Inside,
    Result,
    InOk,
}

struct Lowering {
    steps: Steps,
    roots: Roots,
    locals: Vec<Local>,
    constants: BTreeMap<String, Place>,
    result: Target,
    /// Each `Return`, with its value.
    returns: Vec<(Id, Value)>,
    /// By the key of the array and whether the index is a literal, the greatest such index.
    indices: BTreeMap<(String, String), (Place, usize, TokenStream)>,
    matched: Vec<Place>,
    /// Each input that a `match` on a computed value gives, with the step of that value.
    follows: Vec<(Id, Id)>,
    built: Vec<(Target, Source)>,
    /// The calls that wrap a computed value, as `Some(x)` does, with the steps of those values.
    wrappers: BTreeMap<RootId, Vec<Id>>,
    watched: Vec<Place>,
    /// What stands after `..`, or is copied to be assigned to.
    spread: Vec<Place>,
    wrapped: Option<Source>,
    /// The parameters that a call borrows with `&mut`.
    lent: BTreeSet<RootId>,
    /// The parameters that a call is given.
    passed: BTreeSet<RootId>,
    has_related_inputs: bool,
    turns: usize,
    /// The header of the outermost loop that is being unrolled.
    open_loop: Option<Source>,
}

pub(super) fn lower(function: &ItemFn) -> syn::Result<Lowered> {
    match lower_as(function, false) {
        Err(Stop::MayFail) => lower_as(function, true),
        other => other,
    }
    .map_err(|stop| match stop {
        Stop::Refused(error) => error,
        Stop::Returned | Stop::MayFail => unreachable!("neither leaves a whole body twice"),
    })
}

fn lower_as(function: &ItemFn, may_fail: bool) -> Flow<Lowered> {
    let whole = match &function.sig.output {
        ReturnType::Type(_, ty) => (**ty).clone(),
        ReturnType::Default => parse_quote!(()),
    };
    let mut lowering = Lowering {
        steps: Steps::default(),
        roots: Roots::default(),
        locals: Vec::new(),
        constants: BTreeMap::new(),
        result: Target { is_in_ok: may_fail, ..Target::whole(&whole) },
        returns: Vec::new(),
        indices: BTreeMap::new(),
        matched: Vec::new(),
        follows: Vec::new(),
        built: Vec::new(),
        wrappers: BTreeMap::new(),
        watched: Vec::new(),
        spread: Vec::new(),
        wrapped: None,
        lent: BTreeSet::new(),
        passed: BTreeSet::new(),
        has_related_inputs: false,
        turns: 0,
        open_loop: None,
    };
    let mut parameters = Vec::new();
    for parameter in &function.sig.inputs {
        parameters.push(lowering.parameter(parameter)?);
    }
    match lowering.block(&function.block, Position::Result) {
        Ok(_) | Err(Stop::Returned) => lowering.finish(parameters),
        Err(stop) => Err(stop),
    }
}

impl Lowering {
    /// Its root has the index of the parameter.
    fn parameter(&mut self, parameter: &FnArg) -> Flow<FnArg> {
        let source = Source::of_tokens(parameter);
        let (pattern, ty) = match parameter {
            FnArg::Typed(typed) => ((*typed.pat).clone(), (*typed.ty).clone()),
            FnArg::Receiver(receiver) => {
                let (mutability, name) =
                    (&receiver.mutability, syn::Ident::from(receiver.self_token));
                let ty = match &receiver.kind {
                    syn::ReceiverKind::Reference(..) => parse_quote!(&Self),
                    syn::ReceiverKind::Typed(_, ty) => (**ty).clone(),
                    _ => parse_quote!(Self),
                };
                let (attrs, mutability) = (Vec::new(), *mutability);
                (
                    Pat::Ident(syn::PatIdent {
                        attrs,
                        by_ref: None,
                        mutability,
                        ident: name,
                        subpat: None,
                    }),
                    ty,
                )
            }
        };
        let (name, is_mutable, mut parameter) = match &pattern {
            Pat::Ident(named) if named.by_ref.is_none() && named.subpat.is_none() => {
                (named.ident.clone(), named.mutability.is_some(), parameter.clone())
            }
            _ => {
                let name = local("parameter", self.roots.0.len(), source.start);
                (name.clone(), false, parse_quote!(#name: #ty))
            }
        };
        set_mutability(&mut parameter, None);
        let text = if let Pat::Ident(_) = pattern {
            name.to_string()
        } else {
            Source::of_tokens(&pattern).text
        };
        let is_reference = matches!(ungrouped(&ty), Type::Reference(_));
        let kind = RootKind::Parameter { name, ty, is_reference, is_mutable };
        let place = self.roots.add(kind, Source { text, ..source });
        self.bind(&pattern, Some(Value::Place(place)), None, false)?;
        Ok(parameter)
    }

    fn finish(mut self, mut parameters: Vec<FnArg>) -> Flow<Lowered> {
        let read: Vec<Place> = self.inputs().map(|(_, place)| place.clone()).collect();
        let spread = std::mem::take(&mut self.spread);
        for (root, parameter) in parameters.iter_mut().enumerate() {
            self.settle_mutability(
                root,
                parameter,
                read.iter().chain(&spread).find(|place| place.root == root),
            )?;
        }
        let has_related_inputs = self.has_related_inputs || self.are_related(&read);
        self.add_outputs();
        let parts_of_typed = self.inputs().flat_map(|(input, place)| {
            self.computed_in([place.root]).into_iter().map(move |source| (input, source))
        });
        for (input, source) in parts_of_typed.chain(self.follows.clone()).collect::<Vec<_>>() {
            self.steps.add(Kind::Follows(input, source), &self.steps.list[input].source.clone());
        }
        let Self { steps, roots, indices, result, built, wrapped, watched, .. } = self;
        let indices = indices.into_values().map(|(array, _, index)| (array, index)).collect();
        let fallible_result = result.is_in_ok.then_some(result.whole);
        Ok(Lowered {
            steps,
            roots,
            parameters,
            indices,
            fallible_result,
            has_related_inputs,
            watched,
            built,
            wrapped,
        })
    }

    /// The steps whose values these roots are, or wrap.
    fn computed_in(&self, roots: impl IntoIterator<Item = RootId>) -> Vec<Id> {
        let steps = roots.into_iter().flat_map(|root| match self.roots.0[root].kind {
            RootKind::Typed(step, _) => vec![step],
            _ => self.wrappers.get(&root).cloned().unwrap_or_default(),
        });
        steps.collect()
    }

    fn inputs(&self) -> impl Iterator<Item = (Id, &Place)> {
        self.steps.list.iter().enumerate().filter_map(|(id, step)| match &step.kind {
            Kind::Input(place) => Some((id, place)),
            _ => None,
        })
    }

    /// Inputs are read once, so no call may change a parameter of which one is `read`. An assignment
    /// only changes the symbol. So `mut` stays only for calls alone, and otherwise the borrow checker
    /// finds a method that would need it.
    fn settle_mutability(
        &mut self,
        root: RootId,
        parameter: &mut FnArg,
        read: Option<&Place>,
    ) -> Flow<()> {
        let RootKind::Parameter { ty, is_mutable, .. } = &mut self.roots.0[root].kind else {
            unreachable!("the parameters are the first roots")
        };
        let is_passed = self.passed.contains(&root);
        *is_mutable &= is_passed && read.is_none();
        set_mutability(
            parameter,
            is_mutable.then(|| syn::Token![mut](proc_macro2::Span::mixed_site())),
        );
        let is_mutable_reference =
            matches!(ungrouped(ty), Type::Reference(to) if to.mutability.is_some());
        match read {
            Some(place) if self.lent.contains(&root) || (is_mutable_reference && is_passed) => {
                let message = "a formula reads this once, but a call may change it; pass it by `&`, or \
                               pass the value as a parameter of its own";
                Err(place.source.error(message).into())
            }
            _ => Ok(()),
        }
    }

    /// Whether one value is behind two inputs: a part of a typed `let`, or something that is matched
    /// on and also read, or matched on again.
    fn are_related(&self, read: &[Place]) -> bool {
        let name =
            |place: &Place| format!("{}{}.", place.root, path_text(&place.path)).replace('[', ".");
        let overlap =
            |a: &Place, b: &Place| name(a).starts_with(&name(b)) || name(b).starts_with(&name(a));
        let is_shared = |(index, matched)| {
            read.iter().chain(&self.matched[..index]).any(|other| overlap(matched, other))
        };
        self.matched.iter().enumerate().any(is_shared)
            || read.iter().any(|place| matches!(self.roots.kind(place), RootKind::Typed(..)))
    }

    fn check_length(&self, at: &dyn Fn() -> Source) -> Flow<()> {
        if self.steps.work <= MOST_STEPS && self.turns.max(self.steps.list.len()) <= MOST_ENTRIES {
            return Ok(());
        }
        Err(self.open_loop.clone().unwrap_or_else(at).error(format!(
            "this formula is too long: the limit is {MOST_STEPS} steps, with loops unrolled; make the \
             body of the loop a formula of its own, and call it from a plain loop"
        )).into())
    }
}

fn set_mutability(parameter: &mut FnArg, mutability: Option<syn::Token![mut]>) {
    match parameter {
        FnArg::Receiver(receiver) => receiver.mutability = mutability,
        FnArg::Typed(typed) => {
            if let Pat::Ident(named) = &mut *typed.pat {
                named.mutability = mutability;
            }
        }
    }
}

fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        other => other,
    }
}

fn refuse<T>(tokens: &dyn ToTokens, message: impl std::fmt::Display) -> Flow<T> {
    Err(Error::new_spanned(tokens, message).into())
}
