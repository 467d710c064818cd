//! A byte for each function, by which a `Base` remembers the one that failed.

use core::num::NonZeroU8;

use super::table;
use crate::error::FunctionText;

/// One more than an index into `TEXTS`. There is a constant for each function, under its name.
#[derive(Clone, Copy)]
pub(crate) struct Code(NonZeroU8);

macro_rules! texts {
    ($(
        $(#[$doc:meta])* $name:ident, $try_name:ident $arguments:tt
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {
        &[$(FunctionText::new(stringify!($name))$($(.with_domain($reason))?)?),*]
    };
}

const TABLES: &[&[FunctionText]] = &[
    table::primitive!(texts),
    table::selection!(texts),
    table::everyday!(texts),
    #[cfg(feature = "libm")]
    table::elementary!(texts),
    #[cfg(feature = "libm")]
    table::further!(texts),
];

const COUNT: usize = {
    let (mut count, mut table) = (0, 0);
    while table < TABLES.len() {
        count += TABLES[table].len();
        table += 1;
    }
    count
};

/// The rows of all tables. As a static, it is linked once for all types.
pub(crate) static TEXTS: &[FunctionText] = &ROWS;

const ROWS: [FunctionText; COUNT] = {
    let mut rows = [FunctionText::new(""); COUNT];
    let (mut index, mut table, mut row) = (0, 0, 0);
    while index < COUNT {
        rows[index] = TABLES[table][row];
        index += 1;
        (table, row) =
            if row + 1 < TABLES[table].len() { (table, row + 1) } else { (table + 1, 0) };
    }
    rows
};

impl Code {
    const fn named(name: &str) -> Self {
        let mut index = 0;
        while !are_equal(ROWS[index as usize].name.as_bytes(), name.as_bytes()) {
            index += 1;
        }
        Self(NonZeroU8::new(index + 1).unwrap())
    }

    #[inline(always)]
    pub(crate) fn index(self) -> u8 {
        self.0.get() - 1
    }
}

const fn are_equal(a: &[u8], b: &[u8]) -> bool {
    match (a, b) {
        ([first_a, a @ ..], [first_b, b @ ..]) => *first_a == *first_b && are_equal(a, b),
        _ => a.len() == b.len(),
    }
}

macro_rules! codes {
    ($(
        $(#[$doc:meta])* $name:ident, $try_name:ident $arguments:tt
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {
        #[expect(non_upper_case_globals, reason = "the rows of the tables name them")]
        impl Code {
            $(pub(crate) const $name: Self = Self::named(stringify!($name));)*
        }
    };
}

table::primitive!(codes);
table::selection!(codes);
table::everyday!(codes);
#[cfg(feature = "libm")]
table::elementary!(codes);
#[cfg(feature = "libm")]
table::further!(codes);
