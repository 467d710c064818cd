//! Turns the nodes of a body, and the types at its sites, into the steps that the prover takes.
//!
//! Whatever does not fit becomes a new input, of which only the type is known. That is always sound.

use super::body::{Body, Demand, Form, Node, Operation, Options, Origin};
use super::seen::{Meeting, Seen};
use super::site_plan::Role;
use super::turns::Progress;
use super::typing::{BOOL, are_met, computes, is_truth, wanted};
use crate::engine::Format;
use crate::prover::steps::{Formula, Function, Kind, Sort, Step};

/// What is to be resolved.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub(super) body: &'a Body,
    pub(super) seen: &'a [Seen],
    pub(super) options: &'a Options,
    /// Whether an operand takes the copy that an earlier one kept, where its place may have changed.
    pub(super) recalls: bool,
    /// Whether each operand gets a step of its own, which holds what is known of it there.
    pub(super) observes: bool,
}

impl Request<'_> {
    pub(super) const fn returns_errors(&self) -> bool {
        matches!(self.body.form, Form::Ok(site) if matches!(self.seen[site].meeting, Meeting::Fallible))
    }

    pub(super) const fn is_checked(&self) -> bool {
        matches!(self.body.form, Form::Checked)
    }

    /// Whether infinities and NaNs may go wherever they do no harm in bare code.
    pub(super) const fn is_lenient(&self) -> bool {
        !self.returns_errors() && self.options.on.is_none()
    }
}

/// Where a step comes from.
#[derive(Clone, Copy)]
pub(super) struct Source {
    pub(super) text: usize,
    pub(super) part: Option<(usize, Role)>,
}

/// A node's value.
#[derive(Clone, Copy)]
pub(super) struct Value {
    pub(super) step: usize,
    pub(super) sort: Sort,
}

