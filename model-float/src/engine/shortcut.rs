//! The common case of the delivery rule, for strict mode.

use super::{Dyadic, Model, Operator, Packed};

impl Model {
    /// True only if `verify_result` would pass; false leaves the question to it.
    ///
    /// Where both operands are model numbers there is one exact result, and no interval to build.
    /// A result between its two roundings conforms, whether or not it is in the safe range. The
    /// model must fit the format, as that of a declared type does.
    #[inline(always)]
    pub(crate) const fn surely_allows(
        self,
        operator: Operator,
        a: Packed,
        b: Packed,
        result: Packed,
    ) -> bool {
        let (Some(a), Some(b)) = (self.nonzero_number(a), self.nonzero_number(b)) else {
            return false;
        };
        let exact = operator.exact(a, b);
        let format = result.format;
        if exact.exponent < self.emin() as i64
            || exact.exponent >= format.emax() as i64
            || (matches!(operator, Operator::Div) && self.reciprocal_division())
        {
            return false;
        }
        // Consecutive model numbers of one sign have bits that are one fixed step apart.
        let lower = exact.toward_zero(self.mantissa());
        let step = ((lower.significand != exact.significand) as u64)
            << (format.mantissa() - self.mantissa());
        result.bits.wrapping_sub(format.pack_normal(lower).bits) <= step
    }

    #[inline(always)]
    const fn nonzero_number(self, float: Packed) -> Option<Dyadic> {
        let value = some!(float.normal_value());
        if self.has_number(value) { Some(value) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Format;
    use crate::qualification::for_each_pair;

    #[test]
    fn the_shortcut_passes_only_what_the_general_engine_passes() {
        for (model, format) in [
            (Model::BINARY32, Format::Single),
            (Model::BINARY64, Format::Double),
            (Model::portable(6), Format::Single),
            (Model::BINARY32.with_reciprocal_division(true), Format::Single),
        ] {
            let (mut conforming, mut shortcuts) = (0, 0);
            let outcome = for_each_pair(model, format, &mut |a, b| {
                let [a, b] = [a, b].map(|operand| format.round(operand));
                for operator in Operator::ALL {
                    let nearest = format.round(operator.exact(a.finite_value(), b.finite_value()));
                    let [above, below] = [true, false].map(|upward| nearest.step(upward));
                    let opposite = nearest.with_sign(!nearest.is_negative());
                    for result in
                        [nearest, above, below, above.step(true), below.step(false), opposite]
                    {
                        let general = model
                            .verify_result(operator.on(a.to_f64(), b.to_f64()), result.to_f64());
                        conforming += usize::from(general.is_ok());
                        if model.surely_allows(operator, a, b, result) {
                            shortcuts += 1;
                            general?;
                        }
                    }
                }
                Ok(())
            });
            assert_eq!(outcome, Ok(()));
            assert!(3 * shortcuts > conforming, "{shortcuts} of {conforming}");
        }
    }
}
