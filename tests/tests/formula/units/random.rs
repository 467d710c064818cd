//! Random bodies, built as the test runs, against a checker that follows the manual's table.

use model_float::__private::formula::{
    Body, Form, Format, Function, Kind, Node, Operation, Operator, Options, Origin, Relation, Seen,
    checks,
};
use model_float_tests::random::{Random, pick, seeded};
use rand::RngExt;

use super::{Area, Feet, Frequency, Heading, Height, Plain, Ratio, Speed, Time, TurnRate};

/// The powers of `m`, `s`, `deg` and `ft`.
type Powers = [f64; 4];

#[derive(Clone, Copy)]
enum Unit {
    Any,
    Number,
    Is(Powers),
}

use Unit::{Any, Is, Number};

const PURE: Unit = Is([0.0; 4]);
const BARE: Kind = Kind::of::<f32>();
const TYPES: [(Kind, Unit); 11] = [
    (Kind::of::<Height>(), Is([1.0, 0.0, 0.0, 0.0])),
    (Kind::of::<Area>(), Is([2.0, 0.0, 0.0, 0.0])),
    (Kind::of::<Time>(), Is([0.0, 1.0, 0.0, 0.0])),
    (Kind::of::<Speed>(), Is([1.0, -1.0, 0.0, 0.0])),
    (Kind::of::<Frequency>(), Is([0.0, -1.0, 0.0, 0.0])),
    (Kind::of::<Heading>(), Is([0.0, 0.0, 1.0, 0.0])),
    (Kind::of::<TurnRate>(), Is([0.0, -1.0, 1.0, 0.0])),
    (Kind::of::<Feet>(), Is([0.0, 0.0, 0.0, 1.0])),
    (Kind::of::<Ratio>(), PURE),
    (Kind::of::<Plain>(), Any),
    (BARE, Any),
];
const SITES: usize = 64;

#[derive(Clone, Copy)]
struct Value {
    node: usize,
    kind: Kind,
    unit: Unit,
}

/// Each node has its own position as its text, so a refusal tells which it is at.
struct Builder {
    random: Random,
    /// A few, so that they often agree.
    types: [(Kind, Unit); 2],
    nodes: Vec<(Node, usize)>,
    seen: Vec<Seen>,
    /// The first node whose units disagree.
    fault: Option<usize>,
}

fn power(unit: Unit, exponent: f64) -> Unit {
    if let Is(powers) = unit { Is(powers.map(|own| own * exponent)) } else { unit }
}

fn product(a: Unit, b: Unit) -> Unit {
    match (a, b) {
        (Any, _) | (_, Any) => Any,
        (Number, other) | (other, Number) => other,
        (Is(a), Is(b)) => Is(std::array::from_fn(|base| a[base] + b[base])),
    }
}

impl Builder {
    /// The unit that all have, or else the next node is at fault.
    fn same(&mut self, units: &[Unit]) -> Unit {
        let known: Vec<_> = units
            .iter()
            .filter_map(|unit| if let Is(p) = unit { Some(*p) } else { None })
            .collect();
        if known.iter().any(|p| (0..4).any(|base| (p[base] - known[0][base]).abs() > 1e-9)) {
            self.fault.get_or_insert(self.nodes.len());
        }
        match known.first() {
            Some(powers) => Is(*powers),
            None if units.iter().all(|unit| matches!(unit, Number)) => Number,
            None => Any,
        }
    }

    fn add(&mut self, node: Node, kind: Kind, unit: Unit) -> Value {
        self.nodes.push((node, self.nodes.len()));
        Value { node: self.nodes.len() - 1, kind, unit }
    }

    fn site(&mut self, operands: &[Value], target: Kind) -> usize {
        let kinds = [0, 1, 2].map(|position| operands.get(position).unwrap_or(&operands[0]).kind);
        self.seen.push(Seen::computing(Format::Single, kinds, target));
        self.seen.len() - 1
    }

