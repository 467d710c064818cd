//! What the options and the signature decide for a whole function.

use quote::ToTokens;
use syn::{GenericParam, Ident, Signature, Type, WherePredicate};

use super::options::Options;
use super::syntax::any_word;

#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(super) struct Settings {
    pub(super) is_checked: bool,
    /// Whether rounding errors are asked for.
    pub(super) tracks_errors: bool,
    /// Whether the types may be generic.
    pub(super) is_generic: bool,
    /// Whether the proof waits for `cargo build`, in a constant at the top of the body.
    pub(super) is_proved_late: bool,
    pub(super) width: Width,
    pub(super) type_parameters: Vec<Ident>,
    /// Whether one of them is bound by `ModelFloat`.
    pub(super) may_be_declared: bool,
}

pub(super) enum Width {
    /// That of each operation's operands.
    Own,
    /// The widest.
    One,
    /// That of `on`.
    On(Box<Type>),
    /// That of a type parameter.
    Of(Ident),
}

impl Settings {
    pub(super) fn of(signature: &Signature, options: &Options) -> Self {
        let is_generic = options.generic || Self::has_own_parameters(signature);
        let declared = options.declared.clone().or_else(|| declared_parameter(&signature.generics));
        let may_be_declared = declared.is_some();
        let width = match (&options.on, declared) {
            (Some(on), _) => Width::On(Box::new(on.clone())),
            _ if options.checked || options.own_widths => Width::Own,
            (_, Some(parameter)) => Width::Of(parameter),
            _ => Width::One,
        };
        let own = signature.generics.type_params().map(|parameter| parameter.ident.clone());
        Self {
            is_checked: options.checked,
            tracks_errors: options.report.is_some() || options.max_error.is_some(),
            is_generic,
            is_proved_late: is_generic || options.checked,
            width,
            may_be_declared,
            type_parameters: own.chain(options.type_parameters.iter().cloned()).collect(),
        }
    }

    /// Whether the function itself is generic in more than lifetimes.
    pub(super) fn has_own_parameters(signature: &Signature) -> bool {
        signature
            .generics
            .params
            .iter()
            .any(|parameter| !matches!(parameter, GenericParam::Lifetime(_)))
            || any_word(signature.inputs.to_token_stream(), &|word| word == "impl")
    }

    /// Whether it is worth the build time to follow fields and elements.
    pub(super) fn follows_places(&self) -> bool {
        !self.is_checked || self.tracks_errors
    }

    /// Whether the test of an operator may wait for that of a later one. Each site is then one step.
    pub(super) fn postpones(&self) -> bool {
        self.is_checked && !self.tracks_errors
    }

    pub(super) fn has_own_widths(&self) -> bool {
        matches!(self.width, Width::Own)
    }

    /// Whether a literal cannot have the type of the width.
    pub(super) fn has_generic_width(&self) -> bool {
        self.is_generic && matches!(self.width, Width::On(_) | Width::Of(_))
    }
}

/// The first type parameter that is bound by `ModelFloat`.
pub(super) fn declared_parameter(generics: &syn::Generics) -> Option<Ident> {
    let is_declared =
        |bounds: &dyn ToTokens| any_word(bounds.to_token_stream(), &|word| word == "ModelFloat");
    let predicates = || generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let parameter = generics.type_params().find(|parameter| {
        is_declared(&parameter.bounds)
            || predicates().any(|predicate| {
                matches!(predicate, WherePredicate::Type(bound) if is_declared(&bound.bounds)
                    && parameter.ident == bound.bounded_ty.to_token_stream().to_string())
            })
    });
    parameter.map(|parameter| parameter.ident.clone())
}
