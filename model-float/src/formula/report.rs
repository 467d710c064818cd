//! `FormulaReport`

use core::fmt::{self, Write};

use super::body::{Body, Node, Options};
use super::checks::checks;
use super::resolve::{Request, Resolved, resolve};
use super::seen::{Meeting, Seen};
use crate::engine::Format;
use crate::prover::steps::{FloatType, Formula, Sort, Step};
use crate::prover::{Program, Walk, error_bound, output_ranges};

/// The proved range and rounding error of each number that a formula returns.
///
/// `#[formula(report = NAME)]` defines one, as a constant beside the function. The numbers of a
/// result, integers too, are counted depth first in the last result written. A range covers the calls
/// that succeed, and an error bound only those that succeed in exact arithmetic too.
///
/// It prints as a table of the inputs and results, followed by the checks that remain and by what
/// the proof does not cover.
///
/// ```
/// use model_float::{declare, formula};
///
/// declare! {
///     struct Speed: digits = 6, range = 0.0..=90.0;
///     struct Time: digits = 6, range = 0.0..=60.0;
/// }
///
/// #[formula(report = DISTANCE)]
/// fn distance(speed: Speed, time: Time) -> f32 {
///     speed * time
/// }
///
/// const _: () = assert!(DISTANCE.range(0).1 == 5_400.0 && DISTANCE.error(0) < 0.001);
/// println!("{DISTANCE}");
/// ```
#[derive(Clone, Copy)]
pub struct FormulaReport {
    name: &'static str,
    arithmetic: Sort,
    inputs: &'static [Row],
    results: &'static [Row],
    checks: &'static [&'static str],
    uncovered: &'static [&'static str],
}

#[derive(Clone, Copy)]
struct Row {
    text: &'static str,
    sort: Sort,
    range: (f64, f64),
    error: f64,
}

/// The owner of the rows of a report, of which there are at most `ROWS`.
pub struct Survey<const ROWS: usize> {
    name: &'static str,
    arithmetic: Sort,
    rows: [Row; ROWS],
    inputs: usize,
    results: usize,
}

/// Works out the report of `formula`, which has at most `N` steps.
///
/// # Panics
///
/// If it has more than `ROWS` inputs and outputs.
#[must_use]
pub const fn survey<const N: usize, const ROWS: usize>(formula: &Formula) -> Survey<ROWS> {
    let program = &Program::<N>::new(formula);
    let arithmetic = match formula.on {
        Some(on) => on.sort,
        None => Sort::Bare(program.unit.format),
    };
    let unknown = (f64::NEG_INFINITY, f64::INFINITY);
    let blank = Row { text: "", sort: Sort::Other, range: unknown, error: f64::INFINITY };
    let mut survey =
        Survey { name: formula.name, arithmetic, rows: [blank; ROWS], inputs: 0, results: 0 };
    // A flawed formula is refused, and its report only has to cause no second error.
    let found = if program.flaw.is_none() {
        Some((output_ranges(program, &Walk::over_all(program)), error_bound(program, 0.0)))
    } else {
        None
    };
    let mut step = 0;
    while step < program.steps.len() {
        let (text, next) = (formula.texts[step], survey.inputs + survey.results);
        match program.steps[step] {
            Step::Input(kind) if is_number(kind.sort) => {
                let range = (program.start[step].low, program.start[step].high);
                survey.rows[next] = Row { text, sort: kind.sort, range, error: 0.0 };
                survey.inputs += 1;
            }
            Step::Output { is_counted: true, .. } if is_number(program.sort_of_output(step)) => {
                survey.rows[next] = Row { text, sort: program.sort_of_output(step), ..blank };
                if let Some((ranges, errors)) = &found {
                    survey.rows[next].range = ranges[step];
                    survey.rows[next].error = errors[step].0;
                }
                survey.results += 1;
            }
            _ => {}
        }
        step += 1;
    }
    survey
}

const fn is_number(sort: Sort) -> bool {
    !matches!(sort, Sort::Bool | Sort::Other)
}

impl<const ROWS: usize> Survey<ROWS> {
    /// The report, whose type does not tell its length.
    #[must_use]
    pub const fn report(&'static self) -> FormulaReport {
        let (inputs, rest) = self.rows.split_at(self.inputs);
        let results = rest.split_at(self.results).0;
        let (name, arithmetic) = (self.name, self.arithmetic);
        FormulaReport { name, arithmetic, inputs, results, checks: &[], uncovered: &[] }
    }
}

