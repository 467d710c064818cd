//! What the generated code of the integrations names.

// The user's crate need not depend on an integration's crate itself.
#[cfg(feature = "approx")]
pub use ::approx;
#[cfg(feature = "approx-05")]
pub use ::approx_05;
#[cfg(feature = "defmt")]
pub use ::defmt;
#[cfg(feature = "arbitrary")]
pub use {
    crate::integrations::arbitrary::{FUZZ_INPUT_SIZE, from_fuzz_input},
    ::arbitrary,
};
#[cfg(feature = "bytemuck")]
pub use {crate::integrations::bytemuck::HoldsZero, ::bytemuck};
#[cfg(feature = "fixed")]
pub use {crate::integrations::fixed::from_fixed_bits, ::fixed};
#[cfg(feature = "nalgebra")]
pub use {
    crate::integrations::nalgebra::{casts::CastPartner, functions as field},
    ::simba,
};
#[cfg(feature = "num-traits")]
pub use {
    crate::integrations::num_traits::{from_primitive, to_single},
    crate::integrations::real::functions as real,
    ::num_traits,
};
#[cfg(feature = "proptest")]
pub use {crate::integrations::proptest::strategy, ::proptest};
#[cfg(feature = "rand")]
pub use {crate::integrations::rand::Sampler, ::rand};
#[cfg(feature = "schemars")]
pub use {
    crate::integrations::schemars::{SchemaText, schema, schema_id, schema_name},
    ::schemars,
};
#[cfg(feature = "serde")]
pub use {crate::integrations::serde::deserialize, ::serde};
