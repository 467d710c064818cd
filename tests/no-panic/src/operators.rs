//! The `try_` forms of the operators, and the operators of `Base`.

use model_float::{Base, ModelFloat, Operand};

pub fn probe<T: ModelFloat>() {
    probe!(x: T => x.try_neg(), x.try_abs());
    probe!(x: Base<T> => -x, x.abs());
    with_operand::<T, T>();
    with_operand::<T, &T>();
    with_operand::<T, T::Repr>();
    with_operand::<T, Base<T>>();
}

pub fn with_operand<T: ModelFloat, R: Operand<T>>() {
    probe!((x, y): (T, R) => x.try_add(y), x.try_sub(y), x.try_mul(y), x.try_div(y));
    probe!((x, y): (Base<T>, R) => x + y, x - y, x * y, x / y, x.try_cmp(y));
    probe!(xs: &[R] => T::try_sum(xs.iter().copied()), T::try_product(xs.iter().copied()));
}
