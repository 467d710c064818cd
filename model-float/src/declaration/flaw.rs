//! A broken rule, and the option that broke it.

/// The option that a broken rule is reported at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clause {
    /// `digits`
    Digits,
    /// `range`
    Range,
    /// `model`, or the `subtype_of` or `derived_from` that stands in for it
    Model,
    /// `arithmetic`
    Arithmetic,
    /// `default`
    Default,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Flaw {
    pub(super) clause: Clause,
    pub(super) message: &'static str,
}
