//! The engine as a judge of GNAT's arithmetic.

use model_float::{Model, Operation};

use crate::recording::cases;

#[test]
fn the_delivery_rule_refuses_no_outcome_of_gnat_but_its_infinities() {
    let mut judged = 0;
    for (case, gnat) in cases() {
        let model = match case[0] {
            "single" => Model::BINARY32,
            "double" => Model::BINARY64,
            _ => continue,
        };
        let real = |index: usize| case[index].parse().unwrap();
        let operation = match case[1] {
            "ADD" => Operation::Add(real(2), real(3)),
            "SUB" => Operation::Sub(real(2), real(3)),
            "MUL" => Operation::Mul(real(2), real(3)),
            "DIV" => Operation::Div(real(2), real(3)),
            "POWER" => Operation::Pow(real(2), case[3].parse().unwrap()),
            _ => continue,
        };
        let verdict = model.verify(operation, gnat.float());
        assert_eq!(verdict.is_ok(), gnat.float().is_none_or(f64::is_finite), "{case:?}");
        judged += 1;
    }
    assert_eq!(judged, 2 * (4 * 7 * 6 + 9 * 16));
}
