//! Each operator and listed method: its value, and the test of its domain.

use core::ops::{
    Add, AddAssign, Deref, DerefMut, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub,
    SubAssign,
};

use crate::checked::{self, Refusal};
use crate::engine::Operator;
use crate::formula::body::Operation;
use crate::formula::site_plan::SitePlan;
use crate::functions::{domain, table, value};
use crate::machine::FloatOps;
use crate::prover::steps::{Class, Function};
use crate::{Check, MachineFloat, ModelFloat};

/// An operation, as a type.
pub trait Listed: Copy {
    const OPERATION: Operation;
    /// The words for a `Domain` error, where the value alone would not tell.
    const REASON: Option<&'static str> = None;
    /// Its argument that is no float.
    type Integer: Copy;
    type Output<F>;

    #[track_caller]
    fn value<U: ModelFloat>(
        plan: &SitePlan,
        operands: [U::Repr; 3],
        integer: Self::Integer,
    ) -> [U::Repr; 2];

    /// Its output, from what `value` gives.
    fn output<F: MachineFloat>(values: [F; 2]) -> Self::Output<F>;

    #[expect(private_interfaces, reason = "the trait is public only to be a bound")]
    fn domain<U: ModelFloat>(
        _: &SitePlan,
        _: [U::Repr; 3],
        _: Self::Integer,
    ) -> Result<(), Refusal<U::Repr>> {
        Ok(())
    }
}

/// The result of a site that has computed. The operator or method that follows only hands it over.
#[derive(Clone, Copy)]
pub struct Done<V>(pub(super) Lent<V>);

/// The same, where the receiver was passed by reference and so is dereferenced again.
#[derive(Clone, Copy)]
pub struct Lent<V>(pub(super) V);

impl<V> Done<V> {
    #[inline(always)]
    fn value(self) -> V {
        self.0.0
    }
}

impl<V> Lent<V> {
    #[inline(always)]
    fn value(self) -> V {
        self.0
    }
}

/// Gives both a method that hands the result over.
macro_rules! hands_over {
    ($name:ident $parameters:tt) => {
        hands_over!(Done $name $parameters);
        hands_over!(Lent $name $parameters);
    };
    ($type:ident $name:ident($($parameter:ty),* $(,)?)) => {
        impl<V> $type<V> {
            #[inline(always)]
            #[allow(clippy::wrong_self_convention, reason = "it has the name of a float's method")]
            pub fn $name(self, $(_: $parameter),*) -> V {
                self.value()
            }
        }
    };
}

macro_rules! each {
    ($name:ident $type:ty) => {
        $type
    };
}

/// The same for `+=` and its kin.
pub struct Stored;

impl Deref for Stored {
    type Target = Self;

    #[inline(always)]
    fn deref(&self) -> &Self {
        self
    }
}

impl DerefMut for Stored {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self {
        self
    }
}

impl<V> Deref for Done<V> {
    type Target = Lent<V>;

    #[inline(always)]
    fn deref(&self) -> &Lent<V> {
        &self.0
    }
}

impl<V> Neg for Done<V> {
    type Output = V;

    #[inline(always)]
    fn neg(self) -> V {
        self.value()
    }
}

macro_rules! handed_over {
    ($($trait:ident $method:ident $assigning:ident $assign:ident,)*) => {$(
        impl<V> $trait<()> for Done<V> {
            type Output = V;

            #[inline(always)]
            fn $method(self, (): ()) -> V {
                self.value()
            }
        }

        impl $assigning<()> for Stored {
            #[inline(always)]
            fn $assign(&mut self, (): ()) {}
        }
    )*};
}

handed_over! {
    Add add AddAssign add_assign,
    Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign,
    Div div DivAssign div_assign,
    Rem rem RemAssign rem_assign,
}

