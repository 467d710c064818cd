//! A formula, as a flat list of steps.

use crate::Relation;
use crate::engine::{Format, Model, Operator, Packed};
use crate::error::{IntegerRange, Subject};

/// All that the prover knows about a function.
#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub struct Formula<'a> {
    /// The name of the function.
    pub name: &'static str,
    /// The steps, in the order of evaluation.
    pub steps: &'a [Step<'a>],
    /// The source text of each step.
    pub texts: &'a [&'static str],
    /// The width that each step computes in, or one for all. That of a conversion is its operand's.
    pub formats: &'a [Format],
    /// The type that `on` names.
    pub on: Option<Kind>,
    /// The value of `max_error`.
    pub max_error: Option<f64>,
    /// Whether the body returns `Ok(..)`.
    pub may_fail: bool,
    /// Whether `powf` and `atan2` have the wider domains of `std`.
    pub has_domains_of_std: bool,
    /// Whether the user's crate has debug assertions.
    pub debug_assertions: bool,
    /// Whether one value is behind two inputs, so that not every choice of inputs can occur.
    pub has_related_inputs: bool,
}

/// One step. Its value, if it has one, goes by the position of the step in the list.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A parameter, a field, an element, a named constant or the result of a call. It has its
    /// value on every path, wherever it stands.
    Input(Kind),
    /// A float literal, rounded once to each width.
    Literal(f32, f64),
    /// An integer literal or the variable of a loop, as the nearest `f64`.
    IntegerLiteral(f64),
    /// `true` or `false`
    BoolLiteral(bool),
    /// Calls a function of the user's. What it gives is an `Input`.
    Invoke,
    /// The `Input` is taken from this value, or matches on it. So if rounding can change the value,
    /// exact arithmetic may have any other for the input. An input that depends on itself was computed
    /// in a way that the steps do not show, so its error is never known.
    DependsOn(usize, usize),
    /// Takes a value as an operand: it must be a float in the safe range.
    Validate(usize),
    /// Takes a value as an operand of `min`, `max` or `clamp`: it may be infinite, but not NaN.
    Ordered(usize),
    /// `+ - * /`
    Operate(Operator, usize, usize),
    /// A function. The operands that it lacks repeat the first, and the integer is 0 if it has none.
    Call(Function, [usize; 3], i32),
    /// A function of this value of which nothing is known, such as a power with a variable exponent.
    Unanalysed(usize),
    /// The source has an earlier step again. Its value stands, but conditions may have narrowed
    /// its operands since.
    Repeat(usize),
    /// An operation on two integers, and the type of its result. It wraps, or it panics.
    Integer(IntegerOperator, usize, usize, Kind),
    /// A comparison of two floats, or of two integers.
    Compare(Relation, usize, usize),
    /// Whether a float is of this class.
    Classify(Class, usize),
    /// `!`
    Not(usize),
    /// Opens a branch on a condition. `&&`, `||` and `match` are branches too.
    If(usize),
    /// Opens the other side of this `If`.
    Else(usize),
    /// Closes this `If`.
    End(usize),
    /// After the `End` of this `If`: the first value if its condition held, and else the second.
    Merge(usize, usize, usize),
    /// The head of a loop. Its `Carried` values follow at once, and then its body, which ends with
    /// its last `Next`, or with the branches round that. A run that meets no `Next` leaves the loop.
    /// An `Input` that the body reads anew must have a kind that says so.
    Loop,
    /// A variable at the head of a turn: its value before the loop, and its type. One that starts
    /// from the `Loop` itself has no such value, and only gathers what the ways out hand to it.
    Carried(usize, Kind),
    /// A `Carried`, and its value for the next turn. One for each, and then a `Fail`, end a turn.
    Next(usize, usize),
    /// Gives a value the type of a result or of a `let`.
    Convert(usize, Kind),
    /// `as`
    Cast(usize, Kind),
    /// Returns, with the value of each `Output`, if this return has one.
    Return(&'a [Option<usize>]),
    /// Goes no further: it returns an error of the user's own, or ends the turn of a loop.
    Fail,
    /// A part of the result. These close the list.
    Output {
        /// Its type.
        kind: Kind,
        /// Whether the last result written has it, so that a report counts it.
        is_counted: bool,
    },
}

/// What the prover follows an integer through.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, non_camel_case_types, reason = "each is named after a method")]
#[rustfmt::skip]
pub enum IntegerOperator {
    add, sub, mul, div, rem, and, or, xor, shl, shr, min, max, saturating_add, saturating_sub,
}

impl IntegerOperator {
    /// Whether its second operand may have a type of its own.
    pub(crate) const fn shifts(self) -> bool {
        matches!(self, Self::shl | Self::shr)
    }
}

/// What `is_finite` and its kin ask.
#[derive(Clone, Copy)]
#[expect(missing_docs, non_camel_case_types, reason = "each is named after a method")]
pub enum Class {
    is_finite,
    is_infinite,
    is_nan,
}

