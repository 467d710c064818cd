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
    /// `unit`
    Unit,
}

/// A set of clauses, with a bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Clauses(u8);

impl Clauses {
    pub(super) const NONE: Self = Self(0);

    pub(super) const fn with(self, clause: Clause) -> Self {
        Self(self.0 | 1 << clause as u8)
    }

    pub(super) const fn has(self, clause: Clause) -> bool {
        self.with(clause).0 == self.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Flaw {
    pub(super) clause: Clause,
    pub(super) message: &'static str,
}
