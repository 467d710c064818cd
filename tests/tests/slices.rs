//! The slice kernels, against loops on bare floats.

use model_float::slice::{
    SliceError, try_dot, try_from_floats, try_map, try_sum, try_update, try_zip_map, validate,
};
use model_float::{Check, ModelFloat};
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::types::{P, Q, S, W};
use rand::RngExt;

/// Every length up to several blocks, whatever power of two a block is.
fn lengths() -> impl Iterator<Item = usize> {
    (0..=135).chain([255, 256, 257, 511, 512, 513, 1_000])
}

/// Values in 1..2, with up to two of the `hazards` among them.
fn inputs(random: &mut Random, length: usize, hazards: &[f64]) -> Vec<f64> {
    let mut values: Vec<f64> = (0..length).map(|_| random.random_range(1.0..2.0)).collect();
    for _ in 0..random.random_range(0..3).min(length) {
        values[random.random_range(0..length)] = pick(random, hazards);
    }
    values
}

/// Holds a kernel to the outcomes of its elements: it writes up to the first failure, and no more.
fn assert_kernel<U: ModelFloat>(
    expected: &[Result<f64, Check>],
    kernel: impl FnOnce(&mut [U]) -> Result<(), SliceError>,
) {
    let mut out = vec![U::LAST; expected.len()];
    let result = kernel(&mut out);
    let failure =
        expected.iter().enumerate().find_map(|(index, outcome)| Some((index, outcome.err()?)));
    assert_eq!(result.err().map(|error| (error.index().unwrap(), error.check().unwrap())), failure);
    let written = failure.map_or(expected.len(), |(index, _)| index);
    for (index, value) in out.iter().enumerate() {
        let wanted = if index < written { expected[index].unwrap() } else { U::LAST.get().into() };
        assert_eq!(
            value.get().into().to_bits(),
            wanted.to_bits(),
            "at {index} of {}",
            expected.len()
        );
    }
}

fn finite(value: f64) -> Result<f64, Check> {
    if value.is_finite() { Ok(value) } else { Err(Check::Overflow) }
}

fn as_percent(value: f64) -> Result<f64, Check> {
    let narrowed = finite(f64::from(value as f32))?;
    if (0.0..=100.0).contains(&narrowed) { Ok(narrowed) } else { Err(Check::Range) }
}

#[test]
fn try_map_agrees_with_the_scalar_loop_at_every_length() {
    let mut random = seeded(1);
    for length in lengths().chain(lengths()) {
        let xs = inputs(&mut random, length, &[1e200, -1e30, -9.0, 11.0, 0.0]);
        let wide: Vec<W> = xs.iter().map(|&x| W::new(x)).collect();
        let expected: Vec<_> = xs.iter().map(|x| finite((x * 0.7 + 0.1) * x * x + 0.3)).collect();
        assert_kernel::<W>(&expected, |out| try_map(&wide, out, |x| (x * 0.7 + 0.1) * x * x + 0.3));
        let expected: Vec<_> = expected.into_iter().map(|value| as_percent(value?)).collect();
        assert_kernel::<P>(&expected, |out| try_map(&wide, out, |x| (x * 0.7 + 0.1) * x * x + 0.3));
    }
}

#[test]
fn try_zip_map_agrees_with_the_scalar_loop_at_every_length() {
    let mut random = seeded(2);
    for length in lengths().chain(lengths()) {
        let mut singles =
            |hazards| inputs(&mut random, length, hazards).into_iter().map(|x| S::new(x as f32));
        let xs: Vec<S> = singles(&[-1.0, 1e3]).collect();
        let ys: Vec<S> = singles(&[0.0, 1e30]).collect();
        let by_steps = |(x, y): (&S, &S)| {
            let square = finite(f64::from(y.get() * y.get()))? as f32;
            if square == 0.0 {
                Err(Check::Division)
            } else {
                as_percent(f64::from(x.get() / square))
            }
        };
        let expected: Vec<_> = xs.iter().zip(&ys).map(by_steps).collect();
        assert_kernel::<P>(&expected, |out| try_zip_map(&xs, &ys, out, |x, y| x / (y * y)));
    }
}

