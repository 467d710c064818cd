use model_float::prelude::*;

fn total<T: ModelFloat>(_: &[T]) {}

fn main() {
    total(&[1.0_f32]);
}
