//! The operands of a site, and the methods that lookup picks for them.

use core::marker::PhantomData;
use core::ops::Deref;

use super::cast::Cast;
use super::compute::{Tested, admit, compute, convert, read, takes_all};
use super::exit::Exit;
use super::native::Unit;
use super::number::{Bare, Float, Number, Storable, Tag, Truth};
use super::operation::{Done, Lent, Listed, Stored};
use super::site::{At, OWN, Wording, Words, place};
use super::slot::{Computing, Tags};
use super::trail::{Trail, Trailing};
use super::width::{Arithmetic, Computes, Counts};
use crate::engine::{Format, Packed};
use crate::formula::body::{Operation, Texts};
use crate::formula::site_plan::SitePlan;
use crate::{Check, MachineFloat, Relation};

/// The tuple `T` at the site `S`, with what it keeps and recalls in `C`.
pub struct Operands<S, T, C>(pub S, pub T, pub C);

/// The bits of operands whose places a later site reads again, and those that this one reads again.
pub struct Copies<'a>(pub &'a mut [u64; 3], pub [u64; 3]);

/// What a site keeps for later ones.
pub trait Memory: Trailing {
    /// The value that operand `position` takes, where its place holds `bare`.
    fn pick<F: MachineFloat>(&mut self, plan: &SitePlan, position: usize, bare: F) -> F;
}

impl Memory for () {
    #[inline(always)]
    fn pick<F: MachineFloat>(&mut self, _: &SitePlan, _: usize, bare: F) -> F {
        bare
    }
}

impl<const N: usize> Memory for &mut Trail<N> {
    #[inline(always)]
    fn pick<F: MachineFloat>(&mut self, _: &SitePlan, _: usize, bare: F) -> F {
        bare
    }
}

impl Trailing for Copies<'_> {}

impl Memory for Copies<'_> {
    #[inline(always)]
    fn pick<F: MachineFloat>(&mut self, plan: &SitePlan, position: usize, bare: F) -> F {
        let recalled = F::unpack(Packed { bits: self.1[position], format: F::FORMAT });
        let taken = if plan.recalls[position] { recalled } else { bare };
        self.0[position] = taken.pack().bits;
        taken
    }
}

/// A tuple of floats with the tags `H`.
pub trait Floats<H> {
    /// The tuple that the operator or method of the source then takes.
    type Done<V>;
    type Widened<F>;

    fn read<W: Wording, F: MachineFloat>(
        &self,
        plan: &SitePlan,
        memory: &mut impl Memory,
    ) -> Tested<[F; 3]>;
    fn done<V>(value: V) -> Self::Done<V>;
    fn widened<F: Copy>(operands: [F; 3]) -> Self::Widened<F>;
}

/// Operands with the tags `H` and the voices `Q` are computed in `F`.
pub trait Agrees<Q, H, F> {}

/// An operand of a comparison, which may be dereferenced as the source's own would be.
#[derive(PartialEq, PartialOrd)]
pub struct Widened<F>(F);

impl<F> Deref for Widened<F> {
    type Target = F;

    #[inline(always)]
    fn deref(&self) -> &F {
        &self.0
    }
}

macro_rules! tuples {
    ($(($($part:tt $operand:ident $tag:ident $voice:ident),*) [$($padded:tt)*] ($($rest:tt)*);)*) => {$(
        impl<$($operand: Float<$tag>, $tag: Tag),*> Floats<($($tag,)*)> for ($($operand,)*) {
            type Done<V> = (Done<V>, $($rest,)*);
            type Widened<F> = ($(tuples!(@each $part Widened<F>),)*);

            #[inline(always)]
            fn read<W: Wording, F: MachineFloat>(&self, plan: &SitePlan, memory: &mut impl Memory) -> Tested<[F; 3]> {
                let taken = [$(read::<W, $part, $tag, F>(plan, memory.pick(plan, $part, self.$part.bare()))?),*];
                Ok([$(taken[$padded]),*])
            }

            #[inline(always)]
            fn done<V>(value: V) -> Self::Done<V> {
                (Done(Lent(value)), $($rest,)*)
            }

            #[inline(always)]
            fn widened<F: Copy>(operands: [F; 3]) -> Self::Widened<F> {
                ($(Widened(operands[$part]),)*)
            }
        }

        impl<A, F, $($tag, $voice),*> Agrees<($($voice,)*), ($($tag,)*), F> for A
        where
            $(A: Computes<$tag, F> + Counts<$voice, $tag>,)*
        {
        }
    )*};
    (@each $part:tt $type:ty) => { $type };
}

