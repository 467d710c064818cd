//! Random formulas, proved at run time and then run step by step beside exact rationals.
//!
//! `FORMULAS=100000` tries that many in each test, in place of the usual few hundred.

mod builder;
mod cancellation;
mod claims;
mod generate;
mod idioms;
mod inputs;
mod listing;
mod lower;
mod machine;
mod pool;
mod rare_errors;
mod run;
mod source;
mod steps;
mod syntax;

use std::path::Path;
use std::{env, fs};

use model_float::__private::formula::{Formula, Kind, Step, prove, survey};
use model_float::ModelFloat;
use model_float_tests::random::{Random, seeded};
use model_float_tests::reference::{exact, size};

use listing::MOST_STEPS;
use machine::{Floats, Rationals, Unit};
use pool::Width;
use run::{Stop, run};
use syntax::Function;

/// How much of what a test is about it has met.
#[derive(Debug, Default)]
struct Tally {
    proved: usize,
    witnesses: usize,
    faults: usize,
    flips: usize,
    bounded: usize,
}

fn formula<'a>(
    steps: &'a [Step],
    texts: &'a [&'static str],
    on: Option<Kind>,
    may_fail: bool,
) -> Formula<'a> {
    Formula {
        name: "random",
        steps,
        texts,
        formats: &[],
        on,
        has_domains_of_std: false,
        max_error: None,
        may_fail,
        debug_assertions: false,
        has_related_inputs: false,
    }
}

fn check(
    function: &Function,
    on: Option<Kind>,
    units: &[Unit],
    random: &mut Random,
    tally: &mut Tally,
) {
    let lowered = lower::lower(function, random);
    if lowered.steps.len() > MOST_STEPS {
        return;
    }
    let checked = prove::<MOST_STEPS>(&formula(&lowered.steps, &lower::texts(function), on, true));
    let unchecked =
        prove::<MOST_STEPS>(&formula(&lowered.steps, &lower::texts(function), on, false));
    let report = Box::leak(Box::new(survey::<MOST_STEPS, 8>(&formula(
        &lowered.steps,
        &lower::texts(function),
        on,
        true,
    ))))
    .report();
    let ((low, high), bound) = (report.range(0), report.error(0));
    let context = |inputs: &[f64], unit| {
        format!("{inputs:?} on {unit:?} in\n{}\n{report}", source::formula(function, true))
    };
    assert!(checked.refusal().is_none() && !bound.is_nan(), "{}", context(&[], units[0]));
    tally.proved += usize::from(unchecked.refusal().is_none());
    tally.bounded += usize::from(bound.is_finite());

    if let Some(inputs) =
        unchecked.refusal().and_then(|(_, text)| inputs::named_in(text, function, random))
    {
        let outcome = run(
            &lowered,
            |input, _| inputs[input],
            &mut Floats::new(function.width, units[0], random),
        );
        assert!(
            outcome.result.is_err(),
            "no fault for {}\n{:?}",
            context(&inputs, units[0]),
            unchecked.refusal()
        );
        tally.witnesses += 1;
    }
    for inputs in inputs::hard(function, &lowered, random) {
        let truth = run(&lowered, |input, _| inputs[input], &mut Rationals(function.width));
        for &unit in units {
            let outcome = run(
                &lowered,
                |input, _| inputs[input],
                &mut Floats::new(function.width, unit, random),
            );
            let result = match outcome.result {
                Ok(result) => result,
                Err(Stop::Quit) => unreachable!(),
                Err(Stop::Fault(step)) => {
                    assert!(
                        checked.step(step).is_unproved(),
                        "step {step} faults for {}",
                        context(&inputs, unit)
                    );
                    assert!(
                        unchecked.refusal().is_some(),
                        "a fault for {}",
                        context(&inputs, unit)
                    );
                    tally.faults += 1;
                    continue;
                }
            };
            assert!(low <= result && result <= high, "{result:e} for {}", context(&inputs, unit));
            if let (Ok(exact_result), true) = (&truth.result, bound.is_finite()) {
                let error = size(&(exact(result) - exact_result));
                assert!(
                    error <= exact(bound),
                    "{result:e} is {:e} off for {}",
                    error.to_f64().value(),
                    context(&inputs, unit)
                );
                tally.flips += usize::from(outcome.path != truth.path);
            }
        }
    }
}

fn count(usual: usize) -> usize {
    env::var("FORMULAS").map_or(usual, |count| count.parse().unwrap())
}

fn check_many(seed: u64, width: Width, on: Option<Kind>, units: &[Unit], usual: usize) {
    let count = count(usual);
    let (mut random, mut tally) = (seeded(seed), Tally::default());
    for _ in 0..count {
        check(&generate::function(width, &mut random), on, units, &mut random, &mut tally);
    }
    let Tally { proved, witnesses, faults, flips, bounded } = tally;
    let is_varied =
        proved > count / 5 && witnesses > count / 20 && faults > count && bounded > count / 2;
    assert!(is_varied && flips > count / 50, "too little is tested in {count} formulas: {tally:?}");
    println!("{tally:?}");
}

const NATIVE: [Unit; 3] = [Unit::Native, Unit::Flushing, Unit::FlushingEarly];

#[test]
fn proofs_hold_in_f32() {
    check_many(1, Width::Single, None, &NATIVE, 900);
}

#[test]
fn proofs_hold_in_f64() {
    check_many(2, Width::Double, None, &NATIVE, 900);
}

fn on_model<T: ModelFloat>(seed: u64, width: Width) {
    let any = Unit::Conforming(T::MODEL);
    check_many(seed, width, Some(Kind::of::<T>()), &[any, any, any], 200);
}

model_float::declare! {
    struct Single: digits = 6;
    struct Double: digits = 15;
    struct Portable: digits = 6, model = portable;
    struct Coarse: digits = 2, model = model_float::Model::new(9, -125).with_reciprocal_division(true);
}

#[test]
fn proofs_hold_on_any_machine_with_the_model_of_a_format() {
    on_model::<Single>(3, Width::Single);
    on_model::<Double>(4, Width::Double);
}

#[test]
fn proofs_hold_on_any_machine_with_a_coarser_model() {
    on_model::<Portable>(5, Width::Single);
    on_model::<Coarse>(6, Width::Single);
}

#[test]
#[ignore = "it builds a crate of its own; `.ci/run` runs it"]
fn a_sample_goes_through_the_macro_and_gives_the_bits_of_bare_floats() {
    let count = count(40).min(400);
    let (mut random, mut cases) = (seeded(7), Vec::new());
    while cases.len() < count {
        let width = if cases.len() % 2 == 0 { Width::Single } else { Width::Double };
        let function = generate::function(width, &mut random);
        let lowered = lower::lower(&function, &mut random);
        if lowered.steps.len() <= MOST_STEPS {
            let is_proved = prove::<MOST_STEPS>(&formula(
                &lowered.steps,
                &lower::texts(&function),
                None,
                false,
            ))
            .refusal()
            .is_none();
            let inputs = inputs::hard(&function, &lowered, &mut random).into_iter().map(|inputs| {
                let native = &mut Floats::new(width, Unit::Native, &mut random);
                let succeeds = run(&lowered, |input, _| inputs[input], native).result.is_ok();
                (inputs, succeeds)
            });
            cases.push(source::case(
                &function,
                cases.len(),
                is_proved,
                &inputs.collect::<Vec<_>>(),
            ));
        }
    }
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random_formulas.rs");
    fs::write(&path, source::program(&cases)).unwrap();
    trybuild::TestCases::new().pass(path);
}
