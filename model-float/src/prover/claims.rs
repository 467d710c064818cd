//! All that the prover claims about a formula on given formats, for tests to hold it to.

use super::extremes::{error_bound, output_ranges};
use super::grid::Grids;
use super::interval::{Interval, Sign};
use super::program::Program;
use super::proof::{related_walk, settle};
use super::steps::Formula;
use super::walk::Walk;
use super::witness::{Witness, find_witness};

/// The claims about a formula with at most `N` steps.
pub struct Claims<const N: usize> {
    /// By intervals alone, and with relations at every step.
    values: [[Interval; N]; 2],
    /// Whether each step may fail. Unless the formula may, this holds only up to the first.
    pub is_unproved: [bool; N],
    /// The range of the first output.
    pub range: (f64, f64),
    /// Its rounding error.
    pub error: f64,
    witness: Option<(usize, Witness<N>)>,
}

impl<const N: usize> Claims<N> {
    /// `None` for a formula with a flaw. It looks for a witness if it may not fail, and else
    /// for a range and an error.
    pub fn of(formula: &Formula, grids: &'static Grids) -> Option<Self> {
        let program = &Program::<N>::on_grids(formula, grids);
        if program.flaw.is_some() {
            return None;
        }
        let (walk, output) = (Walk::over_all(program), program.first_output);
        let verdict = settle(program, &walk);
        let mut claims = Self {
            values: [walk.values, related_walk(program, program.unit, &[true; N]).values],
            is_unproved: verdict.is_unproved,
            range: (f64::NEG_INFINITY, f64::INFINITY),
            error: f64::INFINITY,
            witness: None,
        };
        if formula.may_fail {
            claims.range = output_ranges(program, &walk)[output];
            claims.error = error_bound(program, 0.0)[output].0;
        } else if let Some((step, piece)) = &verdict.first_unproved {
            claims.witness = find_witness(program, *step, piece).map(|witness| (*step, witness));
        }
        Some(claims)
    }

    /// Whether a step that passes may give this value, with its sign. A truth is 0 or 1.
    pub fn admits(&self, step: usize, value: f64) -> bool {
        self.values.iter().all(|values| match (&values[step], values[step].sign()) {
            (claim, _) if value.is_nan() => claim.may_be_nan,
            (_, Sign::Clear) if value.is_sign_negative() => false,
            (_, Sign::Set) if value.is_sign_positive() => false,
            (claim, _) => claim.holds(value),
        })
    }

    /// The bounds and the least magnitude of a step, with relations.
    pub fn bounds(&self, step: usize) -> [f64; 3] {
        let Interval { low, high, least, .. } = self.values[1][step];
        [low, high, least]
    }

    /// A step, and inputs for which it or an earlier one fails, whatever the others are.
    pub fn witness(&self) -> Option<(usize, &[(usize, f64)])> {
        self.witness.as_ref().map(|(step, witness)| (*step, &witness.inputs[..witness.count]))
    }
}
