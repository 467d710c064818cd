use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 1.0..=2.0, with(bytemuck))]
#[repr(transparent)]
struct Level(f32);

fn main() {
    let _: Level = bytemuck::Zeroable::zeroed();
}
