//! What an error says about a fault of a function, also after it has stuck to a `Base`.

use model_float::prelude::*;
use model_float_tests::types::{P, S, W};

fn of(value: f32) -> Base<P> {
    Base::new(value)
}

fn message(value: Base<P>) -> String {
    value.try_convert::<P>().unwrap_err().to_string()
}

#[test]
fn a_stuck_fault_names_its_function_and_no_declared_range() {
    for (stuck, start) in [
        (of(-0.25).sqrt(), "domain check failed in P sqrt: "),
        (of(1.5).asin(), "domain check failed in P asin: "),
        (of(0.0).atan2(0.0), "domain check failed in P atan2: both arguments are zero"),
        (of(1.0).sin_cycle(0.0), "domain check failed in P sin_cycle: the cycle is not positive"),
        (of(90.0).tan_cycle(360.0), "division check failed in P tan_cycle: "),
        (of(0.0).ln(), "division check failed in P ln: "),
        (of(0.0).recip(), "division check failed in P recip: "),
        (of(0.0).powi(-1), "division check failed in P powi: "),
        (of(1.0) % 0.0, "division check failed in P remainder: "),
        (of(100.0).exp(), "overflow check failed in P exp: "),
        (of(3e38).to_degrees(), "overflow check failed in P to_degrees: "),
    ] {
        let later = [
            stuck,
            1.0 + stuck * 2.0,
            of(1.0) / stuck,
            -stuck.abs().floor().sqrt().cos(),
            stuck.max(0.0).min(1.0),
            of(1.0).clamp(stuck, 2.0),
            of(1.0).hypot(stuck).powi(0),
            stuck.rebase::<W>().rebase(),
            [of(1.0), stuck].into_iter().sum(),
        ];
        for text in later.map(message) {
            assert!(text.starts_with(start) && !text.contains("100"), "{text}");
        }
        assert!(stuck.try_cos().unwrap_err().to_string().starts_with(start));
        assert!(stuck.try_cmp(0.0).unwrap_err().to_string().starts_with(start));
    }
}

#[test]
fn of_several_faults_the_function_that_is_named_failed_the_check_that_is_named() {
    let (domain, pole, overflow) = (of(-1.0).sqrt(), of(0.0).ln(), of(100.0).exp());
    for (a, b, start) in [
        (domain, pole, "division check failed in P ln"),
        (domain, overflow, "domain check failed in P sqrt"),
        (domain, of(1.0) / 0.0, "division check failed in P formula"),
        (pole, of(f32::NAN), "validity check failed in P formula"),
    ] {
        for text in [a + b, b + a].map(message) {
            assert!(text.starts_with(start), "{text}");
        }
    }
}

#[test]
fn after_a_rebase_the_error_names_the_function_and_the_new_type() {
    let error = of(-1.0).sqrt().rebase::<W>().try_convert::<P>().unwrap_err();
    assert_eq!((error.type_name(), error.value()), ("W", None));
    assert!(error.to_string().starts_with("domain check failed in W sqrt: "), "{error}");
}

#[test]
fn crossed_bounds_of_a_clamp_are_named_as_the_cause() {
    let expected = "domain check failed in P clamp: the low bound exceeds the high one";
    assert_eq!(P::new(5.0).try_clamp(10.0, 1.0).unwrap_err().to_string(), expected);
    assert_eq!(of(5.0).try_clamp(10.0, 1.0).unwrap_err().to_string(), expected);
    assert_eq!(message(of(5.0).clamp(10.0, 1.0)), expected);
}

#[test]
fn the_functions_without_a_branch_agree_with_their_try_forms() {
    declare! { struct Small: digits = 3, model = portable; }

    fn run<T: ModelFloat<Repr = f32>>() {
        let of = Base::<T>::new;
        let outcome = |result: Result<Base<T>, ConstraintError>| {
            let value = result.and_then(Base::try_convert::<S>);
            value.map(|value| value.get().to_bits()).map_err(|error| error.check())
        };
        let numbers = [0.0, 1e-45, 0.5, 2.5, T::SAFE_LAST, f32::INFINITY, f32::NAN].map(of);
        let faults = [of(T::SAFE_LAST) * 2.0, of(1.0) / 0.0, of(0.0) / 0.0, of(2.0).asin()];
        let values: Vec<_> = numbers.into_iter().chain(faults).flat_map(|x| [x, -x]).collect();
        macro_rules! agree {
            ($x:ident: $($name:ident $try_name:ident($($argument:expr),*)),*) => {$(
                assert_eq!(
                    outcome(Ok($x.$name($($argument),*))),
                    outcome($x.$try_name($($argument),*)),
                    "{}{:?}", stringify!($name), ($x, $($argument),*),
                );
            )*};
        }
        for &x in &values {
            agree!(x: sqrt try_sqrt(), signum try_signum(), recip try_recip(), fract try_fract());
            agree!(x: floor try_floor(), ceil try_ceil(), round try_round(), trunc try_trunc());
            agree!(x: round_ties_even try_round_ties_even(), to_degrees try_to_degrees());
            for n in -3..=3 {
                agree!(x: powi try_powi(n));
            }
            for &y in &values {
                agree!(x: min try_min(y), max try_max(y), copysign try_copysign(y));
                for &z in &values {
                    agree!(x: clamp try_clamp(y, z));
                }
            }
        }
    }
    run::<S>();
    run::<Small>();
}
