//! Errors for names that are not in a list.

use syn::{Error, Ident};

/// Refuses `found`, and suggests the nearest of the `known` names, or lists them all.
pub(crate) fn unknown(kind: &str, found: &Ident, known: &[&str]) -> Error {
    let name = found.to_string();
    let remedy = match nearest(&name, known) {
        Some(candidate) => format!("did you mean `{candidate}`?"),
        None => format!("use one of `{}`", known.join("`, `")),
    };
    Error::new(found.span(), format!("unknown {kind} `{name}`; {remedy}"))
}

/// The known name that `name` may be a slip for.
pub(crate) fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let (edits, candidate) =
        known.iter().map(|candidate| (distance(name, candidate), *candidate)).min()?;
    (edits <= name.len().div_ceil(3)).then_some(candidate)
}

/// The fewest insertions, deletions and replacements that turn one name into the other, whatever
/// their case.
fn distance(from: &str, to: &str) -> usize {
    let mut row: Vec<usize> = (0..=to.len()).collect();
    for (index, old) in from.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], index + 1);
        for (column, new) in to.bytes().enumerate() {
            let replace = diagonal + usize::from(!old.eq_ignore_ascii_case(&new));
            diagonal = row[column + 1];
            row[column + 1] = replace.min(diagonal + 1).min(row[column] + 1);
        }
    }
    row[to.len()]
}
