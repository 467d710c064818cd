//! Counts the instructions of each function and of the motor step. Each line has a name, and the
//! mean count for a call: ours, and that of C with newlib. `.ci/single-fpu` links and runs it.

#![no_std]
#![no_main]

#[path = "../instructions/counter.rs"]
mod counter;
#[path = "../functions/mod.rs"]
mod functions;
mod motor;

use core::panic::PanicInfo;

use counter::Counter;
use functions::{Results, Visitor};
use heater::console::{exit, print_line};
use model_float::ModelFloat;

const CALLS: u16 = 200;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut counter = Counter::start().expect("the timer does not count instructions");
    functions::visit_all(&mut counter);
    motor::count(&counter);
    exit(true)
}

impl Visitor for Counter {
    fn visit<X: ModelFloat<Repr = f32>, Y: ModelFloat<Repr = f32>, R: Results>(
        &mut self,
        name: &str,
        ours: fn(X, (Y, Y)) -> R,
        newlib: fn(f32, (f32, f32)) -> R,
    ) {
        let mut totals = [0, 0];
        for call in 0..CALLS {
            let (x, y, z) = (spread::<X>(call), spread::<Y>(call * 77), spread::<Y>(call * 131));
            let (our_count, result) = self.count(ours, x, (y, z));
            let (their_count, twin) = self.count(newlib, x.get(), (y.get(), z.get()));
            for (result, twin) in result.both().into_iter().zip(twin.both()) {
                let is_near = (result - twin).abs() <= 4e-6 * twin.abs().max(1.0);
                assert!(is_near, "{name} of {} is {result}, but {twin} in C", x.get());
            }
            totals = [totals[0] + our_count, totals[1] + their_count];
        }
        report(name, totals);
    }
}

/// The middle of one of `CALLS` equal parts of the range.
fn spread<T: ModelFloat<Repr = f32>>(part: u16) -> T {
    let share = (f32::from(part % CALLS) + 0.5) / f32::from(CALLS);
    T::try_new(T::FIRST.get() + share * (T::LAST.get() - T::FIRST.get())).unwrap()
}

fn report(name: &str, totals: [u32; 2]) {
    let [ours, theirs] = totals.map(|total| 100 * total / u32::from(CALLS));
    print_line(format_args!("{name}:{ours}e-2:{theirs}e-2"));
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    print_line(format_args!("{info}"));
    exit(false)
}
