//! The rules between options that syntax alone can settle.

use syn::{DeriveInput, Error, Expr, Field, Result};

use crate::options::Options;
use crate::spelling::unknown;

pub(crate) fn check(input: &DeriveInput, field: &Field, options: &Options) -> Result<()> {
    if let Some(attribute) =
        field.attrs.iter().find(|attribute| attribute.path().is_ident("model_float"))
    {
        return Err(Error::new_spanned(
            attribute,
            "options do not go on the field; move them to the struct",
        ));
    }
    match options.key("subtype_of").or(options.key("derived_from")) {
        Some(parent) => {
            let mut rivals = ["derived_from", "model", "arithmetic"]
                .into_iter()
                .filter_map(|name| options.key(name));
            if let Some(rival) = rivals.find(|rival| *rival != parent) {
                let message = format!(
                    "`{rival}` conflicts with `{parent}`, which gives the model and the arithmetic; remove one"
                );
                return Err(Error::new(rival.span(), message));
            }
        }
        None if options.digits.is_none() => {
            let message =
                "`digits` is missing; add `#[model_float(digits = 6)]`, or up to 15 on `f64`";
            return Err(Error::new(input.ident.span(), message));
        }
        None => {}
    }
    check_model_name(options)
}

/// Constants are upper case, so a lower case name is a misspelt keyword.
fn check_model_name(options: &Options) -> Result<()> {
    const KEYWORDS: [&str; 2] = ["machine", "portable"];
    let Some(Expr::Path(path)) = &options.model else { return Ok(()) };
    match path.path.get_ident() {
        Some(name)
            if name.to_string().chars().any(char::is_lowercase)
                && !KEYWORDS.iter().any(|keyword| name == keyword) =>
        {
            Err(unknown("model", name, &KEYWORDS))
        }
        _ => Ok(()),
    }
}