/// Defines the type of an operation.
macro_rules! listed {
    (
        $name:ident = $operation:expr, $integer:ty, $(reason $reason:literal,)?
        |$plan:pat_param, $operands:pat_param, $argument:pat_param| $value:expr $(, domain $domain:expr)?
    ) => {
        #[doc = concat!("`", stringify!($name), "`")]
        #[derive(Clone, Copy)]
        pub struct $name;

        impl Listed for $name {
            const OPERATION: Operation = $operation;
            $(const REASON: Option<&'static str> = Some($reason);)?
            type Integer = $integer;
            type Output<F> = F;

            #[inline(always)]
            fn value<U: ModelFloat>($plan: &SitePlan, $operands: [U::Repr; 3], $argument: $integer) -> [U::Repr; 2] {
                [$value; 2]
            }

            #[inline(always)]
            fn output<F: MachineFloat>([value, _]: [F; 2]) -> F {
                value
            }

            listed!(@domain |$plan, $operands, $argument: $integer| $($domain)?);
        }
    };
    (@domain |$plan:pat_param, $operands:pat_param, $argument:tt: $integer:ty|) => {};
    (@domain |$plan:pat_param, $operands:pat_param, $argument:tt: $integer:ty| $domain:expr) => {
        #[inline(always)]
        #[allow(private_interfaces, unused_variables, reason = "as in the trait")]
        fn domain<U: ModelFloat>($plan: &SitePlan, $operands: [U::Repr; 3], $argument: $integer) -> Result<(), Refusal<U::Repr>> {
            $domain
        }
    };
}

macro_rules! functions {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($first:ident $(, $operand:ident)* $(; $integer:ident)?)
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {$(
        function!($name [$first $($operand)*] [$($integer)?] [$($when)?] $($($reason)?)?);
        hands_over!($name($(each!($operand ()),)* $(each!($integer i32),)?));
    )*};
}

macro_rules! function {
    (powi $($rest:tt)*) => {};
    (powf $($rest:tt)*) => {};
    (atan2 $operands:tt [] $when:tt $reason:literal) => {
        listed! {
            atan2 = Operation::Function(Function::atan2), (), reason $reason,
            |plan, [y, x, _], ()| { let _ = plan; value::atan2::<U>(y, x) },
            domain if plan.is_like_std { Ok(()) } else { domain::atan2::<U>(y, x) }
        }
    };
    ($name:ident [$($operand:ident)*] [] [] ) => {
        listed!($name = Operation::Function(Function::$name), (), |_, [$($operand,)* ..], ()| value::$name::<U>($($operand),*));
    };
    ($name:ident [$($operand:ident)*] [] [$when:literal] $($reason:literal)?) => {
        listed! {
            $name = Operation::Function(Function::$name), (), $(reason $reason,)?
            |_, [$($operand,)* ..], ()| value::$name::<U>($($operand),*),
            domain domain::$name::<U>($($operand),*)
        }
    };
    ($name:ident [$x:ident] [$integer:ident] []) => {
        listed!($name = Operation::Function(Function::$name), i32, |_, [$x, ..], $integer| value::$name::<U>($x, $integer));
    };
    ($name:ident [$x:ident] [$integer:ident] [$when:literal]) => {
        listed! {
            $name = Operation::Function(Function::$name), i32,
            |_, [$x, ..], $integer| value::$name::<U>($x, $integer),
            domain domain::$name::<U>($x, $integer)
        }
    };
}

/// Without `libm` the proof refuses these, in words that name the feature.
#[cfg(not(feature = "libm"))]
macro_rules! missing {
    ($($name:ident($($operand:ty),*))*) => {$(
        listed!($name = Operation::Function(Function::$name), (), |_, [x, ..], ()| x * U::Repr::INFINITY);
        hands_over!($name($($operand),*));
    )*};
}

/// The operations, under the names of their operators and methods.
#[expect(non_camel_case_types, reason = "each is named after a method")]
pub mod operations {
    #[allow(clippy::wildcard_imports, reason = "the macros name most of them")]
    use super::*;

    macro_rules! operators {
        ($($name:ident)*) => {$(
            listed!($name = Operation::Operator(Operator::$name), (), |plan, [a, b, _], ()| operate::<U>(plan, Operator::$name, a, b));
        )*};
    }

    operators!(Add Sub Mul Div);
    listed!(neg = Operation::Function(Function::neg), (), |_, [x, ..], ()| value::neg::<U>(x));
    function!(rem [x divisor] [] ["for a zero divisor"]);
    functions!(abs, try_abs(x););
    table::primitive!(functions);
    table::selection!(functions);
    table::everyday!(functions);
    #[cfg(feature = "libm")]
    table::elementary!(functions);
    #[cfg(feature = "libm")]
    table::further!(functions);
    #[cfg(not(feature = "libm"))]
    missing! {
        sqrt() exp() ln() log(()) powf(()) sin() cos() tan() asin() acos() atan() atan2(()) sinh()
        cosh() tanh() asinh() acosh() atanh() mul_add((), ()) hypot(()) cbrt() exp2() exp_m1() ln_1p()
        log2() log10() cot() coth() acoth() sin_cycle(()) cos_cycle(()) tan_cycle(()) cot_cycle(())
        asin_cycle(()) acos_cycle(()) atan2_cycle((), ())
    }

    listed! {
        powi = Operation::Function(Function::powi), i32,
        |plan, [x, ..], exponent| if plan.is_like_std { powi_of_std(x, exponent) } else { value::powi::<U>(x, exponent) },
        domain domain::powi::<U>(x, exponent)
    }

    #[cfg(feature = "libm")]
    listed! {
        powf = Operation::Function(Function::powf), (),
        |plan, [x, exponent, _], ()| {
            let is_odd = || value::rem::<U>(exponent, U::Repr::ONE + U::Repr::ONE).abs() == U::Repr::ONE;
            if plan.is_like_std && x.pack().is_negative() {
                let size = value::powf::<U>(x.abs(), exponent);
                if is_odd() { -size } else { size }
            } else {
                value::powf::<U>(x, exponent)
            }
        },
        domain match (plan.is_like_std, value::trunc::<U>(exponent) == exponent) {
            (true, _) if exponent == U::Repr::ZERO => Ok(()),
            (true, true) => domain::powf::<U>(x.abs(), exponent),
            _ => domain::powf::<U>(x, exponent),
        }
    }

    /// `sin_cos`, which is two steps.
    #[derive(Clone, Copy)]
    pub struct sin_cos;

    impl Listed for sin_cos {
        const OPERATION: Operation = sin::OPERATION;
        type Integer = ();
        type Output<F> = (F, F);

        #[inline(always)]
        fn value<U: ModelFloat>(_: &SitePlan, operands: [U::Repr; 3], (): ()) -> [U::Repr; 2] {
            #[cfg(feature = "libm")]
            return value::sin_cos::<U>(operands[0]).into();
            #[cfg(not(feature = "libm"))]
            return [operands[0] * U::Repr::INFINITY; 2];
        }

        #[inline(always)]
        fn output<F: MachineFloat>(values: [F; 2]) -> (F, F) {
            values.into()
        }
    }

    macro_rules! classes {
        ($($name:ident: |$x:ident| $test:expr;)*) => {$(
            #[doc = concat!("`", stringify!($name), "`")]
            #[derive(Clone, Copy)]
            pub struct $name;

            impl Listed for $name {
                const OPERATION: Operation = Operation::Class(Class::$name);
                type Integer = ();
                type Output<F> = bool;

                #[inline(always)]
                fn value<U: ModelFloat>(_: &SitePlan, [x, ..]: [U::Repr; 3], (): ()) -> [U::Repr; 2] {
                    [x; 2]
                }

                #[inline(always)]
                fn output<F: MachineFloat>([$x, _]: [F; 2]) -> bool {
                    $test
                }
            }

            hands_over!($name());
        )*};
    }

    classes! {
        is_finite: |x| x.is_finite();
        is_infinite: |x| x.abs() == F::INFINITY;
        is_nan: |x| x.partial_cmp(&x).is_none();
    }
}

hands_over!(sin_cos());

#[inline(always)]
#[track_caller]
fn operate<U: ModelFloat>(plan: &SitePlan, operator: Operator, a: U::Repr, b: U::Repr) -> U::Repr {
    let result = checked::deliver::<U>(operator, a, b);
    if plan.is_audited && !checked::is_strict::<U>() {
        checked::audit::<U>(operator.on(a.widened(), b.widened()), result);
    }
    result
}

/// The bits of `std`, which takes the digits of the exponent from the lowest.
#[inline]
fn powi_of_std<F: MachineFloat>(mut base: F, exponent: i32) -> F {
    let (mut product, mut digits) = (F::ONE, exponent.unsigned_abs());
    while digits != 0 {
        if digits & 1 == 1 {
            product = product * base;
        }
        (base, digits) = (base * base, digits >> 1);
    }
    if exponent < 0 { F::ONE / product } else { product }
}

/// Why a result is outside the safe range. A zero divisor gives no finite result, so the hot path
/// needs no test of its own for it.
#[inline(always)]
pub(super) fn refusal<F: MachineFloat>(operation: Operation, divisor: F, result: F) -> Refusal<F> {
    if matches!(operation, Operation::Operator(Operator::Div)) && divisor.pack().is_zero() {
        Refusal::new(Check::Division, divisor)
    } else {
        Refusal::new(Check::Overflow, result)
    }
}
