model_float::declare!(pub struct Declared: digits = 6;);

#[derive(model_float::ModelFloat)]
#[model_float(digits = 15, on_error = result)]
pub struct Derived(f64);

fn main() {
    let (single, double): (f32, f64) = (2.0, 2.0);
    // Each of these stops compiling if a float can be compared with a second type.
    assert!(single == 2u8.into() && double == 2u8.into());
    assert!(single < "3".parse().unwrap());
    assert_eq!(vec![double; 0], []);

    let literal = 2.0 * 3.0;
    assert_eq!(size_of_val(&literal), size_of::<f64>());
    assert_eq!((single * 2.0).sqrt() + (1.0 - single).abs(), 3.0);
    assert_eq!([double; 2].iter().sum::<f64>(), 4.0);
}
