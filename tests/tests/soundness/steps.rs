//! Every kind of step, in formats small enough to try every input, and in `f32` and `f64`.

use model_float::__private::formula::{Function as Method, Grid, Grids, Kind};
use model_float::{Model, ModelFloat};
use model_float_tests::random::{Random, pick, seeded};
use rand::RngExt;

use crate::builder::{Builder, INTEGER_OPERATORS, METHODS, OPERATORS, RELATIONS, Widths};
use crate::claims::{Setting, Tally, check, every_point, every_value};
use crate::idioms::IDIOMS;
use crate::listing::MOST_STEPS;
use crate::machine::Unit;
use crate::pool::{self, Toy, Type, Width};
use crate::{NATIVE, count, inputs};

/// Of eight bits, and of eleven.
const TOYS: [Toy; 2] = [
    Toy { is_wide: false, mantissa: 4, emin: -5, emax: 8 },
    Toy { is_wide: true, mantissa: 6, emin: -9, emax: 10 },
];

const fn grid(toy: Toy) -> Grid {
    Grid::new(toy.mantissa, toy.emin, toy.emax)
}

const TOY: Setting = Setting {
    pair: [Width::Toy(TOYS[0]), Width::Toy(TOYS[1])],
    grids: &[grid(TOYS[0]), grid(TOYS[1])],
    on: None,
    units: NATIVE,
};

const IEEE_GRIDS: &Grids = &[Grid::new(24, -125, 128), Grid::new(53, -1021, 1024)];
const IEEE: Setting = Setting { pair: [Width::Single, Width::Double], grids: IEEE_GRIDS, ..TOY };

model_float::declare! {
    struct Coarse: digits = 1, range = -1.0..=1.0, model = Model::new(5, -5);
}

/// A model with one digit less than its format.
const TOY_MODEL: Setting = {
    const FINER: Toy = Toy { mantissa: 6, ..TOYS[0] };
    Setting {
        pair: [Width::Toy(FINER), TOY.pair[1]],
        grids: &[grid(FINER), grid(TOYS[1])],
        on: Some(Kind::of::<Coarse>()),
        units: [Unit::Conforming(Coarse::MODEL); 3],
    }
};

fn any_widths(setting: Setting, random: &mut Random) -> Widths {
    use Widths::{Narrow, Own, Wide};
    if setting.on.is_some() {
        Narrow
    } else {
        pick(random, &[Narrow, Narrow, Narrow, Wide, Own, Own])
    }
}

/// Up to three, with at most `most_points` choices of values in a toy format.
fn any_inputs(
    setting: Setting,
    widths: Widths,
    most_points: usize,
    random: &mut Random,
) -> Vec<Type> {
    let count = pick(random, &[1, 2, 2, 2, 3]);
    loop {
        let mut any = |position| {
            let width =
                setting.pair[usize::from(widths != Widths::Narrow && random.random_bool(0.3))];
            match random.random_range(0..12) {
                0 if position > 0 => pick(random, &pool::integers(setting.pair[0])),
                1 => pool::bare(width),
                _ => pick(random, &pool::types(width)),
            }
        };
        let inputs: Vec<_> = (0..count).map(&mut any).collect();
        let points = || inputs.iter().map(|ty| every_value(*ty).len()).product::<usize>();
        if setting.pair[0] == Width::Single || points() <= most_points || random.random_bool(0.002)
        {
            let is_too_many = setting.pair[0] != Width::Single && points() > most_points;
            return inputs[..if is_too_many { 1 } else { count }].to_vec();
        }
    }
}

fn try_one(
    setting: Setting,
    widths: Widths,
    inputs: &[Type],
    random: &mut Random,
    tally: &mut Tally,
    build: impl FnOnce(&mut Builder),
) {
    let mut builder = Builder::new(setting.pair, widths, inputs, random);
    build(&mut builder);
    builder.float();
    let listing = builder.finish();
    if listing.steps.len() <= MOST_STEPS {
        let points = match setting.pair[0] {
            Width::Toy(_) => every_point(inputs),
            _ => (0..60).map(|_| inputs::point(inputs, &listing.literals, random)).collect(),
        };
        check(&listing, setting, widths, &points, random, tally);
    }
}

fn try_many(setting: Setting, seed: u64, formulas: usize, build: impl Fn(&mut Builder)) -> Tally {
    let (random, mut tally) = (&mut seeded(seed), Tally::default());
    for _ in 0..formulas {
        let widths = any_widths(setting, random);
        let inputs = any_inputs(setting, widths, 4_000, random);
        try_one(setting, widths, &inputs, random, &mut tally, &build);
    }
    tally
}

