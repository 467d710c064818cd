//! What follows from a formula before any walk: its width, its inputs and its structure.

use super::directed::{beyond, float, two_to};
use super::grid::{Grid, Grids};
use super::integers;
use super::interval::Interval;
use super::steps::{Formula, Function, Kind, Sort, Step};
use super::unit::Unit;
use crate::engine::Format;

/// The attribute limits the steps, but cannot see an exponent that is a named constant.
const MOST_PRODUCTS_IN_POWERS: u32 = 3_000;

/// How often the body of a loop is walked in search of an invariant.
const USUAL_TRIALS: i64 = 6;

/// A fault that no input and no check at run time can mend.
#[derive(Clone, Copy)]
pub(crate) enum Flaw {
    WiderThanUnit,
    OwnArithmetic,
    ConstantNotFinite,
    NoLibm,
    TooManyProducts,
}

/// A formula of at most `N` steps, made ready for walks.
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(crate) struct Program<'a, const N: usize> {
    pub(crate) formula: &'a Formula<'a>,
    pub(crate) steps: &'a [Step<'a>],
    pub(crate) unit: Unit,
    pub(super) has_two_widths: bool,
    pub(crate) is_strict: bool,
    pub(crate) flaw: Option<(usize, Flaw)>,
    /// The values of the inputs and literals. All others are empty.
    pub(crate) start: [Interval; N],
    /// The first step that a walk must visit, and for each step the next one.
    pub(super) first: usize,
    pub(super) after: [usize; N],
    /// Whether it has only `+ - * /` and conversions, whose errors follow from the computed values.
    pub(super) is_plain: bool,
    /// For each `If`, its `End`. For each `Loop`, the step after its body.
    pub(super) ends: [usize; N],
    /// For each `Loop`, the work of one turn.
    pub(super) cost_of_turn: [i64; N],
    pub(super) has_loops: bool,
    pub(super) is_integer: [bool; N],
    /// Whether a step computes on integers alone.
    pub(super) takes_integers: [bool; N],
    /// For each `If`, whether it holds a `Return`.
    pub(super) returns: [bool; N],
    pub(crate) first_output: usize,
    /// How much of a walk's trail conditions may fill. The rest is kept for `Validate` steps, whose
    /// narrowing is not optional: later steps need finite operands.
    pub(super) trail_room: usize,
    /// The work of one walk, in units of about one addition.
    pub(super) cost: i64,
    products_in_powers: u32,
}

impl<'a, const N: usize> Program<'a, N> {
    pub(crate) const fn new(formula: &'a Formula<'a>) -> Self {
        Self::on_grids(formula, Grid::IEEE)
    }

    pub(super) const fn on_grids(formula: &'a Formula<'a>, grids: &'static Grids) -> Self {
        let steps = formula.steps;
        let narrowest = narrowest(formula);
        let (mut unit, is_strict) = match formula.on {
            Some(Kind { sort: Sort::Declared(on), .. }) => (Unit::conforming(grids, on), on.strict),
            _ => (Unit::native_on(grids, narrowest), crate::STRICT),
        };
        unit.has_domains_of_std = formula.has_domains_of_std;
        let has_two_widths =
            matches!(narrowest, Format::Single) && has(formula.formats, Format::Double);
        let mut program = Self {
            formula,
            steps,
            unit,
            has_two_widths,
            is_strict,
            flaw: None,
            start: [Interval::EMPTY; N],
            first: steps.len(),
            after: [0; N],
            is_plain: !has_two_widths,
            ends: [0; N],
            cost_of_turn: [0; N],
            has_loops: false,
            is_integer: [false; N],
            takes_integers: [false; N],
            returns: [false; N],
            first_output: steps.len(),
            trail_room: N,
            // Each walk starts by copying its arrays.
            cost: 3 + steps.len() as i64 / 32,
            products_in_powers: 0,
        };
        let (mut index, mut last_return) = (0, 0);
        while index < steps.len() {
            program.start[index] = program.first_value(index);
            program.inspect(index);
            match steps[index] {
                Step::Validate(_) | Step::Ordered(_) => program.trail_room -= 1,
                Step::Return(_) => last_return = index,
                Step::Operate(..) | Step::Call(Function::neg, ..) => {}
                Step::IntegerLiteral(_)
                | Step::Input(Kind { sort: Sort::Integer(_), .. })
                | Step::Convert(_, Kind { sort: Sort::Integer(_), .. })
                | Step::Cast(_, Kind { sort: Sort::Integer(_), .. })
                | Step::Integer(..)
                | Step::Compare(..)
                | Step::Merge(..)
                | Step::Carried(..) => program.note_integers(index),
                Step::Loop => (program.has_loops, program.is_plain) = (true, false),
                Step::Call(..)
                | Step::Unanalysed(_)
                | Step::Classify(..)
                | Step::If(_)
                | Step::DependsOn(..) => {
                    program.is_plain = false;
                }
                Step::End(branch) => {
                    program.ends[branch] = index;
                    program.returns[branch] = last_return > branch;
                }
                Step::Output { .. } if index < program.first_output => program.first_output = index,
                _ => {}
            }
            index += 1;
        }
        while index > 0 {
            index -= 1;
            let cost = program.cost_of(index);
            program.after[index] = program.first;
            if cost > 0 {
                program.first = index;
            }
            program.cost += cost;
        }
        if program.has_loops {
            program.find_loops();
        }
        program
    }

