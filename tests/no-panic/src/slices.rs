//! The slice kernels.

use model_float::{ModelFloat, slice};

pub fn probe<T: ModelFloat>() {
    probe!(xs: &[T] => slice::try_sum(xs));
    probe!((xs, ys): (&[T], &[T]) => slice::try_dot(xs, ys));
    probe!(floats: &[T::Repr] => slice::validate::<T>(floats));
    probe!((floats, out): (&[T::Repr], &mut [T]) => slice::try_from_floats(floats, out));
    probe!((xs, gain, out): (&[T], T::Repr, &mut [T]) => slice::try_map(xs, out, |x| x * gain));
    probe!((xs, gain): (&mut [T], T::Repr) => slice::try_update(xs, |x| x * gain));
    probe!((xs, ys, out): (&[T], &[T], &mut [T]) => slice::try_zip_map(xs, ys, out, |x, y| x / y));
}
