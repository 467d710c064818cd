//! Writes seeded random programs for `.ci/same-meaning`, each as a test on a line of its own.
//!
//! `random_programs FIRST LAST [HAZARD FORM]` writes those rounds. A round has one program for each
//! hazard, in the plain form and in one other. Round 0 is the simplest that shows each hazard.

mod body;
mod hazards;

use body::Writer;
use hazards::{HAZARDS, Hazard, Kind};
use model_float_tests::random::seeded;

struct Form {
    name: &'static str,
    /// The module with its types.
    types: &'static str,
    options: &'static str,
    /// `$R` stands for its report.
    claim: &'static str,
}

#[rustfmt::skip]
const FORMS: [Form; 4] = [
    Form { name: "plain", types: "declared", options: "", claim: "Proved" },
    Form { name: "ok", types: "declared", options: "report = $R", claim: "ReturnsErr.unless_proved(State::$R.checks())" },
    Form { name: "checked", types: "declared", options: "checked, report = $R", claim: "Panics.unless_proved(State::$R.checks())" },
    Form { name: "undeclared", types: "bare", options: "checked", claim: "Panics" },
];

const HEADER: &str = "#![allow(warnings)] use world::*;
mod bare { pub use world::{bare::*, *}; state!(); }
mod declared { pub use world::{declared::*, *}; state!(); }";

const PARAMETERS: &str =
    "w: &mut State, inner: &mut Inner<T>, out: &mut T, x: X, t: T, u: U, n: usize, flag: bool";

const ARGUMENTS: &str = "&mut State::new(i.t), &mut State::new(i.t), &mut State::new(i.t).inner, \
    &mut State::new(i.t).t, X::of(i.x), T::of(i.t), U::of(i.u), i.n, i.flag";

fn test(round: u64, number: u64, hazard: &Hazard, form: &Form) -> String {
    let returns_ok = form.name == "ok";
    let mut writer = Writer { random: seeded(round << 16 | number), may_enclose: !returns_ok };
    let body = if round == 0 { Writer::simplest(hazard) } else { writer.any(hazard) };
    let (state, receiver) =
        if (round + number) % 2 == 1 { ("s", "s: &mut State") } else { ("self", "&mut self") };
    let (result, open, close, wrap) = if returns_ok {
        ("Result<f32, ConstraintError>", "Ok(", ")", "")
    } else {
        ("f32", "", "", "Ok")
    };
    let body = body.replace("$S", state).replace("$(", open).replace(")$", close);
    let name = format!("{}_{}_{round}", form.name, hazard.name);
    let module = |module: &str, types: &str, attribute: &str| {
        format!(
            "mod {module} {{ use crate::{types}::*; \
             impl State {{ {attribute} fn {name}_{module}({receiver}, {PARAMETERS}) -> {result} {{ {body} }} }} \
             pub fn run(i: Inputs) -> Result<f32, ConstraintError> {{ {wrap}(State::{name}_{module}({ARGUMENTS})) }}"
        )
    };
    let copies = form.name == "plain" && hazard.kind == Kind::Fickle;
    let claim = if copies { "ProvedWithCopies" } else { form.claim };
    format!(
        "mod {name} {{ {} }} {} #[test] fn test() -> Result<(), String> {{ compare(Claim::{claim}, super::without::run, run) }} }} }}",
        module("without", "bare", ""),
        module("with", form.types, &format!("#[formula({})]", form.options)),
    )
    .replace("$R", &name.to_uppercase())
}

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let round = |index: usize| arguments[index].parse::<u64>().expect("a round is a number");
    println!("{HEADER}");
    for round in round(0)..=round(1) {
        for (number, hazard) in (0..).zip(HAZARDS) {
            for (index, form) in (0..).zip(&FORMS) {
                let is_wanted = match &arguments[2..] {
                    [name, form_name] => hazard.name == name && form.name == form_name,
                    _ => index == 0 || index == 1 + (round + number) % 3,
                };
                if is_wanted {
                    println!("{}", test(round, number, hazard, form));
                }
            }
        }
    }
}