    const fn note_integers(&mut self, index: usize) {
        let is_integer = &self.is_integer;
        (self.is_integer[index], self.takes_integers[index]) = match self.steps[index] {
            Step::Merge(_, a, b) => (is_integer[a] && is_integer[b], false),
            Step::Compare(_, a, b) => (false, is_integer[a] && is_integer[b]),
            Step::Carried(_, kind) => (matches!(kind.sort, Sort::Integer(_)), false),
            Step::Cast(value, _) => (true, is_integer[value]),
            Step::Integer(..) => (true, true),
            _ => (true, false),
        };
        self.is_plain &=
            !self.takes_integers[index] && !matches!(self.steps[index], Step::Compare(..));
    }

    /// The body of a loop runs to its last `Next`, and on until its branches are closed and merged.
    const fn find_loops(&mut self) {
        let mut heads = [0; N];
        each!(step in self.first_output => match self.steps[step] {
            Step::Loop => (heads[step], self.ends[step]) = (step, step + 1),
            Step::Carried(..) => heads[step] = heads[step - 1],
            Step::Next(carried, _) => self.ends[heads[carried]] = step + 1,
            _ => {}
        });
        let mut trials = 0;
        each!(head in self.first_output => if let Step::Loop = self.steps[head] {
            let mut step = head + 1;
            while step < self.ends[head] || matches!(self.steps[step], Step::Carried(..) | Step::Merge(..)) {
                if let Step::If(_) = self.steps[step] {
                    self.ends[head] = max!(self.ends[head], self.ends[step] + 1);
                }
                self.cost_of_turn[head] += 1 + self.cost_of(step);
                step += 1;
            }
            self.ends[head] = step;
            trials += USUAL_TRIALS * self.cost_of_turn[head];
        });
        self.cost += min!(trials, super::walk::BUDGET);
    }

    pub(super) const fn is_constant(&self, step: usize) -> bool {
        matches!(self.steps[step], Step::Input(Kind { constant: Some(_), .. }))
    }

    /// Every value of a type. Two numbers stand for those of any other, so that two runs can differ.
    pub(super) const fn all_of(sort: Sort) -> Interval {
        match sort {
            Sort::Declared(declared) => Interval::new(float(declared.first), float(declared.last)),
            Sort::Bare(_) => Interval::ANY_FLOAT,
            Sort::Integer(range) => integers::all_of(range),
            Sort::Bool | Sort::Other => Interval::truth(true, true),
        }
    }

    /// The width that a step computes in.
    pub(crate) const fn format_at(&self, index: usize) -> Format {
        if self.has_two_widths { self.formula.formats[index] } else { self.unit.format }
    }

    const fn first_value(&self, index: usize) -> Interval {
        let is_single = matches!(self.format_at(index), Format::Single);
        match self.steps[index] {
            Step::Literal(single, _) if is_single => Interval::point(single as f64),
            Step::Literal(_, double) => Interval::point(double),
            Step::BoolLiteral(truth) => Interval::truth(!truth, truth),
            Step::IntegerLiteral(nearest) => integer(nearest),
            Step::Input(Kind { sort: Sort::Other, .. }) => Self::all_of(Sort::Other),
            Step::Input(Kind { sort, constant: Some(value), .. }) => match sort {
                Sort::Bare(_) if value.is_nan() => Interval::ANY_FLOAT,
                Sort::Bare(_) if is_single => Interval::point(value as f32 as f64),
                Sort::Integer(_) => integer(value),
                _ => Interval::point(value),
            },
            Step::Input(Kind { sort, bounds: Some([low, high, least]), .. }) => {
                Self::all_of(sort).meet(&Interval::new(low, high).at_least(least))
            }
            Step::Input(Kind { sort, constant: None, .. }) => Self::all_of(sort),
            _ => Interval::EMPTY,
        }
    }

