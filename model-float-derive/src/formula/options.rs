//! The arguments of the attribute.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Expr, Ident, Path, Result, Token, Type};

use crate::spelling::unknown;

/// Each option, and how it is written.
const OPTIONS: [(&str, &str); 7] = [
    ("checked", "checked"),
    ("generic", "generic"),
    ("own_widths", "own_widths"),
    ("max_error", "max_error = 1e-3"),
    ("report", "report = NAME"),
    ("on", "on = SomeType"),
    ("crate", "crate = some_path"),
];

#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is an option")]
pub(super) struct Options {
    pub(super) checked: bool,
    pub(super) generic: bool,
    pub(super) own_widths: bool,
    pub(super) max_error: Option<Expr>,
    pub(super) report: Option<Ident>,
    pub(super) on: Option<Type>,
    pub(super) runtime: Option<Path>,
    /// The rest is what the attribute on a block tells each function in it.
    pub(super) is_inherited: bool,
    pub(super) type_parameters: Vec<Ident>,
    /// The type parameter that is bound by `ModelFloat`.
    pub(super) declared: Option<Ident>,
}

/// The options up to the first error, so that a stub can still define the report.
pub(super) fn parse(arguments: TokenStream) -> (Options, Result<()>) {
    let mut options = Options::default();
    let parser = |input: ParseStream| {
        while !input.is_empty() {
            options.add(input)?;
        }
        Ok(())
    };
    let syntax = parser.parse2(arguments);
    (options, syntax)
}

impl Options {
    pub(super) fn runtime(&self) -> TokenStream {
        self.runtime.as_ref().map_or_else(|| quote!(::model_float), ToTokens::to_token_stream)
    }

    fn add(&mut self, input: ParseStream) -> Result<()> {
        let key = Ident::parse_any(input)?;
        match key.to_string().as_str() {
            "__inherited" => return flag(&mut self.is_inherited, input).map(drop),
            "__generic" => return flag(&mut self.generic, input).map(drop),
            "__declared" => return set(&mut self.declared, input).map(drop),
            "__parameter" => {
                let mut parameter = None;
                return set(&mut parameter, input).map(|_| self.type_parameters.extend(parameter));
            }
            _ => {}
        }
        let Some((name, example)) = OPTIONS.into_iter().find(|(name, _)| key == name) else {
            return Err(unknown("option", &key, &OPTIONS.map(|(name, _)| name)));
        };
        let is_set = match name {
            "checked" => flag(&mut self.checked, input),
            "generic" => flag(&mut self.generic, input),
            "own_widths" => flag(&mut self.own_widths, input),
            "max_error" => set(&mut self.max_error, input),
            "report" => set(&mut self.report, input),
            "on" => set(&mut self.on, input),
            _ => set(&mut self.runtime, input),
        };
        let message = match is_set {
            Ok(true) if self.own_widths && self.on.is_some() => {
                "`on` computes in one width, so it cannot go with `own_widths`; keep one".to_owned()
            }
            Ok(true) => return Ok(()),
            Ok(false) => format!("`{name}` is given twice; keep one"),
            Err(_) => format!("`{name}` is malformed; write `{example}`"),
        };
        Err(Error::new(key.span(), message))
    }
}

/// Reads `= value` and the comma after it. False if the option had a value already.
fn set<T: Parse>(option: &mut Option<T>, input: ParseStream) -> Result<bool> {
    input.parse::<Token![=]>()?;
    let is_new = option.replace(input.parse()?).is_none();
    comma(input).map(|()| is_new)
}

/// The same for an option with no value.
fn flag(option: &mut bool, input: ParseStream) -> Result<bool> {
    comma(input).map(|()| !std::mem::replace(option, true))
}

fn comma(input: ParseStream) -> Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}