tuples! {
    (0 X HX QX) [0 0 0] ();
    (0 X HX QX, 1 Y HY QY) [0 1 0] (());
    (0 X HX QX, 1 Y HY QY, 2 Z HZ QZ) [0 1 2] (() ());
}

/// Calls a function whose second type parameter is the type that computes in the width `F`.
macro_rules! in_unit {
    ($function:ident::<$words:ty, _ $(, $rest:ty)*> $arguments:tt) => {
        if const { matches!(F::FORMAT, Format::Single) } {
            $function::<$words, <A::Unit as Unit>::Single $(, $rest)*> $arguments
        } else {
            $function::<$words, <A::Unit as Unit>::Double $(, $rest)*> $arguments
        }
    };
}

#[inline(always)]
fn admit_comparands<W: Wording, U: crate::ModelFloat, F: MachineFloat>(
    plan: &SitePlan,
    [a, b, _]: [F; 3],
) -> Tested<()> {
    let demand = Operation::Relation(Relation::Eq).demand(plan.is_lenient);
    admit::<W, U>(plan.tests_operand, demand, [a.rounded_to(), b.rounded_to(), a.rounded_to()])
}

/// The site of an operation has no target.
type Operating<B, const K: usize, M, A, Q, H, F> = At<B, K, M, A, Q, Computing<H, F, Truth>>;

impl<B: Texts, const K: usize, M: Exit, A: Arithmetic, Q, H: Tags, F, T: Floats<H>, C: Memory>
    Operands<Operating<B, K, M, A, Q, H, F>, T, C>
{
    /// An operator or a listed method.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[expect(clippy::type_complexity, reason = "generated code takes it apart")]
    pub fn __compute<L: Listed>(
        mut self,
        _: L,
        integer: L::Integer,
    ) -> M::Outcome<(T::Done<L::Output<F>>, L::Integer)>
    where
        A: Agrees<Q, H, F>,
        F: MachineFloat,
    {
        let plan = self.0.plan;
        let values = match self.1.read::<Words<B, K>, F>(plan, &mut self.2) {
            Ok(operands) => {
                in_unit!(compute::<Words<B, K>, _, L, F>(plan, operands, integer, &mut self.2))
            }
            Err(error) => Err(error),
        };
        let done = |values| (T::done(L::output(values)), integer);
        M::settle(values.map(done), || done([F::ZERO; 2]))
    }

    /// A comparison, which the source then makes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn __compare(mut self) -> M::Outcome<T::Widened<F>>
    where
        A: Agrees<Q, H, F>,
        F: MachineFloat,
    {
        let plan = self.0.plan;
        let operands = self.1.read::<Words<B, K>, F>(plan, &mut self.2).and_then(|operands| {
            in_unit!(admit_comparands::<Words<B, K>, _, F>(plan, operands)).map(|()| operands)
        });
        M::settle(operands.map(T::widened), || T::widened([F::ZERO; 3]))
    }

    /// Makes a float bare, in the formula's width.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn __loosen(mut self) -> M::Outcome<F>
    where
        A: Agrees<Q, H, F>,
        F: MachineFloat,
    {
        let operands = self.1.read::<Words<B, K>, F>(self.0.plan, &mut self.2);
        M::settle(operands.map(|[value, ..]| value), || F::ZERO)
    }
}

impl<B: Texts, const K: usize, M: Exit, A: Arithmetic, Q, H: Tag, F, T: Storable<H>, C: Memory>
    Operands<Operating<B, K, M, A, Q, (H,), F>, (T,), C>
{
    /// The same, but a reference stays one.
    #[inline(always)]
    #[track_caller]
    pub fn __loosen_value(self) -> M::Outcome<F>
    where
        A: Agrees<Q, (H,), F>,
        F: MachineFloat,
    {
        self.__loosen()
    }
}

impl<B: Texts, const K: usize, M: Exit, A: Arithmetic, Q, HP: Tag, HR: Tag, F, P, R, C: Memory>
    Operands<At<B, K, M, A, Q, Computing<(HP, HR), F, HP>>, (&mut P, R), C>
where
    P: Storable<HP>,
    R: Float<HR>,
{
    /// `+=` and its kin. The place changes only if both steps pass.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn __update<L: Listed<Integer = ()>>(mut self, _: L) -> M::Outcome<(Stored, ())>
    where
        A: Agrees<Q, (HP, HR), F>,
        F: MachineFloat,
    {
        let (plan, (place, right)) = (self.0.plan, self.1);
        let values =
            match Floats::<(HP, HR)>::read::<Words<B, K>, F>(&(*place, right), plan, &mut self.2) {
                Ok(operands) => {
                    in_unit!(compute::<Words<B, K>, _, L, F>(plan, operands, (), &mut self.2))
                }
                Err(error) => Err(error),
            };
        let value = values.and_then(|[value, _]| convert::<Words<B, K>, P, HP, F>(plan, value));
        M::settle(value.map(|value| (*place, ()) = (value, ())).map(|()| (Stored, ())), || {
            (Stored, ())
        })
    }
}

