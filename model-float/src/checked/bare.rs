//! `f32` and `f64` as targets of conversions.

use super::{ConversionTarget, is_strict};
use crate::ModelFloat;
use crate::error::{Site, Subject};
use crate::machine::FloatOps;

macro_rules! bare_targets {
    ($($float:ident)*) => {$(
        impl ConversionTarget for $float {
            #[inline(always)]
            fn __admit<S: ModelFloat>(value: S::Repr) -> Option<Self> {
                // A bare float has no model to hold the unit to, so strict mode rounds on the bits.
                let result = if is_strict::<S>() {
                    <Self as FloatOps>::unpack(value.pack())
                } else {
                    value.rounded_to::<Self>()
                };
                result.is_finite().then_some(result)
            }

            #[inline(always)]
            fn __site<S: ModelFloat>() -> &'static Site {
                const {
                    let source = const {
                        &Subject { name: S::__DECLARATION.name, ..*Subject::of_format(Self::FORMAT) }
                    };
                    &Site::new(source, concat!("conversion to ", stringify!($float)))
                }
            }

            #[inline(always)]
            fn __nearest_bound<S: ModelFloat>(value: S::Repr) -> Self {
                if value.pack().is_negative() { Self::MIN } else { Self::MAX }
            }
        }
    )*};
}

bare_targets!(f32 f64);
