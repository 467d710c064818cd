//! A declaration's options, as the macros hand them over.

use super::flaw::{Clause, Clauses, Flaw};
use super::number::Number;
use super::{Declaration, Unit};
use crate::engine::{Format, Model, Packed};
use crate::units::PhysicalUnit;
use crate::{Arithmetic, MachineFloat, Native};

/// The options of one type. `resolve` turns them into its facts.
#[derive(Clone, Copy)]
#[must_use]
#[expect(clippy::struct_excessive_bools, reason = "they are independent options")]
pub struct Request {
    pub(super) name: &'static str,
    pub(super) format: Format,
    pub(super) digits: Option<u32>,
    pub(super) first: Option<Packed>,
    pub(super) last: Option<Packed>,
    pub(super) excludes_last: bool,
    pub(super) model: ModelChoice,
    pub(super) default: Option<Packed>,
    pub(super) strict: bool,
    pub(super) unit: Unit,
    pub(super) physical_unit: Option<&'static PhysicalUnit>,
    pub(super) is_subtype: bool,
    pub(super) custom_arithmetic: bool,
    pub(super) sealed: bool,
    pub(super) vanishing: Clauses,
    given: Clauses,
    pub(super) flaw: Option<Flaw>,
}

#[derive(Clone, Copy)]
pub(super) enum ModelChoice {
    Machine,
    Portable,
    Custom(Model),
    Parent(&'static Declaration),
}

#[expect(missing_docs, reason = "each method is the option of the same name")]
impl Request {
    pub const fn new<F: MachineFloat>(name: &'static str) -> Self {
        Self {
            name: without_raw_prefix(name),
            format: F::FORMAT,
            digits: None,
            first: None,
            last: None,
            excludes_last: false,
            model: ModelChoice::Machine,
            default: None,
            strict: crate::STRICT,
            unit: Unit::of::<F, Native>(),
            physical_unit: None,
            is_subtype: false,
            custom_arithmetic: false,
            sealed: false,
            vanishing: Clauses::NONE,
            given: Clauses::NONE,
            flaw: None,
        }
    }

    pub const fn digits(self, digits: u32) -> Self {
        Self { digits: Some(digits), ..self.note(Clause::Digits) }
    }

    pub const fn range(
        self,
        first: Option<Number>,
        last: Option<Number>,
        excludes_last: bool,
    ) -> Self {
        Self {
            first: self.rounded(first),
            last: self.rounded(last),
            excludes_last,
            ..self.note(Clause::Range).inspect(Clause::Range, first).inspect(Clause::Range, last)
        }
    }

    pub const fn machine(self) -> Self {
        self.note(Clause::Model)
    }

    pub const fn portable(self) -> Self {
        Self { model: ModelChoice::Portable, ..self.note(Clause::Model) }
    }

    pub const fn model(self, model: Model) -> Self {
        Self { model: ModelChoice::Custom(model), ..self.note(Clause::Model) }
    }

    pub const fn arithmetic<F: MachineFloat, A: Arithmetic<F>>(self) -> Self {
        Self {
            unit: Unit::of::<F, A>(),
            custom_arithmetic: !A::__IS_NATIVE,
            ..self.note(Clause::Arithmetic)
        }
    }

    pub const fn parent(self, parent: &'static Declaration) -> Self {
        Self {
            model: ModelChoice::Parent(parent),
            unit: parent.unit,
            custom_arithmetic: parent.custom_arithmetic,
            strict: self.strict || parent.strict,
            ..self.note(Clause::Model).note(Clause::Arithmetic)
        }
    }

    pub const fn subtype_of(self, parent: &'static Declaration) -> Self {
        Self { is_subtype: true, ..self.parent(parent) }
    }

    pub const fn unit(self, unit: &'static Result<PhysicalUnit, &'static str>) -> Self {
        match unit {
            Ok(unit) => Self { physical_unit: Some(unit), ..self.note(Clause::Unit) },
            Err(message) => Self { flaw: Some(Flaw { clause: Clause::Unit, message }), ..self },
        }
    }

    pub const fn default(self, value: Option<Number>) -> Self {
        Self {
            default: self.rounded(value),
            ..self.note(Clause::Default).inspect(Clause::Default, value)
        }
    }

    pub const fn strict(self) -> Self {
        Self { strict: true, ..self }
    }

    pub const fn sealed(self) -> Self {
        Self { sealed: true, ..self }
    }

    /// Checks that a number that was given for `clause` means what it says.
    const fn inspect(mut self, clause: Clause, number: Option<Number>) -> Self {
        let Some(number) = number else { return self };
        if number.vanishes() {
            self.vanishing = self.vanishing.with(clause);
        }
        if number.wraps() {
            self.flaw = Some(Flaw {
                clause,
                message: "an integer beyond `i32` would wrap; write it as a float, or add a suffix as in `5_000_000_000_i64`",
            });
        }
        self
    }

    /// The derive finds repeats itself, at their tokens. `declare!` relies on this.
    const fn note(mut self, clause: Clause) -> Self {
        if self.given.has(clause) {
            self.flaw = Some(Flaw {
                clause,
                message: "an option is given twice, or `model` or `arithmetic` beside a parent type; remove one",
            });
        }
        self.given = self.given.with(clause);
        self
    }

    const fn rounded(&self, number: Option<Number>) -> Option<Packed> {
        Some(Packed::double(some!(number).rounded).converted(self.format))
    }
}

/// `r#type` is the spelling of the name `type`.
const fn without_raw_prefix(name: &str) -> &str {
    match name.as_bytes() {
        [b'r', b'#', rest @ ..] => match core::str::from_utf8(rest) {
            Ok(bare) => bare,
            Err(_) => name,
        },
        _ => name,
    }
}
