//! A site, and what its errors say.

use core::marker::PhantomData;

use super::exit::Panics;
use super::number::Tag;
use super::slot::Met;
use super::width::{Arithmetic, Own, Width};
use crate::error::Site;
use crate::formula::body::Texts;
use crate::formula::checks::Checks;
use crate::formula::site_plan::SitePlan;
use crate::prover::steps::Sort;

/// The plans of the `N` sites of the body `B`, which computes in the arithmetic `A`.
pub struct Plans<B, A, const N: usize> {
    sites: [SitePlan; N],
    /// What the body fixes `A` through.
    pub width: Width<A>,
    body: PhantomData<fn() -> B>,
}

impl<B, A: Arithmetic, const N: usize> Plans<B, A, N> {
    pub(in crate::formula) const fn new(checks: &Checks<N>) -> Self {
        Self { sites: checks.sites, width: Width::NEW, body: PhantomData }
    }
}

impl<B, A, const N: usize> Plans<B, A, N> {
    /// One site, given its slot.
    #[inline(always)]
    pub fn __at<const K: usize, M, Q, S>(&'static self, _: Met<S>) -> At<B, K, M, A, Q, S> {
        At { plan: &self.sites[K], types: PhantomData }
    }
}

/// Site `K` of the body `B`. It fails as `M` says and computes in the arithmetic `A`, where its
/// operands have the voices `Q`. `S` is its slot.
pub struct At<B, const K: usize, M, A, Q, S> {
    pub(super) plan: &'static SitePlan,
    #[expect(clippy::type_complexity, reason = "it only names the parameters")]
    types: PhantomData<fn() -> (B, M, A, Q, S)>,
}

impl<B, const K: usize, M, A, Q, S> At<B, K, M, A, Q, S> {
    /// The site computes in the width of its operand, whatever that of the formula.
    #[inline(always)]
    pub fn __in_own_width(self) -> At<B, K, M, Own, Q, S> {
        At { plan: self.plan, types: PhantomData }
    }
}

/// A site of a `checked` body that has no part in a proof. It borrows nothing from the function.
#[inline(always)]
pub fn apart<B, const K: usize, Q, S>() -> At<B, K, Panics, Own, Q, S> {
    At { plan: &SitePlan::CHECKED, types: PhantomData }
}

/// The text of a site's own step, after those of its operands.
pub(super) const OWN: usize = 3;

/// The constants that the errors of a site point to. Each stands alone, so a program links no other.
pub trait Wording {
    const NAME: &'static str;
    const TEXTS: [&'static str; 4];
}

pub(super) struct Words<B, const K: usize>(PhantomData<B>);

impl<B: Texts, const K: usize> Wording for Words<B, K> {
    const NAME: &'static str = B::NAME;
    const TEXTS: [&'static str; 4] = {
        let [first, second, third, own] = B::SITES[K];
        [B::TEXTS[first], B::TEXTS[second], B::TEXTS[third], B::TEXTS[own]]
    };
}

/// The place of an error about text `PART` and the type with the tag `H`. `U` is the tag of the
/// type that computes, which stands in for an integer.
pub(super) const fn place<W: Wording, const PART: usize, H: Tag, U: Tag>() -> Site {
    match (H::KIND.subject, U::KIND.subject, H::KIND.sort) {
        (Some(subject), ..) => Site::in_formula(subject, W::NAME, W::TEXTS[PART]),
        (_, Some(unit), Sort::Integer(range)) => {
            Site::in_formula(unit, W::NAME, W::TEXTS[PART]).with_integer(range)
        }
        (_, Some(unit), _) => Site::in_formula(unit, W::NAME, W::TEXTS[PART]),
        _ => unreachable!(),
    }
}
