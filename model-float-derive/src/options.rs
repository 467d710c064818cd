//! The `#[model_float(...)]` attribute. Each option keeps its tokens, for errors to point at.

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{
    Attribute, Error, Expr, ExprRange, Ident, Path, Result, Token, Type, parenthesized, token,
};

use crate::spelling::unknown;

/// Each option's name, and an example of it.
const OPTIONS: [(&str, &str); 13] = [
    ("digits", "digits = 6"),
    ("range", "range = 0.0..=1.0"),
    ("on_error", "on_error = result"),
    ("model", "model = portable"),
    ("strict", "strict"),
    ("arithmetic", "arithmetic = SomeType"),
    ("subtype_of", "subtype_of = SomeType"),
    ("derived_from", "derived_from = SomeType"),
    ("default", "default = 0.0"),
    ("unit", "unit = \"m/s\""),
    ("with", "with(serde)"),
    ("skip", "skip(Debug)"),
    ("crate", "crate = some_path"),
];

const MODES: [&str; 2] = ["panic", "result"];

const INTEGRATIONS: [&str; 13] = [
    "approx",
    "approx_05",
    "arbitrary",
    "bytemuck",
    "defmt",
    "fixed",
    "nalgebra",
    "num_traits",
    "proptest",
    "rand",
    "real",
    "schemars",
    "serde",
];

const SKIPPABLE: [&str; 13] = [
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Display",
    "LowerExp",
    "UpperExp",
    "FromStr",
    "PartialEq",
    "Eq",
    "PartialOrd",
    "Ord",
    "Hash",
];

#[derive(Default)]
pub(crate) struct Options {
    /// The name of each option given, in order.
    pub(crate) keys: Vec<Ident>,
    pub(crate) digits: Option<Expr>,
    pub(crate) range: Option<ExprRange>,
    pub(crate) on_error: Option<Ident>,
    pub(crate) model: Option<Expr>,
    pub(crate) arithmetic: Option<Type>,
    pub(crate) subtype_of: Option<Type>,
    pub(crate) derived_from: Option<Type>,
    pub(crate) default: Option<Expr>,
    pub(crate) unit: Option<Expr>,
    pub(crate) with: Vec<Ident>,
    pub(crate) skip: Vec<Ident>,
    pub(crate) runtime: Option<Path>,
}

/// All options that can be read, and the first error. Reading goes on after an error, so that
/// the stub still has the right `crate`, `on_error` and `skip`.
pub(crate) fn parse(attributes: &[Attribute]) -> (Options, Result<()>) {
    let mut options = Options::default();
    let mut outcome = Ok(());
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("model_float"))
    {
        let read = attribute.parse_args_with(|input: ParseStream<'_>| Ok(options.read_all(input)));
        outcome = outcome.and(read.and_then(|inner| inner));
    }
    (options, outcome)
}

impl Options {
    pub(crate) fn key(&self, name: &str) -> Option<&Ident> {
        self.keys.iter().find(|key| *key == name)
    }

    fn read_all(&mut self, input: ParseStream<'_>) -> Result<()> {
        let mut outcome = Ok(());
        while !input.is_empty() {
            outcome = outcome.and(self.read_one(input));
            while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                input.parse::<proc_macro2::TokenTree>()?;
            }
        }
        outcome
    }

    fn read_one(&mut self, input: ParseStream<'_>) -> Result<()> {
        let key = Ident::parse_any(input).map_err(|error| {
            Error::new(error.span(), "expected an option, such as `digits = 6`")
        })?;
        let Some((name, example)) = OPTIONS.into_iter().find(|(name, _)| key == name) else {
            return Err(unknown("option", &key, &OPTIONS.map(|(name, _)| name)));
        };
        if self.key(name).is_some() && !matches!(name, "with" | "skip") {
            return Err(Error::new(key.span(), format!("`{name}` is given twice; remove one")));
        }
        self.keys.push(key.clone());
        let malformed =
            || Error::new(key.span(), format!("`{name}` is malformed; write it as in `{example}`"));
        match name {
            "digits" => self.digits = Some(value(input).ok_or_else(malformed)?),
            "range" => self.range = Some(range(value(input).ok_or_else(malformed)?)?),
            "on_error" => {
                self.on_error =
                    Some(one_of("`on_error` mode", value(input).ok_or_else(malformed)?, &MODES)?);
            }
            "model" => self.model = Some(value(input).ok_or_else(malformed)?),
            "arithmetic" => self.arithmetic = Some(value(input).ok_or_else(malformed)?),
            "subtype_of" => self.subtype_of = Some(value(input).ok_or_else(malformed)?),
            "derived_from" => self.derived_from = Some(value(input).ok_or_else(malformed)?),
            "default" => self.default = Some(value(input).ok_or_else(malformed)?),
            "unit" => self.unit = Some(value(input).ok_or_else(malformed)?),
            "crate" => self.runtime = Some(value(input).ok_or_else(malformed)?),
            "with" => add_names(
                "integration",
                &list(input).ok_or_else(malformed)?,
                &INTEGRATIONS,
                &mut self.with,
            )?,
            "skip" => add_names(
                "trait to skip",
                &list(input).ok_or_else(malformed)?,
                &SKIPPABLE,
                &mut self.skip,
            )?,
            _ if input.peek(Token![=]) => return Err(malformed()),
            _ => {}
        }
        if input.is_empty() || input.peek(Token![,]) {
            Ok(())
        } else {
            Err(input
                .error(format!("unexpected token after `{name}`; put a comma between options")))
        }
    }
}

/// The `T` in `= T`.
fn value<T: Parse>(input: ParseStream<'_>) -> Option<T> {
    input.parse::<Token![=]>().and_then(|_| input.parse()).ok()
}

/// The names in `(a, b)`.
fn list(input: ParseStream<'_>) -> Option<Vec<Ident>> {
    fn names(input: ParseStream<'_>) -> Result<Vec<Ident>> {
        let content;
        parenthesized!(content in input);
        let tokens: proc_macro2::TokenStream = content.parse()?;
        let parser = syn::punctuated::Punctuated::<Ident, Token![,]>::parse_terminated;
        Ok(syn::parse::Parser::parse2(parser, tokens)?.into_iter().collect())
    }
    input.peek(token::Paren).then(|| names(input).ok()).flatten()
}

fn range(expression: Expr) -> Result<ExprRange> {
    match expression {
        Expr::Range(range) => Ok(range),
        // What a `macro_rules!` macro passes on as an `expr`.
        Expr::Group(group) => range(*group.expr),
        Expr::Paren(paren) => range(*paren.expr),
        other => Err(Error::new_spanned(
            other,
            "`range` needs its bounds; write it as in `range = 0.0..=1.0`",
        )),
    }
}

fn one_of(kind: &str, name: Ident, known: &[&str]) -> Result<Ident> {
    if known.iter().any(|candidate| name == candidate) {
        Ok(name)
    } else {
        Err(unknown(kind, &name, known))
    }
}

/// Merges a list into those before it, which may name the same, as under two `cfg_attr`s.
fn add_names(kind: &str, names: &[Ident], known: &[&str], into: &mut Vec<Ident>) -> Result<()> {
    let mut outcome = Ok(());
    for (index, name) in names.iter().enumerate() {
        if names[..index].contains(name) {
            outcome = outcome
                .and(Err(Error::new(name.span(), format!("`{name}` is listed twice; remove one"))));
        } else if !into.contains(name) {
            outcome = outcome.and(one_of(kind, name.clone(), known).map(|name| into.push(name)));
        }
    }
    outcome
}
