//! Random formulas, evaluated on `Base`, one checked step at a time, and on `Enclosure`.

use model_float::{Base, Check, ConstraintError, Enclosure, ModelFloat, Relation, Truth};
use model_float_tests::arithmetics::{FlushToZero, Truncating};
use model_float_tests::outcomes::bits;
use model_float_tests::random::{Random, hard_f32, pick, seeded};
use rand::RngExt;

model_float::declare! {
    struct Plain: digits = 6;
    struct Flushing: digits = 6, arithmetic = FlushToZero;
    struct Chopping: digits = 6, arithmetic = Truncating;
    struct Portable: digits = 4, model = portable;
    struct PortableChopping: digits = 4, model = portable, arithmetic = Truncating;
    struct Target: digits = 6, range = -4.0..=100.0;
}

#[derive(Debug)]
enum Formula {
    /// A value, and the bounds that an enclosure is told it lies between.
    Input {
        value: f32,
        low: f32,
        high: f32,
    },
    Binary(char, Box<Formula>, Box<Formula>),
    Neg(Box<Formula>),
    Abs(Box<Formula>),
    Pow(Box<Formula>, i32),
    Sqrt(Box<Formula>),
    Clamp(Box<[Formula; 3]>),
}

/// Evaluates with the methods and operators that `Base` and `Enclosure` share.
macro_rules! evaluate {
    ($formula:expr, $inner:expr, $input:pat => $leaf:expr) => {
        match $formula {
            $input => $leaf,
            Formula::Binary('+', a, b) => $inner(a) + $inner(b),
            Formula::Binary('-', a, b) => $inner(a) - $inner(b),
            Formula::Binary('*', a, b) => $inner(a) * $inner(b),
            Formula::Binary('<', a, b) => $inner(a).min($inner(b)),
            Formula::Binary('>', a, b) => $inner(a).max($inner(b)),
            Formula::Binary(_, a, b) => $inner(a) / $inner(b),
            Formula::Neg(a) => -$inner(a),
            Formula::Abs(a) => $inner(a).abs(),
            Formula::Pow(a, exponent) => $inner(a).powi(*exponent),
            Formula::Sqrt(a) => $inner(a).sqrt(),
            Formula::Clamp(all) => $inner(&all[0]).clamp($inner(&all[1]), $inner(&all[2])),
        }
    };
}

impl Formula {
    fn random(random: &mut Random, depth: u32) -> Self {
        let inner = |random: &mut Random| Box::new(Self::random(random, depth - 1));
        match if depth == 0 { 0 } else { random.random_range(0..14) } {
            0 => {
                let [value, other] = [(); 2].map(|()| {
                    let (hard, tame) = (hard_f32(random), random.random_range(-9.0..9.0));
                    pick(random, &[hard, tame, tame, tame, tame, tame.trunc()])
                });
                let other = pick(random, &[value, value, other]);
                Self::Input { value, low: value.min(other), high: value.max(other) }
            }
            1 => Self::Neg(inner(random)),
            2 => Self::Abs(inner(random)),
            3 => Self::Pow(inner(random), pick(random, &[-3, -2, -1, 0, 1, 2, 3, 7, 70])),
            4 => Self::Sqrt(inner(random)),
            5 => Self::Clamp(Box::new([(); 3].map(|()| *inner(random)))),
            6 | 7 => Self::Binary(pick(random, &['<', '>']), inner(random), inner(random)),
            _ => Self::Binary(pick(random, &['+', '-', '*', '/']), inner(random), inner(random)),
        }
    }

    fn on_base<T: ModelFloat<Repr = f32>>(&self) -> Base<T> {
        evaluate!(self, Self::on_base::<T>, Self::Input { value, .. } => Base::new(*value))
    }

    fn on_enclosure<T: ModelFloat>(&self) -> Enclosure {
        evaluate!(self, Self::on_enclosure::<T>,
            Self::Input { low, high, .. } => Enclosure::between(T::MODEL, (*low).into(), (*high).into()))
    }