/// The owner of all that the report of a body lists.
pub struct Findings<const ROOM: usize> {
    survey: Survey<ROOM>,
    /// The checks, and then what is not covered.
    texts: [&'static str; ROOM],
    checks: usize,
    length: usize,
}

/// Works out the report of `body`, which comes to at most `ROOM` steps.
#[must_use]
pub const fn findings<const ROOM: usize, const SITES: usize>(
    body: &Body,
    seen: &[Seen; SITES],
    options: &Options,
) -> Findings<ROOM> {
    let options = &Options { max_error: None, debug_assertions: false, ..*options };
    let plan = &checks::<ROOM, SITES>(body, seen, options);
    let request = Request { body, seen, options, recalls: plan.recalls, observes: false };
    resolve!(let (resolved, formula) = request);
    let survey = with_room!(resolved.length, survey::<_, ROOM>(formula));
    let mut findings = Findings { survey, texts: [""; ROOM], checks: 0, length: 0 };
    let mut site = 0;
    while site < SITES {
        let (tests, mut position) = (&plan.sites[site], 0);
        let [first, second, third] = tests.tests_operand;
        while position < 5 && matches!(seen[site].meeting, Meeting::Floats(_)) {
            if [first, second, third, tests.tests_operation, tests.tests_store][position] {
                findings.add(body.texts[body.sites[site][if position < 3 { position } else { 3 }]]);
            }
            position += 1;
        }
        site += 1;
    }
    findings.checks = findings.length;
    let (mut uncovered, mut nodes, mut is_listed) = (body.uncovered, body.nodes, [false; SITES]);
    while let [text, rest @ ..] = uncovered {
        findings.add(body.texts[*text]);
        uncovered = rest;
    }
    while let [(node, text), rest @ ..] = nodes {
        if let Node::Compute { site, .. } = *node {
            if !is_listed[site] && matches!(seen[site].meeting, Meeting::Nothing) {
                findings.add(body.texts[*text]);
            }
            is_listed[site] = true;
        }
        nodes = rest;
    }
    findings
}

impl<const ROOM: usize> Findings<ROOM> {
    const fn add(&mut self, text: &'static str) {
        self.texts[self.length] = text;
        self.length += 1;
    }

    /// The report, whose type does not tell its length.
    #[must_use]
    pub const fn report(&'static self) -> FormulaReport {
        let (checks, uncovered) = self.texts.split_at(self.length).0.split_at(self.checks);
        FormulaReport { checks, uncovered, ..self.survey.report() }
    }
}

impl FormulaReport {
    /// The least and the greatest value that the number at `index` in the result can have. The
    /// true range may be narrower.
    ///
    /// # Panics
    ///
    /// If the result has no more than `index` numbers.
    #[must_use]
    #[track_caller]
    pub const fn range(&self, index: usize) -> (f64, f64) {
        self.result(index).range
    }

    /// A bound on the distance of the number at `index` in the result from what exact arithmetic
    /// gives, for the calls that succeed in both arithmetics. It is infinite where none was found.
    ///
    /// # Panics
    ///
    /// If the result has no more than `index` numbers.
    #[must_use]
    #[track_caller]
    pub const fn error(&self, index: usize) -> f64 {
        self.result(index).error
    }

    /// How many checks the formula makes as it runs. A plain formula makes none.
    #[must_use]
    pub const fn checks(&self) -> usize {
        self.checks.len()
    }

    #[track_caller]
    const fn result(&self, index: usize) -> &Row {
        assert!(
            index < self.results.len(),
            "the index is past the numbers in the formula's result"
        );
        &self.results[index]
    }

    /// The heading, the inputs and the results.
    fn lines(&self) -> impl Iterator<Item = [Cell; 5]> {
        let heading = ["value", "type", "low", "high", "error"].map(Cell::Text);
        let inputs = self.inputs.iter().map(|row| row.cells(Cell::Text("")));
        let results = self.results.iter().map(|row| row.cells(Cell::Error(row.error)));
        [heading].into_iter().chain(inputs).chain(results)
    }
}

impl Row {
    fn cells(&self, error: Cell) -> [Cell; 5] {
        let (low, high) =
            (Cell::Bound(self.sort, self.range.0), Cell::Bound(self.sort, self.range.1));
        [Cell::Text(self.text), Cell::Type(self.sort), low, high, error]
    }
}

#[derive(Clone, Copy)]
enum Cell {
    Text(&'static str),
    Type(Sort),
    Bound(Sort, f64),
    Error(f64),
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Text(text) => f.write_str(text),
            Self::Type(Sort::Declared(FloatType { name, physical_unit: Some(unit), .. })) => {
                write!(f, "{name} [{}]", unit.text)
            }
            Self::Type(sort) => f.write_str(sort.name()),
            Self::Bound(sort, bound) => match sort.format() {
                Some(Format::Single) => write!(f, "{:?}", bound as f32),
                Some(Format::Double) => write!(f, "{bound:?}"),
                None => write!(f, "{:.0}", bound + 0.0),
            },
            Self::Error(error) => write!(f, "{error:?}"),
        }
    }
}

impl Cell {
    fn width(self) -> usize {
        struct Counter(usize);

        impl Write for Counter {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0 += text.chars().count();
                Ok(())
            }
        }

        let mut counter = Counter(0);
        write!(counter, "{self}").map_or(0, |()| counter.0)
    }
}

impl fmt::Display for FormulaReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut widths = [0; 5];
        for (column, cell) in self.lines().flat_map(|line| line.into_iter().enumerate()) {
            widths[column] = widths[column].max(cell.width());
        }
        let how = if matches!(self.arithmetic, Sort::Bare(_)) { "in" } else { "on the model of" };
        write!(f, "{}, computed {how} {}", self.name, self.arithmetic.name())?;
        for line in self.lines() {
            f.write_char('\n')?;
            let mut padding = 0;
            for (cell, width) in line.into_iter().zip(widths).filter(|(cell, _)| cell.width() > 0) {
                write!(f, "{:padding$}{cell}", "")?;
                padding = width - cell.width() + 2;
            }
        }
        for (heading, texts) in [("checked", self.checks), ("not covered", self.uncovered)] {
            for text in texts {
                write!(f, "\n{heading}: {text}")?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for FormulaReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
