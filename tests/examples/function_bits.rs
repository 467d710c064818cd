//! Prints the digests of the functions' results on the host, to compare with those of the chip.

#[path = "../../firmware/examples/function_bits/digests.rs"]
mod digests;

fn main() {
    digests::print(|line| println!("{line}"));
}
