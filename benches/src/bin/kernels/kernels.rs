//! The four kernels. `ada/kernels.adb` holds the same ones, with the same data.

use std::hint::black_box;

use benches::aligned::Aligned;
use model_float::{ModelFloat, slice};

use crate::numbers::Number;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kernel {
    Pid,
    Dot,
    Horner,
    Axpy,
}

impl Kernel {
    pub const ALL: [Self; 4] = [Self::Pid, Self::Dot, Self::Horner, Self::Axpy];
}

pub struct Data<N> {
    xs: Aligned<N>,
    ys: Aligned<N>,
    out: Aligned<N>,
    /// Coefficients and gains, which the compiler must not know.
    constants: [N; 8],
}

impl<N: Number> Data<N> {
    pub fn new(length: usize) -> Self {
        let wave = |step: usize| {
            Aligned::from_fn(length, |index| N::of((index * step % 1021) as f64 / 512.0 - 1.0))
        };
        let constants = [0.8, 0.3, 0.02, 0.05, 0.5, 0.25, 0.7, 0.1].map(N::of);
        Self {
            xs: wave(37),
            ys: wave(101),
            out: Aligned::from_fn(length, |_| N::of(0.0)),
            constants: black_box(constants),
        }
    }

    /// The first four constants, each loaded on its own. From one load the compiler packs two of the
    /// bare controller's products into a vector, and its shuffles slow that loop by a fifth.
    #[inline(always)]
    fn gains(&self) -> [N; 4] {
        std::array::from_fn(|index| black_box(self.constants[index]))
    }

    /// Shows that all contenders compute the same thing.
    pub fn checksum(&self) -> f64 {
        self.out.iter().map(|value| value.wide()).sum()
    }
}

pub type Run<N> = fn(&mut Data<N>);

/// The kernel written with plain operators.
pub fn with_operators<N: Number>(kernel: Kernel) -> Run<N> {
    match kernel {
        Kernel::Pid => pid,
        Kernel::Dot => dot,
        Kernel::Horner => horner,
        Kernel::Axpy => axpy,
    }
}

/// The kernel on `Base` or through `model_float::slice`.
pub fn with_fast_path<T: Number + ModelFloat>(kernel: Kernel) -> Run<T> {
    match kernel {
        Kernel::Pid => pid_on_base,
        Kernel::Dot => |data| data.out[0] = slice::try_dot(&data.xs, &data.ys).unwrap(),
        Kernel::Horner => |Data { xs, out, constants, .. }| {
            let [c0, c1, c2, c3, c4, c5, c6, c7] = *constants;
            slice::try_map(xs, out, |x| {
                ((((((x * c7 + c6) * x + c5) * x + c4) * x + c3) * x + c2) * x + c1) * x + c0
            })
            .unwrap();
        },
        Kernel::Axpy => |Data { xs, ys, out, constants }| {
            let a = constants[0];
            slice::try_zip_map(xs, ys, out, |x, y| x * a + y).unwrap();
        },
    }
}

/// The plain kernel, compiled for the instructions that the `simd` feature picks.
#[cfg(feature = "simd")]
pub fn with_widest_vectors<N: Number>(kernel: Kernel) -> Run<N> {
    macro_rules! dispatched {
        ($kernel:ident) => {
            |data| {
                pulp::Arch::new().dispatch(
                    #[inline(always)]
                    || $kernel(data),
                )
            }
        };
    }
    match kernel {
        Kernel::Pid => dispatched!(pid),
        Kernel::Dot => dispatched!(dot),
        Kernel::Horner => dispatched!(horner),
        Kernel::Axpy => dispatched!(axpy),
    }
}

/// A controller and a first-order plant in a closed loop, so each step waits for the last.
#[inline(always)]
fn pid<N: Number>(data: &mut Data<N>) {
    let [kp, ki, kd, dt] = data.gains();
    let [mut position, mut integral, mut last_error] = [N::of(0.0); 3];
    for (&target, out) in data.xs.iter().zip(&mut *data.out) {
        let error = target - position;
        integral = integral + error * dt;
        let command = kp * error + ki * integral + kd * ((error - last_error) / dt);
        position = position + (command - position) * dt;
        last_error = error;
        *out = command;
    }
}

fn pid_on_base<T: Number + ModelFloat>(data: &mut Data<T>) {
    let [kp, ki, kd, dt] = data.gains();
    let [mut position, mut integral, mut last_error] = [T::of(0.0); 3];
    for (&target, out) in data.xs.iter().zip(&mut *data.out) {
        let error: T = (target.base() - position).try_convert().unwrap();
        integral = (integral.base() + error.base() * dt).try_convert().unwrap();
        let derivative = (error.base() - last_error) / dt;
        let command: T = (kp.base() * error + ki.base() * integral + kd.base() * derivative)
            .try_convert()
            .unwrap();
        position = (position.base() + (command.base() - position) * dt).try_convert().unwrap();
        last_error = error;
        *out = command;
    }
}

#[inline(always)]
fn dot<N: Number>(data: &mut Data<N>) {
    data.out[0] = data.xs.iter().zip(&*data.ys).fold(N::of(0.0), |sum, (&x, &y)| sum + x * y);
}

#[inline(always)]
fn horner<N: Number>(data: &mut Data<N>) {
    let [c0, c1, c2, c3, c4, c5, c6, c7] = data.constants;
    for (&x, out) in data.xs.iter().zip(&mut *data.out) {
        *out = ((((((x * c7 + c6) * x + c5) * x + c4) * x + c3) * x + c2) * x + c1) * x + c0;
    }
}

#[inline(always)]
fn axpy<N: Number>(data: &mut Data<N>) {
    let a = data.constants[0];
    for ((&x, &y), out) in data.xs.iter().zip(&*data.ys).zip(&mut *data.out) {
        *out = x * a + y;
    }
}