    const fn inspect(&mut self, index: usize) {
        let step = &self.steps[index];
        let is_narrow = matches!(self.unit.format, Format::Single) && self.formula.on.is_some();
        if let Some(Sort::Declared(float_type)) = step.sort() {
            self.is_strict |= float_type.strict;
        }
        if let Step::Call(Function::powi, _, exponent) = *step {
            self.products_in_powers += products(exponent);
        }
        let flaw = match *step {
            _ if is_narrow && matches!(width_needed(step), Some(Format::Double)) => {
                Flaw::WiderThanUnit
            }
            Step::Literal(..) if !self.start[index].is_finite() => Flaw::ConstantNotFinite,
            Step::Input(Kind { constant: Some(value), .. })
                if value.is_finite() && !self.start[index].is_finite() =>
            {
                Flaw::ConstantNotFinite
            }
            Step::Call(..) if self.products_in_powers > MOST_PRODUCTS_IN_POWERS => {
                Flaw::TooManyProducts
            }
            Step::Call(function, ..) if function.needs_libm() && !cfg!(feature = "libm") => {
                Flaw::NoLibm
            }
            _ => match (step.sort(), self.formula.on) {
                (Some(Sort::Declared(declared)), None) if declared.custom_arithmetic => {
                    Flaw::OwnArithmetic
                }
                _ => return,
            },
        };
        if self.flaw.is_none() {
            self.flaw = Some((index, flaw));
        }
    }

    /// Whether an input changes its width as it is read, which may flush a subnormal `f32`.
    pub(super) const fn changes_width(&self, input: usize, kind: &Kind) -> bool {
        matches!(kind.sort.format(), Some(format) if format as u8 != self.format_at(input) as u8)
    }

    /// Zero for a step that a walk can skip.
    pub(super) const fn cost_of(&self, index: usize) -> i64 {
        let by_model = if self.formula.on.is_some() { 3 } else { 1 };
        match self.steps[index] {
            Step::Input(kind) => self.changes_width(index, &kind) as i64,
            Step::Literal(..)
            | Step::IntegerLiteral(_)
            | Step::BoolLiteral(_)
            | Step::Invoke
            | Step::Output { .. } => 0,
            Step::Validate(value) => {
                let start = &self.start[value];
                (start.is_empty() || !start.is_within(&self.unit.safe)) as i64
            }
            Step::Repeat(earlier) => 1 + self.cost_of(earlier),
            Step::Operate(..) => by_model,
            Step::Call(Function::neg | Function::abs, ..) => 2,
            Step::Call(Function::powi, _, exponent) => {
                by_model * (6 + 4 * products(exponent) as i64)
            }
            Step::Call(function, ..) if function.is_approximate() => 20,
            Step::Call(..) | Step::If(_) | Step::Else(_) => 5,
            Step::Return(values) => 1 + values.len() as i64,
            _ => 2,
        }
    }

    /// The type of an `Output`.
    pub(crate) const fn sort_of_output(&self, output: usize) -> Sort {
        let Step::Output { kind, .. } = self.steps[output] else { unreachable!() };
        kind.sort
    }
}

/// A square for each digit of the exponent but the first, and a product for each of those that is set.
const fn products(exponent: i32) -> u32 {
    let factors = exponent.unsigned_abs();
    if factors == 0 { 0 } else { factors.ilog2() + factors.count_ones() - 1 }
}

/// Bounds on an integer, from the nearest `f64`.
const fn integer(nearest: f64) -> Interval {
    if nearest.abs() < two_to(53) {
        Interval::new(nearest, nearest)
    } else {
        Interval::new(beyond(nearest, false), beyond(nearest, true))
    }
}

const fn narrowest(formula: &Formula) -> Format {
    if formula.formats.is_empty() {
        return width(formula.steps);
    }
    if has(formula.formats, Format::Single) { Format::Single } else { Format::Double }
}

const fn has(mut formats: &[Format], wanted: Format) -> bool {
    while let [format, rest @ ..] = formats {
        if *format as u8 == wanted as u8 {
            return true;
        }
        formats = rest;
    }
    false
}

/// The widest float that the formula names. With none it is `f64`, as a literal alone is in Rust.
const fn width(mut steps: &[Step]) -> Format {
    let mut has_single = false;
    while let [step, rest @ ..] = steps {
        match width_needed(step) {
            Some(Format::Double) => return Format::Double,
            Some(Format::Single) => has_single = true,
            None => {}
        }
        steps = rest;
    }
    if has_single { Format::Single } else { Format::Double }
}

const fn width_needed(step: &Step) -> Option<Format> {
    match step {
        Step::Input(Kind { sort: Sort::Bare(_), constant: Some(_), .. }) => None,
        _ => some!(step.sort()).format(),
    }
}