    fn compute(
        &mut self,
        operation: Operation,
        of: &[Value],
        n: Option<usize>,
        unit: Unit,
    ) -> Value {
        let (site, operands) = (self.site(of, BARE), of.iter().map(|value| value.node));
        let operands = operands.collect::<Vec<_>>().leak();
        self.add(Node::Compute { site, operation, operands, integer: n, earlier: None }, BARE, unit)
    }

    fn input(&mut self, (kind, unit): (Kind, Unit)) -> Value {
        self.add(Node::Unknown(Origin::Input), kind, unit)
    }

    fn store(&mut self, value: Value, (kind, unit): (Kind, Unit), is_bare: bool) -> Value {
        self.same(&[value.unit, unit]);
        let site = self.site(&[value], kind);
        self.add(Node::Store(site, value.node), kind, if is_bare { value.unit } else { unit })
    }

    fn leaf(&mut self) -> Value {
        let typed = pick(&mut self.random, &self.types);
        match self.random.random_range(0..8) {
            0 | 1 => self.add(Node::Literal(2.0, 2.0, self.nodes.len()), BARE, Number),
            2 => {
                let value = self.input(TYPES[0]);
                let site = self.site(&[value], BARE);
                self.add(Node::Get(site, value.node), BARE, Any)
            }
            _ => self.input(typed),
        }
    }

    fn value(&mut self, depth: u32) -> Value {
        if depth == 0 || self.random.random_ratio(1, 5) {
            return self.leaf();
        }
        let a = self.value(depth - 1);
        match self.random.random_range(0..16) {
            0..6 => {
                let b = self.value(depth - 1);
                let (operator, unit) = match self.random.random_range(0..6) {
                    0 => (Operator::Add, self.same(&[a.unit, b.unit])),
                    1 => (Operator::Sub, self.same(&[a.unit, b.unit])),
                    2 | 3 => (Operator::Mul, product(a.unit, b.unit)),
                    _ => (Operator::Div, product(a.unit, power(b.unit, -1.0))),
                };
                self.compute(Operation::Operator(operator), &[a, b], None, unit)
            }
            6 => self.branch(a, depth - 1),
            7 => self.store(a, (BARE, Any), true),
            8 => {
                let exponent = self.random.random_range(-2..=3);
                let n = self.add(Node::Integer(exponent.into()), BARE, Any).node;
                let unit = power(a.unit, f64::from(exponent));
                self.compute(Operation::Function(Function::powi), &[a], Some(n), unit)
            }
            _ => self.call(a, depth - 1),
        }
    }

    fn branch(&mut self, a: Value, depth: u32) -> Value {
        let b = self.leaf();
        self.same(&[a.unit, b.unit]);
        let condition = self.compute(Operation::Relation(Relation::Lt), &[a, b], None, Any).node;
        let opening = self.add(Node::If(condition), BARE, Any).node;
        let [first, second] = [Node::Else(opening), Node::End(opening)].map(|closing| {
            let value = self.value(depth);
            let site = self.site(&[value], BARE);
            let loose = self.add(Node::Loosen(site, value.node), BARE, value.unit);
            self.add(closing, BARE, Any);
            loose
        });
        // The refusal of a merge is shown at its second side.
        let (before, unit) = (self.fault, self.same(&[first.unit, second.unit]));
        self.fault = before.or(self.fault.map(|_| second.node));
        self.add(Node::Merge(opening, first.node, second.node), BARE, unit)
    }

