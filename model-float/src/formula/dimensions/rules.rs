//! The units that each operation takes and gives.

use super::Pass;
use super::measure::Measure;
use super::mismatch::{Fault, Party};
use crate::engine::Operator;
use crate::formula::body::{Node, Operation};
use crate::formula::seen::Meeting;
use crate::prover::steps::{Function, Sort};
use crate::units::Dimension;

/// The operands of a site.
struct Operands {
    site: usize,
    nodes: &'static [usize],
    measures: [Measure; 3],
}

impl Operands {
    const fn party(&self, position: usize) -> (Party, &Measure) {
        (Party::Operand(self.site, position), &self.measures[position])
    }
}

impl Pass<'_> {
    pub(super) const fn operation(
        &mut self,
        site: usize,
        operation: Operation,
        nodes: &'static [usize],
        integer: Option<usize>,
    ) -> Measure {
        let (mut operands, mut position) =
            (Operands { site, nodes, measures: [Measure::Unknown; 3] }, 0);
        while position < nodes.len() {
            operands.measures[position] = self.operand(site, position, nodes[position]);
            position += 1;
        }
        let [a, b, _] = &operands.measures;
        match operation {
            Operation::Operator(Operator::Add | Operator::Sub) => self.joined(&operands),
            Operation::Operator(Operator::Mul) => self.product(a, b, 1),
            Operation::Operator(Operator::Div) => self.product(a, b, -1),
            Operation::Function(function) => self.function(function, &operands, integer),
            Operation::Relation(_) => {
                self.agree(operands.party(0), operands.party(1));
                Measure::Unknown
            }
            Operation::Class(_) => Measure::Unknown,
        }
    }

    #[allow(clippy::enum_glob_use, reason = "the match is a table of them all")]
    const fn function(
        &mut self,
        function: Function,
        operands: &Operands,
        integer: Option<usize>,
    ) -> Measure {
        use Function::*;
        let [a, b, c] = &operands.measures;
        match function {
            neg | abs | copysign | floor | ceil | round | round_ties_even | trunc | fract
            | next_up | next_down | fraction | compose | scaling | leading_part | model => *a,
            min | max | clamp | rem | rem_euclid | remainder | adjacent | hypot => {
                self.joined(operands)
            }
            signum => Measure::PURE,
            recip => self.product(&Measure::Constant, a, -1),
            powi => match (self.exponent(integer), a) {
                (Some(exponent), _) => self.product(&Measure::Constant, a, exponent),
                (None, Measure::Known(base)) if !base.dimension.is_one() => Measure::Unknown,
                (None, _) => *a,
            },
            sqrt => self.root(a, 2),
            cbrt => self.root(a, 3),
            mul_add => {
                let product = self.product(a, b, 1);
                self.learn_operand(operands, 2, &product);
                self.agree((Party::Product(operands.site), &product), operands.party(2))
            }
            to_radians => self.angle(operands, &Dimension::DEGREE, &Dimension::ONE),
            to_degrees => self.angle(operands, &Dimension::ONE, &Dimension::DEGREE),
            exp | exp2 | exp_m1 | ln | ln_1p | log2 | log10 | log | powf | sin | cos | tan
            | cot | asin | acos | atan | sinh | cosh | tanh | coth | asinh | acosh | atanh
            | acoth => {
                self.require(operands, 0, Dimension::ONE);
                self.require(operands, 1, Dimension::ONE);
                // A power is a product, through which an unknown unit spreads.
                if matches!((function, a), (powf, Measure::Unknown)) { *a } else { Measure::PURE }
            }
            atan2 | sin_cycle | cos_cycle | tan_cycle | cot_cycle => {
                self.agree(operands.party(0), operands.party(1));
                Measure::PURE
            }
            asin_cycle | acos_cycle => {
                self.require(operands, 0, Dimension::ONE);
                part_of(b)
            }
            atan2_cycle => {
                self.agree(operands.party(0), operands.party(1));
                part_of(c)
            }
        }
    }

    /// The result of an operation that has the unit of all its operands.
    const fn joined(&mut self, operands: &Operands) -> Measure {
        let (mut party, mut joined, mut position) = (operands.party(0).0, operands.measures[0], 1);
        while position < operands.nodes.len() {
            let has_unit = matches!(joined, Measure::Known(_));
            joined = self.agree((party, &joined), operands.party(position));
            if !has_unit {
                party = Party::Operand(operands.site, position);
            }
            position += 1;
        }
        while position > 0 {
            position -= 1;
            self.learn_operand(operands, position, &joined);
        }
        joined
    }

    const fn learn_operand(&mut self, operands: &Operands, position: usize, other: &Measure) {
        if let (Measure::Unknown, Sort::Bare(_)) =
            (&operands.measures[position], self.seen[operands.site].operands[position].sort)
        {
            self.learn(operands.nodes[position], other);
        }
    }

    /// `a * b^power`
    const fn product(&mut self, a: &Measure, b: &Measure, power: i32) -> Measure {
        match (a, b) {
            (Measure::Unknown, _) | (_, Measure::Unknown) => Measure::Unknown,
            (_, Measure::Constant) => *a,
            (Measure::Constant, _) if power == 1 => *b,
            (Measure::Constant, Measure::Known(b)) => {
                self.within_limits(Dimension::ONE.times(&b.dimension, power))
            }
            (Measure::Known(a), Measure::Known(b)) => {
                self.within_limits(a.dimension.times(&b.dimension, power))
            }
        }
    }

    const fn root(&mut self, of: &Measure, degree: i16) -> Measure {
        match of {
            Measure::Known(known) => self.within_limits(known.dimension.root(degree)),
            _ => *of,
        }
    }

    /// Converts an angle, or its rate of change.
    const fn angle(&mut self, operands: &Operands, from: &Dimension, to: &Dimension) -> Measure {
        let rate = &match &operands.measures[0] {
            Measure::Known(known) => known.dimension.rate(),
            _ => Dimension::ONE,
        };
        if let Some(wanted) = from.times(rate, 1) {
            self.require(operands, 0, wanted);
        }
        self.within_limits(to.times(rate, 1))
    }

    const fn require(&mut self, operands: &Operands, position: usize, wanted: Dimension) {
        self.agree((Party::Function, &Measure::computed(wanted)), operands.party(position));
    }

    const fn within_limits(&mut self, dimension: Option<Dimension>) -> Measure {
        let Some(dimension) = dimension else {
            self.fail(&Fault::PastLimits);
            return Measure::Unknown;
        };
        Measure::computed(dimension)
    }

    /// The argument of `powi`, if the compiler knows it.
    const fn exponent(&self, integer: Option<usize>) -> Option<i32> {
        let value = match self.body.nodes[some!(integer)].0 {
            Node::Integer(value) => value as f64,
            Node::Constant(site) => match self.seen[site].meeting {
                Meeting::Integer(value) => value,
                _ => return None,
            },
            _ => return None,
        };
        if value as i32 as f64 == value { Some(value as i32) } else { None }
    }
}

/// An angle has the unit of its cycle, which a bare `360.0` does not tell.
const fn part_of(cycle: &Measure) -> Measure {
    if let Measure::Known(_) = cycle { *cycle } else { Measure::Unknown }
}
