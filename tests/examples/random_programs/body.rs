//! The body of a program: a guard, a hazard and a division, among statements that cannot fault.
//!
//! `$(..)$` stands round a result, which one form wraps in `Ok`.

use model_float_tests::random::{Random, pick};
use rand::RngExt;

use crate::hazards::{Hazard, Kind};

/// Each shows that `$P` is not small, for the statements `$B`.
const GUARDS: [&str; 9] = [
    "if $P > 0.1 { $B }",
    "if $P <= 0.1 { return $(sum)$; } $B",
    "if !($P >= 0.5) { note(-1.0); } else { $B }",
    "if n < 3 && 0.1 < $P { $B }",
    "if $P < 0.1 || n > 2 { note(-2.0); } else { $B }",
    "while $P > 0.1 { $B break; }",
    "'guard: { if $P <= 0.1 { break 'guard; } $B }",
    "match n { 0..=2 if $P > 0.1 => { $B } _ => {} }",
    "$P = u + 1.0; $B",
];

/// Each runs the statements `$B`, on some inputs or on all.
const WRAPPERS: [&str; 10] = [
    "if flag { $B }",
    "if n == 1 { note(1.0); } else { $B }",
    "{ let _held = noisy($K, n); $B }",
    "for _ in 0..2 { $B }",
    "for k in 0..n { let _held = noisy($K, k); $B if flag { continue; } note(2.0); }",
    "{ let mut turns = 0; loop { $B turns += 1; if turns > n { break; } } }",
    "{ let mut left = n.checked_sub(1); while let Some(k) = left { left = k.checked_sub(1); $B } }",
    "'outer: for _ in 0..n { loop { $B if flag { break 'outer; } continue 'outer; } }",
    "match (n, flag) { (0, _) | (_, true) => { $B } _ => {} }",
    "if let Some(_held) = flag.then(|| noisy($K, n)) { $B }",
];

const CLOSURE: &str = "{ let mut run = || { $B }; run(); if flag { run(); } }";

/// Each `$E` is a number in 0..=1.
const STATEMENTS: [&str; 14] = [
    "note($E * x);",
    "sum = ($E - $E) * x;",
    "w.level = $E;",
    "w.level *= $E;",
    "w.ts[traced($K, n)] = $E + $E;",
    "w.steady.t = $E;",
    "w.table[traced($K, 0)] *= $E;",
    "(w.t, w.inner.t) = ($E, $E);",
    "w.inner = Inner { spare: $E, t: $E };",
    "w.inner.reset();",
    "zero!(w.level);",
    "{ let u = $E * 0.5; let (u, v) = (u + 0.25, u); note(u - v); }",
    "for v in &mut w.ts { *v = *v * $E; }",
    "if $E < $E { record(\"less\", $K); }",
];

const LEAVES: [&str; 6] = [
    "u",
    "w.level",
    "traced($K, u)",
    "noisy($K, u).1",
    "(w.steady.t / 64.0)",
    "(w.table[n] / 64.0)",
];

const NUMBERS: [&str; 9] = [
    "($E * $E)",
    "(1.0 - $E)",
    "$E.min($E)",
    "$E.sqrt()",
    "($E + $E).clamp(0.0, 1.0)",
    "(if flag { $E * 0.5 } else { 0.25 })",
    "(match n { 0 => 0.75, _ => $E * 0.1 })",
    "({ let _held = noisy($K, n); $E * noisy($K, u).1 })",
    "({ w.level = 0.125; $E })",
];

pub struct Writer {
    pub random: Random,
    /// Whether the division may stand in a closure, where the `Ok` form cannot check it.
    pub may_enclose: bool,
}

impl Writer {
    /// The hazard between its guard and the division, with nothing else.
    pub fn simplest(hazard: &Hazard) -> String {
        let guarded =
            GUARDS[0].replace("$B", &format!("{} note(x / {});", hazard.undo, hazard.divisor));
        Self::assembled(hazard, 0, "", &guarded, "")
    }

    pub fn any(&mut self, hazard: &Hazard) -> String {
        let is_movable = hazard.kind == Kind::Movable;
        let undo =
            if is_movable { self.wrapped(hazard.undo, true) } else { hazard.undo.to_owned() };
        let divisor = hazard.divisor;
        let division = match self.random.random_range(0..3) {
            0 => format!("note(x / {divisor});"),
            1 => format!("note(1.0 / ({divisor}).abs());"),
            _ => format!("let q = x / {divisor}; note(q); sum = q * 0.0;"),
        };
        let (division, other) = (self.wrapped(&division, self.may_enclose), self.statements());
        let (before, inside) = match self.random.random_range(0..6) {
            0 | 1 if divisor == "$P" => (String::new(), format!("{other} {division}")),
            2 if is_movable => (undo, format!("{other} {division}")),
            // This is harmless, unless it stands in a loop.
            3 | 4 if is_movable => {
                (String::new(), self.wrapped(&format!("{division} {other} {undo}"), false))
            }
            _ => (String::new(), format!("{undo} {other} {division}")),
        };
        // The last guard stores, which would end a raw pointer, and a `dial` is not `mut`.
        let can_store = is_movable && !hazard.setup.contains("raw") && hazard.name != "turn";
        let guard = pick(&mut self.random, &GUARDS[..GUARDS.len() - usize::from(!can_store)]);
        let guarded = format!("{before} {}", guard.replace("$B", &inside));
        let (first, last) = (self.statements(), self.statements());
        let subject = self.random.random_range(0..hazard.subjects.len());
        let body = Self::assembled(hazard, subject, &first, &guarded, &last);
        // A number for each record, so that their order shows.
        let mut parts = body.split("$K");
        let start = parts.next().unwrap_or_default().to_owned();
        parts.enumerate().fold(start, |text, (number, part)| text + &number.to_string() + part)
    }

    fn assembled(
        hazard: &Hazard,
        subject: usize,
        first: &str,
        guarded: &str,
        last: &str,
    ) -> String {
        let subject = hazard.subjects[subject];
        let keyword = if hazard.kind == Kind::Unsafe { "unsafe" } else { "" };
        format!(
            "let mut sum = 0.0_f32; {first} {{ {} {} {keyword} {{ {guarded} }} }} {last} $(sum)$",
            subject.setup, hazard.setup
        )
        .replace("$P", subject.place)
        .replace("$O", subject.place.trim_end_matches(".t"))
    }

    fn wrapped(&mut self, statements: &str, may_enclose: bool) -> String {
        match self.random.random_range(0..10) {
            0..4 => {
                let wrapper = pick(&mut self.random, &WRAPPERS);
                self.wrapped(&wrapper.replace("$B", statements), may_enclose)
            }
            4 if may_enclose => CLOSURE.replace("$B", statements),
            _ => statements.to_owned(),
        }
    }

    fn statements(&mut self) -> String {
        if self.random.random_bool(0.4) {
            return String::new();
        }
        let statement = pick(&mut self.random, &STATEMENTS);
        let statement = self.filled(statement, 1);
        self.wrapped(&statement, true)
    }

    fn filled(&mut self, text: &str, depth: usize) -> String {
        let Some((before, after)) = text.split_once("$E") else { return text.to_owned() };
        let is_leaf = depth == 0 || self.random.random_bool(0.4);
        let number = pick(&mut self.random, if is_leaf { &LEAVES } else { &NUMBERS });
        [before, &self.filled(number, depth.saturating_sub(1)), &self.filled(after, depth)].concat()
    }
}