/// The operand of `as T`.
pub struct Casting<S, V, T, C>(Operands<S, (V,), C>, PhantomData<T>);

impl<S, V, C> Operands<S, (V,), C> {
    /// Names the type that follows `as`.
    #[inline(always)]
    pub fn __to<T>(self) -> Casting<S, V, T, C> {
        Casting(self, PhantomData)
    }
}

impl<B: Texts, const K: usize, M: Exit, A: Arithmetic, QV, QT, H: Tag, HT: Tag, F, V, T, C: Memory>
    Casting<At<B, K, M, A, (QV, QT), Computing<(H,), F, HT>>, V, T, C>
where
    V: Number<H>,
    T: Number<HT>,
{
    /// Gives the number that the source then casts, once it is known to fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn __cast(self) -> M::Outcome<H::Cast<F>>
    where
        A: Agrees<(QV,), (H,), F> + Counts<QT, HT>,
        F: MachineFloat,
        H::Cast<F>: Cast<T>,
    {
        let Operands(At { plan, .. }, (value,), mut memory) = self.0;
        let float = match value.float() {
            Some(bare) => read::<Words<B, K>, 0, H, F>(plan, memory.pick(plan, 0, bare)),
            None => Ok(F::ZERO),
        };
        let is_exact = value.float().is_some() && takes_all::<HT, F>(plan);
        let number = float.map(|float| value.for_cast(float)).and_then(|number| {
            let site = const { &place::<Words<B, K>, OWN, HT, Bare<F>>() };
            match number.fault() {
                _ if is_exact => Ok(number),
                Some((check, culprit)) if plan.tests_store => Err(site.error(check, Some(culprit))),
                Some((_, culprit)) if plan.is_guarded => {
                    Err(site.error(Check::Validity, Some(culprit)))
                }
                _ => Ok(number),
            }
        });
        M::settle(number, || value.for_cast(F::ZERO))
    }
}

/// The methods for all that is no float. Lookup takes a trait's only where no inherent one fits.
pub trait AsWritten<M: Exit, T>: Sized {
    /// The operands.
    fn __operands(self) -> T;

    /// See `Operands::__compute`.
    #[inline(always)]
    fn __compute<L, I>(self, _: L, integer: I) -> M::Outcome<(T, I)> {
        M::pass((self.__operands(), integer))
    }

    /// See `Operands::__compare`.
    #[inline(always)]
    fn __compare(self) -> M::Outcome<T> {
        M::pass(self.__operands())
    }

    /// See `Operands::__update`.
    #[inline(always)]
    fn __update<L>(self, _: L) -> M::Outcome<T> {
        M::pass(self.__operands())
    }

    /// See `Operands::__loosen`.
    #[inline(always)]
    fn __loosen(self) -> M::Outcome<T::Only>
    where
        T: Single,
    {
        M::pass(self.__operands().only())
    }

    /// See `Operands::__loosen_value`.
    #[inline(always)]
    fn __loosen_value(self) -> M::Outcome<T::Only>
    where
        T: Single,
    {
        M::pass(self.__operands().only())
    }

    /// See `Casting::__cast`.
    #[inline(always)]
    fn __cast(self) -> M::Outcome<T::Only>
    where
        T: Single,
    {
        M::pass(self.__operands().only())
    }

    /// See `Peek::__copy`.
    #[inline(always)]
    fn __copy(self) -> T {
        self.__operands()
    }
}

pub trait Single {
    type Only;

    fn only(self) -> Self::Only;
}

impl<V> Single for (V,) {
    type Only = V;

    #[inline(always)]
    fn only(self) -> V {
        self.0
    }
}

impl<B, const K: usize, M: Exit, A, Q, T, C> AsWritten<M, T>
    for Operands<At<B, K, M, A, Q, ()>, T, C>
{
    #[inline(always)]
    fn __operands(self) -> T {
        self.1
    }
}

impl<B, const K: usize, M: Exit, A, Q, V, T, C> AsWritten<M, (V,)>
    for Casting<At<B, K, M, A, Q, ()>, V, T, C>
{
    #[inline(always)]
    fn __operands(self) -> (V,) {
        self.0.1
    }
}
