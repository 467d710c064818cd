use model_float::{Enclosure, declare};

declare! {
    struct Speed: digits = 6, range = 0.0..=90.0;
    struct WiderSpeed: digits = 6, range = 0.0..=91.0;
    struct Time: digits = 6, range = 0.0..=60.0;
    struct Distance: digits = 6, range = 0.0..=5_400.0;
}

const TIME: Enclosure = Enclosure::of::<Time>();
const _: () = assert!(Enclosure::of::<Speed>().mul(TIME).fits::<Distance>(), "holds");
const _: () = assert!(Enclosure::of::<WiderSpeed>().mul(TIME).fits::<Distance>(), "may not fit");

fn main() {}
