//! `with(bytemuck)`

#![forbid(unsafe_code)]

use bytemuck::checked::{CheckedCastError, try_cast, try_cast_slice, try_pod_read_unaligned};
use bytemuck::{AnyBitPattern, Pod, Zeroable};
use model_float::ModelFloat;
use static_assertions::assert_not_impl_any;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=100.0, with(bytemuck))]
#[repr(transparent)]
struct P(f32);

model_float::declare!(struct Q: digits = 15, range = 1.0..=2.0, with(bytemuck););

assert_not_impl_any!(P: Pod, AnyBitPattern);
assert_not_impl_any!(Q: Zeroable);

#[test]
fn bytes_are_cast_only_if_they_are_a_value() {
    assert_eq!(
        try_pod_read_unaligned::<P>(&f32::NAN.to_ne_bytes()),
        Err(CheckedCastError::InvalidBitPattern)
    );
    assert_eq!(try_cast::<f64, Q>(0.0), Err(CheckedCastError::InvalidBitPattern));
    assert_eq!(try_cast_slice::<f32, P>(&[1.0, 101.0]), Err(CheckedCastError::InvalidBitPattern));
    assert_eq!(try_cast_slice::<f32, P>(&[1.0, 100.0]).unwrap(), [1.0, 100.0]);
    assert_eq!(bytemuck::bytes_of(&Q::LAST), 2f64.to_ne_bytes());
    assert_eq!(P::zeroed(), 0.0);
}
