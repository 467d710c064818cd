//! Gives the nodes of a body their types. Only a site sees one, so it spreads from there.

use super::body::{Body, Count, Need, Node, Operation, Origin};
use super::seen::{Holder, Meeting, Seen, Shape};
use crate::prover::steps::{Kind, Sort};

/// So many variables of a loop may each hand their value to the next.
const MOST_ROUNDS: u32 = 4;

pub(super) const BOOL: Kind = Kind::plain(Sort::Bool);

/// For each node, the type that some site takes it for. A node that none takes is `None`.
pub(super) const fn wanted<const ROOM: usize>(body: &Body, seen: &[Seen]) -> [Option<Kind>; ROOM] {
    let (nodes, given) = (body.nodes, &given::<ROOM>(body, seen));
    let (mut wanted, mut index) = ([None; ROOM], nodes.len());
    let mut first_output = nodes.len();
    // What a loop hands on is known to be wanted only once its head has been seen.
    let (mut goes_round_again, mut rounds) = (false, 1);
    macro_rules! want {
        ($node:expr, $kind:expr) => {
            if matches!(wanted[$node], None | Some(Kind { sort: Sort::Other, .. })) {
                wanted[$node] = $kind;
            }
        };
    }
    while index > 0 {
        index -= 1;
        let own = wanted[index];
        match nodes[index].0 {
            Node::Output(like, _) => (wanted[index], first_output) = (given[like], index),
            Node::Return(values) => {
                let mut position = 0;
                while position < values.len() {
                    if let Some(value) = values[position] {
                        want!(value, wanted[first_output + position]);
                    }
                    position += 1;
                }
            }
            Node::Compute { site, operands, .. } if computes(&seen[site]) => {
                let mut position = 0;
                while position < operands.len() {
                    want!(operands[position], Some(seen[site].operands[position]));
                    position += 1;
                }
            }
            Node::Store(site, value) | Node::Loosen(site, value) | Node::Cast(site, value, _)
                if computes(&seen[site]) =>
            {
                // The store of `+=` takes the result of its own site, which has its type.
                want!(value, Some(seen[site].operands[0]));
            }
            Node::Store(_, value) | Node::Loosen(_, value) => want!(value, own),
            Node::Get(site, value) if own.is_some() => want!(value, Some(seen[site].operands[0])),
            Node::Not(site, value) if is_truth(site, seen) => want!(value, Some(BOOL)),
            Node::If(condition) if !matches!(nodes[condition].0, Node::Unknown(Origin::Choice)) => {
                want!(condition, Some(BOOL));
            }
            Node::Same(old, needs, _) if are_met(needs, seen) => want!(old, own),
            Node::Recall { read, .. } => want!(read, own),
            Node::Typed(kind, value) if own.is_some() => want!(value, Some(kind)),
            Node::Observed(site, value) if own.is_some() => match seen[site].meeting {
                Meeting::Number | Meeting::Reference => want!(value, Some(seen[site].operands[0])),
                _ => {}
            },
            Node::Length(_, value) => want!(value, own),
            // An operand that is wanted as no type takes the one that is written or seen.
            Node::OnIntegers(_, a, b, keeps_type) if own.is_some() => {
                want!(a, if keeps_type { own } else { Some(Kind::OTHER) });
                want!(b, Some(Kind::OTHER));
            }
            Node::Relate(_, a, b) | Node::Counter(_, Count::Range(a, b, _), _) if own.is_some() => {
                want!(a, Some(Kind::OTHER));
                want!(b, Some(Kind::OTHER));
            }
            Node::Recast(_, value) | Node::Element(_, value, _) if own.is_some() => {
                want!(value, Some(Kind::OTHER));
            }
            Node::Carried(_, value) | Node::Left(_, value) => want!(value, own),
            Node::Next(carried, value) => {
                goes_round_again |= wanted[carried].is_none() && rounds < MOST_ROUNDS;
                want!(value, wanted[carried]);
            }
            Node::Merge(_, first, second) => {
                want!(first, own);
                want!(second, own);
            }
            _ => {}
        }
        if index == 0 && goes_round_again {
            (index, goes_round_again, rounds) = (nodes.len(), false, rounds + 1);
        }
    }
    wanted
}

/// For each node, the type that a store or a cast gave it.
const fn given<const ROOM: usize>(body: &Body, seen: &[Seen]) -> [Option<Kind>; ROOM] {
    let (mut given, mut index): ([Option<Kind>; ROOM], _) = ([None; ROOM], 0);
    while index < body.nodes.len() {
        given[index] = match body.nodes[index].0 {
            Node::Store(site, _) | Node::Cast(site, ..) => match seen[site].meeting {
                Meeting::Floats(_) | Meeting::Number => Some(seen[site].target),
                _ => None,
            },
            Node::Same(old, ..) => given[old],
            Node::Merge(_, first, _) if given[first].is_some() => given[first],
            Node::Merge(_, _, second) => given[second],
            Node::Compute { operation: Operation::Relation(_), .. } => Some(BOOL),
            _ => None,
        };
        index += 1;
    }
    given
}

pub(super) const fn computes(seen: &Seen) -> bool {
    matches!(seen.meeting, Meeting::Floats(_))
}

/// Whether the operand of a `!` is a `bool`.
pub(super) const fn is_truth(site: Option<usize>, seen: &[Seen]) -> bool {
    match site {
        Some(site) => {
            matches!(seen[site].operands[0].sort, Sort::Bool) && !seen[site].is_exclusive[0]
        }
        None => true,
    }
}

pub(super) const fn are_met(mut needs: &[Need], seen: &[Seen]) -> bool {
    while let [need, rest @ ..] = needs {
        let is_met = match *need {
            Need::Fields(site) => {
                matches!(seen[site].meeting, Meeting::Base(_, Shape::Plain | Shape::Elements(_)))
            }
            Need::Elements(site) => {
                matches!(seen[site].meeting, Meeting::Base(_, Shape::Elements(_)))
            }
            Need::Reference(site) => {
                matches!(seen[site].meeting, Meeting::Base(Holder::Shared | Holder::Exclusive, _))
            }
            Need::Shared(site) => {
                matches!(seen[site].meeting, Meeting::Base(Holder::Shared | Holder::Owned, _))
            }
            Need::Declared(site) => matches!(seen[site].operands[0].sort, Sort::Declared(_)),
            Need::Computed(site) => computes(&seen[site]),
            Need::Never => false,
        };
        if !is_met {
            return false;
        }
        needs = rest;
    }
    true
}