fn random_formulas(setting: Setting, seed: u64, formulas: usize) {
    let tally = try_many(setting, seed, formulas, |builder| {
        let statements = builder.random.random_range(1..=4);
        builder.block(statements);
    });
    println!("{tally:?}");
    let Tally { formulas, runs, results, faults, proved, witnesses, bounded } = tally;
    let is_varied = results > runs / 5
        && faults > runs / 100
        && proved > formulas / 10
        && bounded > formulas / 4;
    assert!(is_varied && witnesses >= formulas / 50, "too little is tested");
}

#[test]
fn random_steps_hold_on_every_input_of_a_toy_format() {
    random_formulas(TOY, 11, count(60));
}

#[test]
fn random_steps_hold_on_every_input_under_a_toy_model() {
    random_formulas(TOY_MODEL, 12, count(60) / 10);
}

#[test]
fn random_steps_hold_in_f32_and_f64() {
    random_formulas(IEEE, 13, count(60) * 2);
}

#[test]
fn each_rule_of_order_holds_on_all_operands() {
    for (seed, (name, idiom)) in (20..).zip(IDIOMS) {
        println!("{name}");
        for setting in [TOY, IEEE] {
            let tally = try_many(setting, seed, count(60) / 8, idiom);
            assert!(tally.results > 0, "{name}: {tally:?}");
        }
    }
}

#[test]
fn invariants_hold_on_all_operands() {
    let tally = try_many(TOY, 14, count(60) / 4, |builder| {
        if builder.random.random_bool(0.15) {
            builder.repeat_with_memory();
        } else {
            builder.repeat();
        }
        builder.arithmetic();
    });
    assert!(tally.results > tally.runs / 10, "{tally:?}");
}

/// Narrows each of two operands by a comparison, and then takes one step.
#[test]
fn each_step_holds_on_all_operands() {
    use Method::{adjacent, compose, fraction, leading_part, next_down, next_up, scaling};
    let rarer = [adjacent, compose, fraction, leading_part, next_down, next_up, scaling];
    let methods = [&METHODS[..], &rarer].concat();
    let (random, mut tally) = (&mut seeded(15), Tally::default());
    let whole_format = pool::bare(TOY.pair[0]);
    for round in 0..count(60) / 30 {
        for step in 0..OPERATORS.len() + methods.len() {
            let inputs = if round % 50 == 2 {
                vec![whole_format; 2]
            } else {
                any_inputs(TOY, Widths::Narrow, 1_000, random)
            };
            try_one(TOY, Widths::Narrow, &inputs, random, &mut tally, |builder| {
                let operands = [builder.float(), builder.float()];
                for operand in
                    operands.into_iter().take(round % 50 % 3 + 1).filter(|_| round % 50 != 2)
                {
                    let (other, relation) =
                        (builder.float_or_literal(operand), pick(builder.random, &RELATIONS));
                    let condition = builder.compare(relation, operand, other);
                    builder.guard(condition);
                }
                let operands = if round % 50 == 2 { [0, 1] } else { operands };
                match OPERATORS.get(step) {
                    Some(operator) => builder.operate(*operator, operands[0], operands[1]),
                    None => builder.call_on(methods[step - OPERATORS.len()], operands[0]),
                };
            });
        }
    }
    assert!(tally.results > tally.runs / 5, "{tally:?}");
}

#[test]
fn each_step_on_integers_holds_on_all_operands() {
    let (random, mut tally) = (&mut seeded(16), Tally::default());
    for round in 0..count(60) / 10 {
        for operator in INTEGER_OPERATORS {
            let ty = pick(random, &pool::integers(TOY.pair[0]));
            let inputs = vec![ty; if round % 100 == 99 { 2 } else { 1 }];
            try_one(TOY, Widths::Narrow, &inputs, random, &mut tally, |builder| {
                for _ in 0..round % 3 {
                    let value = builder.integer();
                    let condition = builder.comparison_of_integers(value);
                    builder.guard(condition);
                }
                let other = if inputs.len() == 2 { 1 } else { builder.integer_like(0) };
                let [a, b] = if builder.random.random_bool(0.7) { [0, other] } else { [other, 0] };
                let result = builder.on_integers(operator, a, b);
                let other_type = pick(builder.random, &pool::integers(TOY.pair[0]));
                let result = builder.cast(result, other_type);
                builder.cast_to_float(result);
            });
        }
    }
    assert!(tally.results > tally.runs / 5, "{tally:?}");
}
