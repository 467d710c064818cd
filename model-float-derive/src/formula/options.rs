//! The arguments of the attribute.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Expr, Ident, Path, Result, Token, Type};

use crate::spelling::unknown;

/// Each option, and how it is written.
const OPTIONS: [(&str, &str); 4] = [
    ("max_error", "max_error = 1e-3"),
    ("report", "report = NAME"),
    ("on", "on = SomeType"),
    ("crate", "crate = some_path"),
];

#[derive(Default)]
pub(super) struct Options {
    pub(super) max_error: Option<Expr>,
    pub(super) report: Option<Ident>,
    pub(super) on: Option<Type>,
    pub(super) runtime: Option<Path>,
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
    fn add(&mut self, input: ParseStream) -> Result<()> {
        let key = Ident::parse_any(input)?;
        let Some((name, example)) = OPTIONS.into_iter().find(|(name, _)| key == name) else {
            return Err(unknown("option", &key, &OPTIONS.map(|(name, _)| name)));
        };
        let is_set = match name {
            "max_error" => set(&mut self.max_error, input),
            "report" => set(&mut self.report, input),
            "on" => set(&mut self.on, input),
            _ => set(&mut self.runtime, input),
        };
        match is_set {
            Ok(true) => Ok(()),
            Ok(false) => Err(Error::new(key.span(), format!("`{name}` is given twice; keep one"))),
            Err(_) => {
                Err(Error::new(key.span(), format!("`{name}` is malformed; write `{example}`")))
            }
        }
    }
}

/// Reads `= value` and the comma after it. False if the option had a value already.
fn set<T: Parse>(option: &mut Option<T>, input: ParseStream) -> Result<bool> {
    input.parse::<Token![=]>()?;
    let is_new = option.replace(input.parse()?).is_none();
    if !input.is_empty() {
        input.parse::<Token![,]>()?;
    }
    Ok(is_new)
}
