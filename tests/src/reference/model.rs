//! Model intervals, result intervals and the delivery rule.

use model_float::{Model, Operation, Relation, Truth};

use super::{Exact, Interval, exact, exponent, size, two_to};

/// A model, of which only the attributes are read.
#[derive(Clone, Copy, Debug)]
pub struct Reference(pub Model);

/// The case of the delivery rule that an operation falls under.
#[derive(Clone, Debug)]
pub enum Rule {
    /// The result interval lies in the safe range.
    Safe(Interval),
    /// It does not.
    Unsafe(Interval),
    /// It does, but a product inside a power does not.
    UnsafeProduct(Interval),
    /// The divisor is not zero, but its interval reaches zero. These are the possible quotients,
    /// cut off far beyond every `f64`.
    Unbounded(Interval),
    /// The divisor is zero, or an operand is not finite.
    Undefined,
}

impl Reference {
    /// The greatest model number that is not above `value` (RM G.2.1(3)).
    pub fn below(self, value: &Exact) -> Exact {
        let small = two_to(i64::from(self.0.emin()) - 1);
        let spacing = if size(value) < small {
            small
        } else {
            two_to(exponent(value) - i64::from(self.0.mantissa()))
        };
        Exact::from((value / &spacing).floor()) * spacing
    }

    /// The smallest model interval that holds all the values.
    pub fn around(self, values: impl IntoIterator<Item = Exact>) -> Interval {
        let Interval { lower, upper } = Interval::hull(values);
        Interval { lower: self.below(&lower), upper: -self.below(&-upper) }
    }

    /// RM G.2.1(4)
    pub fn interval_of(self, value: f64) -> Option<Interval> {
        value.is_finite().then(|| self.around([exact(value)]))
    }

    /// RM G.2.1(8-10). `Operation::Fixed` is left out, as a `Small` does not show its value.
    pub fn result_interval(self, operation: Operation) -> Option<Interval> {
        let of = |value| self.interval_of(value);
        Some(match operation {
            Operation::Add(a, b) => self.apply(&of(a)?, &of(b)?, |a, b| a + b),
            Operation::Sub(a, b) => self.apply(&of(a)?, &of(b)?, |a, b| a - b),
            Operation::Mul(a, b) => self.product(&of(a)?, &of(b)?),
            Operation::Div(..) | Operation::Pow(_, ..0) => {
                let (dividend, divisor) = self.division(operation)?;
                self.quotient(&dividend, &divisor)?
            }
            Operation::Pow(a, factors) => self.power(&of(a)?, factors.unsigned_abs()),
            Operation::Neg(a) => self.around(of(a)?.bounds().map(|bound| -bound)),
            // Zero is a model number, so it never lies strictly inside an operand interval.
            Operation::Abs(a) => self.around(of(a)?.bounds().iter().map(size)),
            Operation::Convert(a) => of(a)?,
            _ => panic!("no reference for {operation:?}"),
        })
    }

    /// The result interval of a multiplication.
    pub fn product(self, a: &Interval, b: &Interval) -> Interval {
        self.apply(a, b, |a, b| a * b)
    }

    fn apply(self, a: &Interval, b: &Interval, operator: fn(&Exact, &Exact) -> Exact) -> Interval {
        let with_both = |a| [operator(a, &b.lower), operator(a, &b.upper)];
        self.around([&a.lower, &a.upper].into_iter().flat_map(with_both))
    }

    fn quotient(self, a: &Interval, b: &Interval) -> Option<Interval> {
        if b.holds(&Exact::ZERO) {
            None
        } else if self.0.reciprocal_division() {
            Some(self.product(a, &self.around(b.bounds().map(|bound| Exact::ONE / bound))))
        } else {
            Some(self.apply(a, b, |a, b| a / b))
        }
    }

