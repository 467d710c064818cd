//! Relations and membership tests.

use std::collections::BTreeSet;

use model_float::Relation::{Eq, Ge, Gt, Le, Lt, Ne};
use model_float::{Model, Relation, Truth};
use model_float_tests::random::{pick, seeded};
use model_float_tests::reference::Reference;

use crate::cases::{NOT_FINITE, any_model, assert_reached, hard_pair};

pub const RELATIONS: [Relation; 6] = [Eq, Ne, Lt, Le, Gt, Ge];

#[test]
fn every_relation_gives_the_answers_of_the_reference() {
    let (mut random, mut seen) = (seeded(30), BTreeSet::new());
    for _ in 0..2000 {
        let model = any_model(&mut random);
        let (a, b) = hard_pair(&mut random, model);
        let b = pick(&mut random, &[b, b, a, a.next_up(), a.next_down()]);
        for relation in RELATIONS {
            let expected = Reference(model).relation(a, relation, b);
            assert_eq!(
                model.relation(a, relation, b),
                expected,
                "{a:e} {relation:?} {b:e} {model:?}"
            );
            seen.insert(format!("{relation:?} {expected:?}"));
        }
    }
    assert_eq!(seen.len(), 6 * 3, "{seen:?}");
}

#[test]
fn membership_is_two_independent_relations() {
    let answers = |truth| match truth {
        Truth::True => [true; 2],
        Truth::False => [false; 2],
        Truth::Either => [false, true],
    };
    let (mut random, mut seen) = (seeded(31), BTreeSet::new());
    for _ in 0..2000 {
        let model = any_model(&mut random);
        let (low, high) = hard_pair(&mut random, model);
        let values = [low, high, low.next_down(), high.next_up(), low.midpoint(high)];
        let value = pick(&mut random, &values);
        let above = answers(Reference(model).relation(value, Ge, low));
        let below = answers(Reference(model).relation(value, Le, high));
        assert_eq!(
            answers(model.membership(value, low, high)),
            [above[0] && below[0], above[1] && below[1]],
            "{value:e} in {low:e}..={high:e} in {model:?}"
        );
        seen.insert((above, below));
    }
    let all = [Truth::True, Truth::False, Truth::Either].map(answers);
    assert_reached(&seen, all.into_iter().flat_map(|above| all.map(|below| (above, below))));
}

#[test]
fn a_relation_with_an_infinity_or_a_nan_may_give_either_answer() {
    for bad in NOT_FINITE {
        for relation in RELATIONS {
            assert_eq!(Model::BINARY32.relation(bad, relation, 1.0), Truth::Either);
            assert_eq!(Model::BINARY32.relation(1.0, relation, bad), Truth::Either);
        }
        assert_eq!(Model::BINARY32.membership(bad, 0.0, 1.0), Truth::Either);
        assert_eq!(Model::BINARY32.membership(2.0, bad, 1.0), Truth::False);
    }
}