    fn by_steps<T: ModelFloat<Repr = f32>>(&self) -> Result<T, ConstraintError> {
        match self {
            Self::Input { value, .. } => T::try_new(*value),
            Self::Binary(operator, a, b) => {
                let (a, b) = (a.by_steps::<T>()?, b.by_steps::<T>()?);
                match operator {
                    '+' => a.try_add(b),
                    '-' => a.try_sub(b),
                    '*' => a.try_mul(b),
                    '<' => a.try_min(b),
                    '>' => a.try_max(b),
                    _ => a.try_div(b),
                }
            }
            Self::Neg(a) => a.by_steps::<T>()?.try_neg(),
            Self::Abs(a) => a.by_steps::<T>()?.try_abs(),
            Self::Pow(a, exponent) => a.by_steps::<T>()?.try_powi(*exponent),
            Self::Sqrt(a) => a.by_steps::<T>()?.try_sqrt(),
            Self::Clamp(all) => {
                all[0].by_steps::<T>()?.try_clamp(all[1].by_steps::<T>()?, all[2].by_steps::<T>()?)
            }
        }
    }
}

fn formulas(seed: u64) -> impl Iterator<Item = Formula> {
    let mut random = seeded(seed);
    (0..3_000).map(move |index| Formula::random(&mut random, 1 + index % 4))
}

fn base_agrees_with_steps<T: ModelFloat<Repr = f32>>() {
    let mut seen = std::collections::HashSet::new();
    for formula in formulas(1) {
        let (base, steps) = (formula.on_base::<T>(), formula.by_steps::<T>());
        // With several faults in one formula, the two may name different ones.
        assert_eq!(bits(base.try_convert::<T>()).ok(), bits(steps).ok(), "{formula:?}");
        let (base, steps) =
            (bits(base.try_convert::<Target>()), bits(steps.and_then(T::try_convert::<Target>)));
        assert_eq!(
            (base.ok(), base == Err(Check::Range)),
            (steps.ok(), steps == Err(Check::Range)),
            "{formula:?}"
        );
        seen.insert(base.err());
    }
    assert_eq!(
        seen,
        [
            None,
            Some(Check::Overflow),
            Some(Check::Division),
            Some(Check::Domain),
            Some(Check::Range)
        ]
        .into()
    );
}

#[test]
fn base_fails_exactly_when_a_step_fails_and_else_gives_its_bits() {
    base_agrees_with_steps::<Plain>();
    base_agrees_with_steps::<Flushing>();
    base_agrees_with_steps::<Chopping>();
    base_agrees_with_steps::<Portable>();
    base_agrees_with_steps::<PortableChopping>();
}

fn enclosure_bounds_the_outcome<T: ModelFloat<Repr = f32>>() {
    let (mut proofs, mut decided_branches) = (0, 0);
    for formula in formulas(2) {
        let enclosure = formula.on_enclosure::<T>();
        match formula.by_steps::<T>() {
            Ok(value) => {
                assert!(
                    enclosure.interval().is_none_or(|bounds| bounds.contains(value.get().into())),
                    "{formula:?}"
                );
                assert!(
                    !enclosure.fits::<Target>() || Target::contains(value.get()),
                    "{formula:?}"
                );
                let branch = enclosure.relation(Relation::Lt, Enclosure::value(T::MODEL, 1.0));
                assert_ne!(
                    branch,
                    if value.get() < 1.0 { Truth::False } else { Truth::True },
                    "{formula:?}"
                );
                decided_branches += usize::from(branch != Truth::Either);
            }
            Err(error) if error.check() == Check::Division => {
                assert!(enclosure.may_divide_by_zero(), "{formula:?}");
            }
            Err(error) if error.check() == Check::Domain => {
                assert!(enclosure.may_leave_domain(), "{formula:?}");
            }
            Err(_) => assert!(enclosure.may_overflow(), "{formula:?}"),
        }
        proofs += usize::from(enclosure.fits::<Target>());
    }
    assert!(proofs > 500 && decided_branches > 1_000, "too loose: {proofs} and {decided_branches}");
}

#[test]
fn the_delivered_value_lies_in_the_enclosure() {
    enclosure_bounds_the_outcome::<Plain>();
    enclosure_bounds_the_outcome::<Flushing>();
    enclosure_bounds_the_outcome::<Chopping>();
    enclosure_bounds_the_outcome::<Portable>();
    enclosure_bounds_the_outcome::<PortableChopping>();
}
