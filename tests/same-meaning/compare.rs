//! Runs a program with and without the attribute, and holds the one to the other.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};

use model_float::ConstraintError;

/// Something that a run does, and that other code can see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Called(&'static str, u32),
    /// The bits of a float.
    Noted(u32),
}

thread_local!(static EFFECTS: RefCell<Vec<Effect>> = const { RefCell::new(Vec::new()) });

pub fn record(name: &'static str, number: u32) {
    EFFECTS.with_borrow_mut(|effects| effects.push(Effect::Called(name, number)));
}

/// Each quotient comes here at once, so the bare run shows where the first fault is due.
pub fn note(value: f32) {
    EFFECTS.with_borrow_mut(|effects| effects.push(Effect::Noted(value.to_bits())));
}

#[derive(Clone, Copy, Debug)]
pub struct Inputs {
    pub x: f32,
    pub t: f32,
    pub u: f32,
    pub n: usize,
    pub flag: bool,
}

fn hard_inputs() -> Vec<Inputs> {
    let mut all = Vec::new();
    for x in [-10.0, -0.0, 1e-45, 3.3] {
        for t in [-0.0, 1e-45, 0.1, 0.100_000_01, 7.25, 60.0] {
            for u in [0.0, 1e-40, 0.3, 1.0] {
                all.extend((0..6).map(|k| Inputs { x, t, u, n: k / 2, flag: k % 2 == 0 }));
            }
        }
    }
    all
}

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    /// It never faults, and does what the bare code does.
    Proved,
    /// It never faults, but may take a guard's copy of a place that `Deref` or `Index` has changed.
    ProvedWithCopies,
    /// It does what the bare code does, up to the first fault, and returns `Err` there.
    ReturnsErr,
    /// The same, but it panics.
    Panics,
}

impl Claim {
    pub fn unless_proved(self, checks: usize) -> Self {
        if checks == 0 { Self::Proved } else { self }
    }
}

pub type Program = fn(Inputs) -> Result<f32, ConstraintError>;

#[derive(Debug, PartialEq)]
enum Ending {
    Gave(u32),
    Err(String),
    Panicked(String),
}

fn run(program: Program, inputs: Inputs) -> (Ending, Vec<Effect>) {
    let ending = match panic::catch_unwind(AssertUnwindSafe(|| program(inputs))) {
        Ok(Ok(value)) => Ending::Gave(value.to_bits()),
        Ok(Err(error)) => Ending::Err(error.to_string()),
        Err(payload) => Ending::Panicked(payload.downcast_ref().cloned().unwrap_or_default()),
    };
    (ending, EFFECTS.take())
}

fn first_fault(effects: &[Effect]) -> Option<usize> {
    effects.iter().position(
        |effect| matches!(effect, Effect::Noted(bits) if !f32::from_bits(*bits).is_finite()),
    )
}

pub fn compare(claim: Claim, bare: Program, formula: Program) -> Result<(), String> {
    panic::set_hook(Box::new(|_| {}));
    for inputs in hard_inputs() {
        let (expected, found) = (run(bare, inputs), run(formula, inputs));
        let stops_at =
            |fault| found.1.starts_with(&expected.1[..fault]) && first_fault(&found.1).is_none();
        let agrees = match (claim, first_fault(&expected.1), &found.0) {
            _ if !matches!(expected.0, Ending::Gave(_)) => false,
            (Claim::ProvedWithCopies, _, Ending::Gave(_)) => first_fault(&found.1).is_none(),
            (_, None, _) => found == expected,
            (Claim::ReturnsErr, Some(fault), Ending::Err(_)) => stops_at(fault),
            // An audit that fails is a false proof, and no check.
            (Claim::Panics, Some(fault), Ending::Panicked(message)) => {
                stops_at(fault) && !message.contains("proof") && !message.contains("proved")
            }
            _ => false,
        };
        if !agrees {
            println!("{inputs:?}\n   bare: {expected:?}\nformula: {found:?}");
            return Err("the formula does not do what it claims".to_owned());
        }
    }
    if matches!(claim, Claim::Proved | Claim::ProvedWithCopies) {
        println!("ran as proved");
    }
    Ok(())
}