    /// Every association ends in a product of two shorter ones.
    fn power(self, base: &Interval, factors: u32) -> Interval {
        let mut powers = vec![Interval::hull([Exact::ONE]), base.clone()];
        for count in 2..=factors as usize {
            let split = |left| self.product(&powers[left], &powers[count - left]).bounds();
            powers.push(Interval::hull((1..=count / 2).flat_map(split)));
        }
        powers.swap_remove(factors as usize)
    }

    /// The dividend and divisor, if the operation ends in a division.
    fn division(self, operation: Operation) -> Option<(Interval, Interval)> {
        match operation {
            Operation::Div(a, b) => Some((self.interval_of(a)?, self.interval_of(b)?)),
            Operation::Pow(a, n @ ..0) => {
                Some((self.interval_of(1.0)?, self.power(&self.interval_of(a)?, n.unsigned_abs())))
            }
            _ => None,
        }
    }

    /// Whether both bounds lie in the safe range.
    pub fn is_safe(self, interval: &Interval) -> bool {
        Interval::hull([self.0.safe_first(), self.0.safe_last()].map(exact)).covers(interval)
    }

    /// Each shorter power is a step of some association (RM G.2.1(9)).
    fn has_unsafe_partial_product(self, operation: Operation) -> bool {
        let Operation::Pow(base, exponent) = operation else { return false };
        self.interval_of(base).filter(|base| self.is_safe(base)).is_some_and(|base| {
            (2..exponent.unsigned_abs()).any(|factors| !self.is_safe(&self.power(&base, factors)))
        })
    }

    /// RM G.2.1(11), and RM 4.5.6(12) for negative powers.
    pub fn rule(self, operation: Operation) -> Rule {
        match (self.result_interval(operation), self.division(operation)) {
            (Some(interval), _) if !self.is_safe(&interval) => Rule::Unsafe(interval),
            (Some(interval), Some((_, product)))
                if matches!(operation, Operation::Pow(..)) && !self.is_safe(&product) =>
            {
                Rule::UnsafeProduct(interval)
            }
            (Some(interval), _) if self.has_unsafe_partial_product(operation) => {
                Rule::UnsafeProduct(interval)
            }
            (Some(interval), _) => Rule::Safe(interval),
            (None, Some((dividend, divisor))) if divisor.lower != divisor.upper => {
                let far = divisor.lower + divisor.upper;
                let without_zero = Interval::hull([&far * two_to(-2200), far]);
                Rule::Unbounded(self.quotient(&dividend, &without_zero).expect("no zero divisor"))
            }
            (None, _) => Rule::Undefined,
        }
    }

    /// Whether an outcome conforms (RM G.2.1(11-13)). `None` is an error.
    pub fn allows(self, rule: &Rule, delivered: Option<f64>) -> bool {
        let is_in = |interval: &Interval| {
            delivered.is_some_and(|value| value.is_finite() && interval.holds(&exact(value)))
        };
        match rule {
            Rule::Safe(interval) => is_in(interval),
            Rule::Unsafe(interval) | Rule::UnsafeProduct(interval) | Rule::Unbounded(interval) => {
                is_in(interval) || delivered.is_none() || !self.0.machine_overflows()
            }
            Rule::Undefined => delivered.is_none(),
        }
    }

    /// RM G.2.1(14). Two intervals that overlap share a bound, so the bounds give every answer.
    pub fn relation(self, a: f64, relation: Relation, b: f64) -> Truth {
        let (Some(a), Some(b)) = (self.interval_of(a), self.interval_of(b)) else {
            return Truth::Either;
        };
        let answer = |a: &Exact, b: &Exact| match relation {
            Relation::Eq => a == b,
            Relation::Ne => a != b,
            Relation::Lt => a < b,
            Relation::Le => a <= b,
            Relation::Gt => a > b,
            Relation::Ge => a >= b,
        };
        match a.bounds().map(|a| b.bounds().map(|b| answer(&a, &b))) {
            [[true, true], [true, true]] => Truth::True,
            [[false, false], [false, false]] => Truth::False,
            _ => Truth::Either,
        }
    }
}
