//! Counts the instructions of the control laws and of single calls. Each line has a name, a colon,
//! and the mean count for a call. It needs the runner of `.cargo/config.toml`.

#![no_std]
#![no_main]

mod counter;
#[path = "../laws/mod.rs"]
mod laws;

use core::panic::PanicInfo;

use counter::Counter;
use heater::console::{exit, print_line};
use heater::oven::{Oven, TICKS};
use model_float::{ModelFloat, Small, declare};

declare! { struct Volts: digits = 6, range = 0.0..=3.3; }

/// The step of a 12-bit converter with a reference of 3.3 V.
const STEP: Small = Small::ratio(33, 40_950);

#[cortex_m_rt::entry]
fn main() -> ! {
    let counter = Counter::start().expect("the timer does not count instructions");
    count_laws(&counter);
    count_calls(&counter);
    exit(true)
}

fn count_laws(counter: &Counter) {
    macro_rules! law {
        ($name:literal, $($module:ident)::+ $(, $or_off:ident)?) => {{
            use $($module)::+::Controller;
            let (mut oven, mut controller) = (Oven::COLD, Controller::AT_REST);
            report($name, |_| {
                let step = |controller: &mut Controller, reading| controller.step(reading)$(.$or_off())?;
                let (count, compare) = counter.count(step, &mut controller, oven.reading());
                oven.heat(compare);
                count
            });
        }};
    }
    law!("bare", laws::bare);
    law!("proved formula", laws::proved);
    law!("checked", laws::checked);
    law!("by hand", laws::by_hand, unwrap_or_default);
    law!("Ok formula", heater::control, unwrap_or_default);
    law!("Base", laws::base, unwrap_or_default);
    law!("try_ forms", laws::try_forms, unwrap_or_default);
    law!("operators", laws::operators);
}

/// Each call stands beside bare code with the same check, which `held` makes.
fn count_calls(counter: &Counter) {
    #[expect(clippy::inline_always, reason = "as if it were written in place")]
    #[inline(always)]
    fn held(volts: f32) -> f32 {
        assert!((0.0..=3.3).contains(&volts));
        volts
    }
    macro_rules! calls {
        ($x:ident, $y:ident: $($name:literal: $ours:expr => $bare:expr;)*) => {$(
            #[allow(unused_variables, reason = "not every call takes two operands")]
            {
                let operands = |tick: u16| (1.0 + f32::from(tick) / 301.0, 0.5 + f32::from(tick) / 499.0);
                report($name, |tick| {
                    let (x, y) = operands(tick);
                    counter.count(|$x: Volts, $y: Volts| $ours, Volts::new(x), Volts::new(y)).0
                });
                report(concat!($name, " by hand"), |tick| {
                    let (x, y) = operands(tick);
                    counter.count(|$x: f32, $y: f32| $bare, x, y).0
                });
            }
        )*};
    }
    calls! { x, y:
        "x + y": x + y => held(x + y);
        "x * y": x * y => held(x * y);
        "x / y": x / y => held(x / y);
        "sqrt": x.sqrt() => held(libm::sqrtf(x));
    }
    report("from_fixed", |tick| {
        counter.count(|count: u16, ()| Volts::from_fixed(count, STEP), tick * 20, ()).0
    });
    report("from_fixed by hand", |tick| {
        counter.count(|count: u16, ()| held(f32::from(count) * (3.3 / 4095.0)), tick * 20, ()).0
    });
}

fn report(name: &str, mut count: impl FnMut(u16) -> u32) {
    let total: u32 = (0..).take(TICKS as usize).map(&mut count).sum();
    let tenths = (10 * total + TICKS / 2) / TICKS;
    print_line(format_args!("{name}: {}.{}", tenths / 10, tenths % 10));
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    print_line(format_args!("{info}"));
    exit(false)
}
