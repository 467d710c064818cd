//! Keeps the nodes that a proof needs, and puts them in the order that the prover takes.
//!
//! The leaves come first, and the merges directly after their `End`. What only restates a value
//! stands directly after it, since it may be used on any path.

use std::collections::HashMap;

use super::graph::{Graph, Id, Node, Origin};

/// An item of the final list.
#[derive(Clone, Copy)]
pub(super) enum Item {
    Node(Id),
    Follows(Id, Id),
}

pub(super) struct Order {
    pub(super) items: Vec<Item>,
    /// For each node, the place in `items` of the one that has its value.
    pub(super) positions: Vec<Option<usize>>,
}

pub(super) fn order(graph: &Graph, tracks_errors: bool) -> Order {
    let nodes: Vec<_> = graph.nodes.iter().map(|entry| &entry.node).collect();
    let mut same = Vec::with_capacity(nodes.len());
    for (id, node) in nodes.iter().enumerate() {
        same.push(match node {
            Node::Same(old, needs, _) if needs.is_empty() => same[*old],
            _ => id,
        });
    }
    let inputs = |id: Id| inputs(nodes[id], tracks_errors).into_iter().map(|input| same[input]);
    let is_live = live(&nodes, &inputs);
    let heads: HashMap<_, _> = nodes
        .iter()
        .enumerate()
        .filter_map(
            |(id, node)| if let Node::Loop(enter) = node { Some((*enter, id)) } else { None },
        )
        .collect();
    // Where each value stands, and from where on all that it follows is known.
    let (mut keyed, mut ready) = (Vec::new(), vec![0; nodes.len()]);
    // What a loop reads anew at each turn goes no further up than its start.
    let mut starts = vec![0];
    for id in (0..nodes.len()).filter(|id| is_live[*id]) {
        match nodes[id] {
            Node::Enter(..) => starts.push(2 * id + 2),
            Node::Leave(_) => drop(starts.pop()),
            _ => {}
        }
        let start = starts[starts.len() - 1];
        let deferred = graph.deferred.iter().find(|(store, _)| *store == id);
        let (place, tier) = match (nodes[id], deferred) {
            (Node::Unknown(..), _) if start > 0 => (start, 1),
            (node, _) if is_leaf(node) => (0, 0),
            (node, _) if restates(node).is_some() => {
                (ready[same[restates(node).unwrap_or(id)]].max(start), 2)
            }
            (Node::Carried(enter, _), _) => (2 * heads[enter] + 2, 1),
            (Node::Merge(end, ..), _) => (2 * end + 2, 1),
            (_, Some((_, before))) => (2 * before + 1, 0),
            _ => (2 * id + 2, 0),
        };
        keyed.push(((place, tier, id), Item::Node(id)));
        ready[id] = place;
        if let (Node::Unknown(origin, _), true) = (nodes[id], tracks_errors) {
            let own = matches!(origin, Origin::Forgotten | Origin::Turn).then_some(id);
            for source in own.into_iter().chain(inputs(id)) {
                keyed.push(((ready[source].max(place), 2, id), Item::Follows(id, source)));
                ready[id] = ready[id].max(ready[source]);
            }
        }
    }
    keyed.sort_by_key(|(key, _)| *key);
    let mut items: Vec<_> = keyed.into_iter().map(|(_, item)| item).collect();
    order_leaves(&mut items, &nodes, &same);
    let mut positions = vec![None; nodes.len()];
    for (position, item) in items.iter().enumerate() {
        if let Item::Node(id) = item {
            positions[*id] = Some(position);
        }
    }
    Order { items, positions: same.iter().map(|id| positions[*id]).collect() }
}

/// The one node that this follows from, on any path.
fn restates(node: &Node) -> Option<Id> {
    match node {
        Node::Same(old, ..) | Node::Typed(_, old) | Node::Element(_, old, _) => Some(*old),
        _ => None,
    }
}

fn is_leaf(node: &Node) -> bool {
    matches!(
        node,
        Node::Unknown(..)
            | Node::Literal(_)
            | Node::Integer(..)
            | Node::Truth(_)
            | Node::Constant(_)
    )
}