/// The steps, of which there are at most `ROOM`.
pub(super) struct Resolved<'a, const ROOM: usize> {
    pub(super) request: Request<'a>,
    wanted: &'a [Option<Kind>; ROOM],
    pub(super) values: [Value; ROOM],
    pub(super) steps: [Step<'static>; ROOM],
    texts: [&'static str; ROOM],
    formats: [Format; ROOM],
    pub(super) sources: [Source; ROOM],
    /// The values of all the `Return`s, one after another.
    returned: [Option<usize>; ROOM],
    pub(super) returned_length: usize,
    outputs: usize,
    /// The inputs and literals come first.
    pub(super) leaves: usize,
    /// Where the other steps start.
    pub(super) first_step: usize,
    pub(super) length: usize,
    /// The width of a step that has none of its own.
    pub(super) format: Format,
    text: usize,
    pub(super) has_related_inputs: bool,
    pub(super) progress: [Progress; ROOM],
    /// How many nodes have been taken, and how many loops round this one need an invariant.
    pub(super) visits: usize,
    pub(super) open_loops: usize,
    /// Whether an operand could take a copy.
    pub(super) can_recall: bool,
    /// A text that no proof can cover, and why.
    pub(super) refusal: Option<(usize, &'static str)>,
}

/// Binds a `Resolved` and its `Formula`, which borrows from arrays that only the caller can own.
macro_rules! resolve {
    (let ($resolved:ident, $formula:ident) = $request:expr) => {
        let wanted = $request.wanted::<ROOM>();
        let $resolved = &Resolved::new($request, &wanted);
        let steps = $resolved.steps();
        let $formula = &$resolved.formula(&steps);
    };
}

pub(super) use resolve;

impl Request<'_> {
    pub(super) const fn wanted<const ROOM: usize>(&self) -> [Option<Kind>; ROOM] {
        wanted(self.body, self.seen)
    }
}

impl<'a, const ROOM: usize> Resolved<'a, ROOM> {
    pub(super) const fn new(request: Request<'a>, wanted: &'a [Option<Kind>; ROOM]) -> Self {
        let mut resolved = Self {
            request,
            wanted,
            values: [Value { step: 0, sort: Sort::Other }; ROOM],
            steps: [Step::Fail; ROOM],
            texts: [""; ROOM],
            formats: [Format::Double; ROOM],
            sources: [Source { text: 0, part: None }; ROOM],
            returned: [None; ROOM],
            returned_length: 0,
            outputs: 0,
            leaves: 0,
            length: ROOM / 2,
            format: usual_format(&request),
            text: 0,
            has_related_inputs: false,
            progress: [Progress::NONE; ROOM],
            visits: 0,
            open_loops: 0,
            first_step: 0,
            can_recall: false,
            refusal: None,
        };
        // The first pass only counts the leaves, so that the second can put the rest behind them.
        resolved.pass();
        (resolved.length, resolved.leaves) = (resolved.leaves, 0);
        (resolved.returned_length, resolved.outputs) = (0, 0);
        resolved.pass();
        resolved
    }

    pub(super) const fn steps(&self) -> [Step<'_>; ROOM] {
        let (mut steps, mut rest, mut index) = (self.steps, self.returned.as_slice(), self.leaves);
        while index < self.length {
            if let Step::Return(_) = steps[index] {
                let values;
                (values, rest) = rest.split_at(self.outputs);
                steps[index] = Step::Return(values);
            }
            index += 1;
        }
        steps
    }

    pub(super) const fn formula<'s>(&'s self, steps: &'s [Step<'s>; ROOM]) -> Formula<'s> {
        let Request { body, options, .. } = self.request;
        Formula {
            name: body.name,
            steps: steps.split_at(self.length).0,
            texts: self.texts.split_at(self.length).0,
            formats: self.formats.split_at(self.length).0,
            on: options.on,
            max_error: options.max_error,
            may_fail: self.request.returns_errors() || self.request.is_checked(),
            has_domains_of_std: self.request.is_checked(),
            debug_assertions: options.debug_assertions,
            has_related_inputs: self.has_related_inputs,
        }
    }

    /// The step that holds the value of a node.
    pub(super) const fn step_of(&self, node: usize) -> usize {
        self.values[node].step
    }

    const fn pass(&mut self) {
        let (nodes, mut index) = (self.request.body.nodes, 0);
        (self.first_step, self.visits) = (self.length, 0);
        while index < nodes.len() {
            self.text = nodes[index].1;
            self.visits += 1;
            self.values[index] = match nodes[index].0 {
                Node::Enter(..)
                | Node::Loop(_)
                | Node::Next(..)
                | Node::EndTurn(_)
                | Node::Leave(_) => {
                    index = self.turn_at(index);
                    continue;
                }
                Node::Carried(..) | Node::GoesOn(_) | Node::Counter(..) | Node::Left(..) => {
                    self.value_in_loop(index)
                }
                Node::If(_) if self.always_goes_on(index) => self.values[index],
                Node::Else(branch) | Node::End(branch) if self.always_goes_on(branch) => {
                    self.values[index]
                }
                Node::Typed(_, value) | Node::Observed(_, value) => self.values[value],
                Node::Length(site, value) => self.length(site, value),
                Node::OnIntegers(operator, a, b, _) => self.on_integers(index, operator, a, b),
                Node::Relate(relation, a, b) => self.relation(index, relation, a, b),
                Node::Recast(kind, value) => self.recast(index, kind, value),
                Node::Element(site, at, is_primitive) => {
                    self.element(index, site, at, is_primitive)
                }

                Node::If(_)
                | Node::Else(_)
                | Node::End(_)
                | Node::Follows(..)
                | Node::Return(_)
                | Node::Fail
                | Node::Output(..) => self.event(index),
                Node::Compute { .. } => self.computation(index),
                Node::Store(site, value) | Node::Cast(site, value, _)
                    if computes(&self.request.seen[site]) =>
                {
                    self.conversion(index, site, value)
                }
                _ => self.value(index),
            };
            index += 1;
        }
    }

    const fn event(&mut self, index: usize) -> Value {
        let step = match self.request.body.nodes[index].0 {
            Node::If(condition) => Step::If(self.values[condition].step),
            Node::Else(branch) => Step::Else(self.values[branch].step),
            Node::End(branch) => Step::End(self.values[branch].step),
            Node::Follows(input, source) => {
                Step::DependsOn(self.values[input].step, self.values[source].step)
            }
            Node::Return(mut values) => {
                while let [value, rest @ ..] = values {
                    self.returned[self.returned_length] =
                        if let Some(value) = *value { Some(self.values[value].step) } else { None };
                    (values, self.returned_length) = (rest, self.returned_length + 1);
                }
                Step::Return(&[])
            }
            Node::Output(_, is_counted) => {
                self.outputs += 1;
                Step::Output { kind: self.kind(index), is_counted }
            }
            _ => Step::Fail,
        };
        Value { step: self.push(step, self.format, None), sort: Sort::Other }
    }

    const fn value(&mut self, index: usize) -> Value {
        let (seen, kind) = (self.request.seen, self.kind(index));
        match (self.request.body.nodes[index].0, kind.sort) {
            (Node::Unknown(Origin::Call), _) => self.input(kind.of_call()),
            (Node::Literal(_, _, first), Sort::Bare(_))
                if first < index && self.values[first].sort.is(kind.sort) =>
            {
                self.values[first]
            }
            (Node::Literal(single, ..), Sort::Bare(Format::Single)) => {
                self.leaf(Step::Literal(single, single as f64), kind.sort)
            }
            (Node::Literal(_, double, _), Sort::Bare(Format::Double)) => {
                self.leaf(Step::Literal(double as f32, double), kind.sort)
            }
            (Node::Integer(value), Sort::Integer(range))
                if range.least <= value && (value < 0 || value as u128 <= range.greatest) =>
            {
                self.leaf(Step::IntegerLiteral(value as f64), kind.sort)
            }
            (Node::Unknown(Origin::Input) | Node::Literal(..) | Node::Integer(_), _) => self.input(kind),
            (Node::Truth(truth), _) => self.leaf(Step::BoolLiteral(truth), Sort::Bool),
            (Node::Constant(site), _) => match seen[site].meeting {
                Meeting::Constant(value) | Meeting::Integer(value) if !value.is_nan() => self.input(kind.with_value(value)),
                _ => self.input(kind),
            },
            (Node::Same(old, needs, _), _) if are_met(needs, seen) => self.values[old],
            (Node::Same(_, _, true), _) => {
                self.values[index].step = self.leaves;
                self.derived(index, &[index])
            }
            (Node::Recall { read, keeper: (site, operand, kept) }, _) => {
                let is_kept = computes(&seen[site]) && !seen[site].is_exclusive[operand];
                let differs = is_kept && self.values[read].step != self.values[kept].step;
                self.can_recall |= differs;
                self.values[if differs && self.request.recalls { kept } else { read }]
            }
            (Node::Not(site, value), _) if is_truth(site, seen) => {
                let step = self.push(Step::Not(self.values[value].step), self.format, None);
                Value { step, sort: Sort::Bool }
            }
            (Node::Get(site, value), _) => match seen[site].operands[0].sort {
                Sort::Declared(declared) if self.wanted[index].is_some() => {
                    Value { step: self.take(site, 0, value), sort: Sort::Bare(declared.format) }
                }
                _ if seen[site].target.bounds.is_some() && seen[site].target.sort.is(kind.sort) => self.input(seen[site].target),
_ => self.input(kind.of_call()),
            },
            (Node::Loosen(site, value), _) => match seen[site].meeting {
                Meeting::Floats(format) => {
                    Value { step: self.take(site, 0, value), sort: Sort::Bare(format) }
                }
                _ => self.values[value],
            },
            // A coercion may call `Deref`, so only a number or a struct is known to be what it was.
            (Node::Store(site, value), _) if !seen[site].is_exclusive[0] => {
                match (seen[site].meeting, kind.sort) {
                    (Meeting::Number, _) | (_, Sort::Other) => self.values[value],
                    _ => self.derived(index, &[value]),
                }
            }
            (Node::Built(site), _) if matches!(seen[site].operands[0].sort, Sort::Declared(_)) => {
                self.refuse("this would fill in a declared type without a check; write the number alone, and it is proved")
            }
            (Node::Unused(site), _) if seen[site].operands[0].sort.format().is_some() => {
                self.refuse("a formula cannot take this for a step; use the result of a float's method, as by `let _ = ..`, and name the type that a float is cast to")
            }
            (Node::Built(_) | Node::Unused(_), _) => self.values[index],
            (Node::Merge(branch, first, second), _) => self.merge(index, branch, first, second),
            (Node::Same(value, ..) | Node::Not(_, value) | Node::Cast(_, value, _) | Node::Store(_, value), _) => {
                self.derived(index, &[value])
            }
            _ => {
                self.has_related_inputs |= !matches!(kind.sort, Sort::Other);
                self.input(kind)
            }
        }
    }

    const fn refuse(&mut self, reason: &'static str) -> Value {
        self.refusal = Some((self.text, reason));
        self.input(Kind::OTHER)
    }

    pub(super) const fn merge(
        &mut self,
        index: usize,
        branch: usize,
        first: usize,
        second: usize,
    ) -> Value {
        let (first, second, kind) = (self.values[first], self.values[second], self.kind(index));
        if first.step == second.step {
            return first;
        }
        let sort = if first.sort.is(second.sort) { first.sort } else { Sort::Other };
        let step = Step::Merge(self.values[branch].step, first.step, second.step);
        Value { step: self.push(step, self.format_of(kind.sort), None), sort }
    }

    const fn computation(&mut self, index: usize) -> Value {
        let Node::Compute { site, operation, operands, integer, earlier } =
            self.request.body.nodes[index].0
        else {
            unreachable!()
        };
        let Meeting::Floats(format) = self.request.seen[site].meeting else {
            let value = self.without_floats(index, operation, operands, integer.is_some());
            // The user's own operator runs here, and no test waits beyond a step with no site.
            if !self.request.body.stretches.is_empty() {
                self.push(Step::Convert(value.step, Kind::OTHER), self.format, None);
            }
            return value;
        };
        let (mut taken, mut position) = ([0; 3], 0);
        while position < 3 {
            taken[position] = if position < operands.len() {
                let step = self.take(site, position, operands[position]);
                self.admit(step, operation, format, site, position);
                step
            } else {
                taken[0]
            };
            position += 1;
        }
        let [a, b, _] = taken;
        let (step, sort) = match operation {
            Operation::Operator(operator) => (Step::Operate(operator, a, b), Sort::Bare(format)),
            Operation::Function(function) => {
                (self.call(function, taken, integer), Sort::Bare(format))
            }
            Operation::Relation(relation) => (Step::Compare(relation, a, b), Sort::Bool),
            Operation::Class(class) => (Step::Classify(class, a), Sort::Bool),
        };
        Value { step: self.once(step, earlier, format, (site, Role::Operation)), sort }
    }

    const fn call(
        &self,
        function: Function,
        operands: [usize; 3],
        integer: Option<usize>,
    ) -> Step<'static> {
        let Some(integer) = integer else { return Step::Call(function, operands, 0) };
        let value = match self.request.body.nodes[integer].0 {
            Node::Integer(value) => value as f64,
            Node::Constant(site) => match self.request.seen[site].meeting {
                Meeting::Integer(value) => value,
                _ => f64::NAN,
            },
            _ => f64::NAN,
        };
        // `checked` multiplies in the order of `std`, which is the prover's for these powers only.
        let is_reordered = matches!(function, Function::powi)
            && self.request.is_checked()
            && !(0.0 <= value && value <= 5.0);
        if value as i32 as f64 == value && !is_reordered {
            Step::Call(function, operands, value as i32)
        } else {
            Step::Unanalysed(operands[0])
        }
    }

    /// A store or a cast.
    const fn conversion(&mut self, index: usize, site: usize, value: usize) -> Value {
        let (seen, nodes) = (&self.request.seen[site], self.request.body.nodes);
        let (Meeting::Floats(format), target) = (seen.meeting, seen.target) else { unreachable!() };
        let is_update = matches!(nodes[value].0, Node::Compute { site: own, .. } if own == site);
        let operand = if is_update { self.values[value].step } else { self.take(site, 0, value) };
        let source = if is_update { Sort::Bare(format) } else { seen.operands[0].sort };
        let format = match (source.format(), target.sort) {
            (None, Sort::Bare(_)) => self.format_of(target.sort),
            (None, Sort::Integer(_)) => return self.recast(index, target, value),
            (None, _) => return self.derived(index, &[value]),
            (Some(_), Sort::Bare(own))
                if own as u8 == format as u8 && (self.request.is_lenient() || is_update) =>
            {
                return Value { step: operand, sort: target.sort };
            }
            // Bare code may widen an infinity, which the step would rule out.
            (Some(_), Sort::Bare(Format::Double))
                if self.request.is_checked() && !self.is_safe(operand) =>
            {
                return self.derived(index, &[value]);
            }
            _ => format,
        };
        let (step, earlier) = match nodes[index].0 {
            Node::Cast(_, _, earlier) => (Step::Cast(operand, target), earlier),
            _ => (Step::Convert(operand, target), None),
        };
        Value { step: self.once(step, earlier, format, (site, Role::Store)), sort: target.sort }
    }

    /// The step that an operand of a site takes.
    const fn take(&mut self, site: usize, position: usize, node: usize) -> usize {
        let (seen, value) = (&self.request.seen[site], self.values[node]);
        let kind = seen.operands[position];
        let step = if value.sort.is(kind.sort) && !seen.is_exclusive[position] {
            value.step
        } else {
            let text = self.text;
            self.text = self.request.body.sites[site][position];
            let input = self.input(kind).step;
            self.has_related_inputs = true;
            self.push(Step::DependsOn(input, input), self.format, None);
            self.text = text;
            input
        };
        if self.request.observes {
            let part = Some((site, Role::Observed(position)));
            self.push(Step::Convert(step, Kind::OTHER), self.formats[step], part);
        }
        step
    }

    /// Adds the test of an operand, unless it cannot fail.
    const fn admit(
        &mut self,
        step: usize,
        operation: Operation,
        format: Format,
        site: usize,
        position: usize,
    ) {
        let check = match operation.demand(self.request.is_lenient()) {
            _ if self.is_safe(step) => return,
            Demand::Nothing => return,
            Demand::NoNan => Step::Ordered(step),
            Demand::SafeRange => Step::Validate(step),
        };
        let text = self.text;
        self.text = self.request.body.sites[site][position];
        self.push(check, format, Some((site, Role::Operand(position))));
        self.text = text;
    }

    /// Whether a step gives only values in the safe range.
    const fn is_safe(&self, step: usize) -> bool {
        match self.steps[step] {
            Step::Operate(..) | Step::Unanalysed(_) => true,
            Step::Call(function, ..) => !function.is_choice(),
            Step::Literal(..) | Step::Input(Kind { sort: Sort::Declared(_), .. }) => {
                self.request.options.on.is_none()
            }
            _ => false,
        }
    }

    /// Takes the value of an earlier step that is the same, so that a guard on one covers the other.
    const fn once(
        &mut self,
        step: Step<'static>,
        earlier: Option<usize>,
        format: Format,
        part: (usize, Role),
    ) -> usize {
        if let Some(earlier) = earlier {
            let earlier = self.values[earlier].step;
            if is_same(&self.steps[earlier], &step) && self.formats[earlier] as u8 == format as u8 {
                self.push(Step::Repeat(earlier), format, Some(part));
                return earlier;
            }
        }
        self.push(step, format, Some(part))
    }

    /// An input that other values went into, in a way that the prover does not follow.
    pub(super) const fn derived(&mut self, index: usize, mut sources: &[usize]) -> Value {
        let kind = match self.request.body.nodes[index].0 {
            Node::Compute { operation: Operation::Relation(_), .. } => BOOL,
            _ => self.kind(index),
        };
        let input = self.input(kind);
        self.has_related_inputs |= !matches!(kind.sort, Sort::Other);
        while let [source, rest @ ..] = sources {
            if self.request.body.tracks_errors {
                self.push(
                    Step::DependsOn(input.step, self.values[*source].step),
                    self.format,
                    None,
                );
            }
            sources = rest;
        }
        input
    }

    pub(super) const fn input(&mut self, kind: Kind) -> Value {
        let is_in_loop = self.open_loops > 0 && kind.constant.is_none();
        self.leaf(Step::Input(Kind { is_in_loop, ..kind }), kind.sort)
    }

    pub(super) const fn leaf(&mut self, step: Step<'static>, sort: Sort) -> Value {
        self.put(self.leaves, step, self.format_of(sort), None);
        self.leaves += 1;
        Value { step: self.leaves - 1, sort }
    }

    pub(super) const fn push(
        &mut self,
        step: Step<'static>,
        format: Format,
        part: Option<(usize, Role)>,
    ) -> usize {
        self.put(self.length, step, format, part);
        self.length += 1;
        self.length - 1
    }

    const fn put(
        &mut self,
        index: usize,
        step: Step<'static>,
        format: Format,
        part: Option<(usize, Role)>,
    ) {
        self.steps[index] = step;
        self.formats[index] = format;
        self.texts[index] = self.request.body.texts[self.text];
        self.sources[index] = Source { text: self.text, part };
    }

    pub(super) const fn kind(&self, node: usize) -> Kind {
        if let Some(kind) = self.wanted[node] { kind } else { Kind::OTHER }
    }

    /// The width in which a value of this type is read.
    pub(super) const fn format_of(&self, sort: Sort) -> Format {
        match (self.request.options.width, sort.format()) {
            (None, Some(own)) => own,
            _ => self.format,
        }
    }
}

const fn usual_format(request: &Request) -> Format {
    if let Some(width) = request.options.width {
        return width;
    }
    let mut rest = request.seen;
    while let [seen, tail @ ..] = rest {
        if let (Meeting::Floats(format), Some(_)) = (seen.meeting, seen.operands[0].sort.format()) {
            return format;
        }
        rest = tail;
    }
    Format::Double
}

const fn is_same(earlier: &Step, step: &Step) -> bool {
    match (*earlier, *step) {
        (Step::Operate(first, a, b), Step::Operate(second, c, d)) => {
            first as u8 == second as u8 && a == c && b == d
        }
        (Step::Call(first, a, m), Step::Call(second, b, n)) => {
            first as u8 == second as u8 && a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && m == n
        }
        (Step::Compare(first, a, b), Step::Compare(second, c, d)) => {
            first as u8 == second as u8 && a == c && b == d
        }
        (Step::Cast(a, first), Step::Cast(b, second)) => a == b && first.sort.is(second.sort),
        _ => false,
    }
}
