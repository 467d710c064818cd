//! The choice between `f32` and `f64` for a type with a range.

use model_float::declare;

use crate::differences::a_bound_is_rounded_before_the_choice;
use crate::recording::{Answer, compare};

macro_rules! sizes {
    ($($name:ident: ($($options:tt)*);)*) => {
        |case| match case {
            $([stringify!($name), "size"] => {
                declare! { struct $name: $($options)*; }
                Some(Answer::whole(8 * size_of::<$name>() as u32))
            })*
            _ => None,
        }
    };
}

#[test]
#[expect(deprecated, reason = "the bound of `Tiny` rounds to zero")]
fn declare_picks_the_float_that_gnat_picks_for_a_range() {
    compare(
        8,
        &[(1, a_bound_is_rounded_before_the_choice)],
        sizes! {
            Narrow: (digits = 6, range = -1.0..=1.0);
            Large: (digits = 6, range = 0.0..=1.0e38);
            Full: (digits = 6, range = f32::MIN..=f32::MAX);
            BarelyOver: (digits = 6, range = 0.0..=3.402_823_5e38);
            Over: (digits = 6, range = 0.0..=3.5e38);
            Under: (digits = 1, range = -1.0e39..=0.0);
            Tiny: (digits = 6, range = 0.0..=1.0e-60);
            Precise: (digits = 7, range = -1.0..=1.0);
        },
    );
}
