use model_float::prelude::*;

declare! {
    struct Speed: digits = 6;
    struct Time: digits = 15;
}

fn main() {
    let _ = Speed::LAST.base() * Time::LAST;
}
