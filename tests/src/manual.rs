//! Runs the code in the manual as doctests.

macro_rules! pages {
    ($($page:ident: $path:literal,)*) => {$(
        #[doc = include_str!(concat!("../../", $path))]
        mod $page {}
    )*};
}

pages! {
    readme: "README.md",
    ada: "docs/ada.md",
    adopting: "docs/adopting.md",
    assessment: "docs/assessment.md",
    bare_floats: "docs/bare-floats.md",
    base: "docs/base.md",
    conversions: "docs/conversions.md",
    declaring: "docs/declaring.md",
    elementary: "docs/elementary.md",
    errors: "docs/errors.md",
    formulas: "docs/formulas.md",
    rounding_errors: "docs/rounding-errors.md",
    proofs: "docs/proofs.md",
    strict_mode: "docs/strict-mode.md",
    units: "docs/units.md",
}
