//! Relations and membership tests (RM G.2.1(14-15)).

use super::{Model, ModelInterval};

/// A comparison of two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// `==`
    Eq,
    /// `!=`
    Ne,
    /// `<`
    Lt,
    /// `<=`
    Le,
    /// `>`
    Gt,
    /// `>=`
    Ge,
}

/// The answers that a conforming machine may give to a test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Truth {
    /// Every machine answers yes.
    True,
    /// Every machine answers no.
    False,
    /// The model allows both answers.
    Either,
}

impl Truth {
    const fn not(self) -> Self {
        match self {
            Self::True => Self::False,
            Self::False => Self::True,
            Self::Either => Self::Either,
        }
    }

    const fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::False, _) | (_, Self::False) => Self::False,
            (Self::True, Self::True) => Self::True,
            _ => Self::Either,
        }
    }
}

impl Relation {
    /// The answers given by some value of `a` and some value of `b`. `None` may be anything.
    pub(crate) const fn between(self, a: Option<ModelInterval>, b: Option<ModelInterval>) -> Truth {
        let (Some(a), Some(b)) = (a, b) else { return Truth::Either };
        let (less, greater) = (is_less(a, b), is_less(b, a));
        match self {
            Self::Eq => less.not().and(greater.not()),
            Self::Ne => less.not().and(greater.not()).not(),
            Self::Lt => less,
            Self::Le => greater.not(),
            Self::Gt => greater,
            Self::Ge => less.not(),
        }
    }
}

const fn is_less(a: ModelInterval, b: ModelInterval) -> Truth {
    if a.upper.lt(b.lower) {
        Truth::True
    } else if b.upper.le(a.lower) {
        Truth::False
    } else {
        Truth::Either
    }
}

impl Model {
    /// The answers that a comparison of `a` with `b` may give.
    ///
    /// The model says nothing about an infinity or a NaN, so those give [`Truth::Either`].
    ///
    /// ```
    /// use model_float::{Model, Relation, Truth};
    ///
    /// assert_eq!(Model::BINARY32.relation(0.1, Relation::Lt, 0.2), Truth::True);
    /// // A unit that flushes subnormals to zero conforms, and answers no.
    /// assert_eq!(Model::BINARY32.relation(0.0, Relation::Lt, 1e-40), Truth::Either);
    /// ```
    #[must_use]
    pub const fn relation(self, a: f64, relation: Relation, b: f64) -> Truth {
        relation.between(self.interval_of(a), self.interval_of(b))
    }

    /// The answers that the test `low <= value && value <= high` may give.
    #[must_use]
    pub const fn membership(self, value: f64, low: f64, high: f64) -> Truth {
        self.relation(low, Relation::Le, value).and(self.relation(value, Relation::Le, high))
    }
}