#[test]
fn try_update_changes_each_element_once_up_to_the_first_failure() {
    let mut random = seeded(5);
    let mut failures = 0;
    for length in lengths().chain(lengths()) {
        let values = inputs(&mut random, length, &[0.0, 0.01, 3.0, 100.0]);
        let mut floats: Vec<f32> = values.iter().map(|&value| value as f32).collect();
        let mut xs: Vec<P> = floats.iter().map(|&float| P::new(float)).collect();
        let expected = floats.iter_mut().enumerate().try_for_each(|(index, x)| {
            let result = 3.0 / *x - 1.0;
            let outcome = if *x == 0.0 { Err(Check::Division) } else { as_percent(result.into()) };
            outcome.map(|_| *x = result).map_err(|check| (Some(index), Some(check)))
        });
        let outcome = try_update(&mut xs, |x| 3.0 / x - 1.0);
        assert_eq!(outcome.map_err(|error| (error.index(), error.check())), expected);
        assert_eq!(xs, floats);
        failures += usize::from(expected.is_err());
    }
    assert!(failures > 50);
}

#[test]
fn bulk_validation_agrees_with_the_scalar_loop_at_every_length() {
    let mut random = seeded(3);
    for length in lengths().chain(lengths()) {
        let values =
            inputs(&mut random, length, &[f64::NAN, f64::INFINITY, -1e-40, 100.001, 100.0, -0.0]);
        let floats: Vec<f32> = values.iter().map(|&value| value as f32).collect();
        let expected: Vec<_> = values
            .iter()
            .map(|&x| if x.is_finite() { as_percent(x) } else { Err(Check::Validity) })
            .collect();
        assert_kernel::<P>(&expected, |out| try_from_floats(&floats, out));
        assert_eq!(
            validate::<P>(&floats).err().and_then(|error| error.index()),
            expected.iter().position(Result::is_err)
        );
    }
}

/// Puts one float of every kind among valid ones, and expects what comparing it with the bounds says.
fn assert_blocks_keep_to<T: ModelFloat>(first: f64, last: f64, narrow: fn(f64) -> T::Repr) {
    let mut random = seeded(6);
    let (first, last): (f64, f64) = (narrow(first).into(), narrow(last).into());
    let mut probes =
        vec![0.0, 5e-324, 1e-45, 1.0, f32::MAX.into(), f64::MAX, f64::INFINITY, f64::NAN];
    for bound in [first, last] {
        let single = bound as f32;
        probes.extend([bound, bound.next_up(), bound.next_down()]);
        probes.extend([single.next_up(), single.next_down()].map(f64::from));
    }
    probes.extend((0..50).map(|_| f64::from_bits(random.random())));
    probes.extend((0..50).map(|_| f64::from(f32::from_bits(random.random()))));
    for probe in probes.into_iter().flat_map(|probe| [probe, -probe]) {
        for filler in [first, last, first.midpoint(last)] {
            let mut floats = [narrow(filler); 112];
            let index = random.random_range(0..floats.len());
            floats[index] = narrow(probe);
            let expected = floats.map(|float| match float.into() {
                float if (first..=last).contains(&float) => Ok(float),
                float if float.is_finite() => Err(Check::Range),
                _ => Err(Check::Validity),
            });
            assert_kernel::<T>(&expected, |out| try_from_floats(&floats, out));
            assert_eq!(validate::<T>(&floats).is_ok(), expected[index].is_ok(), "{probe:e}");
        }
    }
}

