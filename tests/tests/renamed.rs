//! The dependency under another name, while its own name means something else.

extern crate model_float as mf;
extern crate self as model_float;

#[derive(mf::ModelFloat)]
#[model_float(digits = 6, range = 0.0..=1.0, crate = mf)]
struct Derived(f32);

mf::declare! { struct Declared: digits = 6, range = 0.0..=1.0; }

#[test]
fn generated_code_finds_a_renamed_dependency() {
    assert_eq!(Derived::new(0.5) * 0.5, 0.25);
    assert_eq!(Declared::new(0.5) * 0.5, 0.25);
}