    fn call(&mut self, first: Value, depth: u32) -> Value {
        use Function::*;
        #[rustfmt::skip]
        let families: [(usize, &[Function]); 8] = [
            (1, &[neg, abs, floor, ceil, round, round_ties_even, trunc, fract, next_up, next_down,
                fraction, model, signum]),
            (1, &[recip, sqrt, cbrt]),
            (1, &[to_radians, to_degrees]),
            (1, &[exp, exp2, exp_m1, ln, ln_1p, log2, log10, sin, cos, tan, cot, asin, acos, atan,
                sinh, cosh, tanh, coth, asinh, acosh, atanh, acoth]),
            (2, &[min, max, rem, rem_euclid, remainder, adjacent, hypot, copysign]),
            (2, &[log, powf, atan2]),
            (2, &[sin_cycle, cos_cycle, tan_cycle, cot_cycle, asin_cycle, acos_cycle]),
            (3, &[clamp, mul_add, atan2_cycle]),
        ];
        let family = self.random.random_range(0..families.len());
        let function = pick(&mut self.random, families[family].1);
        let mut operands = vec![first];
        operands.extend((1..families[family].0).map(|_| self.value(depth)));
        let units: Vec<_> = operands.iter().map(|operand| operand.unit).collect();
        let cycle = if let Some(unit @ Is(_)) = units.last() { *unit } else { Any };
        let time = if let Is([_, seconds, ..]) = first.unit { seconds.min(0.0) } else { 0.0 };
        let [radians, degrees] = [0.0, 1.0].map(|angle| Is([0.0, time, angle, 0.0]));
        let (equal, result) = match (function, family) {
            (signum, _) => (vec![], Some(PURE)),
            (copysign, _) => (vec![], Some(first.unit)),
            (recip, _) => (vec![], Some(power(first.unit, -1.0))),
            (sqrt, _) => (vec![], Some(power(first.unit, 0.5))),
            (cbrt, _) => (vec![], Some(power(first.unit, 1.0 / 3.0))),
            (to_radians, _) => (vec![first.unit, degrees], Some(radians)),
            (to_degrees, _) => (vec![first.unit, radians], Some(degrees)),
            (powf, _) if matches!(first.unit, Any) => (vec![units[1], PURE], Some(Any)),
            (log | powf, _) | (_, 3) => ([&units[..], &[PURE]].concat(), Some(PURE)),
            (asin_cycle | acos_cycle, _) => (vec![first.unit, PURE], Some(cycle)),
            (atan2_cycle, _) => (units[..2].to_vec(), Some(cycle)),
            (atan2, _) | (_, 6) => (units, Some(PURE)),
            (mul_add, _) => (vec![product(units[0], units[1]), units[2]], None),
            _ => (units, None),
        };
        let common = self.same(&equal);
        self.compute(Operation::Function(function), &operands, None, result.unwrap_or(common))
    }
}

#[test]
fn random_bodies_are_refused_where_another_checker_refuses_them() {
    const BODIES: u64 = 5_000;
    let (texts, mut refused) = (&[""; 256], 0);
    let options = Options { on: None, max_error: None, width: None, debug_assertions: false };
    for seed in 0..BODIES {
        let mut random = seeded(seed);
        let types = [(); 2].map(|()| pick(&mut random, &TYPES));
        let mut builder = Builder { random, types, nodes: vec![], seen: vec![], fault: None };
        // A body that names no unit is not checked at all.
        let named = builder.input(TYPES[0]);
        builder.store(named, TYPES[0], false);
        let value = builder.value(3);
        builder.store(value, types[0], false);

        builder.seen.resize(SITES, Seen::computing(Format::Single, [BARE; 3], BARE));
        let body = Body {
            name: "random",
            nodes: builder.nodes.leak(),
            texts,
            sites: &[[0; 4]; SITES],
            enclosed: &[],
            uncovered: &[],
            stretches: &[],
            form: Form::Checked,
            tracks_errors: false,
        };
        let seen = builder.seen.as_slice().try_into().unwrap();
        let outcome = checks::<512, SITES>(&body, seen, &options);
        let refusal = outcome.refusal();
        assert_eq!(refusal.map(|(at, _)| at), builder.fault, "seed {seed}: {refusal:?}");
        refused += u64::from(refusal.is_some());
    }
    assert!((BODIES / 4..BODIES * 3 / 4).contains(&refused), "{refused} are refused");
}
