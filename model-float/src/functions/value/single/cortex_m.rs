//! The two instructions of a Cortex-M's unit that `core` gives no way to ask for. This is the only
//! `unsafe` code of the crate.
//!
//! Each is a function in assembly, because `asm!` takes a float register as an operand only if the
//! unit has double precision too. The guard and the weak symbols let two versions of the crate share
//! an image, so these names must keep their meaning.

#![allow(unsafe_code, reason = "assembly needs it")]

macro_rules! function {
    ($name:literal: $($instruction:literal),+) => {
        core::arch::global_asm!(
            concat!(".ifndef ", $name),
            concat!(".pushsection .text.", $name, ", \"ax\", %progbits"),
            concat!(".weak ", $name),
            concat!(".type ", $name, ", %function"),
            ".balign 2",
            ".thumb_func",
            concat!($name, ":"),
            $($instruction,)+
            "bx lr",
            ".popsection",
            ".endif",
        );
    };
}

// Under link-time optimisation the assembler forgets the unit, and refuses the names of its
// instructions. A `.fpu` directive would outlast this block, so the instructions are given as numbers.
function!("__model_float_sqrt":
    ".inst.w 0xEEB10AC0" // vsqrt.f32 s0, s0
);
function!("__model_float_mul_add":
    ".inst.w 0xEEA01A20", // vfma.f32 s2, s0, s1
    ".inst.w 0xEEB00A41"  // vmov.f32 s0, s2
);

// SAFETY: on these targets the arguments arrive in s0, s1 and s2, the result leaves in s0, and the
// callee may change all three. Every unit of a Cortex-M has both instructions, for any operands.
unsafe extern "C" {
    #[link_name = "__model_float_sqrt"]
    pub(crate) safe fn sqrt(x: f32) -> f32;
    #[link_name = "__model_float_mul_add"]
    pub(crate) safe fn mul_add(x: f32, factor: f32, addend: f32) -> f32;
}
