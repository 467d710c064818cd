//! Holds all that the prover claims about a list of steps to runs of it.

use std::cmp::Ordering;

use model_float::__private::formula::{
    Claims, Format, Formula, Function as Method, Grids, Kind, Operator, Step,
};
use model_float_tests::random::{Random, seeded};
use model_float_tests::reference::{exact, size};
use rand::RngExt;

use crate::builder::Widths;
use crate::inputs;
use crate::listing::{Listing, MOST_STEPS};
use crate::machine::{Floats, Rationals, Unit};
use crate::pool::{Sort, Type, Width};
use crate::run::{Machine, Stop, run};

/// Two formats, and the units that a proof on them must hold for.
#[derive(Clone, Copy)]
pub struct Setting {
    pub pair: [Width; 2],
    pub grids: &'static Grids,
    pub on: Option<Kind>,
    pub units: [Unit; 3],
}

/// How much of what a test is about it has met.
#[derive(Debug, Default)]
pub struct Tally {
    pub formulas: usize,
    pub runs: usize,
    pub results: usize,
    pub faults: usize,
    pub proved: usize,
    pub witnesses: usize,
    pub bounded: usize,
}

/// A machine whose every value must be one that the prover admits.
struct Audited<'a> {
    floats: Floats<'a>,
    claims: &'a Claims<MOST_STEPS>,
    stray: Option<(usize, f64)>,
}

impl Machine for Audited<'_> {
    type Number = f64;

    fn compute_in(&mut self, width: Width) {
        self.floats.compute_in(width);
    }

    fn read(&mut self, value: f64) -> f64 {
        self.floats.read(value)
    }

    fn truncated(&self, value: &f64) -> f64 {
        value.trunc()
    }

    fn validate(&mut self, value: &f64) -> Option<()> {
        self.floats.validate(value)
    }

    fn operate(&mut self, operator: Operator, a: &f64, b: &f64) -> Option<f64> {
        self.floats.operate(operator, a, b)
    }

    fn call(&mut self, method: Method, operands: [&f64; 3], integer: i32) -> Option<f64> {
        self.floats.call(method, operands, integer)
    }

    fn order(&mut self, a: &f64, b: &f64) -> Option<Ordering> {
        self.floats.order(a, b)
    }

    fn convert(&mut self, value: &f64, target: Type, is_integer: bool) -> Option<f64> {
        self.floats.convert(value, target, is_integer)
    }

    fn observe(&mut self, step: usize, &value: &f64) {
        if self.stray.is_none() && !self.claims.admits(step, value) {
            self.stray = Some((step, value));
        }
    }
}

struct Trial<'a> {
    listing: &'a Listing,
    setting: Setting,
    /// Of the formula that may fail, and of the one that may not.
    checked: Claims<MOST_STEPS>,
    plain: Claims<MOST_STEPS>,
    /// For each input in a loop, the values that it takes in turn.
    streams: Vec<Vec<f64>>,
}

/// Runs the steps at each point, which holds the inputs that open the list.
pub fn check(
    listing: &Listing,
    setting: Setting,
    widths: Widths,
    points: &[Vec<f64>],
    random: &mut Random,
    tally: &mut Tally,
) {
    let format =
        |width: &Width| if *width == setting.pair[0] { Format::Single } else { Format::Double };
    let mut formats: Vec<_> = listing.widths.iter().map(format).collect();
    if widths != Widths::Own {
        formats.truncate(1);
    }
    let claims = |may_fail| {
        let (steps, texts) = (&listing.steps, &[""; MOST_STEPS]);
        let formula =
            Formula { formats: &formats, ..crate::formula(steps, texts, setting.on, may_fail) };
        Claims::of(&formula, setting.grids).expect("no flaw")
    };
    let streams = listing.steps.iter().zip(&listing.types).map(|pair| match pair {
        (Step::Input(_), Some(ty)) => {
            (0..61).map(|_| inputs::value(*ty, &listing.literals, random)).collect()
        }
        _ => Vec::new(),
    });
    let trial = Trial {
        listing,
        setting,
        checked: claims(true),
        plain: claims(false),
        streams: streams.collect(),
    };
    tally.formulas += 1;
    tally.proved += usize::from(!trial.plain.is_unproved.contains(&true));
    tally.bounded += usize::from(trial.checked.error.is_finite());
    for point in points {
        trial.at(point, random, tally);
    }
    if let Some((step, inputs)) = trial.plain.witness() {
        let mut point = points[random.random_range(0..points.len())].clone();
        for &(input, value) in inputs {
            point[input] = value;
        }
        let machine = &mut Floats::new(setting.pair[0], setting.units[0], random);
        let result = run(listing, trial.inputs(&point, 0), machine).result;
        assert!(result.is_err(), "#{step} does not fail: {}", trial.describe(&point));
        tally.witnesses += 1;
    }
}