#[test]
fn blocks_keep_to_ranges_of_every_shape() {
    macro_rules! check {
        ($($first:literal..=$last:literal),*) => {$({
            model_float::declare! {
                struct Single: digits = 6, range = $first..=$last;
                struct Double: digits = 15, range = $first..=$last;
            }
            assert_blocks_keep_to::<Single>($first, $last, |float| float as f32);
            assert_blocks_keep_to::<Double>($first, $last, |float| float);
        })*};
    }
    check!(0.0..=100.0, -100.0..=0.0, 0.0..=0.0, -2.0..=2.0, -1.0..=3.0, 1.0..=3.0, 0.0..=3e38);
    check!(1e-40..=1.0, -1.0..=-1e-40, -1e-40..=1.0, -1.0..=1e-40, -2e-40..=1e-40, 1e-40..=2e-40);
    check!(1e-40..=1e-40);
    model_float::declare!(struct Positive: digits = 15, range = 1e-310..=1.0;);
    assert_blocks_keep_to::<Positive>(1e-310, 1.0, |float| float);
}

#[test]
fn a_zero_of_the_other_sign_does_not_end_the_blocks() {
    let calls = std::cell::Cell::new(0);
    let mut xs = [P::new(-0.0); 256];
    let count = |x| {
        calls.set(calls.get() + 1);
        x
    };
    assert_eq!(try_update(&mut xs, count), Ok(()));
    assert_eq!(calls.get(), xs.len(), "a block was computed again");
    assert!(xs.iter().all(|x| x.get().is_sign_negative()));
}

#[test]
fn sums_agree_with_the_scalar_loop_at_every_length() {
    let by_steps = |terms: &mut dyn Iterator<Item = f64>| {
        terms
            .enumerate()
            .try_fold(0.0, |sum, (index, term)| finite(sum + term).map_err(|check| (index, check)))
    };
    let outcome = |result: Result<W, SliceError>| {
        result.map(W::get).map_err(|error| (error.index().unwrap(), error.check().unwrap()))
    };
    let mut random = seeded(4);
    let mut overflows = 0;
    for length in lengths() {
        let [xs, ys] =
            [(); 2].map(|()| inputs(&mut random, length, &[f64::MAX, f64::MAX, f64::MIN, 1e17]));
        let [wide_left, wide_right] =
            [&xs, &ys].map(|values| values.iter().map(|&x| W::new(x)).collect::<Vec<_>>());
        let sum = by_steps(&mut xs.iter().copied());
        assert_eq!(outcome(try_sum(&wide_left)), sum);
        assert_eq!(
            outcome(try_dot(&wide_left, &wide_right)),
            by_steps(&mut xs.iter().zip(&ys).map(|(x, y)| x * y))
        );
        overflows += usize::from(sum.is_err());
    }
    assert!(overflows > 5);
}

#[test]
fn a_total_out_of_range_blames_no_element() {
    for error in [try_sum(&[Q::LAST; 2]), try_sum::<Q>(&[]), try_dot(&[Q::LAST], &[P::LAST])]
        .map(Result::unwrap_err)
    {
        assert_eq!((error.index(), error.check()), (None, Some(Check::Range)));
    }
}

#[test]
fn a_narrow_safe_range_holds_inside_a_block() {
    model_float::declare!(struct Narrow: digits = 1, model = portable;);
    let mut xs = [Narrow::new(2.0); 300];
    xs[70] = Narrow::new(2e3);
    let expected: Vec<_> =
        (0..300).map(|index| if index == 70 { Err(Check::Overflow) } else { Ok(2.0) }).collect();
    assert_kernel::<W>(&expected, |out| try_map(&xs, out, |x| x * x / x));
}

#[test]
fn unequal_lengths_are_an_error_and_nothing_is_written() {
    let (two, three, mut out) = ([P::FIRST; 2], [P::FIRST; 3], [P::LAST; 3]);
    for error in [
        try_map(&two, &mut out, |x| x).err(),
        try_zip_map(&two, &three, &mut out, |x, y| x + y).err(),
        try_zip_map(&two, &two, &mut out, |x, y| x + y).err(),
        try_from_floats(&[0.0; 2], &mut out).err(),
        try_dot(&two, &three).err(),
    ] {
        assert_eq!(error, Some(SliceError::Length { expected: 2, found: 3 }));
    }
    assert_eq!(out, [P::LAST; 3]);
}
