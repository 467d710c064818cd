//! `FormulaReport`

use core::fmt::{self, Write};

use super::description::{Formula, Sort, Step};
use super::prover::{Program, Walk, error_bound, output_ranges};
use crate::engine::Format;

/// The proved range and rounding error of each number that a formula returns.
///
/// `#[formula(report = NAME)]` defines one, as a constant beside the function. The numbers of a
/// result, integers too, are counted depth first in the last result written. For the `Ok` form the
/// report covers the calls that succeed. It prints as a table of the inputs and results.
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
        FormulaReport { name: self.name, arithmetic: self.arithmetic, inputs, results }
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
    /// gives. It is infinite where none was found.
    ///
    /// # Panics
    ///
    /// If the result has no more than `index` numbers.
    #[must_use]
    #[track_caller]
    pub const fn error(&self, index: usize) -> f64 {
        self.result(index).error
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
        [Cell::Text(self.text), Cell::Text(self.sort.name()), low, high, error]
    }
}

#[derive(Clone, Copy)]
enum Cell {
    Text(&'static str),
    Bound(Sort, f64),
    Error(f64),
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Text(text) => f.write_str(text),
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
        Ok(())
    }
}

impl fmt::Debug for FormulaReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