/// What the type of an input or a target tells, and the value if it is a constant.
#[derive(Clone, Copy)]
pub struct Kind {
    pub(crate) sort: Sort,
    /// What an error says about a float type.
    pub(crate) subject: Option<&'static Subject>,
    /// The nearest `f64`.
    pub(crate) constant: Option<f64>,
    /// The least and greatest value and the least size of an input, if its type allows more.
    pub(crate) bounds: Option<[f64; 3]>,
    /// Whether a function gives it, which may never give all that its type allows.
    pub(crate) is_called: bool,
    /// Whether a loop reads it, so that it may have another value at each turn.
    pub(crate) is_in_loop: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Sort {
    Declared(&'static FloatType),
    Bare(Format),
    Integer(&'static IntegerRange),
    Bool,
    Other,
}

/// A range of floats, and the arithmetic that goes with it.
pub(crate) struct FloatType {
    pub(crate) name: &'static str,
    pub(crate) format: Format,
    pub(crate) first: Packed,
    pub(crate) last: Packed,
    pub(crate) model: Model,
    pub(crate) has_subnormals: bool,
    pub(crate) custom_arithmetic: bool,
    pub(crate) strict: bool,
    /// For the check of dimensions. A proof does not look at it.
    pub(crate) physical_unit: Option<&'static crate::units::PhysicalUnit>,
}

impl Sort {
    /// The width of a float.
    pub(crate) const fn format(self) -> Option<Format> {
        match self {
            Self::Declared(float_type) => Some(float_type.format),
            Self::Bare(format) => Some(format),
            _ => None,
        }
    }

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Declared(float_type) => float_type.name,
            Self::Bare(Format::Single) => "f32",
            Self::Bare(Format::Double) => "f64",
            Self::Integer(range) => range.name,
            Self::Bool => "bool",
            Self::Other => "",
        }
    }
}

impl Step<'_> {
    /// The type of a value that has one in the source.
    pub(crate) const fn sort(&self) -> Option<Sort> {
        match self {
            Self::Input(kind)
            | Self::Convert(_, kind)
            | Self::Cast(_, kind)
            | Self::Integer(.., kind)
            | Self::Carried(_, kind) => Some(kind.sort),
            _ => None,
        }
    }

    /// The values that a step takes. Those that it lacks repeat the first.
    pub(crate) const fn sources(&self) -> Option<[usize; 3]> {
        match *self {
            Self::Call(_, operands, _) => Some(operands),
            Self::Operate(_, a, b)
            | Self::Integer(_, a, b, _)
            | Self::Compare(_, a, b)
            | Self::Merge(_, a, b) => Some([a, b, a]),
            Self::Validate(a)
            | Self::Ordered(a)
            | Self::Unanalysed(a)
            | Self::Classify(_, a)
            | Self::Not(a)
            | Self::Convert(a, _)
            | Self::Cast(a, _)
            | Self::Carried(a, _)
            | Self::Next(_, a) => Some([a; 3]),
            _ => None,
        }
    }

    /// The operands of an operator or a function.
    pub(crate) const fn operands(&self) -> Option<[usize; 3]> {
        match *self {
            Self::Operate(_, a, b) => Some([a, b, a]),
            Self::Call(_, operands, _) => Some(operands),
            _ => None,
        }
    }
}

/// The functions of a formula, under the names of their methods. `neg` is `-x`, and `rem` is `%`.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, non_camel_case_types, reason = "each is named after a method")]
#[rustfmt::skip]
pub enum Function {
    neg, abs, min, max, clamp, copysign, signum,
    floor, ceil, round, round_ties_even, trunc, fract, rem, rem_euclid, remainder,
    next_up, next_down, adjacent, fraction, compose, scaling, leading_part, model,
    powi, recip, to_degrees, to_radians,
    // From here on they need `libm`.
    sqrt, mul_add,
    // From here on they are not correctly rounded.
    cbrt, hypot, exp, exp2, exp_m1, ln, ln_1p, log2, log10, log, powf,
    sin, cos, tan, cot, asin, acos, atan, atan2, sinh, cosh, tanh, coth, asinh, acosh, atanh, acoth,
    sin_cycle, cos_cycle, tan_cycle, cot_cycle, asin_cycle, acos_cycle, atan2_cycle,
}

impl Function {
    pub(crate) const fn needs_libm(self) -> bool {
        self as u8 >= Self::sqrt as u8
    }

    /// Whether it only picks a value or a sign, and so takes an infinity as it takes any number.
    pub(crate) const fn is_choice(self) -> bool {
        self as u8 <= Self::clamp as u8
    }

    /// Whether it is only held to a relative error.
    pub(crate) const fn is_approximate(self) -> bool {
        self as u8 >= Self::cbrt as u8
    }
}
