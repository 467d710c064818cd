//! Reads GNAT's answers, and holds ours to them or to the listed differences.

use crate::differences::Difference;

const RECORDING: &str = include_str!("../../ada/recording.txt");

/// What a case gives.
#[derive(Debug, PartialEq)]
pub enum Answer {
    Raised,
    Truth(bool),
    Whole(i64),
    /// In Rust's shortest notation, which tells every two floats apart, the zeros too.
    Real(String),
}

impl Answer {
    pub fn real(value: impl Into<f64>) -> Self {
        Self::Real(format!("{:?}", value.into()))
    }

    pub fn whole(value: impl Into<i64>) -> Self {
        Self::Whole(value.into())
    }

    /// The value of a real answer.
    pub fn float(&self) -> Option<f64> {
        match self {
            Self::Real(text) => text.parse().ok(),
            _ => None,
        }
    }

    fn read(text: &str) -> Self {
        match text {
            "raised" => Self::Raised,
            "TRUE" | "FALSE" => Self::Truth(text == "TRUE"),
            _ => {
                text.parse().map_or_else(|_| Self::real(text.parse::<f64>().unwrap()), Self::Whole)
            }
        }
    }
}

/// The words of each case, and GNAT's answer.
pub fn cases() -> impl Iterator<Item = (Vec<&'static str>, Answer)> {
    RECORDING.lines().map(|line| {
        let (case, answer) = line.split_once(" = ").unwrap();
        (case.split(' ').collect(), Answer::read(answer))
    })
}

/// Checks the `count` cases for which `ours` has an answer. It must be GNAT's, except that each of
/// the `differences` must occur exactly as often as its number says.
#[track_caller]
pub fn compare(
    count: usize,
    differences: &[(usize, Difference)],
    ours: impl Fn(&[&str]) -> Option<Answer>,
) {
    let (mut compared, mut faults) = (0, Vec::new());
    let mut occurrences = vec![0; differences.len()];
    for (case, gnat) in cases() {
        let Some(ours) = ours(&case) else { continue };
        compared += 1;
        if ours == gnat {
            continue;
        }
        match differences.iter().position(|(_, explains)| explains(&case, &gnat, &ours)) {
            Some(index) => occurrences[index] += 1,
            None => faults.push(format!("{}: GNAT has {gnat:?}, we {ours:?}", case.join(" "))),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let listed: Vec<_> = differences.iter().map(|&(times, _)| times).collect();
    assert_eq!(occurrences, listed, "occurrences of each difference");
    assert_eq!(compared, count, "cases compared");
}
