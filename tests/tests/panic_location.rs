//! Where a panic points. It is alone in its file because the panic hook is global.

use std::panic;
use std::sync::Mutex;

use model_float::Small;
use model_float::prelude::*;
use model_float_tests::arithmetics::TwoStepsOff;
use model_float_tests::types::{P, Q};

static LOCATION: Mutex<Option<(String, u32)>> = Mutex::new(None);

#[derive(ModelFloat)]
#[model_float(subtype_of = P, range = 0.0..=50.0)]
struct Half(f32);

#[derive(ModelFloat)]
#[model_float(digits = 6, arithmetic = TwoStepsOff, strict)]
struct Faulty(f32);

#[test]
fn panics_point_at_the_users_line() {
    macro_rules! here {
        ($action:expr) => {{
            let _ = panic::catch_unwind(|| $action);
            (stringify!($action), LOCATION.lock().unwrap().take(), line!())
        }};
    }
    let usual = panic::take_hook();
    panic::set_hook(Box::new(|info| {
        *LOCATION.lock().unwrap() = info.location().map(|at| (at.file().to_owned(), at.line()));
    }));
    let (x, faulty) = (P::LAST, Faulty::new(3.0));
    let outcomes = [
        here!(P::new(101.0)),
        here!(x + x),
        here!(x * 2.0),
        here!(2.0 * x),
        here!(x + Half::LAST),
        here!(-x),
        here!(*Box::new(x) += 1.0),
        here!(x.powi(2)),
        here!(x.exp()),
        here!(x.max(101.0)),
        here!(x.convert::<Q>()),
        here!(P::from_int(101)),
        here!(P::from_fixed(1, Small::ratio(101, 1))),
        here!(x.to_fixed::<u8>(Small::ratio(1, 9))),
        here!((x.base() / 0.0).to_fixed::<u8>(Small::ratio(1, 9))),
        here!(P::wrapping_new(f32::NAN)),
        here!((x.base() / 0.0).wrapping_convert::<Q>()),
        here!((x.base() + x).convert::<P>()),
        here!(faulty * faulty),
        here!(faulty.try_powi(2)),
        here!(faulty.base() * faulty),
    ];
    panic::set_hook(usual);
    for (action, location, line) in outcomes {
        assert_eq!(location, Some((file!().to_owned(), line)), "{action}");
    }
}