impl Trial<'_> {
    fn inputs(&self, point: &[f64], shift: usize) -> impl Fn(usize, usize) -> f64 {
        move |step, turns| match point.get(step) {
            Some(value) => *value,
            None => self.streams[step][(shift + turns) % self.streams[step].len()],
        }
    }

    fn at(&self, point: &[f64], random: &mut Random, tally: &mut Tally) {
        let (checked, shift) = (&self.checked, random.random_range(0..61));
        let mut bounded = None;
        for unit in self.setting.units {
            let floats = Floats::new(self.setting.pair[0], unit, random);
            let mut machine = Audited { floats, claims: checked, stray: None };
            let result = run(self.listing, self.inputs(point, shift), &mut machine).result;
            let context = || format!("on {unit:?} {}", self.describe(point));
            if let Some((step, value)) = machine.stray {
                panic!("#{step} gives {value:?} {}", context());
            }
            tally.runs += 1;
            match result {
                Ok(result) if result.is_finite() => {
                    let (low, high) = checked.range;
                    assert!(
                        low <= result && result <= high,
                        "{result:?} is not in {low:?}..={high:?} {}",
                        context()
                    );
                    if bounded.replace(result) != Some(result) {
                        assert!(
                            self.is_near_exact(result, point, shift),
                            "{result:?} is more than {:?} off {}",
                            checked.error,
                            context()
                        );
                    }
                    tally.results += 1;
                }
                Err(Stop::Fault(step)) => {
                    let is_refused = self.plain.is_unproved.contains(&true);
                    assert!(
                        checked.is_unproved[step] && is_refused,
                        "#{step} faults {}",
                        context()
                    );
                    tally.faults += 1;
                }
                _ => {}
            }
        }
    }

    fn is_near_exact(&self, result: f64, point: &[f64], shift: usize) -> bool {
        let (bound, inputs) = (self.checked.error, || self.inputs(point, shift));
        if bound == f64::INFINITY || point.iter().any(|value| !value.is_finite()) {
            return true;
        }
        if let Width::Toy(_) = self.setting.pair[0] {
            // Rationals are slow, and beside a toy format `f64` is as good as exact.
            let rough = run(
                self.listing,
                inputs(),
                &mut Floats::new(Width::Double, Unit::Unrounded, &mut seeded(0)),
            );
            if rough.result.ok().is_none_or(|rough| (result - rough).abs() <= bound) {
                return true;
            }
        } else if self.listing.steps.iter().any(|step| matches!(step, Step::Loop)) {
            // Their digits would double at each turn.
            return true;
        }
        let truth = run(self.listing, inputs(), &mut Rationals(self.setting.pair[0])).result;
        truth.ok().is_none_or(|truth| size(&(exact(result) - truth)) <= exact(bound))
    }

    fn describe(&self, point: &[f64]) -> String {
        let line = |(step, line)| format!("{line}: {:?}", self.checked.bounds(step));
        let lines: Vec<_> = self.listing.lines().enumerate().map(line).collect();
        format!("for {point:?} in\n{}", lines.join("\n"))
    }
}

/// Every choice of a value for each input.
pub fn every_point(inputs: &[Type]) -> Vec<Vec<f64>> {
    inputs.iter().fold(vec![Vec::new()], |points, ty| {
        let values = every_value(*ty);
        let extended = |point: &Vec<f64>| -> Vec<_> {
            values.iter().map(|value| [&point[..], &[*value]].concat()).collect()
        };
        points.iter().flat_map(extended).collect()
    })
}

pub fn every_value(ty: Type) -> Vec<f64> {
    let next = |&value: &f64| {
        Some(if ty.sort == Sort::Integer { value + 1.0 } else { ty.width.stepped(value, 1) })
    };
    let mut values: Vec<_> =
        std::iter::successors(Some(ty.first), next).take_while(|value| *value <= ty.last).collect();
    if let (Some(zero), false) =
        (values.iter().find(|value| **value == 0.0), ty.sort == Sort::Integer)
    {
        values.push(-zero);
    }
    if ty.sort == Sort::Bare {
        values.extend([f64::NAN, f64::INFINITY, f64::NEG_INFINITY]);
    }
    values
}
