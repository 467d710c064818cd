//! The rules that a declaration must meet (RM 3.5.7 and G.2.2), and the facts that follow.

use super::flaw::{Clause, Flaw};
use super::request::{ModelChoice, Request};
use super::{Declaration, most_digits};
use crate::engine::{
    Dyadic, Format, MAX_DIGITS, Model, ModelInterval, Packed, Small, mantissa_for_digits,
};

/// Stops the build if the declaration has a flaw at `clause`, or at any clause for `None`.
#[track_caller]
#[expect(clippy::missing_panics_doc, reason = "it only runs in the compiler")]
pub const fn assert_sound(declaration: &Declaration, clause: Option<Clause>) {
    match (declaration.flaw, clause) {
        (Some(flaw), Some(clause)) if flaw.clause as u8 != clause as u8 => {}
        (Some(flaw), _) => panic!("{}", flaw.message),
        (None, _) => {}
    }
}

macro_rules! require {
    ($condition:expr, $clause:ident, $message:literal) => {
        if !$condition {
            return Err(Flaw { clause: Clause::$clause, message: $message });
        }
    };
}

/// The `?` operator, which a `const fn` cannot use.
macro_rules! sound {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(flaw) => return Err(flaw),
        }
    };
}

impl Request {
    /// The type's facts. If a rule is broken, they are the widest that the format allows.
    #[must_use]
    pub const fn resolve(self) -> Declaration {
        match self.facts() {
            Ok(declaration) => declaration,
            Err(flaw) => {
                let model = Model::of_format(self.format);
                let widest = self.declare(most_digits(model.mantissa()), model, model.safe_range());
                Declaration { flaw: Some(flaw), ..widest }
            }
        }
    }

    const fn facts(&self) -> Result<Declaration, Flaw> {
        if let Some(flaw) = self.flaw {
            return Err(flaw);
        }
        if let ModelChoice::Parent(parent) = self.model {
            require!(
                parent.format as u8 == self.format as u8,
                Model,
                "the parent type holds another float type; give both the same field type"
            );
            if let (Some(own), Some(inherited)) = (self.physical_unit, parent.physical_unit) {
                require!(
                    !self.is_subtype || own.is(inherited),
                    Unit,
                    "`unit` is not that of the parent type, with which a subtype mixes; leave it out, or use `derived_from`"
                );
            }
        }
        let digits = sound!(self.checked_digits());
        let (first, last) = sound!(self.checked_bounds());
        let model = sound!(self.checked_model(digits, first, last));
        let widest = match self.model {
            ModelChoice::Parent(parent) => parent.range(),
            _ => model.safe_range(),
        };
        let range = ModelInterval { lower: or(first, widest.lower), upper: or(last, widest.upper) };
        let is_covered = widest.holds(range.lower) && widest.holds(range.upper);
        if matches!(self.model, ModelChoice::Parent(_)) {
            require!(is_covered, Range, "`range` leaves the range of the parent type; narrow it");
        }
        // RM G.2.2(5-6)
        require!(
            is_covered,
            Model,
            "the safe range of `model` does not cover `range`; widen it, or narrow `range`"
        );
        require!(range.lower.le(range.upper), Range, "`range` is empty; put the lower bound first");

        let mut declaration = self.declare(digits, model, range);
        if let Some(default) = self.default {
            require!(
                declaration.holds(default.to_f64()),
                Default,
                "`default` is outside the range; choose a value inside it"
            );
            declaration.default = default;
        }
        Ok(declaration)
    }

    const fn declare(&self, digits: u32, model: Model, range: ModelInterval) -> Declaration {
        let first = self.format.round(range.lower);
        Declaration {
            name: self.name,
            format: self.format,
            digits,
            model,
            first,
            last: self.format.round(range.upper),
            excludes_last: match (self.last, self.model) {
                (None, ModelChoice::Parent(parent)) => parent.excludes_last,
                (last, _) => last.is_some() && self.excludes_last,
            },
            has_bounds: match self.model {
                ModelChoice::Parent(&Declaration { has_bounds: [first, last], .. }) => {
                    [first || self.first.is_some(), last || self.last.is_some()]
                }
                _ => [self.first.is_some(), self.last.is_some()],
            },
            default: first,
            strict: self.strict,
            unit: self.unit,
            physical_unit: match (self.physical_unit, self.model) {
                (None, ModelChoice::Parent(parent)) => parent.physical_unit,
                (own, _) => own,
            },
            custom_arithmetic: self.custom_arithmetic,
            sealed: self.sealed,
            vanishing: self.vanishing,
            flaw: None,
        }
    }

