//! Runs the code in the manual's page on integrations as doctests.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/integrations.md")]
mod manual {}
