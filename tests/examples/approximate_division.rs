//! What model does division by x86's approximate reciprocal instruction earn?
//!
//! The instruction is good to about 12 bits, and a Newton step doubles that. But the model asks
//! for more than a small relative error: a quotient that is a model number must come out exactly.

#[cfg(target_arch = "x86_64")]
fn main() {
    use model_float::{Arithmetic, Model, best_model, qualify};
    use safe_arch::{get_f32_from_m128_s, reciprocal_m128_s, set_m128_s};

    fn estimate(b: f32) -> f32 {
        get_f32_from_m128_s(reciprocal_m128_s(set_m128_s(b)))
    }

    fn refined(b: f32) -> f32 {
        let rough = estimate(b);
        rough * (2.0 - b * rough)
    }

    struct Estimate;

    impl Arithmetic<f32> for Estimate {
        fn div(a: f32, b: f32) -> f32 {
            a * estimate(b)
        }
    }

    struct Newton;

    impl Arithmetic<f32> for Newton {
        fn div(a: f32, b: f32) -> f32 {
            a * refined(b)
        }
    }

    struct Corrected;

    impl Arithmetic<f32> for Corrected {
        fn div(a: f32, b: f32) -> f32 {
            let reciprocal = refined(b);
            let quotient = a * reciprocal;
            reciprocal.mul_add(quotient.mul_add(-b, a), quotient)
        }
    }

    fn report<A: Arithmetic<f32>>(title: &str) {
        println!("{title}");
        match qualify::<f32, A>(Model::BINARY32) {
            Ok(()) => println!("  conforms to binary32"),
            Err(violation) => println!("  breaks binary32: {violation}"),
        }
        match best_model::<f32, A>() {
            Ok(model) => println!("  earns {model:?}"),
            Err(violation) => println!("  earns no model: {violation}"),
        }
    }

    report::<model_float::Native>("The divide instruction");
    report::<Estimate>("The estimate alone");
    report::<Newton>("With a Newton step");
    report::<Corrected>("With a Newton step, and a fused correction of the quotient");
}

#[cfg(not(target_arch = "x86_64"))]
fn main() {
    println!("This example needs an x86-64 processor.");
}
