//! Operators and casts, and what all sites with operands share.

use quote::ToTokens;
use syn::{BinOp, Expr, ExprBinary, Type};

use super::place::{Keeper, Place, Root};
use super::store::Want;
use super::{Reader, Signature, SiteKey};
use crate::formula::graph::{
    FloatLiteral, Id, Nature, Node, Operation, Origin, Projection, Text, Traits, Value,
};
use crate::formula::marks::{Keyed, Passing, Rewriting, SiteId, Voice};
use crate::formula::source::bare;
use crate::formula::syntax::{
    Written, any_word, assigned_operation, has_integer_operand, is_assigning, is_constant,
    is_in_any_order, is_place, is_quiet, owning_name, simple_root, takes_expected_type, written,
};

pub(super) struct Operand<'a> {
    pub(super) expression: &'a Expr,
    pub(super) id: Id,
    pub(super) place: Option<Place<'a>>,
    /// The operand that has read its place before.
    keeper: Option<(SiteId, usize, Id)>,
    /// How many effects had been when it was read.
    since: usize,
}

impl<'a> Reader<'a, '_> {
    pub(super) fn operand(&mut self, expression: &'a Expr) -> Operand<'a> {
        let inner = bare(expression);
        if !is_place(inner) {
            let id = self.value(expression, &Want::Any).id();
            return Operand { expression: inner, id, place: None, keeper: None, since: 0 };
        }
        let place = self.place(inner);
        let id = self.read(&place).id();
        Operand {
            expression: inner,
            id,
            keeper: self.keeper(&place),
            place: Some(place),
            since: self.effects.len(),
        }
    }

    /// A value that is read, and not passed on.
    pub(super) fn operand_value(&mut self, expression: &'a Expr) -> Value {
        Value::Node(self.operand(expression).id)
    }

    /// Operands that go to the source's own operator, which may reborrow a `&mut`.
    pub(super) fn pass_on(&mut self, operands: &[Operand<'a>]) -> Vec<Value> {
        for operand in operands {
            if let Some(Place { root: Root::Local(index), path, .. }) = &operand.place {
                self.lend(*index, path);
            }
        }
        operands.iter().map(|operand| Value::Node(operand.id)).collect()
    }

    /// The site of an operation, and the nodes that it takes.
    pub(super) fn operating(
        &mut self,
        expression: &'a Expr,
        operands: &[Operand<'a>],
        target: Option<Voice>,
    ) -> (SiteId, Vec<Id>) {
        let keeps =
            self.settings.follows_places() && !self.settings.is_checked && !self.is_enclosed;
        let (mut recalls, mut voices) = ([None; 3], Vec::new());
        for (position, operand) in operands.iter().enumerate() {
            recalls[position] =
                operand.keeper.filter(|_| keeps).map(|(site, position, _)| (site, position));
            voices.push(self.voice(operand.id));
            let holder = match &operand.place {
                Some(place) => self.holder(place),
                None => match Want::held(operand.expression.key(), false) {
                    Want::Held(holder, _)
                        if matches!(operand.expression, Expr::If(_) | Expr::Match(_)) =>
                    {
                        Some(holder)
                    }
                    _ => None,
                },
            };
            holder.inspect(|holder| self.use_as_operand(holder));
        }
        voices.extend(target);
        let texts = operands
            .iter()
            .map(|operand| Text::Expr(operand.expression))
            .chain([Text::Expr(expression)]);
        let key = SiteKey { key: expression.key(), purpose: String::new(), voices, recalls };
        let site = self.site(key, self.exit(), texts.collect());
        let mut taken = Vec::new();
        for (position, operand) in operands.iter().enumerate() {
            let id = match operand.keeper.filter(|_| keeps) {
                Some(keeper) => self.add(
                    Node::Recall { read: operand.id, keeper },
                    Text::Expr(operand.expression),
                    self.traits(operand.id),
                ),
                None => operand.id,
            };
            if let (Some(Place { root: Root::Local(index), path, .. }), true) =
                (&operand.place, keeps)
            {
                if !path.is_empty() {
                    let local = self.scope[*index].local.key;
                    self.keepers.push(Keeper {
                        local,
                        path: path.clone(),
                        since: operand.since,
                        operand: (site, position, id),
                    });
                }
            }
            taken.push(id);
        }
        (site, taken)
    }

    /// The node on every path to here that looks to compute the same.
    fn earlier(
        &mut self,
        operation: Option<Operation>,
        operands: &[Id],
        integer: Option<Id>,
    ) -> Option<Id> {
        let signature: Signature = (
            operation,
            operands.iter().map(|id| self.looks[*id]).collect(),
            integer.filter(|id| matches!(self.node(*id), Node::Constant(_))),
        );
        let earlier = self.computed.insert(signature.clone(), self.graph.nodes.len());
        self.computed_log.push((signature, earlier));
        self.graph.work += usize::from(earlier.is_none());
        earlier
    }

    pub(super) fn compute(
        &mut self,
        site: SiteId,
        operation: Operation,
        operands: Vec<Id>,
        integer: Option<Id>,
        text: Text<'a>,
    ) -> Id {
        let nature = match operation {
            Operation::Relation(_) => Nature::Truth,
            Operation::Class(_) => Nature::Unknown,
            _ => Nature::Computed,
        };
        let earlier = self.earlier(Some(operation), &operands, integer);
        self.add_as(Node::Compute { site, operation, operands, integer, earlier }, text, nature)
    }

    pub(super) fn may_be_floats(&self, operands: &[Operand]) -> bool {
        let is_open =
            |operand: &Operand| self.settings.is_checked && takes_expected_type(operand.expression);
        operands.iter().all(|operand| self.traits(operand.id).nature.may_be_float())
            && !operands.iter().skip(1).any(is_open)
    }

    fn integer(&self, id: Id) -> Option<(i128, bool)> {
        if let Node::Integer(value, is_exact) = self.node(self.plain(id)) {
            Some((*value, *is_exact))
        } else {
            None
        }
    }

    /// An operator that is left as it is written.
    fn as_written(
        &mut self,
        expression: &'a Expr,
        operands: &[Operand<'a>],
        operator: Option<BinOp>,
    ) -> Value {
        let text = Text::Expr(expression);
        let integers: Option<Vec<_>> =
            operands.iter().map(|operand| self.integer(operand.id)).collect();
        // These wrap round to the same number whenever it fits, and all types hold 0 to 127.
        let folded = match (integers.as_deref(), operator) {
            (Some([(a, is_exact)]), None) => {
                let is_literal = matches!(operands[0].expression, Expr::Lit(_));
                a.checked_neg().map(|value| (value, *is_exact && (is_literal || a.abs() <= 127)))
            }
            (Some([(a, _), (b, _)]), Some(operator)) => {
                let value = match operator {
                    BinOp::Add(_) | BinOp::AddAssign(_) => a.checked_add(*b),
                    BinOp::Sub(_) | BinOp::SubAssign(_) => a.checked_sub(*b),
                    BinOp::Mul(_) | BinOp::MulAssign(_) => a.checked_mul(*b),
                    _ => None,
                };
                value.map(|value| (value, (0..=127).contains(&value)))
            }
            _ => None,
        };
        if let Some((value, is_exact)) = folded {
            return Value::Node(self.add_as(Node::Integer(value, is_exact), text, Nature::Integer));
        }
        let natures: Vec<_> =
            operands.iter().map(|operand| self.traits(operand.id).nature).collect();
        let nature = if natures.iter().all(|nature| *nature == Nature::Truth) {
            Nature::Truth
        } else if natures.iter().all(|nature| *nature == Nature::Integer) {
            Nature::Integer
        } else {
            Nature::Unknown
        };
        self.leave_uncovered(text.clone());
        let sources = self.pass_on(operands);
        let followed = operator
            .and_then(|operator| self.on_integers(operator, operands, text.clone(), nature));
        followed.unwrap_or_else(|| self.unknown(Origin::Input, sources, text, nature))
    }

    pub(super) fn negation(&mut self, expression: &'a Expr, operand: &'a Expr) -> Value {
        let operands = [self.operand(operand)];
        if let (Node::Literal(FloatLiteral { digits, has_suffix }), None) =
            (self.node(operands[0].id), &operands[0].place)
        {
            let digits =
                digits.strip_prefix('-').map_or_else(|| format!("-{digits}"), str::to_owned);
            let literal = FloatLiteral { digits, has_suffix: *has_suffix };
            return Value::Node(self.add_as(
                Node::Literal(literal),
                Text::Expr(expression),
                Nature::Computed,
            ));
        }
        if !self.may_be_floats(&operands) {
            return self.as_written(expression, &operands, None);
        }
        let (site, operands) = self.operating(expression, &operands, None);
        self.mark(expression).operation = Some(Rewriting::Compute(site, "neg", Passing::Value));
        Value::Node(self.compute(
            site,
            Operation::Function("neg"),
            operands,
            None,
            Text::Expr(expression),
        ))
    }

    pub(super) fn binary(&mut self, expression: &'a Expr, binary: &'a ExprBinary) -> Value {
        if is_assigning(binary.op) {
            return self.compound(expression, binary, assigned_operation(binary.op));
        }
        let mut operands = [self.operand(&binary.left), self.operand(&binary.right)];
        let operation = match binary.op {
            BinOp::Add(_) => Operation::Operator("Add"),
            BinOp::Sub(_) => Operation::Operator("Sub"),
            BinOp::Mul(_) => Operation::Operator("Mul"),
            BinOp::Div(_) => Operation::Operator("Div"),
            BinOp::Rem(_) => Operation::Function("rem"),
            BinOp::Lt(_) => return self.comparison(expression, &mut operands, "Lt"),
            BinOp::Le(_) => return self.comparison(expression, &mut operands, "Le"),
            BinOp::Gt(_) => return self.comparison(expression, &mut operands, "Gt"),
            BinOp::Ge(_) => return self.comparison(expression, &mut operands, "Ge"),
            BinOp::Eq(_) => return self.comparison(expression, &mut operands, "Eq"),
            BinOp::Ne(_) => return self.comparison(expression, &mut operands, "Ne"),
            _ => return self.as_written(expression, &operands, Some(binary.op)),
        };
        // Unlike a method, an operator does not infer an operand from a float.
        if !operands.iter().all(|operand| self.traits(operand.id).nature.may_be_float()) {
            return self.as_written(expression, &operands, Some(binary.op));
        }
        let (Operation::Operator(name) | Operation::Function(name)) = operation else {
            unreachable!()
        };
        let (site, operands) = self.operating(expression, &operands, None);
        self.mark(expression).operation = Some(Rewriting::Compute(site, name, Passing::Value));
        Value::Node(self.compute(site, operation, operands, None, Text::Expr(expression)))
    }

    /// How an operand that the source may only borrow goes to its site. `is_spared` tells that the
    /// later operands cannot change it.
    pub(super) fn lending(&self, operand: &Operand, is_spared: bool) -> Passing {
        let Some(place) = &operand.place else { return Passing::Shared };
        let has_field = place.path.iter().any(|part| matches!(part, Projection::Field(_)));
        let is_named = simple_root(operand.expression).is_some();
        match self.node(operand.id) {
            Node::Constant(_) if has_field => Passing::Copied,
            // It may be a `static mut`, which a lint forbids to borrow.
            _ if self.is_unsafe && is_named && !matches!(place.root, Root::Local(_)) => {
                Passing::Copied
            }
            _ if has_field && self.is_addressable(operand.expression) => Passing::Field,
            _ if is_spared => Passing::Shared,
            _ => Passing::Peeked,
        }
    }

    /// The proof reads a constant by value, which it could not if that is a static that the source only
    /// borrows. `checked` must take such code, and can do without the value.
    pub(super) fn leave_unasked(&mut self, operand: &mut Operand<'a>) {
        if !self.settings.follows_places() && matches!(self.node(operand.id), Node::Constant(_)) {
            let text = Text::Expr(operand.expression);
            operand.id = self.unknown(Origin::Input, Vec::new(), text, Nature::Unknown).id();
        }
    }

    fn comparison(
        &mut self,
        expression: &'a Expr,
        operands: &mut [Operand<'a>; 2],
        relation: &'static str,
    ) -> Value {
        for operand in &mut *operands {
            self.leave_unasked(operand);
        }
        let text = Text::Expr(expression);
        if let [Some((a, true)), Some((b, true))] =
            [self.integer(operands[0].id), self.integer(operands[1].id)]
        {
            let holds = [
                ("Lt", a < b),
                ("Le", a <= b),
                ("Gt", a > b),
                ("Ge", a >= b),
                ("Eq", a == b),
                ("Ne", a != b),
            ];
            return self.truth(holds.contains(&(relation, true)), text);
        }
        let is_variant = |operand: &Operand| {
            matches!(operand.expression, Expr::Path(path) if crate::formula::syntax::is_variant(&path.path)
                && !crate::formula::syntax::is_upper_case(&path.path.segments.last().unwrap().ident))
        };
        if !self.may_be_floats(operands)
            || (matches!(relation, "Eq" | "Ne") && operands.iter().any(is_variant))
        {
            // The user's own comparison may run here.
            self.stretch += 1;
            if !operands.iter().any(is_variant) {
                if let Some(truth) =
                    self.relation(relation, operands[0].id, operands[1].id, text.clone())
                {
                    return Value::Node(truth);
                }
            }
            let sources = operands.iter().map(|operand| Value::Node(operand.id)).collect();
            return self.unknown(Origin::Input, sources, text, Nature::Truth);
        }
        let is_literal = |operand: &Operand| matches!(self.node(operand.id), Node::Literal(_));
        let passing = if !self.settings.is_checked && operands.iter().any(is_literal) {
            [Passing::Value; 2]
        } else {
            [
                self.lending(&operands[0], is_quiet(operands[1].expression)),
                self.lending(&operands[1], true),
            ]
        };
        let (site, operands) = self.operating(expression, operands, None);
        self.mark(expression).operation = Some(Rewriting::Compare(site, passing));
        let integer =
            operands.first().copied().filter(|_| self.are_integers(operands[0], operands[1]));
        Value::Node(self.compute(site, Operation::Relation(relation), operands, integer, text))
    }

    /// `+=` and its kin. As for primitives in Rust, the right side comes first.
    fn compound(
        &mut self,
        expression: &'a Expr,
        binary: &'a ExprBinary,
        name: Option<&'static str>,
    ) -> Value {
        let right = self.operand(&binary.right);
        let mut operands = [self.operand(&binary.left), right];
        operands[0].keeper = None;
        let is_static = self.is_unsafe
            && owning_name(&binary.left).is_some_and(|name| self.variable(name) == Err(false));
        let are_floats =
            operands.iter().all(|operand| self.traits(operand.id).nature.may_be_float());
        if !is_in_any_order(binary) {
            self.mark(expression).operation = Some(Rewriting::RightFirst);
        }
        let value = match name.filter(|_| are_floats) {
            Some(name) => {
                if let Some(holder) =
                    operands[0].place.as_ref().and_then(|place| self.holder(place))
                {
                    self.note_source(&holder, expression.key(), true, true);
                }
                let nature = if self.traits(operands[0].id).nature == Nature::Computed {
                    Nature::Computed
                } else {
                    Nature::Stored
                };
                let (site, taken) = self.operating(expression, &operands, None);
                self.mark(expression).operation = Some(Rewriting::Update(site, name, is_static));
                let operation = if name == "rem" {
                    Operation::Function(name)
                } else {
                    Operation::Operator(name)
                };
                let result = self.compute(site, operation, taken, None, Text::Expr(expression));
                Value::Node(self.add_as(Node::Store(site, result), Text::Expr(expression), nature))
            }
            None if self.integer(operands[0].id).is_some() => {
                self.as_written(expression, &operands, Some(binary.op))
            }
            None => {
                let sources = self.pass_on(&operands);
                self.leave_uncovered(Text::Expr(expression));
                let (text, nature) = (Text::Expr(expression), self.traits(operands[0].id).nature);
                let followed = self.on_integers(binary.op, &operands, text.clone(), nature);
                followed.unwrap_or_else(|| self.unknown(Origin::Input, sources, text, nature))
            }
        };
        operands[0].place.as_ref().inspect(|place| self.write(place, &value));
        self.other(Vec::new(), expression)
    }

    pub(super) fn cast(&mut self, expression: &'a Expr, operand: &'a Expr, target: &Type) -> Value {
        let to_integer = written(target) == Written::Primitive;
        // A cast inside it may be a step.
        let has_cast = || any_word(operand.to_token_stream(), &|word| word == "as");
        let is_integer = has_integer_operand(operand) && !to_integer && !has_cast();
        let operand = match is_integer.then(|| self.integer_constant(operand)).flatten() {
            Some(id) => {
                Operand { expression: bare(operand), id, place: None, keeper: None, since: 0 }
            }
            None => self.operand(operand),
        };
        if let (Expr::Reference(reference), Type::Ptr(_)) = (operand.expression, target) {
            self.note_pointer(&reference.expr);
        }
        let is_path =
            matches!(target, Type::Path(_) | Type::Group(_) | Type::Paren(_) | Type::Macro(_));
        if !is_path
            || written(target) == Written::Other
            || (to_integer && !self.traits(operand.id).nature.may_be_float())
        {
            let nature = match target {
                Type::Infer(_) => Nature::Unknown,
                _ if to_integer => Nature::Integer,
                _ if written(target) == Written::Reference => Nature::Unknown,
                _ => Nature::Other,
            };
            if let Type::Infer(_) = target {
                self.leave_uncovered(Text::Expr(expression));
                if !self.settings.is_checked {
                    let site =
                        self.plain_site(expression.key(), "inferred", Text::Expr(expression));
                    self.mark(operand.expression).observer = Some(site);
                    self.event(Node::Unused(site), Text::Expr(expression));
                }
            }
            let from = operand.id;
            let sources = self.pass_on(&[operand]);
            if let Some(name) =
                super::integers::integer_type(target).filter(|_| self.settings.follows_places())
            {
                return Value::Node(self.add_as(
                    Node::Recast(name, from),
                    Text::Expr(expression),
                    nature,
                ));
            }
            return self.unknown(Origin::Input, sources, Text::Expr(expression), nature);
        }
        self.convert_number(
            expression,
            operand,
            if to_integer { Nature::Integer } else { Nature::Cast },
        )
    }

    /// `as`, or `f32::from`.
    pub(super) fn convert_number(
        &mut self,
        expression: &'a Expr,
        operand: Operand<'a>,
        nature: Nature,
    ) -> Value {
        let (site, taken) = self.operating(expression, &[operand], Some(Voice::Votes));
        self.mark(expression).operation = Some(Rewriting::Cast(site));
        let earlier = self.earlier(None, &taken, None);
        Value::Node(self.add(
            Node::Cast(site, taken[0], earlier),
            Text::Expr(expression),
            Traits { nature, ..Traits::default() },
        ))
    }

    /// An integer that is made of constants, which the compiler can work out.
    pub(super) fn integer_constant(&mut self, expression: &'a Expr) -> Option<Id> {
        let has_name = std::cell::Cell::new(false);
        let is_name = |path: &syn::Path| {
            has_name.set(true);
            self.names_constant(path)
        };
        let is_constant = self.settings.follows_places() && is_constant(expression, &is_name);
        (is_constant && has_name.get())
            .then(|| self.constant(expression.to_token_stream(), Text::Expr(expression), true))
    }
}
