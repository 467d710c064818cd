//! A table of calls, each timed in a loop beside its bare twin. It has a column for each type.

use std::hint::black_box;
use std::ops::Range;

use crate::FEATURES;
use crate::aligned::Aligned;
use crate::timing::{Contender, LENGTH, Race};
use crate::types::Element;

/// Reads two arrays and writes a third.
pub type Loop<X, R> = fn(&[X], &[X], &mut [R]);

/// The intervals that the two input arrays are spread over, as far as the type's range allows.
pub type Inputs = [Range<f64>; 2];

/// The twins may use different libraries, whose results differ in the last places.
const TOLERANCE: f64 = 1e-5;

struct Row {
    name: String,
    /// Ours and the bare one, for each column.
    cells: Vec<[Contender; 2]>,
}

pub struct Table {
    title: &'static str,
    /// Only rows whose names hold this text are timed.
    filter: String,
    race: Race,
    rows: Vec<Row>,
    least_input: f64,
}

impl Table {
    pub fn new(title: &'static str) -> Self {
        let filter = std::env::args().nth(1).unwrap_or_default();
        Self { title, filter, race: Race::new(), rows: Vec::new(), least_input: 0.0 }
    }

    pub fn start_column(&mut self, least_input: f64) {
        self.least_input = least_input;
    }

    /// Adds a cell to the row of this name. Both loops must write the same numbers.
    pub fn compare<X: Element, R: Element>(
        &mut self,
        name: &str,
        inputs: Inputs,
        ours: Loop<X, R>,
        bare: Loop<X::Bare, R::Bare>,
    ) {
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
        if !name.contains(&self.filter) {
            return;
        }
        let (ours, results) = self.enter(&inputs, ours);
        let (bare, expected) = self.enter(&inputs, bare);
        for (result, expected) in results.into_iter().zip(expected) {
            let agrees = (result - expected).abs() <= TOLERANCE * expected.abs().max(1.0);
            assert!(agrees, "{name} gives {result}, and its twin {expected}");
        }
        match self.rows.iter_mut().find(|row| row.name == name) {
            Some(row) => row.cells.push([ours, bare]),
            None => self.rows.push(Row { name, cells: vec![[ours, bare]] }),
        }
    }

    /// Times all rows, and prints them in Markdown.
    pub fn print(self) {
        let times = self.race.run();
        println!("\n{}, {FEATURES}:\n", self.title);
        println!("| call | `f32` from 0 | `f32` signed | `f64` from 0 | `f64` signed | ns |");
        println!("|---|--:|--:|--:|--:|--:|");
        for Row { name, cells } in self.rows {
            print!("| `{name}` |");
            for &[ours, bare] in &cells {
                print!(" {:.2} |", times[ours] / times[bare]);
            }
            println!(" {:.2} |", times[cells[0][0]] * 1e9 / LENGTH as f64);
        }
    }

    fn enter<X: Element, R: Element>(
        &mut self,
        [x, y]: &Inputs,
        run: Loop<X, R>,
    ) -> (Contender, Vec<f64>) {
        let (xs, ys) = (self.spread(x, 389), self.spread(y, 631));
        let mut out = Aligned::from_fn(LENGTH, |_| R::of(1.0));
        run(&xs, &ys, &mut out);
        let results = out.iter().map(|result| result.wide()).collect();
        (self.race.enter(move || black_box(run)(&xs, &ys, &mut out)), results)
    }

    /// Numbers strictly inside the interval, in a scattered order.
    fn spread<X: Element>(&self, interval: &Range<f64>, step: usize) -> Aligned<X> {
        const PRIME: usize = 1031;
        let start = interval.start.max(self.least_input);
        Aligned::from_fn(LENGTH, |index| {
            let share = ((index + 1) * step % PRIME) as f64 / PRIME as f64;
            X::of(start + (interval.end - start) * share)
        })
    }
}

/// Adds rows of the form `ours => bare;`, each run on one pair of elements after another. A row is
/// named by the text of `ours`.
#[macro_export]
macro_rules! calls {
    (
        $table:ident, $input:ty => $result:ty, $x:ident in $xs:expr, $y:ident in $ys:expr;
        $($ours:expr => $bare:expr;)*
    ) => {$(
        $table.compare::<$input, $result>(
            stringify!($ours),
            [$xs, $ys],
            $crate::each!($x, $y, $ours),
            $crate::each!($x, $y, $bare),
        );
    )*};
    ($table:ident, $input:ty => $result:ty, $x:ident in $xs:expr; $($rows:tt)*) => {
        $crate::calls!($table, $input => $result, $x in $xs, unused in $xs; $($rows)*)
    };
}

/// The [`Loop`] that stores `result` for each pair of elements.
#[macro_export]
macro_rules! each {
    ($x:ident, $y:ident, $result:expr) => {
        |xs, ys, out| {
            #[allow(unused_variables, reason = "not every call takes two operands")]
            for ((&$x, &$y), slot) in xs.iter().zip(ys).zip(out) {
                *slot = $result;
            }
        }
    };
}
