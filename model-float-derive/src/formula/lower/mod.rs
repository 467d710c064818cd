//! Reads a body into steps, by running it on symbols. Locals, tuples and loops leave no trace.

mod branch;
mod call;
mod expression;
mod locals;
mod result;
mod scalar;
mod statement;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Error, FnArg, ItemFn, Pat, ReturnType, Type, parse_quote};

use super::place::{Place, RootId, RootKind, Roots, Target, local};
use super::source::Source;
use super::steps::{Id, Kind, Steps};
use super::value::Value;
use locals::Local;

/// The most operations in a formula. The prover takes each several times, and the compiler allows
/// a constant only so much work.
const MOST_STEPS: usize = 1_500;

/// The most turns of all loops, which also bounds one that adds no steps.
const MOST_TURNS: usize = 20_000;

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
    matched: Vec<String>,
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
        result: Target { whole, is_in_ok: may_fail, path: Vec::new() },
        returns: Vec::new(),
        indices: BTreeMap::new(),
        matched: Vec::new(),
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
        self.bind(&pattern, Some(Value::Place(place)), None)?;
        Ok(parameter)
    }

    fn finish(mut self, mut parameters: Vec<FnArg>) -> Flow<Lowered> {
        let read: Vec<&Place> = (self.steps.list.iter())
            .filter_map(|step| if let Kind::Input(place) = &step.kind { Some(place) } else { None })
            .collect();
        for (root, parameter) in parameters.iter_mut().enumerate() {
            let RootKind::Parameter { ty, is_mutable, .. } = &mut self.roots.0[root].kind else {
                continue;
            };
            // An assignment only changes the symbol, so `mut` is needed for a call alone.
            *is_mutable &= self.passed.contains(&root);
            set_mutability(
                parameter,
                is_mutable.then(|| syn::Token![mut](proc_macro2::Span::mixed_site())),
            );
            let is_borrowed_mutably =
                matches!(ungrouped(ty), Type::Reference(to) if to.mutability.is_some());
            let may_change = *is_mutable || (is_borrowed_mutably && self.passed.contains(&root));
            if let Some(place) =
                read.iter().find(|place| may_change && place.root == root && !place.path.is_empty())
            {
                return Err(place.source.error(
                    "a formula reads this once, but a call may change it; pass it by `&`, or pass \
                     the value as a parameter of its own",
                ).into());
            }
        }
        let mut keys: Vec<String> = read.iter().map(|place| place.key()).collect();
        keys.append(&mut self.matched);
        let has_related_inputs = self.has_related_inputs
            || keys.iter().collect::<BTreeSet<_>>().len() < keys.len()
            || read.iter().any(|place| matches!(self.roots.kind(place), RootKind::Typed(..)));
        self.add_outputs();
        let indices = self.indices.into_values().map(|(array, _, index)| (array, index)).collect();
        Ok(Lowered {
            steps: self.steps,
            roots: self.roots,
            parameters,
            indices,
            fallible_result: self.result.is_in_ok.then_some(self.result.whole),
            has_related_inputs,
        })
    }

    fn check_length(&self, at: &dyn Fn() -> Source) -> Flow<()> {
        if self.steps.work <= MOST_STEPS && self.turns <= MOST_TURNS {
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