fn inputs(node: &Node, tracks_errors: bool) -> Vec<Id> {
    match node {
        Node::Unknown(_, sources) if tracks_errors => {
            sources.iter().map(super::graph::Value::id).collect()
        }
        Node::Recall { read, keeper } => vec![*read, keeper.2],
        Node::Compute { operands, integer, .. } => {
            operands.iter().chain(integer).copied().collect()
        }
        Node::Same(value, ..)
        | Node::Not(_, value)
        | Node::Get(_, value)
        | Node::Loosen(_, value)
        | Node::Store(_, value)
        | Node::Cast(_, value, _)
        | Node::If(value)
        | Node::Else(value)
        | Node::End(value)
        | Node::Typed(_, value)
        | Node::Observed(_, value)
        | Node::Recast(_, value)
        | Node::Length(_, value)
        | Node::Element(_, value, _)
        | Node::Loop(value)
        | Node::GoesOn(value)
        | Node::EndTurn(value)
        | Node::Leave(value)
        | Node::Output(value, _) => vec![*value],
        Node::Merge(end, first, second) => vec![*end, *first, *second],
        Node::OnIntegers(_, a, b, _)
        | Node::Relate(_, a, b)
        | Node::Carried(a, b)
        | Node::Left(a, b)
        | Node::Next(a, b) => vec![*a, *b],
        Node::Enter(counts, _) => counts.iter().flat_map(|count| count.ends()).collect(),
        Node::Counter(enter, count, _) => [vec![*enter], count.ends()].concat(),
        Node::Return(values) => values.iter().flatten().copied().collect(),
        _ => Vec::new(),
    }
}

/// Each site is needed, and each way out. So is all that they take, and each branch round them.
fn live<I: Iterator<Item = Id>>(nodes: &[&Node], inputs: &dyn Fn(Id) -> I) -> Vec<bool> {
    let (mut open, mut within, mut closings) =
        (Vec::new(), Vec::new(), vec![Vec::new(); nodes.len()]);
    let mut waiting = Vec::new();
    for (id, node) in nodes.iter().enumerate() {
        if let Node::Else(branch)
        | Node::End(branch)
        | Node::Loop(branch)
        | Node::Leave(branch)
        | Node::Next(branch, _) = node
        {
            closings[*branch].push(id);
        }
        if let Node::End(_) = node {
            open.pop();
        }
        within.push(open.last().copied().filter(|_| !is_leaf(node) && restates(node).is_none()));
        match node {
            Node::If(_) => open.push(id),
            Node::Compute { .. } | Node::Loosen(..) | Node::Store(..) | Node::Cast(..) => {
                waiting.push(id);
            }
            Node::Built(_)
            | Node::Unused(_)
            | Node::EndTurn(_)
            | Node::Return(_)
            | Node::Fail
            | Node::Output(..) => waiting.push(id),
            _ => {}
        }
    }
    let mut is_live = vec![false; nodes.len()];
    while let Some(id) = waiting.pop() {
        if !std::mem::replace(&mut is_live[id], true) {
            waiting.extend(inputs(id).chain(within[id]).chain(closings[id].iter().copied()));
        }
    }
    is_live
}

/// A report lists the inputs as they are first computed with, and those that are only stored last.
fn order_leaves(items: &mut [Item], nodes: &[&Node], same: &[Id]) {
    let mut first_use = vec![usize::MAX; nodes.len()];
    for (position, item) in items.iter().enumerate().rev() {
        let Item::Node(id) = *item else { continue };
        let used = match nodes[id] {
            Node::Same(..)
            | Node::Typed(..)
            | Node::Observed(..)
            | Node::Recall { .. }
            | Node::Get(..)
            | Node::Loosen(..) => first_use[id],
            Node::Store(..) | Node::Output(..) | Node::Return(_) => {
                first_use[id].min(4 * (items.len() + position))
            }
            _ => 4 * position,
        };
        for (offset, input) in inputs(nodes[id], false).into_iter().enumerate() {
            first_use[same[input]] = first_use[same[input]].min(used.saturating_add(offset));
        }
    }
    let leaves = items
        .iter()
        .take_while(|item| matches!(item, Item::Node(id) if is_leaf(nodes[*id])))
        .count();
    items[..leaves].sort_by_key(|item| if let Item::Node(id) = item { first_use[*id] } else { 0 });
}
