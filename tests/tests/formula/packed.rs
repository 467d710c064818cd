//! The fields of a packed struct, which cannot be borrowed.

use model_float::prelude::*;

use crate::X;

#[repr(C, packed)]
#[derive(Clone, Copy)]
struct Frame<F> {
    tag: u8,
    low: F,
    high: F,
    count: u32,
}

const LIMITS: Frame<X> = Frame { tag: 0, low: X::new(-3.0), high: X::new(2.0), count: 4 };

#[test]
fn declared_fields_are_compared_and_receive_methods() {
    #[formula]
    fn larger_size(frame: &Frame<X>) -> X {
        if frame.low < frame.high && frame.low >= LIMITS.low {
            frame.low.abs().max(frame.high)
        } else {
            LIMITS.high.min(frame.high)
        }
    }
    assert_eq!(larger_size(&LIMITS), 3.0);
    assert_eq!(larger_size(&Frame { low: X::new(-4.0), ..LIMITS }), 2.0);
}

#[test]
fn checked_takes_bare_fields_beside_those_that_are_no_copies() {
    #[formula(checked)]
    fn spread(frame: &Frame<f32>, most: u32, names: &(String, &str)) -> f32 {
        let is_valid = frame.count < most && frame.low < frame.high && names.0 == names.1;
        if is_valid { frame.low.abs() + frame.high } else { 0.0 }
    }
    let frame = Frame { tag: 0, low: -3.0, high: 2.0, count: 4 };
    assert_eq!(spread(&frame, 5, &("a".to_owned(), "a")), 5.0);
    assert_eq!(spread(&frame, 4, &("a".to_owned(), "a")), 0.0);
}
