//! `#[formula]`
//!
//! `lower` reads the body into a flat list of `steps`. From that one list, `describe` writes the
//! constant that is proved, and `emit` the code that runs.

mod describe;
mod emit;
mod expand;
mod functions;
mod lower;
mod options;
mod place;
mod signature;
mod source;
mod steps;
mod value;

use proc_macro2::{Span, TokenStream};
use syn::{Error, ItemFn};

pub(crate) fn attribute(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let Ok(function) = syn::parse2::<ItemFn>(item.clone()) else {
        let message = "`#[formula]` goes on a function with a body: a free one, or a method of an \
                       inherent impl";
        let mut output = Error::new(Span::call_site(), message).into_compile_error();
        output.extend(item);
        return output;
    };
    let (options, syntax) = options::parse(arguments);
    let lowered =
        syntax.and_then(|()| signature::check(&function)).and_then(|()| lower::lower(&function));
    match lowered {
        Ok(lowered) => expand::function(&function, &options, &lowered),
        Err(error) => expand::stub(&function, &options, &error),
    }
}