    const fn checked_digits(&self) -> Result<u32, Flaw> {
        let digits = match (self.digits, self.model) {
            (Some(digits), _) => digits,
            (None, ModelChoice::Parent(parent)) => parent.digits,
            (None, _) => {
                return Err(Flaw {
                    clause: Clause::Digits,
                    message: "`digits` is missing; add `digits = 6`, or up to 15",
                });
            }
        };
        require!(
            digits > 0,
            Digits,
            "`digits` must be at least 1; use up to 6 on `f32`, or 15 on `f64`"
        );
        require!(
            digits <= MAX_DIGITS,
            Digits,
            "`digits` is more than any float holds; use up to 6 on `f32`, or 15 on `f64`"
        );
        require!(
            mantissa_for_digits(digits) <= self.format.mantissa(),
            Digits,
            "`digits` is more than `f32` holds; use up to 6, or make the field an `f64`"
        );
        if let ModelChoice::Parent(parent) = self.model {
            require!(
                digits <= parent.digits,
                Digits,
                "`digits` is more than the parent type has; lower it, or leave it out"
            );
        }
        Ok(digits)
    }

    /// The first and last values that the range names, where it names them.
    const fn checked_bounds(&self) -> Result<(Option<Dyadic>, Option<Dyadic>), Flaw> {
        let first = sound!(checked_bound(self.first));
        let last = match (self.last, sound!(checked_bound(self.last))) {
            (Some(excluded), _) if self.excludes_last => {
                let below = excluded.step(false);
                require!(below.is_finite(), Range, "`range` is empty; raise the upper bound");
                below.value()
            }
            (_, last) => last,
        };
        Ok((first, last))
    }

    const fn checked_model(
        &self,
        digits: u32,
        first: Option<Dyadic>,
        last: Option<Dyadic>,
    ) -> Result<Model, Flaw> {
        match self.model {
            ModelChoice::Machine => Ok(Model::of_format(self.format)),
            ModelChoice::Parent(parent) => Ok(parent.model),
            ModelChoice::Portable => {
                let model = Model::portable(digits);
                let needed = model
                    .safe_range()
                    .including(or(first, Dyadic::ZERO))
                    .including(or(last, Dyadic::ZERO));
                let safe = model.widen(needed);
                require!(
                    Model::of_format(self.format).safe_range().covers(safe),
                    Range,
                    "`range` needs a portable model number beyond the field's type; narrow it, or use `model = machine`"
                );
                Ok(model.with_safe_bounds(safe.lower, safe.upper))
            }
            ModelChoice::Custom(model) => {
                sound!(check_attributes(model, digits, self.format));
                // RM G.2.2(5-6)
                let has_range = first.is_some() || last.is_some();
                require!(
                    has_range || model.safe_range().covers(unconstrained_range(digits)),
                    Model,
                    "without a `range`, the safe range of `model` must cover ±10^(4·digits); widen it, or give a `range`"
                );
                Ok(model)
            }
        }
    }
}

const fn checked_bound(bound: Option<Packed>) -> Result<Option<Dyadic>, Flaw> {
    let Some(bound) = bound else { return Ok(None) };
    require!(!bound.is_nan(), Range, "a bound of `range` is NaN; give a number");
    require!(
        bound.is_finite(),
        Range,
        "a bound of `range` is too large for the field's type; use a smaller one, an open end as in `0.0..`, or `f64` (in `declare!`, `digits = 7`)"
    );
    Ok(bound.value())
}

/// RM G.2.2(3-6)
const fn check_attributes(model: Model, digits: u32, format: Format) -> Result<(), Flaw> {
    let safe = model.safe_range();
    require!(
        model.mantissa() >= mantissa_for_digits(digits),
        Model,
        "the mantissa of `model` is too short for `digits`; lengthen it, or ask for fewer digits"
    );
    require!(
        model.mantissa() <= format.mantissa() && model.emin() >= format.emin(),
        Model,
        "`model` has numbers that `f32` lacks; keep to a mantissa of 24 and an emin of -125, or use an `f64` field"
    );
    require!(
        model.has_number(safe.lower) && model.has_number(safe.upper),
        Model,
        "a safe bound of `model` is not a model number; round it to the model's mantissa"
    );
    require!(
        Model::of_format(format).safe_range().covers(safe),
        Model,
        "the safe range of `model` is wider than `f32`; narrow it, or use an `f64` field"
    );
    Ok(())
}

/// ±10^(4·digits), as the square of a number that an `i128` holds.
const fn unconstrained_range(digits: u32) -> ModelInterval {
    let root = 10i128.pow(2 * digits);
    let bound = or(Small::ratio(root, 1).times(root), Dyadic::ZERO);
    ModelInterval { lower: bound.neg(), upper: bound }
}

const fn or(value: Option<Dyadic>, otherwise: Dyadic) -> Dyadic {
    match value {
        Some(value) => value,
        None => otherwise,
    }
}
